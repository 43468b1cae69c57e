import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attempt, columnsOf, read } from '../support';
import * as sample from './sample';
import { factsOf, headingsOf, rowsOf } from './support';

const tagsOf = ({ datasets }) => datasets.map(({ tags }) => tags);
const texts = sample.SAMPLES.map(({ files, open }) => [open, files[open]]);
/** A plain table has no counts or fixed widths that would show every cut. */
const marked = texts.filter(([, text]) => text !== sample.PLAIN);

describe('Keysight EasyEXPERT', () => {
  const text = sample.EASYEXPERT;

  it('gives a dataset for each step, with the bias that only the setup holds', () => {
    const result = read(text);
    expect(tagsOf(result)).toEqual([{ Vg: '-0.3 V' }, { Vg: '0 V' }]);
    expect(columnsOf(result.datasets[1]).Id).toEqual([0, 0.004, 0.0065]);
    expect(headingsOf(result.dataset)).toBe('Vd:V Ig:A Id:A spare:');
    expect(factsOf(result.dataset)).toMatchObject({ Vg: '-0.3 V', Vb: '-1.5 V', Title: 'output' });
    expect(result.dataset.current).toBe('Id');
  });

  it('numbers the records of a file that has several', () => {
    expect(tagsOf(read(text + text)).map(({ record }) => record)).toEqual(['1', '1', '2', '2']);
  });

  it('reads all rows as one dataset when the preamble is cut off', () => {
    const { datasets, warnings } = read(text.slice(text.indexOf('DataName')));
    expect([datasets.map(({ points }) => points), warnings]).toEqual([[6], []]);
  });

  it('is the same after a German spreadsheet has saved it', () => {
    const saved = text
      .replaceAll(', ', ';')
      .replace(/(\d)\.(\d)/g, '$1,$2')
      .replaceAll('\n', ';;\r\n');
    const [again, first] = [read(saved), read(text)];
    expect(again.datasets.map(rowsOf)).toEqual(first.datasets.map(rowsOf));
    expect([tagsOf(again), again.warnings]).toEqual([tagsOf(first), []]);
  });

  it('tags the steps of an application test by the column that is stepped', () => {
    const rows = ['0, 5', '1, 5', '0, 7', '1, 7'].map((row) => `DataValue, ${row}\n`).join('');
    const setup = 'DutParameter, Name, W, Type\nDutParameter, Value, 1E-06, Nch\n';
    const result = read(
      `SetupTitle, a\n${setup}Dimension1, 2\nDimension2, 2\nDataName, Vd, Vg\n${rows}`,
    );
    expect(tagsOf(result)).toEqual([{ Vg: '5' }, { Vg: '7' }]);
    expect(factsOf(result.dataset)).toMatchObject({ W: 1e-6, Type: 'Nch' });
  });

  it('keeps an aborted sweep, and claims no bias when there are rows to spare', () => {
    const aborted = read(text.replace(/DataValue, 2, 6E.*\n/, ''));
    expect(aborted.datasets.map(({ points }) => points)).toEqual([3, 2]);
    expect(aborted.warnings).toEqual([expect.stringMatching(/line 15: .*6 rows here, but 5/)]);
    const spare = read(`${text}DataValue, 0, 1, 2, \n`);
    expect(tagsOf(spare)).toEqual([{ step: '1' }, { step: '2' }, { step: '3' }]);
    expect(spare.warnings).toHaveLength(1);
  });
});

