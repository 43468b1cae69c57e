import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resample } from '../../../src/nodes/transform/resample';
import {
  curveOf,
  expectClose,
  gridField,
  meshField,
  motion,
  moved,
  quantity,
  tableOf,
} from '../../support/meshes';
import { SCALES, scatteredField } from '../../support/random-meshes';
import { column, positions, rowMaterials, run } from '../run';
import {
  atVertices,
  mixedTable,
  named,
  planes,
  stack,
  table,
  twoRegions,
  withColumns,
  words,
  wordsIn,
} from './support';

describe('a field', () => {
  test('is exact for a plane on any mesh, boundary included, and missing outside', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1000 }), fc.constantFrom(...SCALES), (seed, scale) => {
        const field = moved(scatteredField(seed, 20, planes), motion({ scale }));
        const region = { x0: -0.25 * scale, x1: 1.25 * scale, columns: 7, rows: 9 };
        const { value, warnings } = run(resample, region, field);
        const expected = atVertices(value, (x, y) =>
          Math.abs(x / scale - 0.5) < 0.6 ? planes(x / scale, y / scale) : NaN,
        );
        expect(expected.filter(Number.isNaN)).toHaveLength(2 * 9);
        expectClose(column(value, 'f'), expected);
        expect([value.cells, warnings]).toEqual([{ kind: 'grid', columns: 7, rows: 9 }, []]);
      }),
      { seed: 5, numRuns: 30 },
    );
  });

  test('reads each point in one material, and the semiconductor on the interface', () => {
    const { value, warnings } = run(
      resample,
      { columns: 3, rows: 7 },
      stack([0, 0.7, 2], [-1, 0, 2]),
    );
    expectClose(
      column(value, 'f'),
      atVertices(value, (x, y) => planes(x, y, y < 0 ? 'oxide' : 'silicon')),
    );
    expect(rowMaterials(value)).toEqual(atVertices(value, (_, y) => (y < 0 ? 'oxide' : 'silicon')));
    expect(warnings).toEqual([expect.stringContaining('blend across')]);
  });

  test('in one material has nothing of the other', () => {
    const settings = { material: 'ox', columns: 3, rows: 5, y1: 1 };
    const { value, warnings } = run(resample, settings, stack([0, 0.7, 2], [-1, 0, 2]));
    expectClose(
      column(value, 'f'),
      atVertices(value, (x, y) => (y > 0 ? NaN : planes(x, y, 'oxide'))),
    );
    expect(warnings).toEqual([]);
  });

  test('takes several regions of one material as that material', () => {
    const field = twoRegions([0, 1, 2], [0, 1], planes);
    const { value, warnings } = run(resample, { material: 'si', columns: 4, rows: 2 }, field);
    expectClose(column(value, 'f'), atVertices(value, planes));
    expect(warnings).toEqual([]);
  });

  test('is missing in a hole', () => {
    const holed = meshField([0, 1, 2, 3], [0, 1, 2, 3], planes, (x, y) =>
      x === 1.5 && y === 1.5 ? '' : 'si',
    );
    const values = column(run(resample, { columns: 3, rows: 3 }, holed).value, 'f');
    expect(values.flatMap((each, at) => (Number.isNaN(each) ? [at] : []))).toEqual([4]);
  });

  test('brings cell quantities to the points, and invents no word between two', () => {
    const field = withColumns(
      gridField([0, 2, 4], [0, 1], planes),
      quantity('q', [7, 9], { onCells: true }),
      words('kind', ['a', 'b', 'c', 'a', 'b', 'c']),
      { ...words('ends', ['a', 'b', 'c']), values: quantity('', [1, 3, 3, 1, 3, 3]).values },
    );
    const { value } = run(resample, { x0: 1, x1: 3, columns: 2, rows: 2 }, field);
    expect([column(value, 'q'), named(value, 'q').onCells]).toEqual([[7, 9, 7, 9], undefined]);
    expect(column(value, 'kind')).toEqual([NaN, NaN, NaN, NaN]);
    expect(wordsIn(value, 'ends')).toEqual([undefined, 'c', undefined, 'c']);
  });

  test('says when a peak falls between the points', () => {
    const peaked = gridField([0, 0.3, 1], [0, 1], (x) => (x === 0.3 ? 1 : 0));
    expect(run(resample, { columns: 2, rows: 2 }, peaked).warnings).toEqual([
      expect.stringContaining('100% of its range'),
    ]);
  });

  test.each([
    [{ x0: 5, x1: 6 }, 'outside the data'],
    [{ x0: 5 }, 'does not rise'],
    [{ points: 5 }, 'A field has no'],
    [{ columns: 1e6, rows: 1e6 }, 'too many'],
  ])('%o is refused', (settings, cause) => {
    expect(() => run(resample, settings, gridField([0, 1], [0, 1], planes))).toThrow(cause);
  });
});

