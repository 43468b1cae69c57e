import { rangeOf } from '../data/columns';
import type { Curve } from '../data/dataset';
import type { Warn } from '../data/diagnostics';
import { count } from '../data/text';

const FEWEST_LINES = 4;
const FEWEST_SCATTERED = 30;
/** Points in random order travel a third of their range at each step; a curve, far less. */
const SCATTERED_STRIDE = 0.15;

/** How many times the column's range its values cover, going from row to row. */
export function travelOf(values: Float64Array): number {
  const { min = 0, max = 0 } = rangeOf(values) ?? {};
  let travel = 0;
  for (let row = 1; row < values.length; row++)
    travel += Math.abs(values[row]! - values[row - 1]!) || 0;
  return max > min ? travel / (max - min) : 0;
}

function fillsGrid(x: Float64Array, y: Float64Array): boolean {
  const [xs, ys] = [new Set(x).size, new Set(y).size];
  if (Math.min(xs, ys) < FEWEST_LINES || xs * ys !== x.length) return false;
  return new Set(Array.from(x, (value, row) => `${value} ${y[row]}`)).size === x.length;
}

/** Whether a table is plainly X-Y-Z: three columns, the first two filling a grid or in no order at all. */
export function looksLikeField({ quantities: all, materials, suggested }: Curve): boolean {
  if (suggested?.coordinates) return suggested.coordinates === 2;
  if (suggested?.family || all.some(({ parts }) => parts)) return false;
  const quantities = all.filter(({ categories }) => !categories);
  const [x, y] = quantities.map(({ values }) => values);
  if (materials || quantities.length !== 3 || !x || !y) return false;
  const isUnordered = (values: Float64Array): boolean =>
    travelOf(values) > SCATTERED_STRIDE * values.length;
  return fillsGrid(x, y) || (x.length >= FEWEST_SCATTERED && isUnordered(x) && isUnordered(y));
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
  if (curve.suggested?.coordinates === 3) {
    return warn({
      cause: 'The rows are points in space, but are taken as one curve.',
      remedy:
        'If they fill a lattice, turn on "3D table" in the reader (--xyzv); if a plane, "X-Y-Z table".',
    });
  }
  const xyz = 'turn on "X-Y-Z table" in the reader (--xyz).';
  if (looksLikeField(curve)) {
    return warn({
      cause: 'The columns look like X-Y-Z data, but are taken as one curve.',
      remedy: `For a 2D field, ${xyz}`,
    });
  }
  const jumps = countJumpsBack(curve.x.values);
  if (jumps === 0) return;
  warn({
    cause: `${curve.x.name} jumps back ${count(jumps, 'time')}, and each jump counts as part of the curve.`,
    remedy: `Use a Split sweep node, or put two blank lines between sweeps${curve.quantities.length > 2 ? `; or for scattered points, ${xyz}` : '.'}`,
  });
}