describe('IC-CAP MDM', () => {
  it('tags each block by the biases that vary, and pairs R: with I:', () => {
    const result = read(sample.MDM);
    expect(tagsOf(result)).toEqual([{ vg: '0.5 V' }, { vg: '0.75 V' }]);
    expect(headingsOf(result.dataset)).toBe(
      'vd:V ig:A id:A S(2,1):1 real(S(2,1)):1 imag(S(2,1)):1',
    );
    expect(rowsOf(result.dataset)).toBe('0 1e-12 0 5 3 -4 / 1 2e-12 0.0015 10 6 8');
    expect(factsOf(result.dataset)).toMatchObject({ vg: '0.5 V', vs: '0 V', TEMP: 27 });
    expect(result.dataset.current).toBe('id');
  });

  it('notices a block or a row that is lacking', () => {
    const half = sample.MDM.slice(0, sample.MDM.lastIndexOf('BEGIN_DB'));
    expect(read(half).warnings).toEqual([expect.stringMatching(/2 blocks here, but one was/)]);
    const short = sample.MDM.replace('  0 3e-012 0 5 12\n', '');
    expect(read(short).warnings).toEqual([expect.stringMatching(/line 22: .*2 rows/)]);
  });
});

describe('COMSOL', () => {
  it('splits names that are one blank apart, and reads complex cells', () => {
    const { dataset } = read(sample.COMSOL);
    const late = 'es.normE (V/m) @ t=1, k=2';
    expect(columnsOf(dataset)).toMatchObject({
      'es.normE (V/m) @ t=0, k=2': [1, 2, 3, NaN],
      [`real(${late})`]: [3, 5, 1.5, 0],
      [`imag(${late})`]: [-4, 0, -200, -0.25],
    });
    expect(dataset.quantities.slice(0, 3).map(({ unit }) => unit)).toEqual(['um', 'um', 'V/m']);
    expect(dataset.suggested).toEqual({ coordinates: 2 });
  });

  it.each([
    ['x,u (K) @ a=1, b=2,d(u,x) (K/m)\n1,2,3', 'x: u (K) @ a=1, b=2:K d(u,x) (K/m):K/m'],
    ['x,"u (K) @ a=1,b=2",v\n1,2,3', 'x: u (K) @ a=1,b=2:K v:'],
    [
      'x u (K) @ 1: Vd=0.1 V V (V) @ 1: Vd=0.1 V\n1 2 3',
      'x: u (K) @ 1: Vd=0.1 V:K V (V) @ 1: Vd=0.1 V:V',
    ],
    [
      'x    Electric potential (V)   Hole density\n1 2 3',
      'x: Electric potential (V):V Hole density:',
    ],
  ])('is headed %j', (table, headings) => {
    const { dataset, warnings } = read(`% Model,a.mph\n% Dimension,1\n% ${table}\n`);
    expect([headingsOf(dataset), warnings]).toEqual([headings, []]);
  });

  it('takes points along a cut line for a curve', () => {
    const { dataset } = read('% Model: a.mph\n% Dimension: 2\n% x y u\n1 0 5\n2 4 6\n1.5 2 7\n');
    expect([dataset.suggested, dataset.current]).toEqual([{ against: 'y' }, 'u']);
  });

  it('suggests all the times of a 1D solution', () => {
    const { dataset } = read(
      '% Model,a.mph\n% Dimension,1\n% x,u @ t=0,v @ t=0,u @ t=1\n0,1,2,3\n',
    );
    expect(dataset.suggested).toEqual({ quantities: ['u @ t=0', 'u @ t=1'] });
  });

  it('refuses the Grid export by name', () => {
    expect(() => read('% Model: a.mph\n% Grid\n0 1\n% Data\n2 3\n')).toThrow(
      /line 2: .*Grid.*Spreadsheet/,
    );
  });
});

