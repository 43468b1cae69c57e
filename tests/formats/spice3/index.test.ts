import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import { evaluate } from '../../nodes/evaluate';
import { cutEverywhere, expectToSurviveDamage, namesOf, valuesOf } from '../circuit/support';
import { attempt, columnsOf, read } from '../support';
import { binaryRaw, doubles, joined, rawHeader, ROWS, singles, textRaw, VARIABLES } from './sample';

const COLUMNS = {
  time: [0, 0.001, 0.003],
  'v(out)': [0, 0.75, 1.25],
  'i(v1)': [-0.5, -0.125, 0.25],
};
const LTSPICE = { Command: 'Linear Technology Corporation LTspice' };
const AC = { Plotname: 'AC Analysis', Flags: 'complex' };
const DC = { Plotname: 'DC transfer characteristic' };
const wide = (text) => Buffer.from(text, 'utf16le');
const narrowRows = (rows) => rows.flatMap(([x, ...rest]) => [doubles(x), singles(rest)]);
const ltspice = (rows, fields) =>
  joined(wide(rawHeader(VARIABLES, rows.length, { ...LTSPICE, ...fields })), ...narrowRows(rows));
const bigEndian = joined(rawHeader(VARIABLES, 3), doubles(ROWS).swap64());
const TEXT = textRaw(VARIABLES, ROWS);
const FAST = joined(
  wide(rawHeader(VARIABLES, 3, { ...LTSPICE, Flags: 'real fastaccess' })),
  doubles(COLUMNS.time),
  singles(COLUMNS['v(out)'], COLUMNS['i(v1)']),
);

describe('the layouts of raw files', () => {
  it.each([
    ['binary', binaryRaw(VARIABLES, ROWS)],
    ['big-endian', bigEndian],
    ['gzipped', gzipSync(binaryRaw(VARIABLES, ROWS))],
    ['text', TEXT],
    ['text with CR LF and a byte-order mark', `\uFEFF${TEXT.replaceAll('\n', '\r\n')}`],
    ['text with blanks for tabs', TEXT.replaceAll('\t', '  ')],
    ['text that stops at its last digit', TEXT.trimEnd()],
    ['text in UTF-16', wide(textRaw(VARIABLES, ROWS, LTSPICE))],
    ['LTspice', ltspice(ROWS)],
    ['LTspice with a title in Chinese', ltspice(ROWS, { Title: '一个分压器'.repeat(20) })],
    ['LTspice IV', joined(rawHeader(VARIABLES, 3, LTSPICE), ...narrowRows(ROWS))],
    ['LTspice in doubles', binaryRaw(VARIABLES, ROWS, { ...LTSPICE, Flags: 'real double' })],
    ['LTspice column by column', FAST],
    ['LTspice with a compressed point', ltspice(ROWS.with(1, [-0.001, 0.75, -0.125]))],
  ])('reads %s', (_, content) => {
    const { datasets, warnings } = read(content);
    expect(datasets.map(columnsOf)).toEqual([COLUMNS]);
    expect(datasets[0].quantities.map(({ unit }) => unit)).toEqual(['s', 'V', 'A']);
    expect(warnings).toEqual([]);
  });

  it('obeys a byte order that is set, and warns if the numbers speak against it', () => {
    expect(read(bigEndian, { byteOrder: 'big' }).warnings).toEqual([]);
    const { dataset, warnings } = read(bigEndian, { byteOrder: 'little' });
    expect(valuesOf(dataset, 'out')[1]).toBe(doubles(0.75).readDoubleBE());
    expect(warnings[0]).toMatch(/set to little, but the numbers look big-endian/);
  });

  it("adds LTspice's offset to time, and keeps the sign of a DC axis", () => {
    expect(valuesOf(read(ltspice(ROWS, { Offset: '2' })).dataset, 'time')).toEqual([
      2, 2.001, 2.003,
    ]);
    const sweep = textRaw(
      ['V1 voltage', 'V(a) voltage'],
      [
        [-1, 5],
        [1, 6],
      ],
      { ...DC, ...LTSPICE },
    );
    expect(valuesOf(read(sweep).dataset, 'sweep')).toEqual([-1, 1]);
  });

  const SIGNALS = ['frequency frequency', 'v(out) voltage'];
  const QSPICE = { ...AC, Command: 'QSPICE64' };
  const pairs = (axis) => [
    [axis(10), [3, -4]],
    [axis(100), [-5, 12]],
  ];
  it.each([
    [
      'binary',
      binaryRaw(
        SIGNALS,
        pairs((x) => [x, 7e-310]),
        AC,
      ),
    ],
    [
      'text',
      textRaw(
        SIGNALS,
        pairs((x) => [x, 0]),
        AC,
      ),
    ],
    [
      "Xyce's text",
      textRaw(
        SIGNALS,
        pairs((x) => [x, 0]),
        AC,
      ).replaceAll(',', ', '),
    ],
    [
      "QSPICE's binary",
      binaryRaw(
        SIGNALS,
        pairs((x) => x),
        QSPICE,
      ),
    ],
    [
      "QSPICE's text",
      textRaw(
        SIGNALS,
        pairs((x) => x),
        QSPICE,
      ),
    ],
  ])('reads complex values from %s', (_, content) => {
    const { dataset } = read(content);
    expect(columnsOf(dataset)).toEqual({
      frequency: [10, 100],
      'v(out)': [5, 13],
      'real(v(out))': [3, -5],
      'imag(v(out))': [-4, 12],
    });
    expect(dataset.x).toMatchObject({ unit: 'Hz', hints: { scale: 'log' } });
    expect(pickQuantity(dataset).parts).toEqual({
      real: 'real(v(out))',
      imaginary: 'imag(v(out))',
    });
  });

  it('keeps the sign of decibels that are stored as complex', () => {
    const content = binaryRaw(
      ['frequency frequency', 'gain decibel'],
      [
        [
          [1, 0],
          [-20, 0],
        ],
      ],
      AC,
    );
    expect(columnsOf(read(content).dataset)).toEqual({ frequency: [1], gain: [-20] });
  });

  it("reads Spectre's header, units and repeated names", () => {
    const header = rawHeader(['time s', 'a V plot=0', 'A V', 'V0:p A', 'V0:p A'], 1);
    const { dataset } = read(
      joined(header.replace('Variables:\n\t', 'Variables:\t'), doubles(1, 2, 3, 4, 5).swap64()),
    );
    expect(columnsOf(dataset)).toEqual({ time: [1], a: [2], A: [3], 'V0:p': [4], 'V0:p#2': [5] });
    expect(valuesOf(dataset, 'I(v0)')).toEqual([4]);
    expect(() => valuesOf(dataset, 'v(a)')).toThrow(/several quantities/);
  });

  it.each([
    [
      'padded',
      binaryRaw,
      'real',
      [
        [0, 9, 1],
        [1, 0, 2],
      ],
    ],
    [
      'unpadded',
      binaryRaw,
      'real unpadded',
      [
        [0, 9, 1],
        [1, 2],
      ],
    ],
    [
      'unpadded text',
      textRaw,
      'real unpadded',
      [
        [0, 9, 1],
        [1, 2],
      ],
    ],
  ])('ends a short vector where its values do, %s', (_, write, Flags, rows) => {
    const variables = ['time time', 'peak voltage dims=1', 'v(a) voltage'];
    const { dataset, warnings } = read(write(variables, rows, { Flags }));
    expect(columnsOf(dataset)).toEqual({ time: [0, 1], peak: [9, NaN], 'v(a)': [1, 2] });
    expect(dataset.facts).toContainEqual({ name: 'peak', value: 9, unit: 'V' });
    expect(warnings).toEqual([]);
  });
});

