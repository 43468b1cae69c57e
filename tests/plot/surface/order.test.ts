import Delaunator from 'delaunator';
import { describe, expect, test } from 'vitest';
import { Camera } from '../../../src/plot/surface/camera';
import { gridField, meshField, meshOf, quantity, spaced } from '../../support/meshes';
import { randomFrom } from '../../support/random-meshes';
import { castRay, facetsOf, figureOf, minus, trianglesOf } from './support';

/** Triangulated, then squeezed, so the triangles are long, thin and far from Delaunay's. */
function slivers(seed, keep = (_random) => true) {
  const random = randomFrom(seed);
  const points = Array.from({ length: 60 }, () => [random(), 30 * random()]);
  const { triangles } = new Delaunator(points.flat());
  const kept = Array.from({ length: triangles.length / 3 }, () => keep(random));
  return meshOf(
    points.map(([x, y]) => [x + y / 60, y, random()]),
    triangles.filter((_, at) => kept[Math.floor(at / 3)]),
  );
}

function onCells(field, seed) {
  const random = randomFrom(seed);
  const values = Array.from({ length: field.cells.triangles.length / 3 }, random);
  return { ...field, quantities: [quantity(field.current, values, { onCells: true })] };
}

const lines = spaced(0, 1, 7);
const noise = (seed) => {
  const random = randomFrom(seed);
  return () => random() - 0.3;
};
const chequered = (x, y) => (Math.sin(9 * x) * Math.sin(7 * y) > 0 ? 'silicon' : 'oxide');

/** Two meshes that touch along a line without sharing its points. */
function unmatched(seed) {
  const random = randomFrom(seed);
  const [points, corners] = [[], []];
  for (const [left, rows] of [
    [0, 3],
    [1, 7],
  ]) {
    for (const y of spaced(0, 1, rows)) {
      const at = points.push([left, y, random()], [left + 1, y, random()]) - 4;
      if (y > 0) corners.push(at, at + 1, at + 3, at, at + 3, at + 2);
    }
  }
  return meshOf(
    points.map(([x, y, z]) => [x + 0.3 * y, y, z]),
    corners,
  );
}

const FIELDS = {
  'meshes that touch': (seed) => [unmatched(seed)],
  'long thin triangles': (seed) => [slivers(seed)],
  'a mesh full of holes': (seed) => [slivers(seed, (random) => random() > 0.35)],
  'a mesh cut at all six limits': (seed) => [
    slivers(seed),
    { xMin: 0.3, xMax: 1.1, yMin: 4, yMax: 22, zMin: 0.2, zMax: 0.8, yDirection: 'inverted' },
  ],
  'jumps between materials': (seed) => [meshField(lines, lines, noise(seed), chequered)],
  'values on cells': (seed) => [onCells(slivers(seed), seed)],
  'a histogram of a grid': (seed) => [gridField(lines, lines, noise(seed)), { histogram: true }],
  'a histogram of a mesh with holes': (seed) => [
    slivers(seed, (random) => random() > 0.5),
    { histogram: true },
  ],
};

const eyesFrom = (random) => [
  { radius: 8, azimuth: -45, polar: 45 },
  { radius: 8, azimuth: 0, polar: 90 },
  { radius: 1, azimuth: 90, polar: 8 },
  ...Array.from({ length: 4 }, () => ({
    radius: 2 + 8 * random(),
    azimuth: 360 * random(),
    polar: 30 + 120 * random(),
  })),
];

/** Rays that meet several facets, each with how often some order paints a farther one on top. */
function misorderings(figure, seed, rankFor) {
  const random = randomFrom(seed);
  const triangles = trianglesOf(figure.relief);
  let [contested, wrong] = [0, 0];
  for (const eye of eyesFrom(random)) {
    const rank = rankFor({ ...figure, eye }, triangles);
    for (let ray = 0; ray < 40; ray++) {
      const [nearest, ...rest] = castRay(triangles, eye, [random(), random(), random()]);
      if (rest.length > 0) contested++;
      if (rest.some(({ facet }) => rank[facet] >= rank[nearest.facet])) wrong++;
    }
  }
  return { contested, wrong };
}

