import type { Trace } from '../data/figure';

/** The bounds of some successive rows, by which drawing and picking pass over most of a long trace. */
export interface Block {
  readonly first: number;
  readonly last: number;
  /** Of the rows that have both values. */
  readonly xMin: number;
  readonly xMax: number;
  readonly yMin: number;
  readonly yMax: number;
  readonly lowestRow: number;
  readonly highestRow: number;
  readonly hasGap: boolean;
}

const ROWS = 64;

/** Columns are never written to, so what is known of them stays true. */
const known = new WeakMap<Float64Array, WeakMap<Float64Array, readonly Block[]>>();

export function blocksOf({ x, y }: Pick<Trace, 'x' | 'y'>): readonly Block[] {
  const byX = known.get(y) ?? new WeakMap<Float64Array, readonly Block[]>();
  const blocks =
    byX.get(x) ??
    Array.from({ length: Math.ceil(x.length / ROWS) }, (_, at) => blockFrom(at * ROWS, x, y));
  known.set(y, byX.set(x, blocks));
  return blocks;
}

function blockFrom(first: number, x: Float64Array, y: Float64Array): Block {
  const last = Math.min(first + ROWS, x.length) - 1;
  let [xMin, xMax, yMin, yMax] = [Infinity, -Infinity, Infinity, -Infinity];
  let [lowestRow, highestRow, hasGap] = [first, first, false];
  for (let row = first; row <= last; row++) {
    const across = x[row]!;
    const up = y[row]!;
    if (!Number.isFinite(across) || !Number.isFinite(up)) {
      hasGap = true;
      continue;
    }
    if (across < xMin) xMin = across;
    if (across > xMax) xMax = across;
    if (up < yMin) {
      yMin = up;
      lowestRow = row;
    }
    if (up > yMax) {
      yMax = up;
      highestRow = row;
    }
  }
  return { first, last, xMin, xMax, yMin, yMax, lowestRow, highestRow, hasGap };
}
