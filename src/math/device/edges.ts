import { between } from '../cells';
import type { Samples } from './samples';

export type Direction = 'rising' | 'falling';

/** One passage of a signal right through a band of values. */
export interface Edge {
  readonly direction: Direction;
  /** The last sample on the side that it leaves. */
  readonly first: number;
  /** The first sample on the side that it reaches. */
  readonly last: number;
}

/** A runt that turns back inside the band is no edge, and noise inside it makes no second one. */
export function edgesThrough({ y }: Samples, low: number, high: number): Edge[] {
  const edges: Edge[] = [];
  let [side, first] = [0, 0];
  y.forEach((value, at) => {
    const own = value <= low ? -1 : value >= high ? 1 : 0;
    if (own === 0) return;
    if (own === -side) edges.push({ direction: own > 0 ? 'rising' : 'falling', first, last: at });
    [side, first] = [own, at];
  });
  return edges;
}

/** When an edge first reaches a level of its band. */
export function timeAt({ x, y }: Samples, { direction, first, last }: Edge, level: number): number {
  const sense = direction === 'rising' ? 1 : -1;
  let at = first + 1;
  while (at < last && (y[at]! - level) * sense < 0) at++;
  return between(x[at - 1]!, x[at]!, (level - y[at - 1]!) / (y[at]! - y[at - 1]!));
}

/** When the signal left a level, or last turned, on its way into an edge. */
export function onsetOf({ x, y }: Samples, { direction, first }: Edge, level: number): number {
  const sense = direction === 'rising' ? 1 : -1;
  let at = first + 1;
  while ((y[at]! - y[at - 1]!) * sense > 0) {
    if ((y[at - 1]! - level) * sense <= 0) {
      const fraction = (level - y[at - 1]!) / (y[at]! - y[at - 1]!);
      return between(x[at - 1]!, x[at]!, Math.min(fraction, 1));
    }
    at--;
  }
  return x[at]!;
}
