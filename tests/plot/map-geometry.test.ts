import { describe, expect, it } from 'vitest';
import { regionsAbove } from '../../src/math/contour/trace';
import { toPixel } from '../../src/plot/axis';
import { contourFigure } from '../../src/plot/contour-figure';
import { flatten } from '../../src/plot/flatten';
import { layoutFigure } from '../../src/plot/layout';
import { sampleMap } from '../../src/plot/sample-map';
import { example } from '../support/files';
import {
  enclosedArea,
  gridField,
  linesOf,
  noWarning,
  readStructure,
  squareMesh,
  surfaceArea,
  totalLength,
} from './builders';

const map = (value, options = {}, warn = noWarning) =>
  contourFigure({ tags: {}, value }, options, warn);

function bandAreas({ surface, colourScale }) {
  const above = regionsAbove(surface, [-Infinity, ...colourScale.levels]).map(enclosedArea);
  return above.map((area, band) => area - (above[band + 1] ?? 0));
}
const near = (values) => values.map((value) => expect.closeTo(value, 9));

describe('log interpolation', () => {
  const profile = (x, y) => 1e20 * 10 ** -(4 * x + y);
  const options = { scale: 'log', interpolation: 'log', draw: 'both', values: 'd 10 1e16 1e19' };

  it.each([
    ['triangles', squareMesh(3, profile)],
    ['one cell of a grid', gridField([0, 1], [0, 1], profile)],
  ])('gives an exponential straight contours at exact places, on %s', (_, field) => {
    const figure = map(field, options);
    for (const { level, lines } of figure.contours) {
      const misses = linesOf(lines)
        .flat()
        .map(([x, y]) => Math.abs(4 * x + y - 20 + Math.log10(level)));
      expect(Math.max(...misses)).toBeLessThan(1e-9);
      expect(totalLength(lines)).toBeCloseTo(Math.hypot(1, 0.25), 9);
    }
    expect(bandAreas(figure)).toEqual(near([0.125, 0.25, 0.25, 0.25, 0.125]));
    expect(sampleMap(figure, { x: 0.3, y: 0.45 }).value / profile(0.3, 0.45)).toBeCloseTo(1, 10);
  });

  it('is linear across a change of sign, so a junction stays where it was', () => {
    const field = squareMesh(1, (x) => (x ? 3e18 : -1e18));
    const figure = map(field, { interpolation: 'log', values: '0' });
    expect(bandAreas(figure)).toEqual(near([0.25, 0.75]));
  });

  it('is chosen by auto on a log scale only', () => {
    const chosen = (scale) => map(squareMesh(1, profile), { scale, interpolation: 'auto' }).source;
    expect([chosen('log').interpolation, chosen('linear').interpolation]).toEqual([
      'log',
      'linear',
    ]);
  });
});

describe.each(['linear', 'log', 'histogram'])('under %s interpolation', (interpolation) => {
  it('the bands of a real mesh add up to its area', () => {
    // From the deck: a 2.2 × 1 µm substrate and a 0.6 × 0.25 µm gate.
    const figure = map(readStructure(example('nmos.str')).value, { interpolation });
    const areas = bandAreas(figure);
    expect(Math.min(...areas)).toBeGreaterThanOrEqual(0);
    expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(2.35, 3);
    expect(surfaceArea(figure.surface)).toBeCloseTo(
      areas.reduce((sum, area) => sum + area),
      9,
    );
  });

  it('a missing value takes only what touches it', () => {
    const holed = (x, y) => (x === 0.5 && y === 0.5 ? NaN : 1 + x);
    const lines = [0, 0.25, 0.5, 0.75, 1];
    const lost = [squareMesh(4, holed), gridField(lines, lines, holed)].map(
      (field) => 16 * (1 - surfaceArea(map(field, { interpolation }).surface)),
    );
    expect(lost).toEqual(near(interpolation === 'histogram' ? [1, 1] : [3, 4]));
  });

  it('constant data has no lines, and its value in the label', () => {
    const figure = map(
      squareMesh(2, () => 7),
      { interpolation, draw: 'lines' },
    );
    expect([figure.contours, figure.colourScale.label]).toEqual([[], 'q = 7']);
    expect(JSON.stringify(layoutFigure(figure, { width: 340, height: 260 }).items)).toContain(
      'q = 7',
    );
  });
});

it('draws histogram boxes that reach halfway to the next point', () => {
  const field = gridField([0, 1, 4], [0, 2], (x) => x);
  const figure = map(field, { interpolation: 'histogram', values: '0.9 1.1', draw: 'both' });
  expect(bandAreas(figure)).toEqual(near([1, 4, 3]));
  const places = figure.contours.map(
    ({ lines }) =>
      new Set(
        linesOf(lines)
          .flat()
          .map(([x]) => x),
      ),
  );
  expect(places).toEqual([new Set([0.5]), new Set([2.5])]);
  expect([2.4, 2.6].map((x) => sampleMap(figure, { x, y: 0.3 }).value)).toEqual([1, 4]);
});

it('stands a depth along x upright, and samples it there', () => {
  const field = gridField([0, 1], [0, 3], (x, y) => x + 10 * y);
  const deep = { ...field, x: { ...field.x, label: 'Depth x' } };
  const figure = map(deep, { xMax: 0.8, values: '10.5', draw: 'both' });
  expect(figure).toMatchObject({ swapped: true, x: { max: 3 }, y: { max: 0.8, reversed: true } });
  expect(surfaceArea(figure.surface)).toBeCloseTo(3, 9);
  for (const [across, down] of linesOf(figure.contours[0].lines).flat()) {
    expect(down + 10 * across).toBeCloseTo(10.5, 9);
  }
  expect(sampleMap(figure, { x: 2, y: 0.5 }).value).toBeCloseTo(20.5, 9);
  expect(map(deep, { swapped: false }).y).toMatchObject({ max: 3, reversed: false });
});

it('keeps bands at their true places on a log axis, and counts the points that it leaves out', () => {
  const causes = [];
  const field = gridField([0, 1, 1000], [0, 1], (x) => x);
  const figure = map(field, { xScale: 'log', values: '30' }, ({ cause }) => causes.push(cause));
  const scene = layoutFigure(figure, { width: 640, height: 480 });
  const upper = flatten(scene)[0].items.find(({ fill }) => fill === figure.colourScale.colours[1]);
  const left = Math.min(
    ...linesOf(upper.lines)
      .flat()
      .map(([x]) => x),
  );
  expect(left).toBeCloseTo(toPixel(scene.frame, { x: 30, y: 0 }).x, 6);
  expect(causes).toEqual([expect.stringMatching(/leaves out 2 points/)]);
});

it('maps the magnitude of a coordinate', () => {
  const figure = map(
    gridField([-3, -1], [0, 1], (x) => x),
    { xAbs: true },
  );
  expect([figure.x.min, figure.x.max, sampleMap(figure, { x: 2.5, y: 0.5 }).value]).toEqual([
    1, 3, -2.5,
  ]);
});

it('samples the signed value and the material, no value in filler, and nothing in the air', () => {
  const figure = map(readStructure(example('nmos.str')).value, { scale: 'log' }, () => {});
  const at = (x, y) => sampleMap(figure, { x, y });
  expect(at(0, 0.9)).toMatchObject({ label: 'Net doping', unit: 'cm^-3', material: 'silicon' });
  expect(at(0, 0.9).value / -3e16).toBeCloseTo(1, 2);
  expect(at(0.38, -0.1)).toMatchObject({ value: NaN, material: 'oxide' });
  expect(at(0.9, -0.25)).toBeUndefined();
});
