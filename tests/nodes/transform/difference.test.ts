import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { difference } from '../../../src/nodes/transform/difference';
import { expression } from '../../../src/nodes/transform/expression';
import {
  curveOf,
  expectClose,
  gridField,
  motion,
  moved,
  quantity,
  tableOf,
} from '../../support/meshes';
import { SCALES, scatteredField } from '../../support/random-meshes';
import { column, positions, run } from '../run';
import {
  atVertices,
  inUnit,
  mixedTable,
  named,
  planes,
  stack,
  table,
  twoRegions,
  words,
} from './support';

function compared(a, b, settings = {}) {
  const { value, warnings } = run(difference, settings, a, b);
  return { value, warnings, values: column(value, value.current), unit: named(value).unit };
}

describe('of two fields', () => {
  test('is exact for planes on any two meshes, in the units of A', () => {
    const seed = fc.integer({ min: 1, max: 1000 });
    fc.assert(
      fc.property(seed, seed, fc.constantFrom(...SCALES), (first, second, scale) => {
        const mesh = scatteredField(first, 25, planes);
        const a = inUnit(moved(mesh, motion({ scale, angle: 0.4 })), 'V');
        const inMillivolts = scatteredField(second, 15, (x, y) => 1000 * (x - y));
        const b = inUnit(moved(inMillivolts, motion({ scale: 1000 * scale, angle: 0.4 })), 'mV');
        const inNm = { ...b, x: { ...b.x, unit: 'nm' }, y: { ...b.y, unit: 'nm' } };
        const { values, unit, warnings } = compared(a, inNm);
        expectClose(
          values,
          atVertices(mesh, (x, y) => 1 + x + 4 * y),
        );
        expect([unit, warnings]).toEqual(['V', []]);
      }),
      { seed: 9, numRuns: 30 },
    );
  });

  test('is missing outside B, and refused if they do not meet', () => {
    const a = gridField([0, 1, 2], [0, 1], () => 5);
    const { values, warnings } = compared(
      a,
      gridField([0, 1.5], [0, 1], (x) => x),
    );
    expect(values).toEqual([5, 4, NaN, 5, 4, NaN]);
    expect(warnings).toEqual([expect.stringContaining('2 points where B has no value')]);
    expect(() => compared(a, gridField([3, 4], [0, 1], planes))).toThrow('no common place');
  });

  test('takes each side of an interface from the same material, however it is spelt', () => {
    const b = stack([0, 0.4, 2], [-1, -0.3, 0, 2]);
    const respelt = { ...b, materials: { ...b.materials, names: ['SiO2', 'Si'] } };
    const { values, warnings } = compared(stack([0, 1, 2], [-1, 0, 1, 2]), respelt);
    expectClose(values, Array(15).fill(0));
    expect(warnings).toEqual([]);
  });

  test('takes each side of a border between two regions of one material', () => {
    const step = (x, y, region) => x + y + (region === 'left' ? 0 : 50);
    const a = twoRegions([0, 0.5, 1, 2], [0, 1, 2], step);
    expectClose(
      compared(a, twoRegions([0, 1, 1.2, 2], [0, 0.7, 2], step)).values,
      Array(15).fill(0),
    );
  });

  test('is missing where the materials differ, unless asked', () => {
    const a = stack([0, 1], [-1, 0, 1]);
    const b = moved(
      stack([0, 1], [-1.5, 0, 0.5], () => 1),
      ({ x, y }) => ({ x, y: y + 0.5 }),
    );
    const strict = compared(a, b);
    const lessOne = atVertices(a, (...at) => planes(...at) - 1);
    const isShifted = atVertices(a, (_, y, material) => y === 0 && material === 'silicon');
    expect(strict.values).toEqual(lessOne.map((each, at) => (isShifted[at] ? NaN : each)));
    expect(strict.warnings).toEqual([
      expect.stringContaining('2 points where A and B are in different'),
    ]);
    expect(compared(a, b, { anyMaterial: true }).values).toEqual(lessOne);
  });

  test('is on the cells if either quantity is', () => {
    const a = gridField([0, 2, 4], [0, 2], (x) => x);
    const b = {
      ...gridField([0, 4], [0, 2], planes),
      quantities: [quantity('f', [10], { onCells: true })],
    };
    const { value, values } = compared(a, b);
    expect([values, named(value).onCells]).toEqual([[-9, -7], true]);
  });

  test('doubts devices whose y points opposite ways', () => {
    const a = stack([0, 1], [0, 1]);
    expect(compared(a, { ...a, yDown: true }).warnings).toEqual([
      expect.stringContaining('mirror'),
    ]);
  });
});

