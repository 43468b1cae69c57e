import { expect, it } from 'vitest';
import { junctionLines, materialOutlines, meshLines } from '../../../src/math/contour/outlines';
import { gridField, linesOf, squareMesh, totalLength } from '../../plot/builders';

const DOPING = { hints: { netDoping: true, floor: 1e10 } };

/** Oxide for y < 1 on silicon, which owns the vertices of the interface. */
function oxideOnSilicon(valueAt) {
  const field = gridField([0, 2], [0, 1, 3], valueAt, DOPING);
  const of = Int32Array.from(field.y.values, (y) => (y < 1 ? 0 : 1));
  return { ...field, materials: { names: ['oxide', 'silicon'], of } };
}

it('outlines the boundary and each interface once', () => {
  expect(totalLength(materialOutlines(oxideOnSilicon(() => 0)))).toBe(12);
});

it('draws each edge of a mesh once, and a grid without diagonals', () => {
  expect(totalLength(meshLines(squareMesh(2, () => 0)))).toBeCloseTo(6 + 2 * Math.SQRT2, 13);
  expect(totalLength(meshLines(oxideOnSilicon(() => 0)))).toBe(12);
});

it('finds junctions inside semiconductors only', () => {
  const lines = junctionLines(oxideOnSilicon((x) => 1e16 * (x - 0.73)));
  for (const [x, y] of linesOf(lines).flat()) {
    expect(x).toBeCloseTo(0.73, 12);
    expect(y).toBeGreaterThanOrEqual(1);
  }
  expect(totalLength(lines)).toBeCloseTo(2, 12);
});

it('finds no junction in filler, or in data that is not doping', () => {
  expect(junctionLines(oxideOnSilicon((x) => 1e5 * (x - 1)))).toHaveLength(0);
  expect(junctionLines(squareMesh(2, (x) => x - 0.3))).toHaveLength(0);
});
