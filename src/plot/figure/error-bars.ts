import { mapColumn } from '../../data/columns';
import type { Curve, Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import type { ErrorBars } from '../../data/figure';
import { factorBetween } from '../../data/units';
import type { AxisColumn } from './line-axis';

/** The ends of a quantity's error bars, in the numbers that its column is drawn in. */
export function errorBarsOf(
  curve: Curve,
  quantity: Quantity,
  column: AxisColumn,
  warn: Warn,
): ErrorBars | undefined {
  const { errors } = quantity;
  if (!errors || curve.style?.withoutErrorBars) return undefined;
  const [below, above] = [errors.below, errors.above].map((name) => {
    const lengths = curve.quantities.find((other) => other.name === name);
    const factor = lengths?.unit && quantity.unit ? factorBetween(lengths.unit, quantity.unit) : 1;
    if (!lengths || factor === undefined) return undefined;
    return (row: number): number => Math.abs(lengths.values[row]!) * factor * column.factor;
  });
  if (!below || !above) {
    warn({
      cause: `The error bars of ${quantity.name} are not drawn: their column is gone, or its unit no longer fits.`,
      remedy: 'Keep the errors beside their quantity, and scale both alike.',
    });
    return undefined;
  }
  // The magnitude of a negative value has its bar upside down.
  const isFolded = (row: number): boolean => quantity.values[row]! < 0 && column.values[row]! > 0;
  return {
    low: mapColumn(column.values, (value, row) => value - (isFolded(row) ? above : below)(row)),
    high: mapColumn(column.values, (value, row) => value + (isFolded(row) ? below : above)(row)),
  };
}
