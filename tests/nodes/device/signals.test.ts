import { describe, expect, test } from 'vitest';
import { bandwidth } from '../../../src/nodes/device/bandwidth';
import { delay } from '../../../src/nodes/device/delay';
import { riseTime } from '../../../src/nodes/device/rise-time';
import { waveform } from '../../../src/nodes/device/waveform';
import { spaced } from '../../support/meshes';
import { randomFrom } from '../../support/random-meshes';
import { pipeline } from '../evaluate';
import { expectAbsent, expectWithin, measure, table, wave } from './models';

const corners = (times, values) => wave(times, (_, at) => values[at]);
const charge = (t) => (t > 0 ? 1 - Math.exp(-t) : 0);
/** Up at 0 and 40, down at 20 and 80; the second pulse is half as fast. */
const pulses = (t) => charge(t) - charge(t - 20) + charge((t - 40) / 2) - charge((t - 80) / 2);
const ramp = (start, length) => (t) => Math.min(Math.max((t - start) / length, 0), 1);

describe('waveform', () => {
  const numbers = ({ named }) =>
    ['average', 'rms', 'peak-to-peak'].map((name) => named[name].values[0]);
  const near = (digits, ...values) => values.map((value) => expect.closeTo(value, digits));

  test('a sine is weighted by time, however its samples crowd', () => {
    const times = spaced(0, 1, 4000).map((part) => 2 * part ** 2);
    const sine = wave(times, (t) => 1 + 3 * Math.sin(2 * Math.PI * t));
    expect(numbers(measure(waveform, {}, sine))).toEqual(near(4, 1, Math.sqrt(5.5), 6));
  });

  test('a triangle of three points is exact, in a window and backward too', () => {
    const triangle = corners([0, 1, 4], [0, 3, 0]);
    expect(numbers(measure(waveform, {}, triangle))).toEqual(near(12, 1.5, Math.sqrt(3), 3));
    const part = measure(waveform, { from: 2, to: 3 }, corners([4, 1, 0], [0, 3, 0]));
    expect(numbers(part)).toEqual(near(12, 1.5, Math.sqrt(7 / 3), 1));
  });

  test('an ideal square wave keeps its vertical steps', () => {
    const square = corners([0, 0, 1, 1, 4, 4], [0, 2, 2, 0, 0, 2]);
    expect(numbers(measure(waveform, {}, square))).toEqual(near(12, 0.5, 1, 2));
  });

  test('what is missing or outside the data is left out, and never counts as zero', () => {
    const holed = measure(waveform, { to: 20 }, corners([0, 1, 2, 9, 10], [2, 2, NaN, 4, 4]));
    expect(holed.value).toBe(3);
    expect(holed.warnings).toMatch(/Skipped 1 row.*reaches past the data/s);
    expectAbsent(
      measure(waveform, { from: 5 }, corners([0, 1], [1, 1])).result,
      'none of the data',
    );
  });
});