describe('plots and steps', () => {
  const tagsOf = (content) => read(content).datasets.map(({ tags }) => tags);
  const bias = [['v(a) voltage', 'v(b) voltage'], [[1.5, 2]], { Plotname: 'Operating Point' }];

  it.each([binaryRaw, textRaw])('reads plots back to back, and gives a point an axis', (write) => {
    const content = joined(write(...bias), write(VARIABLES, ROWS, { Title: undefined }));
    const { datasets } = read(content);
    expect(datasets.map(columnsOf)).toEqual([{ point: [1], 'v(a)': [1.5], 'v(b)': [2] }, COLUMNS]);
    expect(tagsOf(content)).toEqual([{ analysis: 'op' }, { analysis: 'tran' }]);
    expect(datasets[1].facts).toContainEqual({ name: 'title', value: 'divider', unit: '' });
  });

  it('splits a falling nested sweep, tags it with the outer source and suggests the current', () => {
    const variables = ['v(v-sweep) voltage', 'v(d) voltage', 'v(g) voltage', 'i(vd) current'];
    const rows = [1, 2].flatMap((gate) => [0, -1, -2].map((x) => [x, x, gate, x * gate]));
    const { datasets } = read(binaryRaw(variables, rows, DC));
    expect(datasets.map(({ tags }) => tags['v(g)'])).toEqual(['1 V', '2 V']);
    expect(datasets.map(({ current }) => current)).toEqual(['i(vd)', 'i(vd)']);
    expect(valuesOf(datasets[1], 'i(vd)')).toEqual([0, -2, -4]);
  });

  it('tags the steps of QSPICE and Xyce with their parameters', () => {
    const rows = [
      [0, 1, 47],
      [2, 2, 47],
      [0.1, 3, 68],
      [2, 4, 68],
    ];
    const variables = ['Time time', 'V(a) voltage', 'R1 parameter'];
    expect(tagsOf(binaryRaw(variables, rows, { Flags: 'real stepped' }))).toEqual([
      { analysis: 'tran', R1: '47' },
      { analysis: 'tran', R1: '68' },
    ]);
    const Plotname =
      'Step Analysis: Step 1 of 2 params:  name = noise value = 2 name = TEMP value = -5  Transient Analysis';
    expect(tagsOf(binaryRaw(VARIABLES, ROWS, { Plotname }))).toEqual([
      { analysis: 'tran', noise: '2', TEMP: '-5 °C' },
    ]);
  });

  const stepped = ltspice([...ROWS, ROWS[0], ...ROWS], { Flags: 'real forward stepped' });
  const withLog = (log) =>
    evaluate({ n: ['reader', { path: 'a.raw' }] }, { 'a.raw': stepped, 'a.log': log });

  it("takes LTspice's step values from the log beside it", async () => {
    const log = wide('Circuit: divider\r\n.step r=1e+003 temp=0°C\r\n.step r=2200 temp=85°C\r\n');
    const { tags, values } = await withLog(log);
    expect(tags).toMatchObject([
      { r: '1000', temp: '0 °C' },
      { r: '2200', temp: '85 °C' },
    ]);
    expect(values.map(({ points }) => points)).toEqual([3, 4]);
  });

  it('only numbers the steps if the log is from another run', async () => {
    const { tags, warnings } = await withLog('.step r=1\n');
    expect(tags).toMatchObject([{ step: '1' }, { step: '2' }]);
    expect(warnings[0]).toMatch(/a.log lists 1 step but this file has 2/);
  });

  it('gives noise densities their unit, and none to squares', () => {
    const unitFor = (Plotname) =>
      pickQuantity(
        read(binaryRaw(['frequency frequency', 'V(onoise) voltage'], [[1, 2]], { Plotname }))
          .dataset,
      ).unit;
    expect(unitFor('Noise Spectral Density - (V/Hz½ or A/Hz½)')).toBe('V/sqrt(Hz)');
    expect(unitFor('Noise Spectral Density Curves - (V^2 or A^2)/Hz')).toBe('');
  });
});

