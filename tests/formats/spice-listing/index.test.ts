import { describe, expect, it } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import { evaluate } from '../../nodes/evaluate';
import { cutEverywhere, expectToSurviveDamage, namesOf, valuesOf } from '../circuit/support';
import { attempt, columnsOf, read } from '../support';
import {
  HSPICE,
  NGSPICE,
  ngspiceRun,
  ngspiceTable,
  PSPICE,
  pspicePage,
  SPICE2,
  spice2Page,
  XYCE,
} from './sample';

const LISTINGS = Object.entries({ NGSPICE, HSPICE, SPICE2, PSPICE, XYCE });
const tagsOf = (content) => read(content).datasets.map(({ tags }) => tags);

describe('a listing of any writer', () => {
  it.each(LISTINGS)('gives its table, with any line ends (%s)', (_, text) => {
    for (const end of ['\n', '\r\n']) {
      const { datasets, dataset, warnings } = read(text.replaceAll('\n', end));
      expect(datasets.map(({ format }) => format)).toEqual(['spice-listing']);
      expect(['time', 'out', 'i(v1)'].map((name) => valuesOf(dataset, name))).toEqual([
        [0, 0.001, 0.003],
        [0, 0.75, 1.25],
        [-0.5, -0.125, 0.25],
      ]);
      expect(dataset.quantities.map(({ unit }) => unit)).toEqual(['s', 'V', 'A']);
      expect(warnings).toEqual([]);
    }
  });

  it.each(LISTINGS)('is refused at a damaged row (%s)', (_, text) => {
    const line = text.slice(0, text.search(/7\.?50/)).split('\n').length;
    expect(attempt(text.replace(/7\.?50/, '7?0')).refusal).toMatch(`line ${line}: Expected a row`);
  });

  it.each(LISTINGS)(
    'never gives a wrong number when cut, nor crashes when damaged (%s)',
    (_, text) => {
      expect(cutEverywhere(text, 'spice-listing')).toEqual([]);
      expectToSurviveDamage(text, 'spice-listing');
    },
  );

  it.each([ngspiceRun(1, 'v(out) = 1\n1 2\n'), HSPICE.slice(0, HSPICE.indexOf('x\n'))])(
    'says that it has no table (%#)',
    (text) => expect(attempt(text).refusal).toMatch(/no table.*\.PRINT/),
  );

  it.each(['Index,TIME,V(out)\n0,0.0,1.5\n1,0.1,2\n', '1 2\n3 4\nEnd of Xyce(TM) Simulation\n'])(
    'leaves the plain table %j to the column reader',
    (text) => expect(read(text).dataset.format).toBe('ascii'),
  );
});

describe("ngspice's listings", () => {
  const table = (names, rows) =>
    ngspiceTable('DC transfer characteristic', ['v-sweep', ...names], rows);

  it('keep the measurements and the temperature as facts', () => {
    const numbers = read(NGSPICE).dataset.facts.filter(({ value }) => typeof value === 'number');
    expect(numbers.map(({ name, value }) => [name, value])).toEqual([
      ['half', 0.0015],
      ['temperature', 27],
    ]);
  });

  it('split a nested sweep after joining its columns', () => {
    const [gate, drain] = [
      [
        [0, 1],
        [1, 1],
        [0, 2],
        [1, 2],
      ],
      [
        [0, 0],
        [1, 3],
        [0, 0],
        [1, 5],
      ],
    ];
    const { datasets } = read(ngspiceRun(4, table(['v(g)'], gate), table(['vd#branch'], drain)));
    expect(datasets.map((dataset) => [dataset.tags['v(g)'], valuesOf(dataset, 'i(vd)')])).toEqual([
      ['1 V', [0, 3]],
      ['2 V', [0, 5]],
    ]);
  });

  it('keep both of two signals whose names were cut alike, and names with blanks', () => {
    const long = 'v(stage_one_out';
    const tables = [table([long, 'v(a) * 2'], [[0, 1, 2]]), table([long], [[0, 3]])];
    expect(columnsOf(read(ngspiceRun(1, ...tables)).dataset)).toEqual({
      'v-sweep': [0],
      [long]: [1],
      'v(a) * 2': [2],
      [`${long}#2`]: [3],
    });
  });

  it('never join the tables of two runs', () => {
    const runs = ['v(a)', 'v(b)'].map((name) => ngspiceRun(1, table([name], [[0, 1]])));
    expect(read(runs.join('')).datasets.map(namesOf)).toEqual([
      ['v-sweep', 'v(a)'],
      ['v-sweep', 'v(b)'],
    ]);
  });

  it('take neither a title of numbers nor a Fourier table for rows', () => {
    const text = `${NGSPICE.replaceAll('2 resistors', '1 2 3')}Harmonic Frequency Size\n 0 0 1.5\n`;
    expect(read(text).datasets.map(columnsOf)).toEqual(read(NGSPICE).datasets.map(columnsOf));
  });

  it('pass over a message between rows, but not over a lost row', () => {
    expect(read(NGSPICE.replace('\n1\t', '\nWarning: slow\n1\t')).dataset.points).toBe(3);
    expect(attempt(NGSPICE.replace(/\n1\t.*/, '')).refusal).toMatch(/row 1 .* found row 2/);
  });

  it.each([
    [-1.5, 'rad'],
    [-86, 'deg'],
  ])('take a phase of %d to be in %s', (phase, unit) => {
    const text = ngspiceTable('AC Analysis', ['frequency', 'vp(a)'], [[1, phase]]);
    expect(pickQuantity(read(text).dataset, 'vp(a)').unit).toBe(unit);
  });
});

