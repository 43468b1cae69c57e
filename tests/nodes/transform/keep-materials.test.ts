import { expect, test } from 'vitest';
import { toIndices } from '../../../src/data/columns';
import { integrate } from '../../../src/nodes/measure/integrate';
import { keepMaterials } from '../../../src/nodes/transform/keep-materials';
import { curveOf, expectClose, gridField, quantity } from '../../support/meshes';
import { pipeline } from '../evaluate';
import { column, positions, rowMaterials, run } from '../run';
import { atVertices, lattice, planes, stack, twoRegions, withColumns } from './support';

const kept = (material, data, action = 'keep') =>
  run(keepMaterials, { material, action }, data).value;
const inSquareMicrons = (field) => run(integrate, {}, field).value.values[0] * 1e8;

test('a mesh keeps the cells and vertices of a material, and no others', () => {
  const field = withColumns(
    stack([0, 2], [-1, 0, 2]),
    quantity('q', [1, 2, 3, 4], { onCells: true }),
  );
  const [silicon, rest] = [kept('Si', field), kept('Si', field, 'drop')];
  expectClose([silicon, rest].map(inSquareMicrons), [4 * 6, 2 * 96.5]);
  expect(column(silicon, 'f')).toEqual(atVertices(silicon, (x, y) => planes(x, y)));
  expect([column(silicon, 'q'), column(rest, 'q'), silicon.points]).toEqual([[3, 4], [1, 2], 4]);
});

test('every region of a material is kept', () => {
  const field = twoRegions([0, 1, 3], [0, 1], () => 1);
  expectClose([inSquareMicrons(kept('silicon', field))], [3]);
  expect(() => kept('silicon', field, 'drop')).toThrow('leaves nothing');
});

test("the parts of a simulator's structure add up to the whole", async () => {
  const dose = ['integrate', { quantity: 'AS' }];
  const part = async (action) =>
    (await pipeline('nmos.str', ['keep-materials', { material: 'si', action }], dose)).value
      .values[0];
  const [whole] = (await pipeline('nmos.str', dose)).value.values;
  const [inside, outside] = [await part('keep'), await part('drop')];
  expect(Math.min(inside, outside)).toBeGreaterThan(0);
  expect((inside + outside) / whole).toBeCloseTo(1, 12);
});

test('a profile has a gap where a layer was', () => {
  const curve = curveOf(
    [0, 1, 1, 3, 3, 4],
    [1, 2, 3, 4, 5, 6],
    ['poly', 'poly', 'ox', 'ox', 'si', 'si'],
  );
  const value = kept('semiconductor', curve);
  expect([positions(value), column(value, 'f')]).toEqual([
    [0, 1, 2, 3, 4],
    [1, 2, NaN, 5, 6],
  ]);
  expect(rowMaterials(value)).toEqual(['poly', 'poly', undefined, 'si', 'si']);
});

test('a grid is cropped, and missing where another material lay within it', () => {
  const grid = gridField([0, 1, 2], [-1, 0, 1, 2], () => 1);
  const isOxide = atVertices(grid, (x, y) => Number(y < 0 || (x === 2 && y === 0)));
  const materials = { names: ['silicon', 'oxide'], of: toIndices(isOxide) };
  const value = kept('silicon', { ...grid, materials });
  expect(value.cells).toEqual({ kind: 'grid', columns: 3, rows: 3 });
  expect(column(value, 'f')).toEqual([1, 1, NaN, 1, 1, 1, 1, 1, 1]);
  expectClose([inSquareMicrons(value)], [3]);
  expectClose([inSquareMicrons(kept('oxide', { ...grid, materials }))], [3]);
});

test('a lattice is cropped, and tetrahedra are renumbered', () => {
  const volume = lattice(
    [0, 1],
    [0, 1],
    [-1, 0, 2],
    (_x, _y, z) => z,
    (_x, _y, z) => (z < 0 ? 'oxide' : 'silicon'),
  );
  const boxes = kept('silicon', volume);
  expect([boxes.cells.layers, column(boxes, 'box')]).toEqual([2, [1]]);
  expect(column(boxes, 'f')).toEqual([0, 0, 0, 0, 2, 2, 2, 2]);

  const cells = { kind: 'tetrahedra', corners: toIndices([0, 1, 2, 4, 5, 6, 7, 11]) };
  const solids = kept('silicon', { ...volume, cells });
  expect([[...solids.cells.corners], column(solids, 'f')]).toEqual([
    [0, 1, 2, 3],
    [0, 0, 0, 2],
  ]);
});

test('a material that is not there is named, and an empty list changes nothing', () => {
  const field = stack([0, 1], [-1, 0, 1]);
  expect(() => kept('si, nitride', field)).toThrow('no "nitride"');
  expect(() => kept('oxid', field, 'drop')).toThrow('no "oxid"');
  expect(() => kept('si', curveOf([0], [0]), 'drop')).toThrow('no materials');
  expect(kept('', field)).toBe(field);
});
