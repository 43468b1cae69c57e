import { newColumn } from '../../data/columns';
import type { Curve } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { multiplyUnits } from '../../data/units';
import { findPieces, type Piece, type Pieces } from './pieces';
import { columnTerm, evaluateTerm, type Term } from './term';

type Sweep = (out: Float64Array, ys: Float64Array, xs: Float64Array, piece: Piece) => void;

/** The two rows of an interface are no distance apart, so the sum carries on across it. */
const accumulate: Sweep = (out, ys, xs, { start, end }) => {
  out[start] = 0;
  for (let row = start + 1; row < end; row++) {
    out[row] = out[row - 1]! + ((ys[row - 1]! + ys[row]!) / 2) * (xs[row]! - xs[row - 1]!);
  }
};

/** No slope is taken across an interface or a turn: each side has its own. */
const differentiate: Sweep = (out, ys, xs, { start, end }) => {
  const direction = (row: number): number => Math.sign(xs[row + 1]! - xs[row]!);
  // Backwards, so that the row at a turn ends up with the slope of the branch that leads to it.
  for (let last = end - 1; last > start;) {
    let first = last - 1;
    if (direction(first) !== 0) {
      while (first > start && direction(first - 1) === direction(first)) first--;
      slopesOfRun(out, ys, xs, first, last);
    }
    last = first;
  }
};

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

export type Calculus = 'integrate' | 'deriv';

/** Evaluates both operands at once, since a row's result depends on other rows. */
export function applyCalculus(name: Calculus, curve: Curve, y: Term, x: Term, warn: Warn): Term {
  const { length } = curve.x.values;
  const xs = evaluateTerm(x, length).re;
  const { re, im } = evaluateTerm(y, length);
  const found = findPieces(curve, xs, im ? [re, im] : [re]);
  warnOfPieces(name, found, warn);
  const swept = (ys: Float64Array): Float64Array => {
    const out = newColumn(length).fill(NaN);
    for (const piece of found.pieces)
      (name === 'deriv' ? differentiate : accumulate)(out, ys, xs, piece);
    return out;
  };
  const unit = multiplyUnits(y.unit, x.unit, name === 'deriv' ? -1 : 1);
  return columnTerm({ unit, hints: {} }, { re: swept(re), im: im && swept(im) });
}

function warnOfPieces(name: Calculus, { turns, ownJumps, holes }: Pieces, warn: Warn): void {
  if (turns > 0) {
    const effect =
      name === 'deriv'
        ? 'each branch is differentiated by itself'
        : 'the integral follows it, and stretches where it falls count negative';
    warn({ cause: `The variable of ${name} turns back ${count(turns, 'time')}; ${effect}.` });
  }
  if (ownJumps > 0) {
    warn({
      cause: `The variable of ${name} jumps back ${count(ownJumps, 'time')}, and each jump is taken as the start of a new sweep.`,
    });
  }
  if (holes > 0 && name === 'integrate') {
    warn({
      cause: `integrate starts again from 0 after missing values, ${count(holes, 'time')}.`,
      remedy: 'To count unwanted rows as zero, use merge(y, 0, test) and not select.',
    });
  }
}