describe('of two curves', () => {
  test('has the corners of both, and is missing beyond either', () => {
    const a = table({ 'V/V': [0, 2, 4], 'I/A': [0, 4, 0] });
    const b = table({ 'V/mV': [5000, 3000, 1000], 'I/mA': [3000, 1000, 1000] });
    const { value, values, unit } = compared(a, b);
    expect(positions(value)).toEqual([0, 1, 2, 3, 4, 5]);
    expect([values, unit]).toEqual([[NaN, 1, 3, 1, -2, NaN], 'A']);
  });

  test('keeps the jump at an interface', () => {
    const a = curveOf([0, 1, 1, 3], [5, 5, 1, 3], ['ox', 'ox', 'si', 'si']);
    const b = curveOf([0, 1, 1, 2, 3], [4, 3, 0, 0, 1], ['oxide', 'oxide', 'Si', 'Si', 'Si']);
    expect(compared(a, b)).toMatchObject({ values: [1, 2, 1, 2, 2], warnings: [] });
  });

  test('pairs equal sweeps row by row, and refuses unequal ones that turn', () => {
    const loop = table({ V: [0, 1, 0], I: [1, 2, 3] });
    expect(compared(loop, table({ V: [0, 1, 0], I: [1, 1, 1] })).values).toEqual([0, 1, 2]);
    expect(() => compared(loop, table({ V: [0, 1], I: [1, 1] }))).toThrow('both rises and falls');
  });

  test('gives ratios with their unit, and nothing where B is zero', () => {
    const a = table({ t: [0, 1, 2], 'f/V': [6, 6, 6] });
    const b = (unit) => table({ t: [0, 1, 2], [`f/${unit}`]: [0, 2000, 3000] });
    expect(compared(a, b('mV'), { mode: 'relative' })).toMatchObject({
      values: [NaN, 2, 1],
      unit: '1',
      warnings: [expect.stringContaining('zero at 1 point')],
    });
    expect(compared(a, b('A'), { mode: 'ratio' })).toMatchObject({
      values: [NaN, 0.003, 0.002],
      unit: 'V/A',
    });
    expect(() => compared(a, b('A'))).toThrow('cannot be compared');
    expect(() => compared(a, b(''))).toThrow('no known unit');
  });

  test('pairs rows that are named by words by those words', () => {
    const listed = (texts, values) => tableOf(words('file', texts), quantity('f', values));
    const a = listed(['a', 'b', 'c'], [10, 20, 30]);
    const b = listed(['c', 'd', 'a'], [3, 4, 1]);
    expect(compared(a, b).values).toEqual([9, NaN, 27]);
    expect(() => compared(a, listed(['a', 'a'], [1, 2]))).toThrow('several rows');
    expect(() => compared(a, table({ n: [1, 2, 3], 'f/1': [0, 0, 0] }))).toThrow('holds numbers');
    expect(() => run(expression, { expression: 'f - in2' }, a, b)).toThrow('file = c and not a');
  });

  test('says that it compares magnitudes, or unlike names, and refuses words and fields', () => {
    const data = mixedTable([1, 2], ['a', 'b']);
    expect(compared(data, data).warnings[0]).toMatch('its magnitude is compared');
    expect(compared(data, data, { quantity: 'z:im', quantityB: 'z:re' }).values).toEqual([1, 2]);
    expect(compared(table({ x: [0], p: [1] }), table({ x: [0], n: [1] })).warnings).toEqual([
      expect.stringContaining('p of A with n of B'),
    ]);
    expect(() => compared(data, data, { quantity: 'run' })).toThrow('holds words');
    expect(() => compared(curveOf([0], [0]), stack([0, 1], [0, 1]))).toThrow('2D field');
  });
});