describe('LTspice', () => {
  it('reads decibels and degrees, and M as a million', () => {
    const result = read(Buffer.from(sample.LTSPICE, 'latin1'));
    expect(tagsOf(result)).toEqual([{ R: '500000' }, { R: '1000000' }]);
    expect(factsOf(result.dataset)).toMatchObject({ R: 5e5, C: 2.2e-9 });
    const near = (...values) => values.map((value) => expect.closeTo(value, 12));
    expect(columnsOf(result.dataset)).toMatchObject({
      'V(out)': near(10, 0.1),
      'real(V(out))': near(0, -0.1),
      'imag(V(out))': near(10, 0),
    });
    expect(headingsOf(result.dataset)).toMatch(/^Freq.:Hz V\(out\):V .* V\(a,b\)\*2: /);
    expect(result.warnings).toEqual([]);
  });

  it.each([
    ['Freq.\tV(a)\n1.0e+00\t3.0e+00,-4.0e+00\n', '1 5 3 -4'],
    ['Freq.\tV(a)\n1,0e+00\t3,0e+00,-4,0e+00\n', '1 5 3 -4'],
    ['Freq.\tV(a)\n1,0e+00\t(2,0e+01dB,0,0e+00°)\n', '1 10 10 0'],
    ['v1\tI(R1)\nStep Information: T=27  (Step: 1/1)\n\t1.5\t2\n\t2.5\t3\n', '1.5 2 / 2.5 3'],
  ])('reads %j', (text, rows) => {
    const { dataset, warnings } = read(text);
    expect([rowsOf(dataset), warnings]).toEqual([rows, []]);
  });
});

describe('CAMECA', () => {
  it('gives each species its own depths', () => {
    const result = read(sample.CAMECA_BLOCKS);
    expect(result.datasets.map(headingsOf)).toEqual(['depth:um 11B:cm^-3', 'depth:um 30Si:c/s']);
    expect(rowsOf(result.datasets[1])).toBe('0.5 40000 / 1.5 50000');
    expect(tagsOf(result)).toEqual([{ species: '11B' }, { species: '30Si' }]);
  });

  it('parts species that lie side by side, and falls back on time', () => {
    const { datasets } = read(sample.CAMECA_TABLE);
    expect(datasets.map(({ x, current }) => `${current} ${x.name}`)).toEqual([
      '11B depth',
      '75As time',
    ]);
    expect(datasets.map(rowsOf)).toEqual(['1 2 10 / 2 4 20', '1.5 NaN 30 / 2.5 NaN 40']);
  });
});

describe('gnuplot', () => {
  it('keeps points that are out of range, and tags curves by title', () => {
    const result = read(sample.GNUPLOT);
    expect(result.datasets.map(rowsOf)).toEqual(['0 1 / 1 20', '0 3 / 1 4']);
    expect(tagsOf(result)).toEqual([{ curve: 'low' }, { curve: 'high' }]);
  });

  it('leaves out undefined points and says so', () => {
    const { dataset, warnings } = read('# x y type\r\n1 2 i\r\n3 0 u\r\n');
    expect([rowsOf(dataset), warnings]).toEqual([
      '1 2',
      [expect.stringMatching(/line 3: .*undefined/)],
    ]);
  });

  it('joins the scan lines of a grid', () => {
    const line = (y) => `\n# IsoCurve ${y}, 2 points\n# x y z type\n 0 ${y} 5 i\n 1 ${y} 6 i\n`;
    expect(read(line(0) + line(1)).datasets.map(rowsOf)).toEqual(['0 0 5 / 1 0 6 / 0 1 5 / 1 1 6']);
  });
});

describe('ngspice wrdata', () => {
  it('pairs repeated names, drops copies of the scale, and parts appended runs', () => {
    const { datasets, warnings } = read(sample.NGSPICE + sample.NGSPICE);
    expect(headingsOf(datasets[1])).toBe('frequency:Hz v(o):V real(v(o)):V imag(v(o)):V vdb(o):');
    expect([rowsOf(datasets[1]), warnings]).toEqual(['10 5 3 -4 14 / 100 1 0 1 0', []]);
  });

  it('keeps a second scale that differs from the first', () => {
    expect(rowsOf(read(' time  a  time  b \n 1 2 1.5 3 \n').dataset)).toBe('1 2 1.5 3');
  });
});

