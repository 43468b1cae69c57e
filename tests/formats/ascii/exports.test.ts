import { expect, it } from 'vitest';
import { columnsOf, read } from '../support';

it("reads ngspice's wrdata of a sweep that starts below zero", () => {
  const { dataset, warnings } = read(
    ' v-sweep  v(a)     v-sweep  v(a_long_name)\n-1.0e+00  2.0e+00 -1.0e+00  3.0e+00 \n',
  );
  expect(columnsOf(dataset)).toEqual({ 'v-sweep': [-1], 'v(a)': [2], 'v(a_long_name)': [3] });
  expect(warnings).toEqual([]);
});

it.each([
  '{Distance Value Material}\n{0.5 1e15 Oxide}\n{0.7 2e15 Silicon}\n',
  '{ Distance Value Material }\n{ 0.5 1e15 Oxide }\n{ 0.7 2e15 Silicon } \n',
])('reads rows in braces: %j', (text) => {
  const { dataset } = read(text);
  expect(dataset.x.name).toBe('Distance');
  expect(columnsOf(dataset)).toMatchObject({ Distance: [0.5, 0.7], Value: [1e15, 2e15] });
});