describe("HSPICE's listings", () => {
  const step = (value, level) => `   *** parameter load =  ${value}  ***
x
      freq     volt db   volt phase     gain
                  12          12
   1.00000x    ${level}     -90.0000    2.0000k
y
`;
  const text = ` ****** ac analysis tnom=  25.000 temp=  25.000 *****\n${step('1.0000k', '20.0000')}${step('2.2000k', '40.0000')}`;

  it('give two-word headings their columns, and each step its value', () => {
    const { datasets } = read(text);
    expect(datasets.map(({ tags }) => tags.load)).toEqual(['1000', '2200']);
    expect(
      ['freq', 'VDB(12)', 'VP(12)', 'gain', 'imag(v(12))'].flatMap((name) =>
        valuesOf(datasets[1], name),
      ),
    ).toEqual([1e6, 40, -90, 2000, -100]);
  });
});

describe("SPICE2's and PSpice's listings", () => {
  const sweep = '   VIN    V(2,3)\nX\n  0.0E+00  1.0E+00\n  1.0E+00  2.0E+00\nY';
  const plot = 'X\n   VIN    V(2)\n\n   0.0E+00  5.0E+00\n  0.0E+00  1.0E+00 .  *  .\nY';

  it('give a dataset for each temperature, and none for a character plot', () => {
    const pages = [
      [0, sweep],
      [0, plot],
      [85, sweep],
    ];
    const text = pages
      .map(([temperature, body]) => spice2Page('DC TRANSFER CURVES', temperature, body))
      .join('');
    expect(tagsOf(text).map(({ temp }) => temp)).toEqual(['0 °C', '85 °C']);
    expect(read(text).dataset.x.unit).toBe('V');
  });

  it('tag a run with its label or its step', () => {
    const body = '  FREQ   V(a)\n\n  1.0E+00  2.0E+00\n';
    const text = [
      pspicePage('AC ANALYSIS', '      MONTE CARLO PASS 2', body),
      pspicePage(
        'AC ANALYSIS',
        '',
        '  FREQ   V(a)\n(*)------  1.0E+00  2.0E+00\n 1.0E+00 2.0E+00 . * .',
      ),
      pspicePage('AC ANALYSIS', ' ****     CURRENT STEP     PARAM R =   1.0000E+03', body),
    ].join('');
    expect(tagsOf(text)).toEqual([
      { analysis: 'ac', run: 'monte carlo pass 2' },
      { analysis: 'ac', R: '1000' },
    ]);
  });
});

describe("Xyce's listings", () => {
  it('keep blanks and commas within brackets in a name, and need no Index', () => {
    const { dataset } = read(
      'TIME,{1 + V(a)},V(a,b)\n0.0e+00,1.0e+00,2.0e+00\nEnd of Xyce(TM) Simulation\n',
    );
    expect(columnsOf(dataset)).toEqual({ TIME: [0], '{1 + V(a)}': [1], 'V(a,b)': [2] });
  });

  it('take their step values from the .res file beside them', async () => {
    const rows = XYCE.split('\n').slice(1, 3).join('\n');
    const files = {
      'a.cir.prn': XYCE.replace('End', `${rows}\nEnd`),
      'a.cir.res': 'STEP   R1:R\n0  1.0e+01\n1  2.0e+01\nEnd of Xyce(TM) Parameter Sweep\n',
    };
    const { tags, values } = await evaluate({ n: ['reader', { path: 'a.cir.prn' }] }, files);
    expect(tags.map((each) => each['R1:R'])).toEqual(['10', '20']);
    expect(values.map(({ points }) => points)).toEqual([3, 2]);
  });
});
