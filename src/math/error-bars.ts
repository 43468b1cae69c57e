import { mapColumn } from '../data/columns';
import type { DatasetBase, Quantity } from '../data/dataset';
import type { Warn } from '../data/diagnostics';
import { pickQuantity } from '../data/names';
import { conversionFactor } from '../data/units';

const barsOf = ({ errors }: Quantity): string[] => (errors ? [errors.below, errors.above] : []);

/**
 * A column that became `factor` times `old`, or its absolute value, then its error columns in that
 * scale. One that also serves another column stays, and a copy is scaled.
 */
export function withScaledErrors(
  data: DatasetBase & { readonly x: Quantity },
  old: Quantity,
  column: Quantity,
  { factor, abs }: { factor: number; abs: boolean },
): Quantity[] {
  if (!old.errors) return [column];
  const [below, above] = barsOf(old).map((name) => pickQuantity(data, name).values);
  const swaps = (row: number): boolean => factor < 0 !== (abs && old.values[row]! < 0);
  const isShared = (name: string): boolean =>
    name === data.x.name ||
    data.quantities.some((other) => other.name !== old.name && barsOf(other).includes(name));
  const scaled = (name: string, own: Float64Array, other: Float64Array): Quantity => {
    const bar = pickQuantity(data, name);
    const copy = { name: `${name} of ${old.name}`, aliases: [], label: undefined };
    const values = mapColumn(
      own,
      (length, row) => (swaps(row) ? other[row]! : length) * Math.abs(factor),
    );
    return { ...bar, ...(isShared(name) && copy), unit: bar.unit && column.unit, values };
  };
  const lower = scaled(old.errors.below, below!, above!);
  const upper = below === above ? lower : scaled(old.errors.above, above!, below!);
  const errors = { below: lower.name, above: upper.name };
  return [{ ...column, errors }, ...new Set([lower, upper])];
}

/** Takes the error bars from each column whose errors are no longer in its unit. */
export function withoutStaleErrors<D extends DatasetBase & { readonly x: Quantity }>(
  data: D,
  warn: Warn,
): D {
  const checked = (column: Quantity): Quantity => {
    const stale = barsOf(column).find((name) => {
      const unit = data.quantities.find((bar) => bar.name === name)?.unit;
      return (
        unit && column.unit && unit !== column.unit && conversionFactor(unit, column.unit) !== 1
      );
    });
    if (stale === undefined) return column;
    warn({
      cause: `${column.name} loses its error bars, since ${stale} is no longer in its unit.`,
      remedy: `Convert ${column.name} in a Scale node, which converts its errors too.`,
    });
    return { ...column, errors: undefined };
  };
  const quantities = data.quantities.map(checked);
  return { ...data, quantities, x: quantities[data.quantities.indexOf(data.x)] ?? data.x };
}
