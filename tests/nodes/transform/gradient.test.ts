import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gradient } from '../../../src/nodes/transform/gradient';
import { valuesOf } from '../../math/expression/support';
import {
  curveOf,
  expectClose,
  gridField,
  meshOf,
  motion,
  moved,
  quantity,
  tableOf,
} from '../../support/meshes';
import { SCALES, scatteredField } from '../../support/random-meshes';
import { column, run } from '../run';
import { atVertices, inUnit, mixedTable, named, stack, table, words } from './support';

const PER_MICRON = 1e4;
const expectAll = (values, expected, tolerance) =>
  expectClose(
    values,
    values.map(() => expected),
    tolerance,
  );

describe('of a field', () => {
  test('is exact for a plane on any mesh, in V/cm', () => {
    const slope = fc.integer({ min: -9, max: 9 });
    const [seeds, angles] = [fc.integer({ min: 1, max: 1000 }), fc.integer({ min: 0, max: 62 })];
    fc.assert(
      fc.property(
        seeds,
        angles,
        fc.constantFrom(...SCALES),
        slope,
        slope,
        (seed, turn, scale, a, b) => {
          const mesh = moved(
            scatteredField(seed, 15, () => 0),
            motion({ angle: turn / 10, stretch: -3, scale }),
          );
          const values = atVertices(mesh, (x, y) => (a * x + b * y) / scale);
          const field = { ...mesh, quantities: [quantity('f', values, { unit: 'V' })] };
          const { value, warnings } = run(gradient, { negate: true, name: 'E' }, field);
          const unscaled = (name) => column(value, name).map((each) => (each * scale) / PER_MICRON);
          expect(unscaled('E')).toHaveLength(mesh.cells.triangles.length / 3);
          expectAll(unscaled('E_x'), -a, 1e-11);
          expectAll(unscaled('E_y'), -b, 1e-11);
          expectAll(unscaled('E'), Math.hypot(a, b), 1e-11);
          expect(named(value)).toMatchObject({ name: 'E', unit: 'V/cm', onCells: true });
          expect(warnings).toEqual([]);
        },
      ),
      { seed: 3, numRuns: 40 },
    );
  });

  test("is a bilinear function's at the centre of each rectangle, whichever way the axes run", () => {
    const { value } = run(
      gradient,
      { component: 'y' },
      gridField([0, 1, 3], [4, 2, 1], (x, y) => x * y),
    );
    expectClose(column(value, 'grad_f_x'), [3e4, 3e4, 1.5e4, 1.5e4], 1e-8);
    expectClose(column(value, 'grad_f_y'), [0.5e4, 2e4, 0.5e4, 2e4], 1e-8);
    expect(value.current).toBe('grad_f_y');
  });

  test('does not see the jump at an interface', () => {
    const { value } = run(gradient, {}, stack([0, 1], [-1, 0, 2]));
    expectClose(column(value, 'grad_f_y'), [5e4, 5e4, 3e4, 3e4], 1e-8);
  });

  test('is missing in a triangle with no area or no value', () => {
    const vertices = [
      [0, 0, 0],
      [1, 0, 1],
      [0, 1, 0],
      [2, 0, 5],
      [1, 1, NaN],
    ];
    const { value } = run(gradient, {}, meshOf(vertices, [0, 1, 2, 0, 1, 3, 1, 4, 2]));
    expectClose(column(value, 'grad_f'), [1e4, NaN, NaN], 1e-8);
  });

  test('has a magnitude only if the axes measure one kind of thing', () => {
    const grid = inUnit(
      gridField([0, 1], [0, 1000], (x, y) => 3 * x + 0.004 * y),
      'A',
    );
    const onAxes = (x, y) => ({ ...grid, x: { ...grid.x, unit: x }, y: { ...grid.y, unit: y } });
    expectClose(column(run(gradient, {}, onAxes('V', 'mV')).value, 'grad_f'), [5]);
    expectClose(column(run(gradient, {}, onAxes('um', 'nm')).value, 'grad_f'), [5e4], 1e-8);
    expect(() => run(gradient, {}, onAxes('V', 's'))).toThrow('no magnitude');
    expect(named(run(gradient, { component: 'y' }, onAxes('V', 's')).value).unit).toBe('A/s');
  });

  test('is refused for a cell quantity, and under a name that is taken', () => {
    const { value } = run(gradient, {}, stack([0, 1], [0, 1]));
    expect(() => run(gradient, {}, value)).toThrow('constant in each cell');
    expect(() => run(gradient, { quantity: 'f' }, value)).toThrow('already');
  });
});

describe('of a curve', () => {
  test('is exact for a parabola on each sweep of a family, ends included, as deriv is', () => {
    const vs = [0, 0.1, 0.5, 2, 0, 0.3, 1];
    const family = table({ 'V/V': vs, 'I/A': vs.map((v, row) => (row < 4 ? 1 : 3) * v * v) });
    const { value, warnings } = run(gradient, {}, family);
    expectClose(column(value, 'grad_I'), [0, 0.2, 1, 4, 0, 1.8, 6]);
    expect(column(value, 'grad_I')).toEqual(valuesOf(family, 'deriv(y,x)'));
    expect([named(value).unit, warnings]).toEqual(['A/V', []]);
  });

  test('stops at interfaces and gaps, with or without a repeated position', () => {
    const layers = ['ox', 'ox', 'si', 'si', '', 'si', 'si', 'al', 'al'];
    const curve = curveOf([0, 1, 1, 2, 3, 4, 5, 6, 7], [0, 3, 9, 8, NaN, 0, 2, 50, 54], layers);
    const { value, warnings } = run(gradient, {}, curve);
    const slopes = [3, 3, -1, -1, NaN, 2, 2, 4, 4].map((slope) => slope * PER_MICRON);
    expectClose(column(value, 'grad_f'), slopes, 1e-8);
    expect(warnings).toEqual([]);
  });

  test.each([
    ['turns back', table({ V: [0, 1, 2, 1, 0], I: [0, 1, 2, 1, 0] })],
    ['the swept column', table({ V: [0, 0, 0, 1, 1, 1], I: [0, 1, 2, 0, 1, 2] })],
    ['gradient of its magnitude', mixedTable([1, 2], ['a', 'b'])],
    ['is not known', curveOf([0, 1], [0, 1], undefined, { unit: '' })],
  ])('warns: %s', (text, curve) => {
    expect(run(gradient, {}, curve).warnings).toEqual([expect.stringContaining(text)]);
  });

  test('is refused of words, against words, and at one position', () => {
    const [runs, amounts] = [words('run', ['a', 'b']), quantity('f', [1, 2])];
    expect(() => run(gradient, {}, tableOf(amounts, runs))).toThrow('run holds words');
    expect(() => run(gradient, {}, tableOf(runs, amounts))).toThrow('run holds words');
    expect(() => run(gradient, {}, curveOf([1, 1], [0, 1]))).toThrow('no slope');
  });
});
