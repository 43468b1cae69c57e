import { expect, test } from 'vitest';
import { coordinate, RegionMesh } from '../../src/data/region-mesh';
import { contourFigure } from '../../src/plot/contour-figure';

/** Three unit squares in a row, with a constant in each. */
function figureOf(materials, constants, hints = {}) {
  const xs = Float64Array.of(0, 0, 1, 1, 2, 2, 3, 3);
  const mesh = new RegionMesh(
    [
      coordinate('x', xs, 'um'),
      coordinate(
        'y',
        xs.map((_, at) => at % 2),
        'um',
      ),
    ],
    materials.map((material, at) => ({
      name: material,
      material,
      elements: [0, 2, 3, 0, 3, 1].map((corner) => corner + 2 * at),
    })),
  );
  const values = mesh.fromRegions((region) => Array(4).fill(constants[region]));
  const quantities = [{ name: 'q', aliases: [], unit: '', values, hints }];
  const value = mesh.dataset({ name: 'row', format: 'test', quantities, current: 'q' });
  return contourFigure({ tags: {}, value }, {}, () => {});
}
const solidsOf = (...args) => figureOf(...args).solids.map(({ material }) => material);
const STACK = ['Silicon', 'Oxide', 'Nitride'];

test('a map ends where the gas begins', () => {
  const { x, surface } = figureOf(['Silicon', 'Oxide', 'Gas'], [1, 2, 3]);
  expect([x.max, surface.triangles.length / 3]).toEqual([2, 4]);
});

test('a material shows in its own colour where the quantity is missing, filler or unsolved', () => {
  expect(solidsOf(STACK, [1, NaN, 0])).toEqual(['Oxide']);
  expect(solidsOf(STACK, [1, 2, 3], { semiconductorOnly: true })).toEqual(['Oxide', 'Nitride']);
  expect(solidsOf(STACK, [1e15, 0, 1e10], { scale: 'log' })).toEqual(['Oxide']);
});
