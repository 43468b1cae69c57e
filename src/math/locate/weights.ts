import type { Point } from '../../data/dataset';
import { countUpTo } from './buckets';

/** A point as a blend of a cell's corners. */
export interface Blend {
  readonly weights: readonly number[];
  /** How far outside the cell the point is, from 0 to 1, as a part of the reach. */
  readonly miss: number;
}

/** A few units in the last place: a point this near an edge takes nothing from beyond it. */
const LAST_PLACES = 1e-15;
const CLEARLY_INSIDE = 1e-6;

/** The point of the outline nearest to the origin, with each axis measured in its tolerance. */
function nearestOnOutline(xs: readonly number[], ys: readonly number[], tolerance: Point): Blend {
  let [miss, edge, fraction] = [Infinity, 0, 0];
  for (let k = 0; k < 3; k++) {
    const x = xs[k]! / tolerance.x;
    const y = ys[k]! / tolerance.y;
    const dx = xs[(k + 1) % 3]! / tolerance.x - x;
    const dy = ys[(k + 1) % 3]! / tolerance.y - y;
    const along = Math.min(Math.max(-(x * dx + y * dy) / (dx * dx + dy * dy), 0), 1);
    const distance = Math.sqrt((x + along * dx) ** 2 + (y + along * dy) ** 2);
    if (distance < miss) [miss, edge, fraction] = [distance, k, along];
  }
  const weights = [0, 0, 0];
  weights[edge] = 1 - fraction;
  weights[(edge + 1) % 3] = fraction;
  return { weights, miss };
}

/** The corners' coordinates are measured from the point. */
export function blendInTriangle(
  xs: readonly number[],
  ys: readonly number[],
  point: Point,
  reach: Point,
): Blend | undefined {
  const a = xs[1]! * ys[2]! - xs[2]! * ys[1]!;
  const b = xs[2]! * ys[0]! - xs[0]! * ys[2]!;
  const c = xs[0]! * ys[1]! - xs[1]! * ys[0]!;
  const area = a + b + c;
  if (!area) return undefined;
  const weights = [a / area, b / area, c / area];
  const least = Math.min(weights[0]!, weights[1]!, weights[2]!);
  if (least > CLEARLY_INSIDE) return { weights, miss: 0 };

  const noise = { x: noiseOf(xs, point.x), y: noiseOf(ys, point.y) };
  const corner = xs.findIndex((x, k) => Math.abs(x) <= noise.x && Math.abs(ys[k]!) <= noise.y);
  if (corner >= 0) return { weights: xs.map((_, k) => Number(k === corner)), miss: 0 };
  const onEdge = nearestOnOutline(xs, ys, noise);
  if (onEdge.miss <= 1) return { weights: onEdge.weights, miss: 0 };
  if (least >= 0) return { weights, miss: 0 };
  const nearby = nearestOnOutline(xs, ys, reach);
  return nearby.miss <= 1 ? nearby : undefined;
}

const noiseOf = (offsets: readonly number[], origin: number): number =>
  LAST_PLACES * (Math.abs(origin) + Math.max(...offsets.map((offset) => Math.abs(offset))));

/** A place between line `index` of a grid and the next. */
export interface Interval {
  readonly index: number;
  readonly fraction: number;
  readonly miss: number;
}

/** Finds the intervals within reach of a coordinate. The lines may rise or fall. */
export function intervalsAmong(lines: Float64Array): (at: number, reach: number) => Interval[] {
  const sign = lines[0]! > lines.at(-1)! ? -1 : 1;
  const rising = lines.map((line) => sign * line);
  return (coordinate, reach) => {
    const at = sign * coordinate;
    const found: Interval[] = [];
    let index = Math.max(countUpTo(rising, at - reach) - 1, 0);
    for (; index < rising.length - 1 && rising[index]! <= at + reach; index++) {
      const [low, high] = [rising[index]!, rising[index + 1]!];
      const outside = Math.max(low - at, at - high, 0);
      if (low === high || outside > reach) continue;
      const noise = LAST_PLACES * Math.max(Math.abs(low), Math.abs(high));
      const fraction = at - low <= noise ? 0 : high - at <= noise ? 1 : (at - low) / (high - low);
      found.push({ index, fraction, miss: outside <= noise ? 0 : outside / reach });
    }
    return found;
  };
}
