import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { junctionDepth } from '../../../src/nodes/measure/junction-depth';
import { keepMaterials } from '../../../src/nodes/transform/keep-materials';
import { resample } from '../../../src/nodes/transform/resample';
import { sample } from '../../../src/nodes/transform/sample';
import { sort } from '../../../src/nodes/transform/sort';
import { curveOf, spaced } from '../../support/meshes';
import { column, positions, rowMaterials, run } from '../run';
import { mixedTable, named, table, wordsIn } from './support';

const numbered = (xs) => table({ x: xs, row: [...xs.keys()] });
const LAYERS = ['ox', 'ox', 'si', 'si', 'si', '', 'si', 'si'];
const profile = curveOf([0, 1, 1, 2, 3, 4, 5, 6], [9, 8, 1, 2, 3, NaN, 5, 6], LAYERS);

describe('sort', () => {
  test('agrees with a stable sort, in either order', () => {
    const keys = fc.array(fc.integer({ min: 0, max: 4 }), { minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(keys, fc.constantFrom('rising', 'falling'), (xs, order) => {
        const sign = order === 'rising' ? 1 : -1;
        const rows = [...xs.keys()].sort((a, b) => sign * (xs[a] - xs[b]));
        const { value } = run(sort, { order }, numbered(xs));
        expect([column(value, 'row'), positions(value)]).toEqual([
          rows,
          rows.map((row) => xs[row]),
        ]);
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  test('puts missing values last, and says so', () => {
    const { value, warnings } = run(
      sort,
      { by: 'f', order: 'falling' },
      table({ x: [1, 2, 3], f: [NaN, 1, 2] }),
    );
    expect([positions(value), warnings]).toEqual([[3, 2, 1], [expect.stringContaining('1 row')]]);
  });

  test('turns a profile round with its interface and its gap', () => {
    const { value, warnings } = run(sort, { order: 'falling' }, profile);
    expect(column(value, 'f')).toEqual([6, 5, NaN, 3, 2, 1, 8, 9]);
    expect([rowMaterials(value).slice(-3), warnings]).toEqual([['si', 'ox', 'ox'], []]);
  });

  test('puts words in the order of the alphabet, and takes complex parts along', () => {
    const { value } = run(sort, { by: 'run' }, mixedTable([1, 2, 3], ['run10', 'run2', 'base']));
    expect(wordsIn(value, 'run')).toEqual(['base', 'run2', 'run10']);
    expect([column(value, 'z:im'), named(value, 'z').parts.imaginary]).toEqual([[6, 4, 2], 'z:im']);
  });

  test('names a column that is not there', () => {
    expect(() => run(sort, { by: 'g' }, profile)).toThrow('no column "g"');
  });
});

describe('sample', () => {
  const ten = numbered(spaced(0, 9, 9));

  test('skips, limits, keeps a range and thins, in that order', () => {
    expect(positions(run(sample, { skip: 1, limit: 8, from: 2, every: 3 }, ten).value)).toEqual([
      2, 5, 8,
    ]);
  });

  test('meets a limit stored in single precision, but moves none on a log sweep', () => {
    const stored = numbered([0, 0.1, 0.2, 0.3, 0.4].map(Math.fround));
    expect(column(run(sample, { from: 0.1, to: 0.3 }, stored).value, 'row')).toEqual([1, 2, 3]);
    expect(positions(run(sample, { from: 4 }, numbered([1, 10, 1e12])).value)).toEqual([10, 1e12]);
  });

  test('leaves a gap where a sweep leaves the range and returns', () => {
    expect(column(run(sample, { to: 1 }, numbered([0, 1, 2, 1, 0])).value, 'row')).toEqual([
      0,
      1,
      NaN,
      3,
      4,
    ]);
  });

  test('keeps interfaces and gaps, or says that it does not', () => {
    expect(column(run(sample, { every: 100 }, profile).value, 'f')).toEqual([9, 8, 1, 3, NaN, 5]);
    const { value, warnings } = run(sample, { every: 3, edges: false }, profile);
    expect([positions(value), warnings]).toEqual([[0, 2, 5], [expect.stringContaining('4 rows')]]);
  });

  test('keeps words and complex parts with their rows', () => {
    const { value } = run(sample, { every: 2 }, mixedTable([1, 2, 3], ['a', 'b', 'c']));
    expect([wordsIn(value, 'run'), column(value, 'z:im')]).toEqual([
      ['a', 'c'],
      [2, 6],
    ]);
  });

  test('refuses to leave nothing', () => {
    expect(() => run(sample, { skip: 10 }, ten)).toThrow('leaves none');
    expect(() => run(sample, { from: 20 }, ten)).toThrow('No row');
  });
});

describe('the top of a vertical cut', () => {
  const layers = ['oxide', 'oxide', 'silicon', 'silicon', 'silicon', 'silicon'];
  const doping = curveOf([-1, 0, 0, 0.5, 2, 4], [0, 0, 1, 0.5, -1, -3], layers, {
    hints: { netDoping: true },
  });
  const cut = { ...doping, along: 'x = 0 µm', top: 'first' };
  const depthOf = (curve) => {
    const { value, warnings } = run(junctionDepth, {}, curve);
    return { depths: value.values, warnings };
  };

  test('stays the top, so that a junction keeps its depth', () => {
    const turned = run(sort, { order: 'falling' }, cut).value;
    for (const curve of [
      turned,
      run(resample, { points: 11 }, turned).value,
      run(keepMaterials, { material: 'si' }, turned).value,
      run(sample, { from: 0, to: 2 }, cut).value,
    ]) {
      expect(depthOf(curve)).toEqual({ depths: [1], warnings: [] });
    }
  });

  test('is forgotten with the surface', () => {
    expect(depthOf(run(sample, { from: 0.5 }, cut).value).warnings).toEqual([
      expect.stringContaining('from x = 0.5'),
    ]);
  });
});
