import { describe, expect, it } from 'vitest';
import { drawableAxis } from '../../src/plot/axis';
import { formatNumber, parseFormat } from '../../src/plot/text/c-format';
import { plainText } from '../../src/plot/text/mathmode';
import { axisTicks } from '../../src/plot/ticks';
import { sequence } from './builders';

const ticksOf = (min, max, { unit, label = unit ? `q (${unit})` : 'q', scale, ...look } = {}) =>
  axisTicks(
    drawableAxis({ min, max, label, unit, scale: scale ?? 'linear', linearBelow: 1, look }),
    { length: 300, spacing: 50, extentOf: (text) => 7 * plainText(text).length + 8 },
  );
const numbers = ({ major }) => major.map(({ label }) => plainText(label) || '·').join(' ');
const reading = (ticks) => `${numbers(ticks)} | ${plainText(ticks.title)}`;

describe('the power of ten', () => {
  it.each([
    [0, 2e-9, { unit: 's' }, '0.0 0.5 1.0 1.5 2.0 | q (ns)'],
    [0, 5e-10, { unit: 's' }, '0 100 200 300 400 500 | q (ps)'],
    [0, 4e-4, { unit: 'A/µm' }, '0 100 200 300 400 | q (µA/µm)'],
    [0, 0.004, { unit: 'µm' }, '0 1 2 3 4 | q (nm)'],
    [0, 4e-4, { unit: 'cm' }, '0 1 2 3 4 | q (µm)'],
    [-4e5, 0, { unit: 'V/cm' }, '−400 −300 −200 −100 0 | q (kV/cm)'],
    [0, 4e9, { unit: 'Hz' }, '0 1 2 3 4 | q (GHz)'],
    [0, 4e18, { unit: 'cm^{-3}' }, '0 1 2 3 4 | q (10^18 cm^−3)'],
    [0, 4e-6, { unit: 'm^{2}' }, '0 1 2 3 4 | q (10^−6 m^2)'],
    [0, 4e6, { unit: 's' }, '0 1 2 3 4 | q (10^6 s)'],
    [0, 4e-6, { unit: 'min' }, '0 1 2 3 4 | q (10^−6 min)'],
    [0, 4e-25, { unit: 'A' }, '0 1 2 3 4 | q (10^−25 A)'],
    [0, 4e7, { unit: '1/s' }, '0 1 2 3 4 | q (10^7/s)'],
    [0, 4e7, {}, '0 1 2 3 4 | q (×10^7)'],
    [0, 400, { unit: 'V' }, '0 100 200 300 400 | q (V)'],
    [0, 4e-9, { label: 'Time [s]' }, '0 1 2 3 4 | Time [ns]'],
    [0, 4e-9, { label: 'Gain (rough)' }, '0 1 2 3 4 | Gain (rough) (×10^−9)'],
    [0, 4e-9, { unit: 's', delimiters: ['{', '}'] }, '0 1 2 3 4 | q {ns}'],
    [0, 4e-9, { unit: 's', delimiters: ['/', ''] }, '0 1 2 3 4 | q / ns'],
    [0, 4, { unit: 'V/cm', delimiters: ['/', ''] }, '0 1 2 3 4 | q / (V/cm)'],
    [2e3, 4e3, { exponent: 3 }, '2.0 2.5 3.0 3.5 4.0 | q (×10^3)'],
    [0, 4, { unit: 'V', exponent: -2 }, '0 100 200 300 400 | q (10^−2 V)'],
    [0, 0.004, { unit: 'V', exponent: 0 }, '0.000 0.001 0.002 0.003 0.004 | q (V)'],
    [1e-9, 1e-6, { unit: 'A', scale: 'log' }, '10^−9 10^−8 10^−7 10^−6 | q (A)'],
    [1e-9, 1e-6, { unit: 'A', scale: 'log', exponent: -9 }, '1 10 100 1000 | q (nA)'],
  ])('from %d to %d with %j reads %s', (min, max, more, expected) => {
    expect(reading(ticksOf(min, max, more))).toBe(expected);
  });

  it('leaves the same clean numbers at every size from 1e-30 to 1e30', () => {
    for (const decade of sequence(61, (at) => at - 30).filter((one) => one < -3 || one > 4)) {
      // Summed, as data is, so that zero and the limits carry rounding.
      const step = 10 ** decade * 0.7;
      const ticks = ticksOf(-step - step - step, step + step + step);
      expect([numbers(ticks), ticks.exponent]).toEqual(['−2 −1 0 1 2', decade]);
    }
  });

  it.each([1, -3e-30, 7e29])('tells apart the ticks of limits one rounding step from %d', (min) => {
    const { major } = ticksOf(min, min + Math.abs(min) * Number.EPSILON);
    const labels = major.map(({ label }) => label).filter(Boolean);
    expect(labels.length).toBeGreaterThan(1);
    expect(new Set(labels).size).toBe(labels.length);
  });
});

