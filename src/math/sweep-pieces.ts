import type { Curve } from '../data/dataset';
import { isBlank, isGap } from './rows';
import { branchesOf } from './sweep-branches';

/** The rows from `start` up to, but not including, `end`. */
export interface Piece {
  readonly start: number;
  readonly end: number;
}

export interface Pieces {
  readonly pieces: readonly Piece[];
  /** How often the variable reverses within a piece. */
  readonly turns: number;
  /** How often the variable starts a new sweep where the curve's own abscissa does not. */
  readonly ownJumps: number;
  /** How often a missing value, as opposed to a gap in a cut, ends a piece that has a sequel. */
  readonly holes: number;
}

/** The rows at which a new sweep starts, and how often the variable turns within one. */
function findReversals(
  xs: Float64Array,
  { start, end }: Piece,
): { jumps: number[]; turns: number } {
  const later = branchesOf(xs.subarray(start, end)).slice(1);
  const jumps = later.filter(({ followsTurn }) => !followsTurn).map(({ first }) => start + first);
  return { jumps, turns: later.length - jumps.length };
}

function runsOf(length: number, belongs: (row: number) => boolean): Piece[] {
  const runs: Piece[] = [];
  for (let start = 0, row = 0; row <= length; row++) {
    if (row < length && belongs(row)) continue;
    if (row > start) runs.push({ start, end: row });
    start = row + 1;
  }
  return runs;
}

const splitAt = ({ start, end }: Piece, rows: readonly number[]): Piece[] =>
  [start, ...rows].map((row, at) => ({ start: row, end: rows[at] ?? end }));

/** The rows at which a table's next sweep starts. An abscissa that also wanders proves nothing. */
function sweepStarts({ x: { values } }: Curve): Set<number> {
  const found = runsOf(values.length, (row) => Number.isFinite(values[row])).map((run) =>
    findReversals(values, run),
  );
  return new Set(found.flatMap(({ jumps, turns }) => (turns === 0 ? jumps : [])));
}

/** The stretches over which `columns` can be followed along the variable `xs`. */
export function findPieces(
  curve: Curve,
  xs: Float64Array,
  columns: readonly Float64Array[],
): Pieces {
  const all = [xs, ...columns];
  const runs = runsOf(
    xs.length,
    (row) => all.every((column) => Number.isFinite(column[row])) && !isBlank(curve, row),
  );
  const starts = sweepStarts(curve);
  const startsWithin = (start: number, end: number): number[] => {
    const rows: number[] = [];
    for (let row = start + 1; row < end; row++) if (starts.has(row)) rows.push(row);
    return rows;
  };
  const sweeps = runs.flatMap((run) => splitAt(run, startsWithin(run.start, run.end)));
  const reversals = sweeps.map((sweep) => findReversals(xs, sweep));
  const followsHole = ({ start }: Piece, before: Piece): boolean =>
    !isGap(curve, start - 1) && startsWithin(before.end - 1, start + 1).length === 0;
  return {
    pieces: sweeps.flatMap((sweep, at) => splitAt(sweep, reversals[at]!.jumps)),
    turns: reversals.reduce((sum, { turns }) => sum + turns, 0),
    ownJumps: reversals.reduce((sum, { jumps }) => sum + jumps.length, 0),
    holes: runs.filter((run, at) => at > 0 && followsHole(run, runs[at - 1]!)).length,
  };
}
