// npx vitest bench --run bench/surface.bench.ts
import { bench, describe } from 'vitest';
import { layoutFigure } from '../src/plot/layout';
import { Camera } from '../src/plot/surface/camera';
import { figureOf, PAGE } from '../tests/plot/surface/support';
import { gridField, spaced } from '../tests/support/meshes';

for (const side of [160, 500]) {
  const lines = spaced(-1, 1, side);
  const figure = figureOf(gridField(lines, lines, (x, y) => Math.sin(5 * x) * Math.cos(4 * y)));
  const { points, facets } = figure.relief;
  let azimuth = 0;
  const nextEye = () => ({ ...figure.eye, azimuth: (azimuth += 7) });

  describe(`one step of an orbit around ${2 * side * side} triangles`, () => {
    bench('the whole layout', () => void layoutFigure({ ...figure, eye: nextEye() }, PAGE));
    bench('only a sort by the depth of centroids, which is not always right', () => {
      const { position } = new Camera(nextEye());
      const depths = new Float64Array(facets.part.length);
      for (let at = 0; at < facets.corners.length; at++) {
        for (let axis = 0; axis < 3; axis++) {
          depths[Math.floor(at / 3)] +=
            points[3 * facets.corners[at] + axis] * (position[axis] - 0.5);
        }
      }
      facets.part.map((_, at) => at).sort((a, b) => depths[a] - depths[b]);
    });
  });
}