function byLayer(figure) {
  const rank = [];
  facetsOf(figure).layers.forEach(({ facets }, at) => facets.forEach((one) => (rank[one] = at)));
  return rank;
}

describe('the facet that a ray meets first is in a later layer than all behind it', () => {
  test.each(Object.keys(FIELDS))('for %s', (name) => {
    for (const seed of [1, 2, 3]) {
      const [field, settings] = FIELDS[name](seed);
      const figure = figureOf(field, { levels: 2, ...settings });
      const { contested, wrong } = misorderings(figure, seed, byLayer);
      expect(contested).toBeGreaterThan(20);
      expect(wrong).toBe(0);
    }
  });
});

test('a sort by the depth of centroids fails the same check', () => {
  const byCentroid = ({ eye }, triangles) =>
    triangles.map(([a, b, c]) => {
      const centroid = a.map((_, axis) => (a[axis] + b[axis] + c[axis]) / 3);
      return -Math.hypot(...minus(centroid, new Camera(eye).position));
    });
  expect(misorderings(figureOf(slivers(1), { levels: 2 }), 1, byCentroid).wrong).toBeGreaterThan(0);
});

test('triangles that overlap on the floor are still all drawn', () => {
  const random = randomFrom(5);
  const points = Array.from({ length: 12 }, () => [random(), random(), random()]);
  const corners = Array.from({ length: 40 }, (_, at) => [
    at % 12,
    (at * 5 + 1) % 12,
    (at * 7 + 3) % 12,
  ]);
  const figure = figureOf(meshOf(points, corners.flat()));
  const drawn = facetsOf(figure).layers.flatMap(({ facets }) => [...facets]);
  expect(new Set(drawn).size).toBe(figure.relief.facets.part.length);
});

describe('a wireframe', () => {
  const ridge = gridField(spaced(-1, 1, 20), spaced(-1, 1, 4), (x) => Math.exp(-8 * x * x));
  const plane = gridField(lines, lines, () => 1);
  const pens = (figure, page) =>
    new Set(
      facetsOf(figure, page).layers.flatMap((layer) =>
        layer.lines.map(({ stroke }) => stroke.colour),
      ),
    );

  test('has one colour from above and another from below', () => {
    const [above, below] = [40, 140].map((polar) => [
      ...pens(figureOf(plane, { style: 'wireframe', polar })),
    ]);
    expect([above.length, below.length]).toEqual([1, 1]);
    expect(above).not.toEqual(below);
  });

  test('draws a wire after the facets beside it, and before those that hide it', () => {
    const figure = figureOf(ridge, { style: 'wireframe', azimuth: 10, polar: 75 });
    const [triangles, rank] = [trianglesOf(figure.relief), byLayer(figure)];
    const { points } = figure.relief;
    const seen = { hidden: 0, visible: 0 };
    facetsOf(figure).layers.forEach(({ lines: strokes }, layer) => {
      for (const { ends } of strokes) {
        for (let at = 0; at < ends.length; at += 14) {
          const middle = [0, 1, 2].map(
            (axis) =>
              (points[3 * ends[at] + axis] + points[3 * ends[at + 1] + axis]) / 2 + 1e-7 * axis,
          );
          const hits = castRay(triangles, figure.eye, middle);
          const isHidden = hits.some(({ distance }) => distance < 1 - 1e-4);
          expect(hits.some(({ facet }) => rank[facet] > layer)).toBe(isHidden);
          seen[isHidden ? 'hidden' : 'visible']++;
        }
      }
    });
    expect(Math.min(seen.hidden, seen.visible)).toBeGreaterThan(10);
  });

  test('stands in for the colours in monochrome', () => {
    const page = { width: 640, height: 480, monochrome: true };
    expect(facetsOf(figureOf(ridge), page).fills).toEqual(['#ffffff']);
    expect([...pens(figureOf(ridge), page)]).toEqual(['#1a1a1a']);
  });
});
