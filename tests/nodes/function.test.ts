import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { planSteps, stepValues } from '../../src/nodes/input/function-range';
import { expectClose } from '../support/meshes';
import { current, evaluate } from './evaluate';

const source = (settings, type = 'function') => evaluate({ f: [type, settings] });
const steps = (start, stop, step) => [...stepValues(planSteps('x', [start, stop, step], 200))];

describe('steps', () => {
  test('are the numbers that one would type, at any scale', () => {
    const whole = (min, max) => fc.integer({ min, max });
    const stride = whole(-99, 99).filter((step) => step !== 0);
    fc.assert(
      fc.property(whole(-999, 999), stride, whole(1, 60), whole(-30, 9), (first, by, n, power) => {
        const typed = (units) => Number(`${units}e${power}`);
        expect(steps(typed(first), typed(first + n * by), typed(by))).toEqual(
          Array.from({ length: n + 1 }, (_, index) => typed(first + index * by)),
        );
      }),
      { seed: 11, numRuns: 500 },
    );
  });

  test('never pass the stop, and reach it when no step is given', () => {
    expect(steps(0, 1, 0.3)).toEqual([0, 0.3, 0.6, 0.9]);
    expect(steps(0, 1, 1 / 3)).toEqual([0, 1 / 3, 2 / 3, 1]);
    const round = steps(Math.E, -Math.PI);
    expect([round.length, round[0], round.at(-1)]).toEqual([201, Math.E, -Math.PI]);
  });
});

describe('function', () => {
  test.each([
    ['function', 'line-plot'],
    ['function-2d', 'contour-plot'],
  ])('a new %s plots at once', async (type, plot) => {
    const { value, warnings } = await evaluate({ f: [type], plot: [plot, {}, 'f'] });
    expect([value.kind, warnings]).toEqual(['figure', []]);
  });

  test('carries units, and integrates to its closed form', async () => {
    const gaussian = { expression: '1e18*exp(-(x/0.1)**2)', unit: 'cm^-3', xUnit: 'µm' };
    const { value } = await evaluate({
      f: ['function', { ...gaussian, xStart: -1, xStop: 1 }],
      dose: ['integrate', {}, 'f'],
    });
    expect(value.unit).toBe('cm^-2');
    expect(value.values[0] / 1e13).toBeCloseTo(Math.sqrt(Math.PI), 12);
  });

  test('a family is a series tagged by p', async () => {
    const { values, tags } = await source({
      expression: 'x*p',
      xStop: 2,
      xStep: 1,
      xUnit: 'V',
      family: true,
      pStart: 0.1,
      pStop: 0.3,
      pStep: 0.1,
      pUnit: 'A',
    });
    expect(tags).toEqual([{ p: '0.1 A' }, { p: '0.2 A' }, { p: '0.3 A' }]);
    expect(current(values[2])).toEqual([0, 0.3, 0.6]);
    expect(values[2].quantities[1]).toMatchObject({ name: 'f', label: 'x*p', unit: 'V A' });
  });

  test('each member has its own random numbers, and the seed fixes them', async () => {
    const draw = async (seed) =>
      (await source({ expression: 'ran(p)', family: true, seed })).values.map(current);
    const [first, again, other] = [await draw(1), await draw(1), await draw(2)];
    expect(again).toEqual(first);
    expect(new Set([...first, ...other].flat()).size).toBe(2 * 5 * 201);
  });

  test('a pole is missing, and reported', async () => {
    const { value, warnings } = await source({
      expression: '1/x',
      xStart: -0.3,
      xStop: 0.1,
      xStep: 0.1,
    });
    expectClose(current(value), [-10 / 3, -5, -10, NaN, 10]);
    expect(warnings).toEqual([expect.stringContaining('1 value of 5')]);
  });

  test.each([
    [{ xStep: 0 }, 'never take x from 0 to 10'],
    [{ xStep: -1 }, 'positive step'],
    [{ xStep: 20 }, 'only one value of x'],
    [{ xStop: 0 }, 'only one value of x'],
    [{ xStep: 1e-9 }, 'the limit is 5,000,000 points'],
    [{ xStep: 1e-320 }, 'the limit is 5,000,000 points'],
    [{ xStart: 1e15, xStop: 1e15 + 1 }, 'too fine'],
    [{ expression: 'p', family: true, pStep: 1e-3 }, 'the limit is 1,000 curves'],
    [{ expression: 'x*p' }, 'A curve for each p'],
    [{ expression: 'x*y' }, 'column 3: There is no quantity "y"'],
    [{ expression: ' ' }, 'no function'],
    [{ name: 'X' }, 'name of a variable'],
    [{ pStop: 3 }, 'family=true'],
  ])('%o is refused', async (settings, words) => {
    expect((await source(settings)).error).toMatch(words);
  });
});

describe('function-2d', () => {
  test('a bilinear function is exact on the grid, whichever way the axes run', async () => {
    const ranges = { xStart: 0, xStop: 3, xStep: 0.5, yStart: 2, yStop: 0, yStep: -0.25 };
    const f = ['function-2d', { expression: 'x*y + x', ...ranges }];
    const area = await evaluate({ f, sum: ['integrate', {}, 'f'] });
    expectClose(area.value.values, [4.5 * 2 + 4.5 * 2]);
    const { value } = await evaluate({ f, cut: ['cutline', { x: 1.2 }, 'f'] });
    expectClose(
      current(value),
      [...value.x.values].map((y) => 1.2 * y + 1.2),
    );
  });

  test('the limit is on all points together', async () => {
    const { error } = await source({ xStep: 1e-3, yStep: 1e-3 }, 'function-2d');
    expect(error).toMatch('16,008,001 points');
  });
});
