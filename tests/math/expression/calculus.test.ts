import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { conversionFactor } from '../../../src/data/units';
import { curveOf, expectClose, gridField, quantity, spaced, tableOf } from '../../support/meshes';
import { pairsOf, valuesOf, warned } from './support';

const sweepOf = (xs, f) =>
  tableOf(quantity('V', xs, { unit: 'V' }), quantity('I', xs.map(f), { unit: 'A' }));
const square = (x) => x * x;

describe('deriv and integrate', () => {
  it('are exact for a parabola and a line, on uneven sweeps of any scale and direction', () => {
    const steps = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 2, maxLength: 12 });
    const number = fc.integer({ min: -9, max: 9 });
    const sweeps = fc.integer({ min: 1, max: 3 });
    const scales = fc.constantFrom(1e-9, -1, 1, 1e9);
    fc.assert(
      fc.property(steps, sweeps, scales, number, number, (gaps, repeats, scale, a, b) => {
        const one = gaps.reduce((ts, gap) => [...ts, ts.at(-1) + gap / 50], [-1]);
        const ts = Array(repeats).fill(one).flat();
        const xs = ts.map((t) => t * scale);
        const parabola = sweepOf(xs, (_, row) => a * ts[row] ** 2 + b * ts[row] + 3);
        const line = sweepOf(xs, (_, row) => 2 * a * ts[row] + b);
        expectClose(
          valuesOf(parabola, 'deriv(y,x)').map((slope) => slope * scale),
          line.quantities[1].values,
          1e-10,
        );
        expectClose(
          valuesOf(line, 'integrate(y,x)').map((sum) => sum / scale),
          ts.map((t) => a * (t * t - 1) + b * (t + 1)),
          1e-10,
        );
      }),
      { seed: 7, numRuns: 200 },
    );
  });

  it('nest and repeat, over several blocks', () => {
    const xs = spaced(0, 3, 9000);
    const sine = tableOf(quantity('angle', xs), quantity('sine', xs.map(Math.sin)));
    expectClose(
      valuesOf(sine, 'integrate(integrate(y,x),x)'),
      xs.map((x) => x - Math.sin(x)),
      1e-7,
    );
    expectClose(
      valuesOf(sine, 'deriv(y,x)**2 + deriv(integrate(y,x),x)**2'),
      xs.map(() => 1),
      1e-6,
    );
    expectClose(valuesOf(sweepOf([0, 1, 3, 4], square), 'deriv(deriv(y,x),x)'), [2, 2, 2, 2]);
  });

  it('take any variable, and complex values', () => {
    const cubic = sweepOf([1, 2, 5, 9], (x) => x ** 3);
    expectClose(valuesOf(cubic, 'deriv(log(y), log(x))'), [3, 3, 3, 3]);
    expect(pairsOf(cubic, 'integrate(cmplx(1,2), x)').at(-1)).toEqual([8, 16]);
  });

  it('give each side of an interface its own slope, and sum across it', () => {
    const layers = ['oxide', 'oxide', 'oxide', 'silicon', 'silicon'];
    const curve = curveOf([0, 1, 2, 2, 3], [0, 3, 6, 10, 9], layers);
    expect(valuesOf(curve, 'deriv(y,x)')).toEqual([3, 3, 3, -1, -1]);
    expect(valuesOf(curve, 'integrate(y,x)')).toEqual([0, 1.5, 6, 6, 15.5]);
  });

  it('start again after a gap in a cut', () => {
    const curve = curveOf([0, 1, 2, 3, 5], [1, 2, NaN, 4, 0], ['si', 'si', '', 'si', 'si']);
    expect(valuesOf(curve, 'deriv(y,x)')).toEqual([1, 1, NaN, -2, -2]);
    expect(valuesOf(curve, 'integrate(1,x)')).toEqual([0, 1, NaN, 0, 2]);
  });

  it('say so when a missing value restarts the sum or leaves a row alone', () => {
    const holed = sweepOf([0, 1, 2, 3], (x) => (x === 2 ? NaN : x));
    expect(warned(holed, 'integrate(y,x)')).toMatchObject({
      values: [0, 0.5, NaN, 0],
      warnings: [expect.stringContaining('starts again from 0')],
    });
    expect(warned(holed, 'deriv(y,x)')).toMatchObject({
      values: [1, 1, NaN, NaN],
      warnings: [expect.stringContaining('neighbouring row')],
    });
  });

  it.each([
    ['of unequal length', [0, 1, 2, 0, 1, 2, 3, 4, 0], [0, 1, 2, 0, 1, 2, 3, 4, 0]],
    ['in decades', [1, 10, 100, 1, 10, 100], [0, 9, 99, 0, 9, 99]],
    ['of both polarities', [0, 1, 2, 0, -1, -2], [0, 1, 2, 0, -1, -2]],
    ['that start ever later', [0, 1, 2, 3, 1, 2, 3], [0, 1, 2, 3, 0, 1, 2]],
  ])('restart on sweeps %s', (_, xs, sums) => {
    expect(valuesOf(sweepOf(xs, square), 'integrate(1,x)')).toEqual(sums);
  });

  it('follow a sweep that turns back, and say so', () => {
    const loop = sweepOf([0, 1, 2, 1, 0], (x, row) => (row < 3 ? x : 3 * x - 4));
    const warnings = [expect.stringContaining('turns back 1 time')];
    expect(warned(loop, 'deriv(y,x)')).toMatchObject({ values: [1, 1, 1, 3, 3], warnings });
    expect(warned(loop, 'integrate(y,x)')).toMatchObject({ values: [0, 0.5, 2, 1.5, 4], warnings });
  });

  it('do not take jitter, or a wandering abscissa, for a new sweep', () => {
    const jittery = sweepOf([0, 1, 2, 1.9, 3], square);
    expectClose(warned(jittery, 'integrate(1,x)').values, [0, 1, 2, 1.9, 3]);
    const shaky = [0, -0.01, 1, 0.99, 2, 1.95, 1.9, 3, 2.9, 4];
    expectClose(warned(sweepOf(shaky, square), 'integrate(1,x)').values, shaky);
    const timed = tableOf(quantity('V', [0, 1, 2, 0, 1, 0.9]), quantity('t', [0, 1, 2, 3, 4, 5]));
    expect(valuesOf(timed, 'integrate(1,t)')).toEqual([0, 1, 2, 3, 4, 5]);
  });

  it('find the sweeps of a variable that is not the abscissa', () => {
    const table = tableOf(quantity('n', [1, 2, 3, 4, 5, 6]), quantity('V', [0, 1, 2, 0, 1, 2]));
    expect(warned(table, 'integrate(1,V)')).toMatchObject({
      values: [0, 1, 2, 0, 1, 2],
      warnings: [expect.stringContaining('jumps back 1 time')],
    });
  });

  it('carry units', () => {
    const sweep = sweepOf([0, 1, 2], square);
    const unitOf = (text) => warned(sweep, text).unit;
    expect(['deriv(y,x)', 'deriv(deriv(y,x),x)', 'integrate(y,x)'].map(unitOf)).toEqual([
      'A/V',
      'A/V^2',
      'A V',
    ]);
  });

  it('leave lengths unconverted, in a unit that says so', () => {
    const profile = curveOf([0, 2], [1e18, 1e18], undefined, { unit: 'cm^-3' });
    const { values, unit, warnings } = warned(profile, 'integrate(y,x)');
    expect(values[1]).toBe(2e18);
    expect(values[1] * conversionFactor(unit, 'cm^-2')).toBe(2e14);
    expect(warnings).toEqual([expect.stringContaining('not cm⁻²')]);
    expect(warned(profile, '1e4*deriv(y,x)').warnings).toEqual([expect.stringContaining('1e4')]);
    expect(warned(profile, 'integrate(y,x)*1e-4', { unit: 'cm^-2' }).warnings).toEqual([]);
  });

  it('are refused on a field, and against a constant', () => {
    const field = gridField([0, 1], [0, 1], () => 1);
    expect(() => valuesOf(field, '1+deriv(z,x)')).toThrow(/column 3: deriv works along a curve/);
    expect(() => valuesOf(sweepOf([0, 1], square), 'deriv(y,2)')).toThrow('is a constant');
  });
});

