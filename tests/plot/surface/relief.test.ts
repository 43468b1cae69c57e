import { describe, expect, test } from 'vitest';
import { fromFraction } from '../../../src/plot/axis';
import { gridField, meshField, moved, motion, spaced } from '../../support/meshes';
import { scatteredField, SCALES } from '../../support/random-meshes';
import { figureOf, floorArea, normalOf, plotted, trianglesOf } from './support';

const lines = spaced(0, 1, 4);
const slope = scatteredField(1, 40, (x, y) => x + y);
const heights = (figure) =>
  trianglesOf(figure.relief).map((corners) => corners.map(([, , z]) => fromFraction(figure.z, z)));
/** In shares of one face of the box. */
const wallArea = (figure) =>
  trianglesOf(figure.relief)
    .map(normalOf)
    .filter(([, , z]) => Math.abs(z) < 1e-14)
    .reduce((sum, normal) => sum + Math.hypot(...normal) / 2, 0);

describe('limits', () => {
  test('cut a plane to the exact polygon that lies within them', () => {
    const limits = { xMin: 0.2, xMax: 0.7, yMin: 0.1, yMax: 0.6, zMin: 0.5, zMax: 1 };
    const triangles = trianglesOf(figureOf(slope, limits).relief);
    // A square of side 0.5, less corners of sides 0.2 and 0.3.
    expect(floorArea(triangles)).toBeCloseTo((0.25 - 0.02 - 0.045) / 0.25, 12);
    expect(triangles.flat(2).every((share) => share >= 0 && share <= 1)).toBe(true);
    for (const [x, y, z] of triangles.flat())
      expect(0.5 + z / 2).toBeCloseTo(0.3 + (x + y) / 2, 12);
  });

  test('in x and y set the automatic z range', () => {
    const { z } = figureOf(
      gridField(spaced(0, 10, 10), lines, (x) => x * x),
      { xMax: 2 },
    );
    expect([z.min, z.max]).toEqual([0, 4]);
  });

  test('that hold no data give an error, or a warning for z', () => {
    expect(() => figureOf(slope, { xMin: 2, xMax: 3 })).toThrow(/nothing to show within/);
    expect(plotted(slope, { zMin: 5, zMax: 6 }).warnings).toEqual([
      expect.stringMatching(/wholly outside the z limits/),
    ]);
    expect(() => figureOf(slope, { zScale: 'log', zMin: 0 })).toThrow(/log scale/);
  });

  test.each(SCALES)('lose nothing of a mesh that is %s wide', (scale) => {
    const { relief } = figureOf(moved(slope, motion({ scale, shift: 3 })));
    expect(floorArea(trianglesOf(relief))).toBeCloseTo(1, 12);
  });
});

describe('bands', () => {
  test.each(['normal', 'inverted'])('have their exact areas on a %s z axis', (zDirection) => {
    const { relief } = figureOf(slope, { values: '0.5 1', zDirection });
    const areas = [0, 1, 2].map((band) =>
      floorArea(trianglesOf(relief).filter((_, facet) => relief.facets.band[facet] === band)),
    );
    if (zDirection === 'inverted') areas.reverse();
    [0.125, 0.375, 0.5].forEach((area, band) => expect(areas[band]).toBeCloseTo(area, 11));
  });

  test('of an exponential lie at even steps on a log scale', () => {
    const field = gridField([0, 4], [0, 1], (x) => 10 ** x);
    const { relief, colourScale } = figureOf(field, { zScale: 'log', values: '10 100 1000' });
    trianglesOf(relief).forEach((corners, facet) => {
      for (const [x] of corners) {
        expect(Math.abs(4 * x - relief.facets.band[facet] - 0.5)).toBeLessThan(0.5 + 1e-9);
      }
    });
    expect(colourScale.colours).toHaveLength(4);
  });

  test('of a constant field are one, unshaded, inside the box', () => {
    const { relief, z } = figureOf(gridField(lines, lines, () => 3e-30));
    expect(new Set([...relief.facets.band, ...relief.facets.shade])).toEqual(new Set([0]));
    expect(z.min < 3e-30 && z.max > 3e-30).toBe(true);
    expect(floorArea(trianglesOf(relief))).toBeCloseTo(1, 12);
  });
});

