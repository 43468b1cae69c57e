import { newColumn } from '../../data/columns';
import type { Curve, Quantity } from '../../data/dataset';
import { between } from '../cells';
import { branchesOf } from '../sweep-branches';

/**
 * The slope at each row, in the data's own units: exact for a parabola through a row and its
 * neighbours, and one-sided at an end, a gap, an interface or a reversal of the sweep.
 */
export function curveSlopes({ x, materials }: Curve, { values }: Quantity): Float64Array {
  const xs = x.values;
  const slopes = newColumn(xs.length).fill(NaN);
  for (const { first, last } of branchesOf(xs)) {
    const slopeAfter = (row: number): number =>
      row >= first && row < last && materials?.of[row] === materials?.of[row + 1]
        ? (values[row + 1]! - values[row]!) / (xs[row + 1]! - xs[row]!)
        : NaN;
    for (let row = first; row <= last; row++) {
      const [before, after] = [slopeAfter(row - 1), slopeAfter(row)];
      if (Number.isFinite(before) && Number.isFinite(after)) {
        const share = (xs[row]! - xs[row - 1]!) / (xs[row + 1]! - xs[row - 1]!);
        slopes[row] = between(before, after, share);
      } else if (Number.isFinite(before) || Number.isFinite(after)) {
        slopes[row] = Number.isFinite(after) ? after : before;
      }
    }
  }
  return slopes;
}
