import { newColumn } from '../../data/columns';
import type { Curve } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { multiplyUnits } from '../../data/units';
import { slopesAlong } from '../slopes';
import { findPieces, type Piece, type Pieces } from '../sweep-pieces';
import { columnTerm, evaluateTerm, type Term } from './term';

/** The two rows of an interface are no distance apart, so the sum carries on across it. */
function runningSums(xs: Float64Array, ys: Float64Array, pieces: readonly Piece[]): Float64Array {
  const sums = newColumn(xs.length).fill(NaN);
  for (const { start, end } of pieces) {
    sums[start] = 0;
    for (let row = start + 1; row < end; row++) {
      sums[row] = sums[row - 1]! + ((ys[row - 1]! + ys[row]!) / 2) * (xs[row]! - xs[row - 1]!);
    }
  }
  return sums;
}

export type Calculus = 'integrate' | 'deriv';

/** Evaluates both operands at once, since a row's result depends on other rows. */
export function applyCalculus(name: Calculus, curve: Curve, y: Term, x: Term, warn: Warn): Term {
  const { length } = curve.x.values;
  const xs = evaluateTerm(x, length).re;
  const { re, im } = evaluateTerm(y, length);
  const found = findPieces(curve, xs, im ? [re, im] : [re]);
  warnOfPieces(name, found, warn);
  const swept = (ys: Float64Array): Float64Array =>
    name === 'deriv'
      ? slopesAlong(xs, ys, found.pieces, curve.materials)
      : runningSums(xs, ys, found.pieces);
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
