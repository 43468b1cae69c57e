import { expect, test } from 'vitest';
import { coordinate, RegionMesh } from '../../src/data/region-mesh';
import { cutField } from '../../src/math/cut';
import { integrateField } from '../../src/math/integrate';
import { joinBlocks } from '../../src/math/join-blocks';

/** A unit square that starts at x = `left`, with a constant of each name. */
function square(name, left, constants, rest = {}) {
  const [x, y] = [[0, 1, 1, 0].map((at) => at + left), [0, 0, 1, 1]].map((values, axis) =>
    coordinate('xy'[axis], Float64Array.from(values), 'cm'),
  );
  const mesh = new RegionMesh([x, y], [{ name, material: '', elements: [0, 1, 2, 0, 2, 3] }]);
  const quantities = Object.keys(constants).map((key) =>
    coordinate(key, new Float64Array(4).fill(constants[key]), ''),
  );
  return mesh.dataset({ name, format: 'test', quantities, current: 'a', block: true, ...rest });
}

test('blocks are cut and integrated as one device, with a jump where they meet', () => {
  const [device, ...others] = joinBlocks([
    square('left', 0, { a: 1 }),
    square('right', 1, { a: 3, b: 5 }),
  ]);
  expect([others, device.points, device.materials.names]).toEqual([[], 6, ['left', 'right']]);
  expect(integrateField(device, device.quantities[0], {}, () => {}).value).toBeCloseTo(4, 12);
  const { x, quantities } = cutField(device, { y: 0 });
  expect([x, ...quantities].map(({ values }) => [...values])).toEqual([
    [0, 1, 1, 2],
    [1, 1, 3, 3],
    [NaN, NaN, 5, 5],
  ]);
});

test('blocks of different steps, and datasets that are no blocks, stay apart', () => {
  const joined = joinBlocks([
    square('left', 0, { a: 1 }, { tags: { time: '1' } }),
    square('left', 0, { a: 2 }, { tags: { time: '2' } }),
    square('right', 1, { a: 1 }, { tags: { time: '1' } }),
    square('other', 1, { a: 1 }, { block: false }),
  ]);
  expect(joined.map(({ tags, points }) => [tags?.time, points])).toEqual([
    ['1', 6],
    ['2', 4],
    [undefined, 4],
  ]);
});

test('a block that lies on top of an earlier one begins another device', () => {
  const joined = joinBlocks([0, 1, 0, 1].map((left, at) => square(`zone ${at}`, left, { a: at })));
  expect(joined.map(({ materials }) => materials.names)).toEqual([
    ['zone 0', 'zone 1'],
    ['zone 2', 'zone 3'],
  ]);
});

test('blocks whose bounds coincide are joined if their cells do not overlap', () => {
  const half = (name, first) => {
    const whole = square(name, 0, { a: 1 });
    return {
      ...whole,
      cells: { kind: 'mesh', triangles: whole.cells.triangles.slice(first, first + 3) },
    };
  };
  expect(joinBlocks([half('lower', 0), half('upper', 3)]).map(({ points }) => points)).toEqual([4]);
});

test('quantities of one name but different units are kept apart', () => {
  const [left, right] = [square('left', 0, { a: 1 }), square('right', 1, { a: 2 })];
  const [device] = joinBlocks([
    left,
    { ...right, quantities: [{ ...right.quantities[0], unit: 'V' }] },
  ]);
  expect(device.quantities.map(({ name, unit, values }) => [name, unit, values[0]])).toEqual([
    ['a', '', 1],
    ['a_2', 'V', NaN],
  ]);
});
