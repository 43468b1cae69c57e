import type { Curve } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { count } from '../data/text';
import { describeExtent, snappedToRow } from './cells';
import { snappedLimits } from './integrate/limits';
import { breaksAfter, GAP, isBlank, rowsFrom, takeRows, withGaps } from './rows';

export interface Sampling {
  readonly skip: number;
  readonly limit?: number;
  readonly from?: number;
  readonly to?: number;
  readonly every: number;
  /** Also keep the rows on both sides of each interface and gap. */
  readonly edges: boolean;
}

/** Skips, limits, keeps a range of the abscissa and then thins, in that order. */
export function sampleRows(curve: Curve, sampling: Sampling, warn: Warn): Curve {
  const { every, edges } = sampling;
  const rows = withGaps(chosenRows(curve, sampling));
  const whole = takeRows(curve, rows);
  const atEdge = (row: number): boolean => breaksAfter(whole, row - 1) || breaksAfter(whole, row);
  const kept: number[] = [];
  let [counted, lost] = [0, 0];
  rows.forEach((source, row) => {
    if (source === GAP || counted++ % every === 0 || (edges && atEdge(row))) kept.push(row);
    else if (atEdge(row)) lost++;
  });
  if (lost > 0) warn(lostEdges(`${count(lost, 'row')} at an interface or a gap`));
  return kept.length === rows.length ? whole : takeRows(whole, kept);
}

export const lostEdges = (what: string) => ({
  cause: `This leaves out ${what}, so the curve may now run straight across it.`,
  remedy: 'Turn on "Keep interfaces and gaps".',
});

function chosenRows(curve: Curve, { skip, limit = Infinity, from, to }: Sampling): number[] {
  const xs = curve.x.values;
  if (skip >= xs.length) {
    throw new Problem(
      `Skipping ${count(skip, 'row')} leaves none.`,
      `The curve has ${count(xs.length, 'row')}.`,
    );
  }
  const rows = rowsFrom(skip, Math.min(skip + limit, xs.length));
  if (from === undefined && to === undefined) return rows;
  const { min, max } = snappedLimits(curve.x, from, to, snappedToRow);
  const inside = rows.filter((row) => xs[row]! >= min && xs[row]! <= max);
  if (inside.some((row) => !isBlank(curve, row))) return inside;
  throw new Problem(
    `No row${rows.length < xs.length ? ' that is left after "Skip" and "Limit"' : ''} lies in the range.`,
    `The data has ${describeExtent(curve.x)}.`,
  );
}