describe('unfinished and damaged raw files', () => {
  it.each([0, 4, 9e15])(
    'gives the whole rows and a warning where %d points are promised',
    (promised) => {
      for (const write of [binaryRaw, textRaw]) {
        const { dataset, warnings } = read(
          write(VARIABLES, [...ROWS, [0.004]], { 'No. Points': promised }),
        );
        expect(columnsOf(dataset)).toEqual(COLUMNS);
        expect(warnings).toEqual([expect.stringMatching(/byte \d+: .* 3 whole rows/)]);
      }
    },
  );

  it.each([
    ['rows beyond its count', binaryRaw(VARIABLES, ROWS, { 'No. Points': 2 }), /24 bytes after/],
    ['nan', binaryRaw(VARIABLES, [[0, Infinity, NaN]]), /2 values of nan or inf/],
    ['time that runs back', binaryRaw(VARIABLES, ROWS.toReversed()), /backwards at row 2/],
    ['an empty plot', joined(rawHeader(VARIABLES, 0), binaryRaw(VARIABLES, ROWS)), /no rows/],
    ['half a second header', `${TEXT}Title: next\nPlot`, /ends in a header/],
  ])('warns of %s', (_, content, warning) => {
    const { dataset, warnings } = read(content);
    expect(namesOf(dataset)).toEqual(Object.keys(COLUMNS));
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  it.each([
    [TEXT.replace('7.5', 'x.5'), /line 16: Expected a value of v\(out\), but found "x.5/],
    [TEXT.replace('\t7.500000e-01\n', ''), /line 18: Expected point 2/],
    [TEXT.replace('real', 'complex'), /line 12: .*two numbers with a comma/],
    [TEXT.replace('Variables: 3', 'Variables: 3000000000'), /3,000,000,000 variables and lists 3/],
    [TEXT.replace('Points: 3', 'Points: -3'), /followed by a count/],
    [rawHeader(VARIABLES, 3), /not one whole row/],
    [FAST.subarray(0, -4), /column by column/],
  ])('says where and why it cannot go on (%#)', (content, message) => {
    expect(attempt(content).refusal).toMatch(message);
  });

  const complex = textRaw(
    ['frequency frequency', 'v(a) voltage'],
    [
      [
        [1, 0],
        [2e-12, 3e-12],
      ],
      [
        [2, 0],
        [4e-12, 5e-12],
      ],
    ],
    AC,
  );
  it.each([[TEXT], [complex], [binaryRaw(VARIABLES, ROWS)], [ltspice(ROWS)]])(
    'never gives a wrong number from a cut file, nor crashes on a damaged one (%#)',
    (content) => {
      expect(cutEverywhere(content, 'spice3')).toEqual([]);
      expectToSurviveDamage(content, 'spice3');
    },
  );
});
