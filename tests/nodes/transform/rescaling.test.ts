import { describe, expect, test } from 'vitest';
import { withErrors } from '../../../src/math/table-columns';
import { minmax } from '../../../src/nodes/measure/minmax';
import { difference } from '../../../src/nodes/transform/difference';
import { expression } from '../../../src/nodes/transform/expression';
import { scale } from '../../../src/nodes/transform/scale';
import { curveOf, noWarning } from '../../support/meshes';
import { column, run } from '../run';
import { named, table } from './support';

const near = (...values) => values.map((value) => expect.closeTo(value, 10));

test.each([
  [2e6, 'Pa', 2, 'MPa'],
  [1e10, 'dyn/cm^2', 1, 'GPa'],
  [2, 'min', 120, 's'],
  [60, 'nm/min', 3.6, 'um/h'],
  [180, 'deg', Math.PI, 'rad'],
  [27, '°C', 300.15, 'K'],
  [300, 'K', 26.85, 'degC'],
])('%d %s is %d %s', (from, unit, to, convert) => {
  const data = table({ x: [0], v: [from] });
  const given = { ...data, quantities: [data.x, { ...named(data, 'v'), unit }] };
  expect(column(run(scale, { convert }, given).value, 'v')).toEqual(near(to));
});

test('coulombs are no temperature', () =>
  expect(() => run(scale, { convert: 'K' }, table({ x: [0], 'q/C': [1] }))).toThrow(
    'cannot be converted',
  ));

describe('error bars', () => {
  const columns = {
    'T/°C': [0, 10],
    'I/A': [-2, 4],
    'lo/A': [0.1, 0.2],
    'hi/A': [0.3, 0.4],
    dT: [1, 2],
    'J/A': [1, 1],
  };
  const data = withErrors(table(columns), 'I = lo, hi; T = dT', noWarning);
  const bars = (result, name) =>
    Object.values(named(result, name).errors).flatMap((bar) => column(result, bar));

  test('take the factor and the unit, and no shift', () => {
    const { value, warnings } = run(scale, { convert: 'mA', add: 5 }, data);
    expect([bars(value, 'I'), named(value, 'lo').unit, warnings]).toEqual([
      near(100, 200, 300, 400),
      'mA',
      [],
    ]);
    const moved = run(scale, { target: 'position', convert: 'mK' }, data).value;
    expect(bars(moved, 'T')).toEqual(near(1000, 2000, 1000, 2000));
    expect(moved.x).toBe(named(moved, 'T'));
  });

  test('change sides where the value changes sign', () => {
    expect(bars(run(scale, { negate: true }, data).value, 'I')).toEqual([0.3, 0.4, 0.1, 0.2]);
    expect(bars(run(scale, { abs: true }, data).value, 'I')).toEqual([0.3, 0.2, 0.1, 0.4]);
  });

  test('stay right for another column that shares them', () => {
    const { value } = run(scale, { multiply: 2 }, withErrors(data, 'I = lo; J = lo', noWarning));
    expect([bars(value, 'I'), bars(value, 'J')]).toEqual([
      [0.2, 0.4, 0.2, 0.4],
      [0.1, 0.2, 0.1, 0.2],
    ]);
  });

  test('are dropped where they no longer fit', () => {
    for (const [node, settings] of [
      [scale, { quantity: 'lo', convert: 'mA' }],
      [expression, { expression: 'lo*1000', name: 'lo', unit: 'mA' }],
      [expression, { expression: 'I', unit: 'mA' }],
    ]) {
      const { value, warnings } = run(node, settings, data);
      expect(named(value, 'I').errors).toBeUndefined();
      expect(warnings.join()).toContain('loses its error bars');
    }
    const doubled = run(expression, { expression: '2*I', name: 'I' }, data).value;
    expect(named(doubled, 'I').errors).toBeUndefined();
  });
});

describe('an expression', () => {
  const data = table({ 'x/um': [1, 2], 'Id/A': [1, 2], bare: [1, 2] });
  const warningsOf = (settings) => run(expression, settings, data).warnings.join();

  test.each(['Id*1e6', '1e6*abs(Id)', '-Id/1e-6', 'Id*10**6', 'Id*1000*1000'])(
    'warns that %s is still in amperes, until it has a unit',
    (text) => {
      expect(warningsOf({ expression: text })).toMatch(
        /multiplied by 1(e\+?6|000000) and still labelled A/,
      );
      expect(warningsOf({ expression: text, unit: 'uA' })).toBe('');
    },
  );

  test('warns of a new x too', () => {
    expect(warningsOf({ xExpression: 'x/1e4' })).toContain('still labelled µm');
    expect(warningsOf({ xExpression: 'x/1e4', xUnit: 'cm' })).toBe('');
  });

  test.each(['2*Id', '-Id', 'Id*0', 'Id*10 + Id', 'bare*1e6', '100*Id/Id', 'Id/Id*100', '1e6'])(
    'has no doubt of %s',
    (text) => expect(warningsOf({ expression: text })).toBe(''),
  );
});

test('a difference of zero is not the simulator’s filler', () => {
  const data = curveOf([0, 1], [1e-9, 1e15], undefined, { hints: { scale: 'log', floor: 1 } });
  expect(run(minmax, {}, data).warnings.join()).toContain('filler');
  const { value, warnings } = run(minmax, { which: 'min' }, run(difference, {}, data, data).value);
  expect([value.values, warnings]).toEqual([[0], []]);
});