test('a signed log scale has zero midway between opposite values', () => {
  const field = meshField([0, 1], [0, 1], (x) => (x ? 1e18 : -1e18));
  const figure = figureOf(field, { zScale: 'signed-log' });
  expect([figure.z.min, figure.z.max]).toEqual([-1e18, 1e18]);
  for (const [x, , z] of trianglesOf(figure.relief).flat()) expect(z).toBeCloseTo(x, 12);
});

test('a missing value takes only the cells that touch it', () => {
  const field = gridField(lines, lines, (x, y) => (x === 0.5 && y === 0.5 ? NaN : x));
  expect(floorArea(trianglesOf(figureOf(field).relief))).toBeCloseTo(12 / 16, 12);
});

test('a log scale says how many zeros it leaves out, and shows magnitudes', () => {
  const field = gridField(lines, lines, (x, y) => (x === 0 && y === 0 ? 0 : -1 - x));
  const { value, warnings } = plotted(field, { zScale: 'log' });
  expect(warnings).toEqual([expect.stringMatching(/negative/), expect.stringMatching(/1 point\b/)]);
  expect(value.z.label).toBe('|f|');
  expect(floorArea(trianglesOf(value.relief))).toBeCloseTo(15 / 16, 12);
});

describe('a jump at an interface', () => {
  const halves = (x) => (x < 0.5 ? 'silicon' : 'oxide');
  const limits = { zMin: 0, zMax: 1 };

  test('is an upright wall', () => {
    const field = meshField(lines, lines, (_x, _y, name) => (name === 'oxide' ? 0.9 : 0.2), halves);
    expect(wallArea(figureOf(field, limits))).toBeCloseTo(0.7, 12);
  });

  test('is two triangles where its sides cross', () => {
    const field = meshField(lines, [0, 1], (_x, y, name) => (name === 'oxide' ? y : 1 - y), halves);
    expect(wallArea(figureOf(field, limits))).toBeCloseTo(0.5, 12);
  });

  test('is a wall too where a grid repeats a line', () => {
    const values = [0.1, 0.1, 0.6, 0.6, 0.1, 0.1, 0.6, 0.6];
    const field = gridField([0, 0.5, 0.5, 1], [0, 1], () => values.shift());
    expect(wallArea(figureOf(field, limits))).toBeCloseTo(0.5, 12);
  });
});

describe('a histogram', () => {
  test('has a whole box around each point of a grid, standing on zero', () => {
    const figure = figureOf(
      gridField([0, 1], [0, 1], (x, y) => 1 + x + 2 * y),
      { histogram: true },
    );
    expect([figure.x.min, figure.x.max, figure.z.min]).toEqual([-0.5, 1.5, 0]);
    expect(new Set(heights(figure).flat())).toEqual(new Set([0, 1, 2, 3, 4]));
    // Outer sides of 2 × (1 + 2 + 3 + 4) and inner steps of 6, each half as wide as the box.
    expect(wallArea(figure) * figure.z.max).toBeCloseTo(13, 12);
  });

  test('has no box for an infinite value', () => {
    const field = gridField([0, 1], [0, 1], (x, y) => (x + y === 2 ? Infinity : 1));
    // Tops and soles.
    expect(floorArea(trianglesOf(figureOf(field, { histogram: true }).relief))).toBeCloseTo(
      1.5,
      12,
    );
  });

  test('gives each corner of a triangle a third of it', () => {
    const field = meshField([0, 1], [0, 1], (x, y) => (x === 1 && y === 0 ? 2 : 1));
    const figure = figureOf(field, { histogram: true });
    const tops = heights(figure).map((corners) => corners.every((z) => z === 2));
    expect(floorArea(trianglesOf(figure.relief).filter((_, at) => tops[at]))).toBeCloseTo(
      1 / 6,
      12,
    );
  });
});

test('a fine grid keeps every point, and draws only some of its lines', () => {
  const fine = spaced(0, 1, 100);
  const field = gridField(fine, fine, (x, y) => (x === fine[37] && y === fine[51] ? 7 : 0));
  const figure = figureOf(field, { gridLines: 11 });
  expect(heights(figure).some((corners) => corners.includes(7))).toBe(true);
  expect(figure.relief.mesh.ends.length / 2).toBe(2 * 9 * 100);
});
