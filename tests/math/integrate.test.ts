import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { integrateCurve, integrateField } from '../../src/math/integrate';
import {
  curveOf,
  expectUnchanged,
  gridField,
  meshField,
  motion,
  moved,
  noWarning,
  quantity,
  spaced,
  tableOf,
  withWarnings,
} from '../support/meshes';

describe('integrateCurve', () => {
  const sweep = (xs, ys) =>
    tableOf(quantity('V', xs, { unit: 'V' }), quantity('I', ys, { unit: 'A' }));
  const integrate = (curve, options = {}) =>
    withWarnings((warn) => integrateCurve(curve, curve.quantities.at(-1), options, warn));
  const outcome = (value, ...warnings) => ({
    result: { value: expect.closeTo(value, 12), unit: expect.any(String) },
    warnings: warnings.map((words) => expect.stringContaining(words)),
  });
  const ramp = sweep([0, 1, 4], [0, 2, 8]);

  it('gives the dose of a Gaussian in cm^-2', () => {
    const xs = spaced(-1, 1, 400);
    const peak = 1e15 / (Math.sqrt(2 * Math.PI) * 0.1e-4);
    const curve = curveOf(
      xs,
      xs.map((x) => peak * Math.exp(-((x / 0.1) ** 2) / 2)),
      undefined,
      { unit: 'cm^-3' },
    );
    expectUnchanged(curve, () => {
      const { value, unit } = integrateCurve(curve, curve.quantities[0], {}, noWarning);
      expect([value / 1e15, unit]).toEqual([expect.closeTo(1, 12), 'cm^-2']);
    });
  });

  it('integrates data without a length as it stands', () => {
    expect(integrate(ramp)).toEqual({ result: { value: 16, unit: 'A V' }, warnings: [] });
  });

  it('interpolates at the limits', () => {
    expect(integrate(ramp, { from: 0.5, to: 3 })).toEqual(outcome(8.75));
    expect(integrate(ramp, { from: 2, to: 3 })).toEqual(outcome(5));
    expect(integrate(ramp, { from: 2 })).toEqual(outcome(12));
    expect(integrate(ramp, { from: 0, to: 4 + 1e-15 })).toEqual(outcome(16));
    expect(integrate(ramp, { from: 3, to: 2 })).toEqual(outcome(5, 'falling order'));
  });

  it('warns of a limit outside the data, and refuses when nothing is left', () => {
    expect(integrate(ramp, { to: 5 })).toEqual(outcome(16, 'V from 0 to 4 V'));
    expect(() => integrate(ramp, { from: 4, to: 5 })).toThrow('V from 0 to 4 V');
    expect(() => integrate(ramp, { from: NaN })).toThrow('not a number');
    expect(() => integrate(sweep([1], [1]))).toThrow('no stretch');
    expect(() => integrate(sweep([1, 2], [NaN, NaN]))).toThrow('no stretch');
  });

  it('integrates a falling sweep from low to high', () => {
    expect(integrate(sweep([4, 1, 0], [8, 2, 0]), { to: 3 })).toEqual(outcome(9, 'low to high'));
  });

  it('gives the area of a loop', () => {
    expect(integrate(sweep([0, 1, 2, 1, 0], [0, 3, 0, 1, 0]))).toEqual(outcome(2, 'turns back'));
  });

  it('warns when a second sweep covers the same range', () => {
    expect(integrate(sweep([0, 1, NaN, 0, 1], [1, 1, NaN, 1, 1]))).toEqual(
      outcome(2, 'turns back'),
    );
  });

  it('leaves out missing values with a warning', () => {
    expect(integrate(sweep([0, 1, 2, 3], [1, 1, NaN, 1]))).toEqual(outcome(1, '2 intervals'));
    expect(integrate(sweep([0, 1, NaN, 3], [1, 1, 1, 1]))).toEqual(outcome(1, '2 intervals'));
    expect(integrate(sweep([0, 1, 2, 3], [1, 1, NaN, 1]), { to: 1 })).toEqual(outcome(1));
  });

  it('passes over gaps and other materials silently', () => {
    const curve = curveOf(
      [0, 1, 2, 3, 4, 4, 6],
      [1, 1, NaN, 2, 2, 9, 9],
      ['silicon', 'silicon', '', 'silicon', 'silicon', 'oxide', 'oxide'],
    );
    expect(integrate(curve)).toEqual(outcome(21e-4));
    expect(integrate(curve, { material: 'Si' })).toEqual(outcome(3e-4));
    expect(() => integrate(curve, { material: 'oxide', to: 3 })).toThrow('in oxide between');
  });

  it('notes an unknown unit when lengths become cm', () => {
    expect(integrate(curveOf([0, 1], [1, 1], undefined, { unit: '' }))).toEqual(
      outcome(1e-4, 'not known'),
    );
  });
});

