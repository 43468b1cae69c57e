import { expect, test } from 'vitest';
import { summarize } from '../../src/data/summary';
import { evaluate } from './evaluate';

const FILES = {
  'square.dat':
    'VARIABLES = "x", "y", "n [cm^-3]"\nZONE I=2, J=2, DATAPACKING=POINT\n0 0 3\n2 0 3\n0 2 3\n2 2 3\n',
};
const run = (settings, ...steps) =>
  evaluate(
    {
      n0: ['reader', { path: 'square.dat', ...settings }],
      ...Object.fromEntries(
        steps.map(([type, params = {}], at) => [`n${at + 1}`, [type, params, `n${at}`]]),
      ),
    },
    FILES,
  );

test('a reader says what length unit it assumes', async () => {
  expect(summarize((await run({})).value).assumedUnit).toBe('none');
  expect(summarize((await run({ lengthUnit: 'um' })).value).assumedUnit).toBeUndefined();
});

test.each([
  [[['integrate']]],
  [[['integrate-across']]],
  [[['integrate-across'], ['integrate']]],
  [[['gradient']]],
  [[['cutline', { direction: 'two-point' }], ['scale', { multiply: 2 }], ['integrate']]],
  [[['cutline'], ['expression', { expression: 'integrate(value, position)' }]]],
])('%j repeats the assumption until the unit is set', async (steps) => {
  expect((await run({}, ...steps)).error).toBeUndefined();
  expect((await run({}, ...steps)).warnings.join()).toMatch(
    /does not state its length unit.*assumes none/,
  );
  expect((await run({ lengthUnit: 'cm' }, ...steps)).warnings).toEqual([]);
});

test('the unit that is set decides the size of an integral', async () => {
  const integral = async (lengthUnit) => (await run({ lengthUnit }, ['integrate'])).value;
  expect(await integral('cm')).toMatchObject({ values: [12], unit: 'cm^-1' });
  expect((await integral('um')).values[0] / 12e-8).toBeCloseTo(1, 12);
});