describe('rise time', () => {
  const step = wave(spaced(0, 20, 2000), charge);

  test('an RC step takes ln 9 from 10% to 90%, and ln 4 from 20% to 80%', () => {
    const { value, result, warnings } = measure(riseTime, {}, step);
    expectWithin(value, Math.log(9), 1e-4);
    expect([result.unit, warnings]).toEqual(['s', '']);
    expectWithin(measure(riseTime, { low: 20, high: 80 }, step).value, Math.log(4), 1e-4);
  });

  test('edges are counted by direction, from either end', () => {
    const train = wave(spaced(-5, 120, 5000), (t) => 2 * pulses(t) - 3);
    expectWithin(measure(riseTime, { nth: 2 }, train).value, 2 * Math.log(9), 1e-3);
    expectWithin(measure(riseTime, { edge: 'falling' }, train).value, Math.log(9), 1e-3);
    expectWithin(
      measure(riseTime, { edge: 'falling', nth: -1 }, train).value,
      2 * Math.log(9),
      1e-3,
    );
    expectAbsent(measure(riseTime, { nth: 3 }, train).result, 'only 2 rising edges');
  });

  test('overshoot and noise do not move the levels', () => {
    const ringing = corners([0, 1, 2, 2.5, 3, 4, 10], [0, 0, 1, 1.4, 0.85, 1, 1]);
    expect(measure(riseTime, {}, ringing).value).toBeCloseTo(0.8, 12);
    for (let seed = 1; seed <= 10; seed++) {
      const random = randomFrom(seed);
      const noisy = wave(spaced(0, 10, 2000), (t) => ramp(4, 1)(t) + 0.01 * (random() - random()));
      expectWithin(measure(riseTime, {}, noisy).value, 0.8, 0.025);
    }
  });

  test('a sine and a triangle swing between their peaks', () => {
    const sine = wave(spaced(0, 20, 4000), Math.sin);
    expectWithin(measure(riseTime, {}, sine).value, 2 * Math.asin(0.8), 1e-3);
    const triangle = wave(spaced(0, 4, 400), (t) => Math.abs((t % 2) - 1));
    expect(measure(riseTime, {}, triangle).value).toBeCloseTo(0.8, 9);
  });

  test('a step that has not settled is doubtful until its levels are given', () => {
    const short = wave(spaced(0, 3, 600), charge);
    expect(measure(riseTime, {}, short).warnings).toContain('not settled');
    const given = measure(riseTime, { base: 0, top: 1 }, short);
    expectWithin(given.value, Math.log(9), 1e-4);
    expect(given.warnings).toBe('');
  });

  test('a flat signal has no edge, and an edge within one step is flagged', () => {
    expectAbsent(measure(riseTime, {}, corners([0, 1], [1, 1])).result, 'no rising edge');
    expect(measure(riseTime, {}, corners([0, 1, 2, 3], [0, 0, 1, 1])).warnings).toContain(
      'time step',
    );
  });
});

describe('delay', () => {
  const times = spaced(-5, 120, 5000);
  const pair = (input, output) =>
    table(['t', 's', times], ['in', 'V', times.map(input)], ['out', 'V', times.map(output)]);
  const clock = (t) =>
    [0, 20, 40, 80].reduce((sum, at, n) => sum + (-1) ** n * ramp(at - 0.05, 0.1)(t), 0);
  const inverter = pair(clock, (t) => 5 - 5 * pulses(t));
  const names = { from: 'in', to: 'out' };

  test('an inverting RC stage lags by ln 2, at each signal’s own half swing', () => {
    const { value, result, warnings } = measure(delay, names, inverter);
    expectWithin(value, Math.LN2, 1e-3);
    expect(result.method).toMatch(/rising.* of in at 0.5 V.*falling.* of out at 2.5 V/);
    expect(warnings).toBe('');
    const later = measure(delay, { ...names, fromEdge: 'falling', nth: 2 }, inverter);
    expectWithin(later.value, 2 * Math.LN2, 1e-3);
    expectWithin(measure(delay, { ...names, toLevel: 1 }, inverter).value, Math.log(5), 1e-3);
  });

  test('two wires may differ in their samples and their unit of time', () => {
    const ms = spaced(0, 10_000, 333);
    const output = table(['time', 'ms', ms], ['i', 'A', ms.map(ramp(3000, 2000))]);
    const { value, result } = measure(delay, {}, wave(spaced(0, 10, 50), ramp(1, 1)), output);
    expect([value, result.unit]).toEqual([expect.closeTo(2.5, 9), 's']);
  });

  test('an output that switches before a slow input is halfway has a negative delay', () => {
    expect(measure(delay, names, pair(ramp(10, 10), ramp(13, 2))).value).toBeCloseTo(-1, 9);
  });

  test('two edges of one signal give its period or its pulse width', () => {
    const same = { from: 'in', to: 'in', fromEdge: 'rising' };
    expect(measure(delay, { ...same, toEdge: 'rising', toNth: 2 }, inverter).value).toBeCloseTo(
      40,
      9,
    );
    expect(measure(delay, { ...same, toEdge: 'falling' }, inverter).value).toBeCloseTo(20, 9);
    expect(() => measure(delay, {}, inverter)).toThrow('same edge');
  });

  test('an output that never follows gives no value, and one that skips an edge is doubtful', () => {
    expectAbsent(measure(delay, names, pair(ramp(50, 1), ramp(10, 1))).result, 'out has no edge');
    expect(measure(delay, names, pair(clock, ramp(41, 1))).warnings).toContain('another edge');
  });
});

