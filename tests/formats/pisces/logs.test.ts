import { describe, expect, it } from 'vitest';
import { expectSurvivesDamage, valuesOf } from '../device/support';
import { columnsOf, read } from '../support';

const spell = (digits, width) => (value) =>
  value
    .toExponential(digits)
    .toUpperCase()
    .replace(/(?<=E[-+])\d$/, '0$&')
    .padStart(width);
const numbers = (values) => values.map(spell(8, 16)).join('');

/** Each row is `[time, voltages, currents, applied biases]`. */
const ivLog = (rows) =>
  `           ${rows[0][1].length}\n${rows
    .map(
      ([time, volts, amps, applied = volts]) =>
        `${spell(5, 12)(time)}${numbers([...volts, ...applied, ...amps])}\n`,
    )
    .join('')}`;

const DRAINS = [0, 0.5, 1, 1.5];
/** Source, gate and drain. */
const outputs = (gates) =>
  ivLog(
    gates.flatMap((gate) =>
      DRAINS.map((drain) => [0, [0, gate, drain], [-gate * drain, 0, gate * drain]]),
    ),
  );
const FAMILY = outputs([1, 2, 3]);

describe('a PISCES I-V log', () => {
  it('suggests the drain current against the drain voltage, for each gate voltage', () => {
    const { dataset, warnings } = read(FAMILY);
    expect(dataset).toMatchObject({
      format: 'pisces',
      points: 12,
      x: { name: 'V3' },
      current: 'I3',
    });
    expect(dataset.suggested).toEqual({ against: 'V3', quantities: ['I3'], family: 'V2' });
    expect(valuesOf(dataset).slice(-4)).toEqual([0, 1.5, 3, 4.5]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['repeated sweeps', outputs([1, 1]), { against: 'V3', quantities: ['I3'], family: true }],
    [
      'a gate sweep',
      ivLog(DRAINS.map((v) => [0, [0, v, 1], [-v, 0, v]])),
      { against: 'V2', quantities: ['I3'] },
    ],
    [
      'a transient',
      ivLog(DRAINS.map((t) => [t, [t, 0], [t, -t]])),
      { against: 'TIME', quantities: ['I1'] },
    ],
    [
      'a series resistor',
      ivLog(DRAINS.map((v) => [0, [0, v / 2], [-v, v], [0, v]])),
      { against: 'VA2', quantities: ['I2'] },
    ],
    [
      'a current source',
      ivLog(DRAINS.map((v) => [0, [0, v], [-v, v], [0, 0]])),
      { against: 'V2', quantities: ['I2'] },
    ],
  ])('follows %s', (_, log, suggested) => expect(read(log).dataset.suggested).toEqual(suggested));

  it('reads exponents without their letter', () => {
    expect(
      valuesOf(read(FAMILY.replace(/4.50000000E\+00\n$/, '4.50000000-100\n')).dataset).at(-1),
    ).toBe(4.5e-100);
  });

  it.each([2, 5, 16, 40])(
    'gives its whole rows and a warning when %i bytes are yet to come',
    (lacking) => {
      const { dataset, warnings } = read(FAMILY.slice(0, -lacking));
      expect(dataset.points).toBe(11);
      expect(warnings).toEqual([expect.stringMatching(/line 13: The last row is incomplete/)]);
    },
  );

  it('needs no last line end, and may have no rows', () => {
    expect(read(FAMILY.trimEnd())).toMatchObject({ dataset: { points: 12 }, warnings: [] });
    const { dataset, warnings } = read('           2\n');
    expect(Object.keys(columnsOf(dataset)).join(' ')).toBe('TIME V1 V2 VA1 VA2 I1 I2');
    expect(warnings).toEqual([expect.stringMatching(/no rows yet/)]);
  });

  it('refuses a row that has lost a number', () => {
    const lines = FAMILY.split('\n');
    expect(() => read(lines.with(3, lines[3].slice(0, -16)).join('\n'))).toThrow(
      /line 5: .*10 numbers/,
    );
  });

  it.each([
    '1\n2\n3\n',
    '1\n0.5 1.5 2.5 3.5\n',
    '2\n1.000000E+00 2.000000E+00\n',
    'a\n1 2 3 4 5 6 7 8\n1 2 3 4 5 6 7 8\n',
  ])('leaves the table %j to the column reader', (table) =>
    expect(read(table).dataset.format).toBe('ascii'),
  );

  it('survives damage', () => expectSurvivesDamage(FAMILY, { type: 'pisces' }));
});

describe('a PISCES AC log', () => {
  const block = (frequency, bias, driven) =>
    `*  ${driven.length}${numbers([0.0025, frequency, 0, bias])}\n${driven
      .map((j) => `   ${j}${numbers([1, 2, 3, 4, 5, 6].map((part) => 10 * part + j))}\n`)
      .join('')}`;
  const LOG = `           2\n${block(1e3, 1, [2])}${block(1e3, 2, [2])}${block(1e3, 3, [1, 2])}`;

  it('names each response by the measured and then the driven contact', () => {
    const { dataset } = read(LOG);
    expect(columnsOf(dataset)).toMatchObject({
      G12: [12, 12, 12],
      C22: [42, 42, 42],
      C21: [NaN, NaN, 41],
      Y11: [NaN, NaN, 51],
      FREQ: [1e3, 1e3, 1e3],
    });
    expect(dataset.suggested).toEqual({ against: 'VA2', quantities: ['C22'] });
  });

  it('has no columns for a contact that was never driven', () => {
    const { dataset } = read(`2\n${block(1e3, 1, [2])}${block(1e4, 1, [2])}`);
    expect(Object.keys(columnsOf(dataset)).join(' ')).toBe(
      'FREQ VA1 VA2 G12 G22 C12 C22 Y12 Y22 AMPLITUDE',
    );
    expect(dataset.x.name).toBe('FREQ');
  });

  it('leaves out a block that is not finished', () => {
    const { dataset, warnings } = read(LOG.replace(/.*\n$/, ''));
    expect(dataset.points).toBe(2);
    expect(warnings).toEqual([expect.stringMatching(/line 6: The last row is incomplete/)]);
  });

  it('survives damage', () => expectSurvivesDamage(LOG, { type: 'pisces' }));
});
