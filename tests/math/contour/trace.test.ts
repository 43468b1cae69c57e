import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { magnitudeSurface } from '../../../src/math/contour/magnitude';
import { fieldSurface } from '../../../src/math/contour/surface';
import { contourLines, regionsAbove } from '../../../src/math/contour/trace';
import {
  enclosedArea,
  gridField,
  linesOf,
  quantity,
  readStructure,
  sequence,
  squareMesh,
  surfaceArea,
  totalLength,
} from '../../plot/builders';
import { example } from '../../support/files';

const surfaceOf = (field) => fieldSurface(field, field.quantities[0]);
const areaAbove = (surface, level) => enclosedArea(regionsAbove(surface, [level])[0]);

/** The share of a triangle where a linear function is at least `level`, in closed form. */
function shareAbove(corners, level) {
  const [low, middle, high] = corners.toSorted((a, b) => a - b);
  if (level <= low) return 1;
  if (level >= high) return 0;
  return level > middle
    ? (high - level) ** 2 / ((high - low) * (high - middle))
    : 1 - (level - low) ** 2 / ((high - low) * (middle - low));
}

function exactAreaAbove(surface, level) {
  return sequence(surface.triangles.length / 3, (triangle) => {
    const triangles = surface.triangles.subarray(triangle * 3, triangle * 3 + 3);
    const corners = Array.from(triangles, (vertex) => surface.values[vertex]);
    return surfaceArea({ ...surface, triangles }) * shareAbove(corners, level);
  }).reduce((sum, part) => sum + part, 0);
}

describe('contour lines', () => {
  it('of a plane are one straight line at the exact place', () => {
    const lines = contourLines(surfaceOf(squareMesh(7, (x, y) => 2 * x + y)), 1.3);
    expect(linesOf(lines)).toHaveLength(1);
    for (const [x, y] of linesOf(lines)[0]) expect(2 * x + y).toBeCloseTo(1.3, 13);
    expect(totalLength(lines)).toBeCloseTo(Math.hypot(0.5, 1), 13);
  });

  it('follow mesh edges that lie on the level, once', () => {
    expect(totalLength(contourLines(surfaceOf(squareMesh(4, (x) => x)), 0.5))).toBeCloseTo(1, 13);
  });

  it('follow the hyperbola of a bilinear cell', () => {
    const surface = surfaceOf(gridField([0, 1], [0, 1], (x, y) => x * y));
    const [line] = linesOf(contourLines(surface, 0.25));
    for (const [x, y] of line) expect(x * y).toBeCloseTo(0.25, 4);
    expect(areaAbove(surface, 0.25)).toBeCloseTo(0.75 + 0.25 * Math.log(0.25), 4);
  });

  it('are the same on a grid whose axes fall', () => {
    const surface = surfaceOf(gridField([1, 0.9, 0], [0, 0.2, 1], (x, y) => x * y));
    expect(areaAbove(surface, 0.25)).toBeCloseTo(0.75 + 0.25 * Math.log(0.25), 4);
  });
});

describe('the region above a level', () => {
  it('has the exact area for every pattern of corners below, on and above the level', () => {
    for (let pattern = 0; pattern < 3 ** 4; pattern++) {
      const corner = (x, y) => [-1, 0, 3][Math.floor(pattern / 3 ** (x + 2 * y)) % 3];
      const surface = surfaceOf(squareMesh(1, corner));
      expect(areaAbove(surface, 0), `pattern ${pattern}`).toBeCloseTo(
        exactAreaAbove(surface, 0),
        13,
      );
    }
  });

  it('is closed and has the exact area on rough fields with holes', () => {
    const value = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.constantFrom(NaN, 0.3, -1.7, 1.1));
    const values = fc.array(value, { minLength: 36, maxLength: 36 });
    const holds = fc.property(values, fc.constantFrom(-1, 0, 0.5), (all, level) => {
      const surface = surfaceOf(squareMesh(5, (x, y) => all[Math.round(5 * x + 30 * y)]));
      const [region] = regionsAbove(surface, [level]);
      for (const loop of linesOf(region)) expect(loop.at(-1)).toEqual(loop[0]);
      expect(enclosedArea(region)).toBeCloseTo(exactAreaAbove(surface, level), 12);
    });
    fc.assert(holds, { seed: 1, numRuns: 200 });
  });

  it('winds the other way round a hole', () => {
    const pit = squareMesh(4, (x, y) => (x === 0.5 && y === 0.5 ? 0 : 1));
    const loops = linesOf(regionsAbove(surfaceOf(pit), [0.5])[0]);
    const areas = loops.map((loop) => enclosedArea(loop.flat())).sort((a, b) => a - b);
    // Six triangles of area 1/32 meet at the pit, and a quarter of each lies below.
    expect(areas).toEqual([expect.closeTo(-6 / 128, 13), expect.closeTo(1, 13)]);
  });

  it('gives bands that add up to a real device, with its jumps at interfaces', () => {
    const field = readStructure(example('nmos.str')).value;
    const surface = fieldSurface(
      field,
      field.quantities.find(({ name }) => name === 'AS_CHEM'),
    );
    const levels = [-Infinity, ...sequence(10, (step) => 10 ** (11 + step))];
    const areas = regionsAbove(surface, levels).map(enclosedArea);
    expect(areas[0]).toBeCloseTo(surfaceArea(surface), 11);
    levels.forEach((level, at) =>
      expect(areas[at]).toBeCloseTo(exactAreaAbove(surface, level), 11),
    );
  });

  it('merges neighbouring cells of a cell quantity into one loop', () => {
    const steps = quantity(
      'g',
      sequence(32, (cell) => (cell < 8 ? 5 : 1)),
      { onCells: true },
    );
    const [region] = regionsAbove(
      fieldSurface(
        squareMesh(4, () => 0),
        steps,
      ),
      [3],
    );
    expect(linesOf(region)).toHaveLength(1);
    expect(enclosedArea(region)).toBeCloseTo(0.25, 13);
    expect(totalLength(region)).toBeCloseTo(2.5, 13);
  });
});

describe('a surface', () => {
  it('leaves out exactly the grid cells that touch a missing value', () => {
    const field = gridField([0, 1, 3], [0, 1, 2], (x, y) => (x === 3 && y === 2 ? NaN : x));
    const surface = surfaceOf(field);
    expect(surfaceArea(surface)).toBeCloseTo(4, 9);
    expect(surface.triangles.every((vertex) => Number.isFinite(surface.values[vertex]))).toBe(true);
  });

  it('puts the values of grid cells in their own rectangles', () => {
    const cells = quantity('g', [1, 2, NaN, 4], { onCells: true });
    const surface = fieldSurface(
      gridField([0, 1, 3], [0, 1, 5], () => 0),
      cells,
    );
    expect([1, 2, 4].map((level) => areaAbove(surface, level))).toEqual([11, 10, 8]);
  });

  it('keeps the valley along a zero when it takes magnitudes', () => {
    const surface = magnitudeSurface(surfaceOf(squareMesh(1, (x) => x - 0.3)));
    expect(surfaceArea(surface)).toBeCloseTo(1, 13);
    expect(areaAbove(surface, 0.1)).toBeCloseTo(0.8, 13);
  });
});
