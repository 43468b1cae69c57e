import { newColumn } from '../data/columns';
import type { Materials } from '../data/materials';
import type { Piece } from './sweep-pieces';

/** The slope at each row. None is taken across an interface or a turn: each side has its own. */
export function slopesAlong(
  xs: Float64Array,
  ys: Float64Array,
  pieces: readonly Piece[],
  materials: Materials | undefined,
): Float64Array {
  const slopes = newColumn(xs.length).fill(NaN);
  const direction = (row: number): number =>
    materials?.of[row] === materials?.of[row + 1] ? Math.sign(xs[row + 1]! - xs[row]!) : 0;
  for (const { start, end } of pieces) {
    // Backwards, so that the row at a turn ends up with the slope of the branch that leads to it.
    for (let last = end - 1; last > start;) {
      let first = last - 1;
      if (direction(first) !== 0) {
        while (first > start && direction(first - 1) === direction(first)) first--;
        slopesOfRun(slopes, ys, xs, first, last);
      }
      last = first;
    }
  }
  return slopes;
}

/** The slope of the parabola through each row and its nearest two, the ends included. */
function slopesOfRun(
  out: Float64Array,
  ys: Float64Array,
  xs: Float64Array,
  first: number,
  last: number,
): void {
  const chord = (row: number): number => (ys[row + 1]! - ys[row]!) / (xs[row + 1]! - xs[row]!);
  if (last - first === 1) return void out.fill(chord(first), first, last + 1);
  for (let row = first; row <= last; row++) {
    const left = Math.min(Math.max(row - 1, first), last - 2);
    const [before, after] = [chord(left), chord(left + 1)];
    const lever = xs[row]! - xs[left]! + (xs[row]! - xs[left + 1]!);
    out[row] = before + (after - before) * (lever / (xs[left + 2]! - xs[left]!));
  }
}
