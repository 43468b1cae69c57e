import { describe, expect, test } from 'vitest';
import { bandwidth } from '../../../src/nodes/device/bandwidth';
import { swing } from '../../../src/nodes/device/swing';
import { threshold } from '../../../src/nodes/device/threshold';
import { spaced } from '../../support/meshes';
import { evaluate } from '../evaluate';
import { csv, expectWithin, measure, mosfet, table } from './models';

const through = (text, reader, ...steps) =>
  evaluate(
    Object.fromEntries([
      ['n0', ['reader', { path: 'a.csv', ...reader }]],
      ...steps.map(([type, settings = {}], at) => [`n${at + 1}`, [type, settings, `n${at}`]]),
    ]),
    { 'a.csv': text },
  );

describe('a transistor', () => {
  const gates = spaced(0, 1.5, 300);
  const [drain, leak] = [mosfet(), mosfet({ vt: 1 })];
  const columns = (x, other, id, unit = 'A') =>
    table(
      [x, unit && 'V', gates],
      [other, unit, gates.map(leak.current)],
      [id, unit, gates.map(drain.current)],
    );
  const text = csv(
    'Vg (V),Ig (A),Id (A)',
    gates.map((vg) => [vg, leak.current(vg), drain.current(vg)]),
  );

  test.each([
    'Id',
    'IDS',
    'I_D',
    'I(drain)',
    'DrainI',
    'i(vd)',
    'drain TotalCurrent',
    'Drain-source current',
  ])('is measured on %s, though the gate current comes first', (name) => {
    for (const unit of ['A', '']) {
      const { value, warnings } = measure(threshold, {}, columns('Vg', 'Ig', name, unit));
      expectWithin(value, drain.gateAt(1e-7), 1e-3);
      expect(warnings).toBe('');
    }
  });

  test('follows its reader’s suggestion where no name helps', () => {
    const data = { ...columns('Vg', 'I1', 'I2'), suggested: { quantities: ['I2'] } };
    expectWithin(measure(threshold, {}, data).value, drain.gateAt(1e-7), 1e-3);
  });

  test.each([
    ['the node', {}, [['threshold', { quantity: 'Ig' }]]],
    ['the reader', { columns: 'Ig' }, [['threshold']]],
    ['an expression', {}, [['expression', { expression: 'abs(Ig)' }], ['threshold']]],
  ])('keeps a gate current that %s chose, with a warning', async (_, reader, steps) => {
    const { value, warnings } = await through(text, reader, ...steps);
    expectWithin(value.values[0], leak.gateAt(1e-7), 1e-3);
    expect(warnings.join()).toContain('is the gate current');
  });

  test('keeps a current that an expression named', async () => {
    const half = ['expression', { expression: 'Id/2', name: 'half' }];
    const { value } = await through(text, {}, half, ['threshold']);
    expectWithin(value.values[0], drain.gateAt(2e-7), 1e-3);
  });

  test('doubts a sweep of the drain, and refuses one of time', () => {
    const along = (x) => measure(threshold, {}, columns(x, 'Ig', 'Id', '')).warnings;
    for (const x of ['Vd', 'VDS', 'v(drain)', 'DrainV', 'drain OuterVoltage'])
      expect(along(x)).toContain('is the drain voltage');
    for (const x of ['Vgs', 'Gate-source voltage', 'v-sweep', 'x']) expect(along(x)).toBe('');
    expect(() => along('time')).toThrow('not a gate voltage');
  });

  test('warns where a level in amperes meets another kind of unit', () => {
    const density = table(['Vg', 'V', gates], ['Jd', 'A/cm^2', gates.map(drain.current)]);
    expect(measure(threshold, {}, density).warnings).toContain('does not convert to A');
    expect(measure(swing, { floor: 1e-11 }, density).warnings).toContain('does not convert to A');
    expect(measure(threshold, { method: 'max-gm' }, density).warnings).not.toContain('convert');
  });
});

describe('a pole at 1 kHz', () => {
  const hertz = spaced(0, 6, 600).map((decade) => 10 ** decade);
  const gain = (f) => 5 / Math.hypot(1, f / 1000);
  const corner = (name, unit, f, settings = {}) =>
    measure(bandwidth, settings, table(['f', 'Hz', hertz], [name, unit, hertz.map(f)]));

  test.each([
    ['v(out_db)', 'V', gain],
    ['10**(db(H)/20)', '', gain],
    ['gain_db', '', (f) => 20 * Math.log10(gain(f))],
    ['P', 'dBm', (f) => 20 * Math.log10(gain(f))],
    ['P', 'mW', (f) => gain(f) ** 2],
    ['onoise', 'V^2/Hz', (f) => gain(f) ** 2],
  ])('is found in %s, in "%s"', (name, unit, f) => {
    const { value, warnings } = corner(name, unit, f);
    expectWithin(value, 1000, 1e-4);
    expect(warnings).toBe('');
  });

  test('follows the unit against the name, and says so', () => {
    const { value, warnings } = corner('gain_db', 'V', gain);
    expectWithin(value, 1000, 1e-4);
    expect(warnings).toContain('not read as dB');
  });

  test('is found in a power with no unit, once that is said', () =>
    expectWithin(corner('T', '', (f) => gain(f) ** 2, { values: 'power' }).value, 1000, 1e-4));
});
