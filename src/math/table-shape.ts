import type { Curve } from '../data/dataset';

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
