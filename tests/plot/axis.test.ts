import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawableAxis, fromFraction, toData, toFraction, toPixel } from '../../src/plot/axis';
import { axisTicks } from '../../src/plot/ticks';

const axis = (scale, min, max, more = {}) => ({
  label: '',
  scale,
  min,
  max,
  linearBelow: 1,
  reversed: false,
  ...more,
});
const room = (length) => ({ length, spacing: 50, extentOf: (label) => 7 * label.length });
const majors = (own, length = 600) => axisTicks(own, room(length)).major.map(({ value }) => value);

describe('fractions', () => {
  it.each([
    [axis('linear', 2, 6, { reversed: true }), 3, 0.25],
    [axis('linear', 2, 6), 10, 2],
    [axis('log', 1e10, 1e20), 1e13, 0.3],
    [axis('log', 1e10, 1e20), 1e5, -0.5],
    [axis('signed-log', -1e17, 1e21, { linearBelow: 1e15 }), 0, 0.3],
    [axis('signed-log', -1e17, 1e21, { linearBelow: 1e15 }), 5e14, 0.35],
    [axis('signed-log', -1e17, 1e21, { linearBelow: 1e15 }), -1e16, 0.1],
  ])('go both ways (%#)', (own, value, fraction) => {
    expect(toFraction(own, value)).toBeCloseTo(fraction, 12);
    expect((fromFraction(own, fraction) - value) / (value || 1e15)).toBeCloseTo(0, 12);
  });

  it('become pixels with y up, unless an axis is reversed', () => {
    const frame = {
      left: 10,
      top: 20,
      width: 200,
      height: 100,
      x: axis('log', 1, 100),
      y: axis('linear', 0, 4),
    };
    const flipped = {
      ...frame,
      x: { ...frame.x, reversed: true },
      y: { ...frame.y, reversed: true },
    };
    expect(toPixel(frame, { x: 100, y: 1 })).toEqual({ x: 210, y: 95 });
    expect(toPixel(flipped, { x: 100, y: 1 })).toEqual({ x: 10, y: 45 });
    expect(toData(flipped, { x: 110, y: 45 })).toEqual({ x: 10, y: 1 });
  });
});

describe('ticks', () => {
  it('fall on exact round numbers', () => {
    expect(majors(axis('linear', -0.1, 0.35), 300)).toEqual([-0.1, 0, 0.1, 0.2, 0.3]);
    expect(majors(axis('log', 1e20, 1e23))).toEqual([1e20, 1e21, 1e22, 1e23]);
    expect(majors(axis('log', 1.5, 30))).toEqual([2, 5, 10, 20]);
    expect(majors(axis('signed-log', -100, 10, { linearBelow: 10 }))).toEqual([-100, -10, 0, 10]);
  });

  it('have minor ticks at the digits of a decade', () => {
    const { minor } = axisTicks(axis('log', 1, 100), room(600));
    expect(minor).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 20, 30, 40, 50, 60, 70, 80, 90]);
  });

  it('are few, in range, distinct and apart, whatever the limits', () => {
    const sized = fc
      .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -25, max: 25 }))
      .map(([digits, decade]) => digits * 10 ** decade);
    const limit = fc.oneof(fc.double(), sized);
    const close = fc
      .tuple(sized, fc.integer({ min: -17, max: 1 }))
      .map(([min, decade]) => [min, min * (1 + 10 ** decade)]);
    const holds = fc.property(
      fc.constantFrom('linear', 'log', 'signed-log'),
      fc.oneof(fc.tuple(limit, limit), close),
      fc.constantFrom(1e-12, 1, 1e15),
      fc.integer({ min: 100, max: 1500 }),
      (scale, [min, max], linearBelow, length) => {
        const own = drawableAxis(axis(scale, min, max, { linearBelow }));
        const { major: ticks, minor, exponent } = axisTicks(own, room(length));
        const major = ticks.filter(({ label }) => label !== '');
        expect(major.length).toBeGreaterThan(0);
        expect(ticks.length + minor.length).toBeLessThan(length);
        expect(new Set(major.map(({ label }) => label)).size).toBe(major.length);
        const pixel = (value) => toFraction(own, value) * length;
        const all = [...ticks.map(({ value }) => value), ...minor].map(pixel);
        expect(all.filter((at) => !(at > -0.5 && at < length + 0.5))).toEqual([]);
        major.slice(1).forEach((tick, at) => {
          const needed = 3.5 * (tick.label.length + major[at].label.length);
          expect(pixel(tick.value) - pixel(major[at].value)).toBeGreaterThanOrEqual(needed);
        });
        for (const { value, label } of major) {
          const written = label.replaceAll('−', '-').replace(/^(-?)10\^/, '$11×10^');
          const [digits, decade = 0] = written.split(/×10\^\{|\}/);
          expect(Number(`${digits}e${Number(decade) + exponent}`) + 0).toBe(value + 0);
        }
      },
    );
    fc.assert(holds, { seed: 3, numRuns: 1500 });
  });
});