describe('bandwidth', () => {
  const frequencies = spaced(0, 8, 400).map((decade) => 10 ** decade);
  const gain = (valueAt, name = 'H', unit = '') =>
    table(['f', 'Hz', frequencies], [name, unit, frequencies.map(valueAt)]);
  const lowPass = (f) => 10 / Math.hypot(1, f / 12345);
  const decibels = (f) => 20 * Math.log10(lowPass(f));

  test.each([
    ['magnitudes', gain(lowPass)],
    ['dB by unit', gain(decibels, 'H', 'dB')],
    ['dB by name', gain(decibels, 'vdb(out)')],
  ])('one pole is found in %s', (_, curve) => {
    const { value, result, warnings } = measure(bandwidth, {}, curve);
    expectWithin(value, 12345, 1e-3);
    expect(result.method).toContain('the gain at the lowest frequency');
    expect([result.unit, warnings]).toEqual(['Hz', '']);
  });

  test('complex data is measured by its magnitude', async () => {
    const { value } = await pipeline(
      'line.csv',
      ['expression', { expression: '1/cmplx(1, x)' }],
      ['bandwidth'],
    );
    expect(value.values[0]).toBeCloseTo(1, 9);
  });

  test('a high-pass refers to its highest frequency, and the drop can be set', () => {
    const highPass = gain((f) => 1 / Math.hypot(1, 500 / f));
    const { value, result } = measure(bandwidth, {}, highPass);
    expectWithin(value, 500, 1e-3);
    expect(result.method).toContain('highest frequency');
    expectWithin(measure(bandwidth, { drop: 20 }, highPass).value, 500 / Math.sqrt(99), 1e-3);
  });

  test('a resonator is f0/Q wide', () => {
    const { named } = measure(
      bandwidth,
      {},
      gain((f) => 1 / Math.hypot(1, 2 * (f / 1e4 - 1e4 / f))),
    );
    expectWithin(named.width.values[0], 5000, 2e-3);
    expectWithin(named.lower.values[0] * named.upper.values[0], 1e8, 1e-6);
    expect(named.width.method).toContain('the peak');
  });

  test('a low-pass with a resonance still refers to its flat end, and says that it peaks', () => {
    const peaked = gain((f) => 1 / Math.hypot(1 - (f / 1e4) ** 2, f / 3e4));
    const { value, warnings } = measure(bandwidth, {}, peaked);
    const half = 1 - 1 / 18;
    expectWithin(value, 1e4 * Math.sqrt(half + Math.hypot(half, 1)), 1e-3);
    expect(warnings).toContain('peaks');
  });

  test('no corner, no passband and no magnitude each say so', () => {
    expectAbsent(
      measure(
        bandwidth,
        {},
        gain(() => 2),
      ).result,
      'never falls',
    );
    expect(
      measure(
        bandwidth,
        {},
        gain((f) => 1 / f),
      ).warnings,
    ).toContain('not flat');
    expect(() => measure(bandwidth, {}, gain(decibels))).toThrow('negative values');
    expectWithin(measure(bandwidth, { values: 'dB' }, gain(decibels)).value, 12345, 1e-3);
  });
});