describe('given ticks', () => {
  it('fall on multiples of the step, cut into the given parts', () => {
    const ticks = ticksOf(0.05, 1, { majorTick: 0.3, minorTicks: 2 });
    expect(ticks.major.map(({ value }) => value)).toEqual([0.3, 0.6, 0.9]);
    expect(ticks.minor).toEqual([0.15, 0.45, 0.75].map((value) => expect.closeTo(value, 12)));
    expect(ticksOf(0, 1, { minorTicks: 1 }).minor).toEqual([]);
  });

  it('all stay when only some have room for a number', () => {
    expect(numbers(ticksOf(-1, 20, { majorTick: 1 }))).toBe(
      '· 0 · 2 · 4 · 6 · 8 · 10 · 12 · 14 · 16 · 18 · 20',
    );
  });

  it.each([1e-7, 5e-324, 50, Infinity])('give way to round ones if the step is %d', (majorTick) => {
    expect(ticksOf(0, 1, { majorTick })).toEqual(ticksOf(0, 1));
  });

  it('count decades on a log scale', () => {
    const ticks = ticksOf(1e14, 1e21, { scale: 'log', logTicks: 3 });
    expect(numbers(ticks)).toBe('10^15 10^18 10^21');
    expect(ticks.minor).toEqual([1e14, 1e16, 1e17, 1e19, 1e20]);
    expect(ticksOf(1e14, 1e21, { scale: 'log', majorTick: 3 })).toEqual(ticks);
    expect(ticksOf(1, 1e3, { scale: 'log', minorTicks: 3 }).minor).toEqual([
      2, 5, 20, 50, 200, 500,
    ]);
  });
});

describe('a C format', () => {
  // The answers are those of printf(1).
  it.each([
    ['%f', 1.5, '1.500000'],
    ['%.2lf', -0.126, '-0.13'],
    ['%+.1f', 2, '+2.0'],
    ['%07.2f', -3.14159, '-003.14'],
    ['%.f', 1e21, '1000000000000000000000'],
    ['%#.0f', 3, '3.'],
    ['%e', 12345.678, '1.234568e+04'],
    ['%.1E', 2e-120, '2.0E-120'],
    ['%g', 100000, '100000'],
    ['%g', 1e6, '1e+06'],
    ['%g', 0.00012, '0.00012'],
    ['%.3G', 0.00001234, '1.23E-05'],
    ['%.2g', 99.9, '1e+02'],
    ['%#.3g', 1, '1.00'],
    ['%g', 0, '0'],
    ['%.3d', 7, '007'],
  ])('%s writes %d as %s', (format, value, expected) => {
    expect(formatNumber(value, parseFormat(format))).toBe(expected);
  });

  it.each(['%s', '%n', 'volts', '%f %f', '%.999f', '%99999999f', '%*f', '%', '%.1f %'])(
    '%s is refused',
    (format) => expect(() => parseFormat(format)).toThrow(/is not a format for one number/),
  );

  it('keeps the words around the number as they are', () => {
    expect(numbers(ticksOf(-10, 0, { format: '\\mu{%d%%' }))).toContain('\\mu{−10% ');
  });

  it('never writes a number that is not the tick', () => {
    expect(numbers(ticksOf(0, 2, { format: '%.0f' }))).toBe('0 1 2');
    expect(numbers(ticksOf(0, 1, { format: '%.1f', majorTick: 0.25 }))).toBe('0.0 · 0.5 · 1.0');
    expect(reading(ticksOf(0, 2e-9, { format: '%.2f', unit: 's' }))).toBe(
      '0.00 0.50 1.00 1.50 2.00 | q (ns)',
    );
    const lost = ticksOf(0, 4e-9, { format: '%.1f s' });
    expect([reading(lost), lost.unformatted]).toEqual(['0 1 2 3 4 | q (×10^−9)', true]);
  });
});
