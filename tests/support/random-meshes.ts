import Delaunator from 'delaunator';
import { meshOf } from './meshes';

/** Numbers from 0 to 1 that follow from the seed. */
export function randomFrom(seed) {
  let state = seed * 7919 + 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Triangles over the unit square, with its corners and `inner` random points. */
export function scatteredField(seed, inner, f) {
  const random = randomFrom(seed);
  const points = [
    ...[0, 1].flatMap((x) => [0, 1].map((y) => [x, y])),
    ...Array.from({ length: inner }, () => [0.01 + 0.98 * random(), 0.01 + 0.98 * random()]),
  ];
  const { triangles } = new Delaunator(points.flat());
  return meshOf(
    points.map(([x, y]) => [x, y, f(x, y)]),
    triangles,
  );
}

export const SCALES = [1e-9, 1e-3, 1, 1e4, 1e9];
