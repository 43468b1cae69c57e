import { rangeOf } from '../data/columns';
import type { Curve } from '../data/dataset';
import type { Warn } from '../data/diagnostics';
import { count } from '../data/text';

const FEWEST_LINES = 4;

/**
 * Whether a table is plainly X-Y-Z on a grid: three columns, the first two making each pair of
 * their values once. Scattered points look like any other table, so the user must say.
 */
export function looksLikeField({ quantities, materials }: Curve): boolean {
  const [x, y] = quantities.map(({ values }) => values);
  if (materials || quantities.length !== 3 || !x || !y) return false;
  const [xs, ys] = [new Set(x).size, new Set(y).size];
  if (Math.min(xs, ys) < FEWEST_LINES || xs * ys !== x.length) return false;
  return new Set(Array.from(x, (value, row) => `${value} ${y[row]}`)).size === x.length;
}

/** Steps against the main direction that cover most of the range, as where the next sweep starts. */
function countJumpsBack(x: Float64Array): number {
  const { min = 0, max = 0 } = rangeOf(x) ?? {};
  const steps = { up: 0, down: 0, longUp: 0, longDown: 0 };
  for (let row = 1; row < x.length; row++) {
    const step = x[row]! - x[row - 1]!;
    const isLong = Math.abs(step) > 0.6 * (max - min);
    if (step > 0) steps[isLong ? 'longUp' : 'up']++;
    if (step < 0) steps[isLong ? 'longDown' : 'down']++;
  }
  return steps.up + steps.longUp >= steps.down + steps.longDown ? steps.longDown : steps.longUp;
}

/** For whatever takes a table as one curve: says so if it looks like something else. */
export function warnOfShape(curve: Curve, warn: Warn): void {
  if (curve.materials || curve.along !== undefined) return;
  if (curve.quantities.length === 1 && curve.quantities[0]!.values === curve.x.values) {
    return warn({
      cause: `${curve.x.name} is the only column of numbers, so it is taken against itself.`,
    });
  }
  const xyz = 'turn on "X-Y-Z table" in the reader (--xyz).';
  if (looksLikeField(curve)) {
    return warn({
      cause: 'The columns look like an X-Y-Z grid, but are taken as one curve.',
      remedy: `For a 2D field, ${xyz}`,
    });
  }
  const jumps = countJumpsBack(curve.x.values);
  if (jumps === 0) return;
  warn({
    cause: `${curve.x.name} jumps back ${count(jumps, 'time')}, and each jump counts as part of the curve.`,
    remedy: `Put two blank lines between sweeps${curve.quantities.length > 2 ? `; or for scattered points, ${xyz}` : '.'}`,
  });
}
