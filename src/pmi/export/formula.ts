import type { Dataset, Quantity } from '../../data/dataset';
import { pickQuantity } from '../../data/names';
import { coordinatesOf } from '../../data/volume';

/** A coordinate by its number from 0, or a quantity by its name. */
export type Column = number | string;

export interface Linear {
  readonly abs: boolean;
  readonly factor: number;
  readonly shift: number;
}

/** How a column follows from those of its source. */
export type Formula =
  | { readonly column: Column }
  | (Linear & { readonly of: Formula })
  | { readonly parts: readonly (string | Formula)[] };

export const UNCHANGED: Linear = { abs: false, factor: 1, shift: 0 };

export const columnIn = (data: Dataset, column: Column): Quantity =>
  typeof column === 'number' ? coordinatesOf(data)[column]! : pickQuantity(data, column);

/** A table's abscissa is also one of its quantities, and counts as the coordinate. */
export function columnFor(data: Dataset, { name, values }: Quantity): Column {
  const axis = coordinatesOf(data).findIndex((one) => one.name === name && one.values === values);
  return axis < 0 ? name : axis;
}

export function columnsIn(formula: Formula): Column[] {
  if ('column' in formula) return [formula.column];
  if ('of' in formula) return columnsIn(formula.of);
  return formula.parts.flatMap((part) => (typeof part === 'string' ? [] : columnsIn(part)));
}

/** The formula as one step on that column, if it is one. */
export function linearIn(formula: Formula, column: Column): Linear | undefined {
  if ('column' in formula) return formula.column === column ? UNCHANGED : undefined;
  if ('parts' in formula) return undefined;
  const inner = linearIn(formula.of, column);
  if (!inner || (formula.abs && inner.shift !== 0)) return undefined;
  return {
    abs: inner.abs || formula.abs,
    factor: (formula.abs ? Math.abs(inner.factor) : inner.factor) * formula.factor,
    shift: inner.shift * formula.factor + formula.shift,
  };
}

export const signedTerm = (value: number): string => (value < 0 ? `(${value})` : String(value));

export function formulaText(formula: Formula, nameOf: (column: Column) => string): string {
  const operand = (inner: Formula): string => {
    const text = formulaText(inner, nameOf);
    return /^\w+$/.test(text) ? text : `(${text})`;
  };
  if ('column' in formula) return nameOf(formula.column);
  if ('parts' in formula)
    return formula.parts.map((part) => (typeof part === 'string' ? part : operand(part))).join('');
  const { of, abs, factor, shift } = formula;
  return [
    abs ? `abs(${formulaText(of, nameOf)})` : operand(of),
    factor === 1 ? '' : `*${signedTerm(factor)}`,
    shift === 0 ? '' : `${shift > 0 ? '+' : ''}${shift}`,
  ].join('');
}
