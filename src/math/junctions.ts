import type { Curve, Quantity } from '../data/dataset';
import type { RowFilter } from '../data/materials';
import { between } from './cells';

export interface Junction {
  readonly position: number;
  /** The two types are parted by an undoped layer, and this is where that starts. */
  readonly isVague: boolean;
  /** A gap or another material lies between it and the surface. */
  readonly isBuried: boolean;
  /** The doping is missing somewhere above it, where a junction could hide. */
  readonly followsMissing: boolean;
}

/**
 * The changes of sign met on going through the rows in the given order, from the first that is
 * kept. Unlike crossings, they include a step between two semiconductors, and exclude a touch of
 * zero and the noise in the simulator's filler.
 */
export function findJunctions(
  { x: { values: xs } }: Curve,
  { values, hints }: Quantity,
  rows: readonly number[],
  kept: RowFilter,
): { junctions: Junction[]; hasMissing: boolean } {
  const junctions: Junction[] = [];
  let [isBuried, followsMissing] = [false, false];
  let lastDoped: number | undefined;
  for (let at = rows.findIndex(kept); at < rows.length; at++) {
    const row = rows[at]!;
    const value = values[row]!;
    if (!kept(row) || !Number.isFinite(value)) {
      if (kept(row)) followsMissing = true;
      else isBuried = true;
      lastDoped = undefined;
      continue;
    }
    if (value === 0 || Math.abs(value) < (hints.floor ?? 0)) continue;
    if (lastDoped !== undefined && values[rows[lastDoped]!]! < 0 !== value < 0) {
      const [above, below] = [rows[lastDoped]!, rows[lastDoped + 1]!];
      const fraction = values[above]! / (values[above]! - values[below]!);
      junctions.push({
        position: between(xs[above]!, xs[below]!, Math.min(fraction, 1)),
        isVague: below !== row && xs[below] !== xs[rows[at - 1]!],
        isBuried,
        followsMissing,
      });
    }
    lastDoped = at;
  }
  return { junctions, hasMissing: followsMissing };
}