describe('integrateField', () => {
  const plane = (x, y) => 1 + 2 * x + 3 * y;
  const [xs, ys] = [
    [0, 0.3, 1, 2],
    [0, 1, 1.5, 3],
  ];
  const mesh = meshField(xs, ys, plane);
  const inMicrons = (field, options = {}, warn = noWarning) =>
    integrateField(field, field.quantities[0], options, warn).value * 1e8;

  it('gives a concentration over an area in cm^-1', () => {
    const density = { ...mesh.quantities[0], unit: 'cm^-3' };
    expectUnchanged(mesh, () => {
      expect(integrateField(mesh, density, {}, noWarning)).toEqual({
        value: expect.closeTo(45e-8, 20),
        unit: 'cm^-1',
      });
    });
  });

  it('is exact in any rectangle, on triangles and on grids', () => {
    const saddle = (x, y) => plane(x, y) + 5 * x * y;
    const cases = [
      [mesh, plane],
      [gridField(xs, ys, saddle), saddle],
      [gridField(xs.toReversed(), ys.toReversed(), saddle), saddle],
    ];
    const tenths = (max) =>
      fc.uniqueArray(
        fc.nat(max).map((n) => n / 10),
        { minLength: 2, maxLength: 2 },
      );
    fc.assert(
      fc.property(tenths(20), tenths(30), ([x0, x1], [y0, y1]) => {
        for (const [field, f] of cases) {
          const exact = Math.abs((x1 - x0) * (y1 - y0)) * f((x0 + x1) / 2, (y0 + y1) / 2);
          expect(inMicrons(field, { region: { x0, y0, x1, y1 } })).toBeCloseTo(exact, 10);
        }
      }),
      { seed: 5, numRuns: 200 },
    );
  });

  it.each([1e-9, 1, 1e9])('follows the area when the mesh is moved and scaled by %d', (scale) => {
    const field = moved(mesh, motion({ angle: 0.7, stretch: -3, scale, shift: 1000 }));
    expect(inMicrons(field) / (3 * scale ** 2)).toBeCloseTo(45, 9);
  });

  it('weights each material by its own area', () => {
    const field = meshField(
      xs,
      ys,
      (_x, _y, material) => (material === 'oxide' ? 100 : 1),
      (x, y) => (y < 1 && x < 1 ? 'oxide' : 'silicon'),
    );
    expect(inMicrons(field, { material: 'silicon' })).toBeCloseTo(5, 12);
    expect(inMicrons(field, { material: 'oxide', region: { x0: 0.5 } })).toBeCloseTo(50, 12);
    expect(() => inMicrons(field, { material: 'oxide', region: { y0: 1 } })).toThrow(
      'covers no oxide',
    );
  });

  it('integrates cell quantities', () => {
    const quantities = [quantity('E', [5, 7], { onCells: true })];
    const region = { x1: 0.5 };
    expect(inMicrons({ ...meshField([0, 1], [0, 1], plane), quantities }, { region })).toBeCloseTo(
      5 / 8 + 21 / 8,
      12,
    );
    expect(
      inMicrons({ ...gridField([0, 1], [0, 1, 3], plane), quantities }, { region }),
    ).toBeCloseTo(9.5, 12);
  });

  it('warns of a region that overshoots, and refuses one that covers nothing', () => {
    expect(withWarnings((warn) => inMicrons(mesh, { region: { x1: 9 } }, warn))).toEqual({
      result: expect.closeTo(45, 12),
      warnings: [expect.stringContaining('x from 0 to 2 µm')],
    });
    for (const region of [{ x0: 2 }, { y0: 0.7, y1: 0.7 }]) {
      expect(() => inMicrons(mesh, { region })).toThrow('covers no part');
    }
  });

  it('leaves out cells with a missing value, and says so', () => {
    const field = gridField([0, 1, 2], [0, 1], (x) => (x === 2 ? NaN : 1));
    expect(withWarnings((warn) => inMicrons(field, {}, warn))).toEqual({
      result: expect.closeTo(1, 12),
      warnings: [expect.stringContaining('1 cell ')],
    });
    expect(() => inMicrons(field, { region: { x0: 1 } })).toThrow('missing value in every cell');
  });
});
