import { evaluateExpression, evaluateWithParts } from '../../../src/math/expression';
import { noWarning, quantity, withWarnings } from '../../support/meshes';

export const valuesOf = (data, text, options = {}) => [
  ...evaluateExpression(data, text, noWarning, options).values,
];

export function warned(data, text, options = {}) {
  const { result, warnings } = withWarnings((warn) => evaluateWithParts(data, text, warn, options));
  return { ...result[0], values: [...result[0].values], warnings };
}

/** A complex column and its two parts, from pairs. */
export function complexColumn(name, pairs, extra = {}) {
  const parts = { real: `${name}:re`, imaginary: `${name}:im` };
  const column = (own, pick, more = {}) => quantity(own, pairs.map(pick), { ...extra, ...more });
  return [
    column(name, ([re, im]) => Math.hypot(re, im), { parts }),
    column(parts.real, ([re]) => re),
    column(parts.imaginary, ([, im]) => im),
  ];
}

/** The rows of a real or complex result, as pairs. */
export function pairsOf(data, text, warn = noWarning) {
  const [whole, re = whole, im] = evaluateWithParts(data, text, warn);
  return [...re.values].map((value, row) => [value, im ? im.values[row] : 0]);
}
