import type { Dataset } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { matchQuantity } from '../../data/names';
import { coordinatesOf } from '../../data/volume';
import { evaluateWithParts } from '../../math/expression';
import { withComputed } from '../../math/expression/attach';
import { resultParams } from '../expression-params';

export const valueParams = {
  name: {
    ...resultParams.name,
    help: 'The name of the values.',
    placeholder: 'f',
    leadsPair: true,
  },
  unit: resultParams.unit,
} as const;

interface Settings {
  readonly expression: string;
  readonly name: string;
  readonly unit: string;
}

/** Fills points that have no quantities yet. Left unnamed, the values are `f`, shown as the formula. */
export function withFunction<D extends Dataset>(
  points: D,
  { expression, name, unit }: Settings,
  seeds: readonly number[],
  warn: Warn,
): D {
  if (expression.trim() === '')
    throw new Problem('There is no function.', 'Type one, such as x**2.');
  if (matchQuantity(coordinatesOf(points), name)) {
    throw new Problem(`${name} is already the name of a variable.`, 'Choose another name.');
  }
  const options = { name: name || 'f', unit, seeds };
  const [values, ...parts] = evaluateWithParts(points, expression, warn, options);
  return withComputed(points, [name ? values : { ...values, label: expression.trim() }, ...parts]);
}
