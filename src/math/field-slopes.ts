import { newColumn } from '../data/columns';
import type { Field, Quantity } from '../data/dataset';
import { forEachCell } from './cells';
import { cellsOf } from './subset';

/** A triangle whose area is this small a part of its terms has none, but for rounding. */
const FLAT = 1e-14;

/**
 * The slopes along x and y in each cell, in the data's own units. A rectangle's are those at its
 * centre, which are also their means over it.
 */
export function fieldSlopes(field: Field, { values }: Quantity): [Float64Array, Float64Array] {
  const [xs, ys] = [field.x.values, field.y.values];
  const { count } = cellsOf(field);
  const [alongX, alongY] = [newColumn(count), newColumn(count)];
  forEachCell(field, (corners, cell) => {
    const a = corners[0]!;
    const b = corners[1]!;
    const c = corners[2]!;
    const toB = values[b]! - values[a]!;
    if (corners.length === 4) {
      const d = corners[3]!;
      alongX[cell] = (toB + (values[c]! - values[d]!)) / 2 / (xs[b]! - xs[a]!);
      alongY[cell] = (values[d]! - values[a]! + (values[c]! - values[b]!)) / 2 / (ys[d]! - ys[a]!);
      return;
    }
    const toC = values[c]! - values[a]!;
    const bx = xs[b]! - xs[a]!;
    const by = ys[b]! - ys[a]!;
    const cx = xs[c]! - xs[a]!;
    const cy = ys[c]! - ys[a]!;
    const cross = bx * cy - cx * by;
    const area = Math.abs(cross) > FLAT * Math.abs(bx * cy) ? cross : NaN;
    alongX[cell] = (toB * cy - toC * by) / area;
    alongY[cell] = (toC * bx - toB * cx) / area;
  });
  return [alongX, alongY];
}