describe('a curve', () => {
  const line = (xs) => table({ x: xs, f: xs.map((x) => 2 * x + 1) });

  test('is exact for a line in either direction, at round positions, and missing outside', () => {
    for (const xs of [
      [0, 0.13, 0.4],
      [0.4, 0.13, 0],
    ]) {
      const { value, warnings } = run(resample, { from: -0.1, to: 0.55, step: 0.1 }, line(xs));
      expect(positions(value)).toEqual([-0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.5]);
      expectClose(column(value, 'f'), [NaN, 1, 1.2, 1.4, 1.6, 1.8, NaN]);
      expect([value.quantities[0], warnings]).toEqual([value.x, []]);
    }
  });

  test('takes whole decades, and a low limit as typed however wide the range', () => {
    const decades = run(resample, { spacing: 'log', points: 13 }, line([1e-3, 5, 1e9])).value;
    expect(positions(decades)).toEqual(Array.from({ length: 13 }, (_, k) => Number(`1e${k - 3}`)));
    const late = run(resample, { spacing: 'log', from: 4 }, line([1, 10, 1e12])).value;
    expect(positions(late)[0]).toBe(4);
  });

  test('keeps both sides of an interface, and does not bridge a gap', () => {
    const layers = ['ox', 'ox', 'si', 'si', '', 'si', 'si'];
    const curve = curveOf([0, 0.5, 0.5, 1.5, 2, 2.5, 4], [9, 8, 0, 1, NaN, 5, 8], layers);
    const { value, warnings } = run(resample, { step: 1 }, curve);
    expect(positions(value)).toEqual([0, 0.5, 0.5, 1, 1.5, 2, 2.5, 3, 4]);
    expect(column(value, 'f')).toEqual([9, 8, 0, 0.5, 1, NaN, 5, 6, 8]);
    expect(rowMaterials(value).slice(0, 6)).toEqual(['ox', 'ox', 'si', 'si', 'si', undefined]);
    expect(warnings).toEqual([]);
    expect(run(resample, { step: 1, edges: false }, curve).warnings[0]).toMatch('at an interface');
  });

  test('keeps complex parts, and words where both neighbours agree', () => {
    const { value } = run(resample, { step: 1 }, mixedTable([0, 2, 4], ['a', 'a', 'b']));
    expect(column(value, 'z:im')).toEqual([0, 2, 4, 6, 8]);
    expect(named(value, 'z').parts).toEqual({ real: 'z:re', imaginary: 'z:im' });
    expect(wordsIn(value, 'run')).toEqual(['a', 'a', 'a', undefined, 'b']);
  });

  test.each([
    [{}, line([0, 1, 0]), 'both rises and falls'],
    [{}, tableOf(words('run', ['a', 'b']), quantity('f', [1, 2])), 'holds words'],
    [{ step: 0 }, line([0, 1]), 'too many'],
    [{ step: 2 }, line([0, 1]), 'too few'],
    [{ step: 1, points: 3 }, line([0, 1]), 'Both'],
    [{ spacing: 'log' }, line([-1, 0]), 'above zero'],
    [{ from: 2, to: 3 }, line([0, 1]), 'outside the data'],
  ])('%o is refused', (settings, curve, cause) => {
    expect(() => run(resample, settings, curve)).toThrow(cause);
  });
});
