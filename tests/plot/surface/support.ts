import { surfacePlot } from '../../../src/nodes/plot/surface-plot';
import { layoutFigure } from '../../../src/plot/layout';
import { Camera } from '../../../src/plot/surface/camera';
import { run } from '../../nodes/run';

export const PAGE = { width: 640, height: 480 };

export const plotted = (field, settings = {}) => run(surfacePlot, settings, field);
export const figureOf = (field, settings = {}) => plotted(field, settings).value;

export const facetsOf = (figure, page = PAGE) =>
  layoutFigure(figure, page).items.find(({ type }) => type === 'facets');

const placeOf = ({ points }, point) => [...points.subarray(3 * point, 3 * point + 3)];

/** Each facet's three corners, in shares of the box. */
export const trianglesOf = (relief) =>
  Array.from(relief.facets.part, (_, facet) =>
    [0, 1, 2].map((corner) => placeOf(relief, relief.facets.corners[3 * facet + corner])),
  );

export const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const normalOf = ([a, b, c]) => cross(minus(b, a), minus(c, a));
export const floorArea = (triangles) =>
  triangles.reduce((sum, triangle) => sum + Math.abs(normalOf(triangle)[2]) / 2, 0);

/** Möller and Trumbore: every triangle that the ray from the eye through a place meets, nearest first. */
export function castRay(triangles, eye, through) {
  const origin = new Camera(eye).position;
  const way = minus(through, origin);
  const hits = [];
  triangles.forEach(([a, b, c], facet) => {
    const [ab, ac, start] = [minus(b, a), minus(c, a), minus(origin, a)];
    const [p, q] = [cross(way, ac), cross(start, ab)];
    const scale = dot(ab, p);
    const [u, v] = [dot(start, p) / scale, dot(way, q) / scale];
    if (Math.abs(scale) > 1e-13 && u > 0 && v > 0 && u + v < 1) {
      hits.push({ facet, distance: dot(ac, q) / scale });
    }
  });
  return hits.sort((a, b) => a.distance - b.distance);
}
