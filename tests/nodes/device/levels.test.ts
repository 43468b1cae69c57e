import { expect, test } from 'vitest';
import { levelsOf } from '../../../src/math/device/levels';
import { delay } from '../../../src/nodes/device/delay';
import { riseTime } from '../../../src/nodes/device/rise-time';
import { spaced } from '../../support/meshes';
import { randomFrom } from '../../support/random-meshes';
import { expectWithin, measure, table, wave } from './models';

const sine = (t) => Math.sin(2 * Math.PI * t);
const triangle = (t) => Math.asin(sine(t));
const levels = (x, f) => levelsOf({ x, y: x.map(f) });
const extremes = (x, f) => ({ base: Math.min(...x.map(f)), top: Math.max(...x.map(f)) });

test('a coarse sine keeps its delay and its rise time', () => {
  const times = spaced(0, 5, 250);
  const late = times.map((t) => sine(t - 0.01));
  const pair = table(['t', 's', times], ['a', 'V', times.map(sine)], ['b', 'V', late]);
  expect(measure(delay, { from: 'a', to: 'b' }, pair).value).toBeCloseTo(0.01, 9);
  expectWithin(measure(riseTime, {}, wave(times, sine)).value, Math.asin(0.8) / Math.PI, 2e-3);
});

test.each([
  ['sine', sine],
  ['triangle', triangle],
  ['rectified sine', (t) => Math.abs(sine(t / 2))],
  ['slowly fading sine', (t) => Math.exp(-t / 50) * sine(t)],
])('a %s swings between its extremes, at any phase, step and length', (_, shape) => {
  for (let seed = 1; seed <= 40; seed++) {
    const random = randomFrom(seed);
    const [start, periods] = [random(), 1 + 5 * random()];
    const times = spaced(start, start + periods, Math.round(periods * (12 + 200 * random() ** 2)));
    expect(levels(times, shape), `seed ${seed}`).toEqual(extremes(times, shape));
  }
});

test('a burst that swings about its rest takes its extremes', () => {
  const times = spaced(-5, 10, 1500);
  for (const decay of [0, 0.5]) {
    const burst = (t) => (t < 0 ? 0 : Math.exp(-decay * t) * sine(t));
    expect(levels(times, burst)).toEqual(extremes(times, burst));
  }
});

test('a step that rings takes the level that it settles to', () => {
  for (const start of [-2, 0]) {
    for (const decay of [0.3, 1, 3]) {
      const step = (t) => (t < 0 ? 0 : 1 - Math.exp(-decay * t) * sine(t + 0.25));
      const { base, top } = levels(spaced(start, 25, 2500), step);
      expect([base, top]).toEqual([expect.closeTo(0, 9), expect.closeTo(1, 2)]);
    }
  }
});