describe('select', () => {
  const sweep = sweepOf([-1, 0, 1, 2], square);

  it('makes the other rows missing, with no warning, and keeps the unit', () => {
    expect(warned(sweep, 'select(y/x, x > 0)')).toMatchObject({
      values: [NaN, NaN, 1, 2],
      unit: 'A/V',
      warnings: [],
    });
    expect(valuesOf(sweep, 'integrate(select(x, x >= 0), x)')).toEqual([NaN, 0, 0.5, 2]);
  });

  it('still warns of a selected row that fails, and of selecting nothing', () => {
    expect(warned(sweep, 'select(1/x, x >= 0)').warnings).toEqual([
      expect.stringContaining('1 value of 4'),
    ]);
    expect(warned(sweep, 'select(y, x > 9)').warnings).toEqual([
      expect.stringContaining('selects nothing'),
    ]);
  });
});

describe('ran', () => {
  const rows = sweepOf(spaced(0, 1, 19999), square);
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

  it('repeats for one seed only', () => {
    const draw = (seed) => valuesOf(rows, 'ran(0)', { seeds: [seed] });
    const first = draw(1);
    expect(draw(1).join()).toBe(first.join());
    const shared = new Set(first);
    expect(draw(2).filter((value) => shared.has(value)).length).toBeLessThan(3);
  });

  it('is uniform, and independent from row to row and from call to call', () => {
    const values = valuesOf(rows, 'ran(0)');
    expect(values.every((value) => value >= 0 && value < 1)).toBe(true);
    expect(new Set(values).size).toBe(values.length);
    const moments = [
      mean(values),
      mean(values.map(square)),
      mean(values.map((value, row) => value * values.at(row - 1))),
      mean(valuesOf(rows, '(2*ran(1))*ran(1)/2')),
    ];
    // Four standard errors.
    expectClose(moments, [1 / 2, 1 / 3, 1 / 4, 1 / 4], 0.0085);
  });

  it('takes on the unit of what it is added to', () => {
    expect(warned(rows, 'y + 1e-3*(ran(0) - 0.5)')).toMatchObject({ unit: 'A', warnings: [] });
  });
});
