import { expect, it } from 'vitest';
import { find } from '../../src/nodes/measure/find';
import { withRepeatedNames } from '../support/devices';
import { curveOf, expectClose, spaced } from '../support/meshes';
import { run } from './run';

const found = (curve, settings) => run(find, settings, curve).value.values;
const rows = (...values) => curveOf([...values.keys()], values);

it('picks the nth rising or falling crossing of a sine, from either end', () => {
  const xs = spaced(0, 19, 19_000);
  const sine = curveOf(xs, xs.map(Math.sin));
  const sixths = (settings) =>
    found(sine, { value: 0.5, ...settings }).map((x) => x / (Math.PI / 6));
  expectClose(sixths({ edge: 'rising' }), [1, 13, 25], 1e-6);
  expectClose(sixths({ edge: 'falling' }), [5, 17, 29], 1e-6);
  expectClose(sixths({ nth: 2 }), [5], 1e-6);
  expectClose(sixths({ edge: 'rising', nth: 2 }), [13], 1e-6);
  expectClose(sixths({ edge: 'falling', nth: -1 }), [29], 1e-6);
});

it.each([
  [[-1, 0, 1], [1], []],
  [[1, 0, 0, -1], [], [1]],
  [[-1, 0, -1], [], []],
  [[1, 0, 0, 1], [], []],
  [[0, 1, 0], [0], [2]],
])('samples on the level in %j rise at %j and fall at %j', (values, rising, falling) => {
  expect(found(rows(...values), { edge: 'rising' })).toEqual(rising);
  expect(found(rows(...values), { edge: 'falling' })).toEqual(falling);
});

it('tells the branches of a loop apart by the order of the rows', () => {
  const loop = curveOf([0, 4, 0], [-1, 1, -3]);
  expect(['rising', 'falling'].flatMap((edge) => found(loop, { edge }))).toEqual([2, 3]);
});

it('is exact for an exponential under log interpolation, and linear through zero', () => {
  const decades = curveOf([0, 0.6], [1e-14, 1e-4]);
  expectClose(found(decades, { value: 1e-7, interpolation: 'log' }), [0.42]);
  expectClose(found(rows(-1, -100), { value: -10, interpolation: 'log' }), [0.5]);
  expectClose(found(rows(-1, 3), { value: 1, interpolation: 'log' }), [0.5]);
});

it('takes a step between two regions of one material for a crossing', () => {
  const regions = ['silicon 1', 'silicon 1', 'silicon 2', 'silicon 2'];
  const diode = withRepeatedNames(curveOf([0, 1, 1, 2], [1, 1, -1, -1], regions));
  expect(run(find, {}, diode)).toMatchObject({ value: { values: [1] }, warnings: [] });
});

it.each([
  [{ value: 5 }, 'f never crosses 5.'],
  [{ edge: 'falling' }, 'f never falls through 0.'],
  [{ edge: 'rising', nth: 2 }, 'f rises through 0 only once.'],
  [{ nth: -2 }, 'f crosses 0 only once.'],
])('invents nothing for %j', (settings, absent) => {
  expect(run(find, settings, rows(-1, 1)).value).toMatchObject({ values: [], absent });
});

it('refuses to count from zero', () => {
  expect(() => found(rows(-1, 1), { nth: 0 })).toThrow('cannot be 0');
});
