import { describe, expect, test } from 'vitest';
import { integrate } from '../../../src/nodes/measure/integrate';
import { scale } from '../../../src/nodes/transform/scale';
import { curveOf, expectClose, gridField, quantity } from '../../support/meshes';
import { scatteredField } from '../../support/random-meshes';
import { column, positions, run } from '../run';
import { atVertices, lattice, mixedTable, named, table, withColumns } from './support';

const scaled = (settings, data) => run(scale, settings, data).value;

describe('a quantity', () => {
  const sweep = table({ 'V/V': [0, 1, 2], 'I/A': [-1e-3, 2e-3, NaN] });

  test('loses its sign, is negated, converted, multiplied and shifted, in that order', () => {
    const value = scaled({ abs: true, negate: true, convert: 'mA', multiply: 3, add: 1 }, sweep);
    expectClose(column(value, 'I'), [-2, -5, NaN]);
    expect(named(value)).toMatchObject({ unit: 'mA', label: '-|I|' });
    expect(value.x).toBe(sweep.x);
  });

  test.each([
    ['cm^-3', 'm^-3', 1e6],
    ['V/cm', 'MV/m', 1e-4],
    ['A/um', 'mA/mm', 1e6],
    ['Å', 'µm', 1e-4],
  ])('goes from %s to %s by a factor of %d', (unit, convert, factor) => {
    const curve = curveOf([0], [1], undefined, { unit });
    expect(column(scaled({ convert }, curve), 'f')).toEqual([factor]);
  });

  test('stays on its cells', () => {
    const charge = quantity('q', [1, 2], { onCells: true });
    const field = withColumns(
      gridField([0, 1, 2], [0, 1], () => 0),
      charge,
    );
    const value = scaled({ quantity: 'q', negate: true }, field);
    expect([named(value).onCells, column(value, 'q')]).toEqual([true, [-1, -2]]);
  });

  test.each([
    [{ convert: 'V' }, 'cannot be converted to V'],
    [{ multiply: 1e308, convert: 'pA' }, 'too large'],
    [{ target: 'y' }, 'one coordinate'],
    [{ target: 'position', multiply: 0 }, 'multiplied by 0'],
    [{ target: 'position', add: 1e20 }, 'become equal'],
  ])('%o is refused', (settings, cause) => {
    expect(() => scaled(settings, sweep)).toThrow(cause);
  });
});

describe('complex values and words', () => {
  const data = mixedTable([1, 2], ['a', 'b']);

  test('both parts are scaled, and the real one is shifted', () => {
    const value = scaled({ negate: true, convert: 'mV', add: 4000 }, data);
    expect(column(value, 'z:re')).toEqual([3000, 2000]);
    expect(column(value, 'z:im')).toEqual([-2000, -4000]);
    expectClose(column(value, 'z'), [Math.sqrt(13e6), Math.sqrt(20e6)], 1e-9);
    expect(['z', 'z:re', 'z:im'].map((name) => named(value, name).unit)).toEqual([
      'mV',
      'mV',
      'mV',
    ]);
    expect(named(value).parts).toEqual(named(data).parts);
  });

  test('the absolute value is real', () => {
    const value = scaled({ abs: true, multiply: 2 }, data);
    expectClose(column(value, 'z'), [2 * Math.sqrt(5), 4 * Math.sqrt(5)]);
    expect(named(value).parts).toBeUndefined();
  });

  test('the magnitude follows a part, which cannot change its unit alone', () => {
    expect(column(scaled({ quantity: 'z:im', multiply: 0 }, data), 'z')).toEqual([1, 2]);
    expect(() => scaled({ quantity: 'z:im', convert: 'mV' }, data)).toThrow('one part');
  });

  test('words are refused', () => {
    expect(() => scaled({ quantity: 'run', add: 1 }, data)).toThrow('holds words');
  });
});

describe('positions', () => {
  const plane = (x, y) => 1 + 2 * x + 3 * y;

  test("a p device's sweep can be shown in the first quadrant", () => {
    const sweep = table({ 'V/V': [0, -1, -2], 'I/A': [0, -1, -4] });
    const { value, warnings } = run(scale, { target: 'position', abs: true }, sweep);
    expect([positions(value), column(value, 'V'), warnings]).toEqual([[0, 1, 2], [0, 1, 2], []]);
  });

  test('a fold is doubted on a curve and refused on a field', () => {
    const settings = { target: 'x', abs: true };
    expect(run(scale, settings, curveOf([-1, 2], [0, 0])).warnings).toEqual([
      expect.stringContaining('folds the curve'),
    ]);
    expect(() => scaled(settings, gridField([-1, 2], [0, 1], plane))).toThrow('lay one side over');
  });

  test('a mirrored grid still rises, and its vertices and cells go with it', () => {
    const cells = quantity('q', [1, 2, 3, 4], { onCells: true });
    const grid = withColumns(gridField([0, 1, 3], [0, 2, 5], plane), cells);
    const value = scaled({ target: 'x', negate: true, add: 3 }, grid);
    expect(positions(value).slice(0, 3)).toEqual([0, 2, 3]);
    expect(column(value, 'f')).toEqual(atVertices(value, (x, y) => plane(3 - x, y)));
    expect(column(value, 'q')).toEqual([2, 1, 4, 3]);
  });

  test('a mirrored mesh in another unit keeps its integral', () => {
    const mirrored = scaled(
      { target: 'y', negate: true, convert: 'nm' },
      scatteredField(1, 30, plane),
    );
    expectClose(run(integrate, {}, mirrored).value.values, [3.5e-8], 1e-20);
  });

  test('a lattice is mirrored in z, which a field lacks', () => {
    const volume = lattice([0, 1], [0, 1], [0, 1, 4], (_x, _y, z) => z);
    const value = scaled({ target: 'z', negate: true }, volume);
    expect([...new Set(value.z.values)]).toEqual([-4, -1, 0]);
    expectClose(column(value, 'f'), Array.from(value.z.values, Math.abs), 0);
    expect(column(value, 'box')).toEqual([1, 0]);
    expect(() => scaled({ target: 'z' }, gridField([0, 1], [0, 1], plane))).toThrow('no z');
  });
});
