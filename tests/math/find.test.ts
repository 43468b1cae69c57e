import { describe, expect, it } from 'vitest';
import { findCrossings } from '../../src/math/find';
import { curveOf, expectClose, expectUnchanged, spaced, withWarnings } from '../support/meshes';

const find = (curve, level = 0, options = {}) =>
  withWarnings((warn) => findCrossings(curve, curve.quantities[0], level, options, warn));
const outcome = (result, ...warnings) => ({
  result,
  warnings: warnings.map((words) => expect.stringContaining(words)),
});
const evenly = (...values) => curveOf([...values.keys()], values);
const LAYERS = ['oxide', 'oxide', 'silicon', 'silicon'];

describe('findCrossings', () => {
  it('finds every crossing of a sine', () => {
    const xs = spaced(0, 10, 2000);
    const curve = curveOf(xs, xs.map(Math.sin));
    const exact = [1, 5, 13, 17].map((sixths) => (sixths * Math.PI) / 6);
    expectUnchanged(curve, () => expectClose(find(curve, 0.5).result, exact, 1e-5));
  });

  it('interpolates linearly at any magnitude', () => {
    for (const size of [1e-200, 1, 1e200])
      expectClose(find(evenly(-size, 3 * size)).result, [0.25]);
  });

  it('counts an exact hit once, whether it crosses, touches or ends the curve', () => {
    expect(find(evenly(0, 1, 0, -1, 0, -1, 0))).toEqual(outcome([0, 2, 4, 6]));
    expect(find(curveOf([0, 1, 1, 2], [1, 0, 0, -1], LAYERS))).toEqual(outcome([1]));
  });

  it('gives the start of a stretch on the level', () => {
    expect(find(evenly(1, 0, 0, 0, -1))).toEqual(outcome([1], 'only its start'));
  });

  it('follows a sweep that turns back', () => {
    expect(find(curveOf([0, 4, 0], [-3, 1, -1]))).toEqual(outcome([3, 2]));
  });

  it('never crosses a gap', () => {
    const curve = curveOf(
      [0, 1, 2, 3, 4],
      [1, 1, NaN, -1, -1],
      ['silicon', 'silicon', '', 'silicon', 'silicon'],
    );
    expect(find(curve)).toEqual(outcome([]));
  });

  it('warns that missing values can hide a crossing', () => {
    expect(find(evenly(1, NaN, -1, 1))).toEqual(outcome([2.5], 'missing in 1 row'));
  });

  it('does not take a jump at an interface for a crossing', () => {
    const curve = curveOf([0, 1, 1, 2], [-1, -1, 1, -1], LAYERS);
    expect(find(curve)).toEqual(outcome([1.5], 'interface (x = 1 µm)'));
    expect(find(curve, 0, { material: 'silicon' })).toEqual(outcome([1.5]));
  });

  it('takes a step within one material for a crossing', () => {
    expect(find(curveOf([0, 1, 1, 2], [-1, -1, 1, 1], Array(4).fill('silicon')))).toEqual(
      outcome([1]),
    );
  });

  it('warns that a zero of net doping in oxide is no junction', () => {
    const curve = curveOf([0, 1, 1, 2], [-1, 1, 1, -1], LAYERS, { hints: { netDoping: true } });
    expect(find(curve)).toEqual(outcome([0.5, 1.5], 'Set the material to silicon'));
    expect(find(curve, 0, { material: 'semiconductor' })).toEqual(outcome([1.5]));
    expect(find(curve, 0.5)).toEqual(outcome([0.75, 1.25]));
  });

  it('refuses a level that is not a number', () => {
    expect(() => find(evenly(0, 1), NaN)).toThrow('not a number');
  });
});
