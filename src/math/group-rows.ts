import type { Curve, Quantity } from '../data/dataset';
import type { Warn } from '../data/diagnostics';
import { count, toTypedDigits } from '../data/text';
import { GAP, isBlank, isProfile, rowsFrom, withGaps } from './rows';

export interface RowGroup {
  readonly value: number;
  readonly rows: readonly number[];
}

export type Groups = readonly (readonly number[])[];

const SINGLE_PRECISION_DIGITS = 6;

/** The number that was typed into the simulator, without what storing or stepping it added. */
export function asTyped(value: number): number {
  const short = Number(value.toPrecision(SINGLE_PRECISION_DIGITS));
  return Math.fround(short) === value ? short : toTypedDigits(value);
}

/** For each distinct value, the middle of the run of values within a tolerance that holds it. */
function representatives(values: Float64Array, tolerance: number): Map<number, number> {
  const runs: number[][] = [];
  for (const value of Float64Array.from(new Set(values)).filter(Number.isFinite).sort()) {
    const run = runs.at(-1);
    if (run && asTyped(asTyped(value) - asTyped(run[0]!)) <= tolerance) run.push(value);
    else runs.push([value]);
  }
  return new Map(
    runs.flatMap((run) => {
      const middle = asTyped((asTyped(run[0]!) + asTyped(run.at(-1)!)) / 2);
      return run.map((value) => [value, middle] as const);
    }),
  );
}

/** The rows at each value of a column, in order of first appearance. */
export function groupRows(curve: Curve, key: Quantity, tolerance: number, warn: Warn): RowGroup[] {
  const representative = representatives(key.values, tolerance);
  const groups = new Map<number, number[]>();
  const unkeyed: number[] = [];
  let previous = -1;
  for (const row of rowsFrom(0, key.values.length)) {
    if (isBlank(curve, row)) continue;
    const value = representative.get(key.values[row]!);
    const rows = value === undefined ? unkeyed : (groups.get(value) ?? []);
    if (value !== undefined) {
      groups.set(value, rows);
      // In a table, a gap belongs to a group only if the rows on both sides do.
      if (!isProfile(curve) && rows.at(-1) === previous && previous < row - 1) rows.push(GAP);
    }
    rows.push(row);
    previous = row;
  }
  if (unkeyed.length > 0) {
    warn({
      cause: `Left out ${count(unkeyed.length, 'row')} with no ${key.name}; the first is data row ${unkeyed[0]! + 1}.`,
    });
  }
  return [...groups].map(([value, rows]) => ({
    value,
    rows: isProfile(curve) ? withGaps(rows) : rows,
  }));
}

/** Whether a column has one value in each group of rows, missing ones aside. */
export const isFlatIn = ({ values }: Quantity, groups: Groups): boolean =>
  groups.every((rows) => {
    const first = values[rows[0]!]!;
    return rows.every((row) => row === GAP || values[row] === first || Number.isNaN(values[row]));
  });

/** The columns that hold still within each group of rows, and differ between some. */
export function steppedColumns({ x, quantities }: Curve, groups: Groups): Quantity[] {
  if (groups.every((rows) => rows.length === 1)) return [];
  return quantities.filter((column) => {
    const levels = groups.map((rows) => column.values[rows[0]!]!);
    const isStepped = levels.every(Number.isFinite) && new Set(levels).size > 1;
    return isStepped && column.values !== x.values && isFlatIn(column, groups);
  });
}
