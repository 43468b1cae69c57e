import { expect, test } from 'vitest';
import { locator, valueIn } from '../../src/math/locate';
import {
  expectClose,
  gridField,
  meshField,
  meshOf,
  motion,
  moved,
  spaced,
} from '../support/meshes';
import { randomFrom, SCALES, scatteredField } from '../support/random-meshes';

const plane = (x, y) => 1 + 2 * x - 3 * y;
const reader = (field) => {
  const locate = locator(field);
  return ({ x, y }) => valueIn(field.quantities[0], locate(x, y)[0]);
};

test.each(SCALES)(
  'a plane is exact inside, on the boundary and at vertices, at scale %d',
  (scale) => {
    for (let seed = 1; seed <= 8; seed++) {
      const random = randomFrom(seed + 100);
      const field = scatteredField(seed, 150, plane);
      const move = motion({ angle: seed, stretch: 1 + seed, scale, shift: seed % 3 });
      const points = [
        ...Array.from({ length: 100 }, () => ({ x: random(), y: random() })),
        ...spaced(0, 1, 7).flatMap((t) =>
          [0, 1].flatMap((side) => [
            { x: t, y: side },
            { x: side, y: t },
          ]),
        ),
        ...[...field.x.values].map((x, vertex) => ({ x, y: field.y.values[vertex] })),
      ];
      const read = reader(moved(field, move));
      expectClose(
        points.map(move).map(read),
        points.map(({ x, y }) => plane(x, y)),
      );
      expect(read(move({ x: 1.0001, y: 0.5 }))).toBeNaN();
    }
  },
);

test('a grid is bilinear, whichever way its axes run', () => {
  const f = (x, y) => plane(x, y) + x * y;
  const points = spaced(0, 1, 10).flatMap((x) => spaced(0, 1, 6).map((y) => ({ x, y })));
  for (const xs of [
    [0, 0.3, 1],
    [1, 0.3, 0],
  ]) {
    const read = reader(gridField(xs, xs, f));
    expectClose(
      points.map(read),
      points.map(({ x, y }) => f(x, y)),
    );
    expectClose(
      [
        { x: -0.01, y: 0 },
        { x: 0, y: 1.01 },
        { x: NaN, y: 0 },
      ].map(read),
      [NaN, NaN, NaN],
    );
  }
});

test('an interface gives both materials, the semiconductor first; a hole gives nothing', () => {
  const layers = (x, y) => (y > 1 ? (x > 1 ? undefined : 'oxide') : 'silicon');
  const field = meshField([0, 1, 2], [0, 1, 2], (_x, _y, name) => name.length, layers);
  const locate = locator(field);
  expect(locate(0.5, 1).map((at) => valueIn(field.quantities[0], at))).toEqual([7, 5]);
  expect(locate(1.5, 1.5)).toEqual([]);
});

test('a missing or huge value off the edge does not leak onto it', () => {
  for (const far of [NaN, 1e30]) {
    const read = reader(
      meshOf(
        [
          [0, 0, 1],
          [0.3, 0.9, 4],
          [1, 0, far],
        ],
        [0, 1, 2],
      ),
    );
    expectClose([read({ x: 0.1, y: 0.3 }), read({ x: 0.1 * 3, y: 0.9 })], [2, 4]);
  }
});

test('a boundary stored in single precision is still reached', () => {
  const read = reader(meshField([0, Math.fround(0.7)], [0, 1], () => 5));
  expect([read({ x: 0.7, y: 0.5 }), read({ x: 0.70001, y: 0.5 })]).toEqual([5, NaN]);
});

test('a fan of slivers, triangles of no area and an empty mesh', () => {
  const rim = spaced(0, Math.PI / 2, 3000).map((angle) => [Math.cos(angle), Math.sin(angle)]);
  const vertices = [[0, 0], ...rim].map(([x, y]) => [x, y, plane(x, y)]);
  const fan = rim.slice(1).flatMap((_, k) => [0, k + 1, k + 2]);
  expectClose([reader(meshOf(vertices, [0, 0, 1500, ...fan]))({ x: 0.4, y: 0.3 })], [0.9]);
  expect(locator(meshOf(vertices, []))(0, 0)).toEqual([]);
});