describe('Keithley', () => {
  it("sets KickStart's statistics aside without alarm, and keeps its settings", () => {
    const { dataset } = read(sample.KICKSTART);
    expect(dataset.points).toBe(3);
    expect(factsOf(dataset)).toMatchObject({
      'drain Limit': '0.02 A',
      'Text set aside': expect.stringMatching(/^lines 1, 2, 8/),
    });
  });

  it.each([
    [sample.KICKSTART, { gate: '1.5 V' }, 'drain Voltage (V)', 'drain Current (A)'],
    [sample.KEITHLEY_4200, { GateV: '0.3 V' }, 'DrainV', 'DrainI'],
  ])('gives a curve for each step when asked (%#)', (text, tags, x, current) => {
    expect(read(text).datasets).toMatchObject([{ suggested: { steps: true } }]);
    const { datasets } = read(text, { steps: true });
    expect(datasets).toMatchObject([{ tags, x: { name: x }, current }, { current }]);
    expect(columnsOf(datasets[1])[current].at(-1)).toBe(0.0065);
  });

  it('says so when there are no steps', () => {
    expect(() => read(sample.PLAIN, { steps: true })).toThrow(/not named in steps.*--steps/);
  });
});

describe('any dialect', () => {
  it.each(texts)('reads %s alike with any line end and encoding', (_, text) => {
    const rows = read(text).datasets.map(rowsOf);
    const windows = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    for (const content of [text, windows, text.replaceAll('\n', '\r')]) {
      const { datasets, warnings } = read(content, { type: 'ascii' });
      expect([datasets.map(rowsOf), warnings]).toEqual([rows, []]);
    }
  });

  it.each([
    [sample.EASYEXPERT.replace('1, 2E-12, 0.001, ', '1'), /line 17: .*1 cell, but there are 4/],
    [sample.MDM.replace('0 3 -4', '0 3'), /line 19: .*4 cells/],
    [sample.MDM.replace('END_DB\n', ''), /line 21: The block from line 14 has no END_DB/],
    [sample.COMSOL.replace('2      5', '5'), /line 9: .*3 cells/],
    [sample.GNUPLOT.replace('20  o', '20'), /line 6: The row does not end in i, o or u/],
  ])('names the line of a damaged row (%#)', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it('can be read as a plain table, and says when a setting has no effect', () => {
    expect(read(sample.GNUPLOT, { dialect: 'plain' }).dataset.x.name).toBe('col1');
    expect(read(sample.MDM, { separator: 'tab' }).warnings).toEqual([
      expect.stringMatching(/IC-CAP.*--separator.*--dialect/),
    ]);
  });

  it.each(marked)('never takes a wrong number silently from a %s that is cut off', (_, text) => {
    const whole = read(text).datasets.map(rowsOf);
    for (let cut = 0; cut < text.length; cut++) {
      const { refusal, datasets, warnings } = attempt(text.slice(0, cut));
      if (refusal || warnings.length > 0) continue;
      datasets.forEach((dataset, index) => {
        const rows = whole[index].split(' / ').slice(0, dataset.points).join(' / ');
        expect(rowsOf(dataset), `cut at ${cut}`).toBe(rows);
      });
    }
  });

  it('gives rectangular data or a Problem, however it is damaged or read', () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(12),
      fc.constantFrom(...Array.from('\n\t ,;"#%0-.xi'), ''),
    );
    const small = fc.option(fc.nat(4), { nil: undefined, freq: 2 });
    const options = fc.record({
      nameLine: small,
      unitLine: small,
      labelColumn: small,
      skipLines: small,
    });
    fc.assert(
      fc.property(
        fc.constantFrom(...texts),
        fc.array(edit, { maxLength: 4 }),
        options,
        ([, whole], edits, given) => {
          const text = edits.reduce((old, [place, length, insert]) => {
            const at = place % old.length;
            return old.slice(0, at) + insert + old.slice(at + length);
          }, whole);
          for (const settings of [{}, given]) {
            const { refusal, datasets = [] } = attempt(text, { type: 'ascii', ...settings });
            expect(refusal?.startsWith('in.dat') ?? datasets.length > 0).toBe(true);
            for (const { quantities, points, x, current } of datasets) {
              expect(
                quantities.includes(x) && quantities.some(({ name }) => name === current),
              ).toBe(true);
              expect(quantities.every(({ values }) => values.length === points)).toBe(true);
            }
          }
        },
      ),
      { seed: 8, numRuns: 400 },
    );
  });
});
