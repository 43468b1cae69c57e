import type { Polylines } from '../../data/figure';
import type { Box, PathItem } from '../scene';
import { bottomOf, rightOf } from './style';

export interface LineSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
}

export class LineCollector implements LineSink {
  private readonly points: number[] = [];

  moveTo(x: number, y: number): void {
    if (this.points.length > 0) this.points.push(NaN, NaN);
    this.points.push(x, y);
  }

  lineTo(x: number, y: number): void {
    this.points.push(x, y);
  }

  finish(): Polylines {
    return Float64Array.from(this.points);
  }
}

/** Passes on the parts of a line that lie in a box. A point that is not finite breaks the line. */
export class LineClipper {
  private x = NaN;
  private y = NaN;
  private drawing = false;
  private readonly left: number;
  private readonly top: number;
  private readonly right: number;
  private readonly bottom: number;
  private readonly sink: LineSink;

  constructor(box: Box, sink: LineSink) {
    [this.left, this.top, this.right, this.bottom] = [
      box.left,
      box.top,
      rightOf(box),
      bottomOf(box),
    ];
    this.sink = sink;
  }

  add(x: number, y: number): void {
    if (this.drawing && this.holds(x, y)) this.sink.lineTo(x, y);
    else if (Number.isFinite(x + y + this.x + this.y)) this.cut(this.x, this.y, x, y);
    else this.drawing = false;
    this.x = x;
    this.y = y;
  }

  holds(x: number, y: number): boolean {
    return x >= this.left && x <= this.right && y >= this.top && y <= this.bottom;
  }

  private cut(x0: number, y0: number, x1: number, y1: number): void {
    const { left, top, right, bottom, drawing } = this;
    this.drawing = false;
    if (Math.max(x0, x1) < left || Math.min(x0, x1) > right) return;
    let [a, b] = [slide(x0, y0, x1, y1, left, right), slide(x1, y1, x0, y0, left, right)];
    if (Math.max(a[1], b[1]) < top || Math.min(a[1], b[1]) > bottom) return;
    [a, b] = [
      slide(a[1], a[0], b[1], b[0], top, bottom),
      slide(b[1], b[0], a[1], a[0], top, bottom),
    ];
    if (!drawing) this.sink.moveTo(a[1], a[0]);
    this.sink.lineTo(b[1], b[0]);
    this.drawing = this.holds(x1, y1);
  }
}

/** Moves (u, v) towards another point until u is between the bounds. */
function slide(
  u: number,
  v: number,
  otherU: number,
  otherV: number,
  low: number,
  high: number,
): [number, number] {
  const bound = Math.min(Math.max(u, low), high);
  return bound === u ? [u, v] : [bound, crossingAt(bound, u, v, otherU, otherV)];
}

/** Measured from the nearer end, since a deep zoom puts the other too far away to be precise. */
function crossingAt(bound: number, u0: number, v0: number, u1: number, v1: number): number {
  if (Math.abs(bound - u0) > Math.abs(bound - u1)) return crossingAt(bound, u1, v1, u0, v0);
  return v0 + (v1 - v0) * ((bound - u0) / (u1 - u0));
}

/** The part of a polygon in a box. It may run along the box's sides, and keeps its winding. */
export function clipPolygon(polygon: readonly number[], box: Box): readonly number[] {
  const sides = [
    [0, box.left, 1],
    [0, rightOf(box), -1],
    [1, box.top, 1],
    [1, bottomOf(box), -1],
  ] as const;
  return sides.reduce((points, [u, bound, inward]) => {
    const kept: number[] = [];
    const inside = (at: number): boolean => inward * (points[at + u]! - bound) >= 0;
    for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
      if (inside(at) !== inside(before)) {
        const [from, to] = [points.slice(before, before + 2), points.slice(at, at + 2)];
        const v = crossingAt(bound, from[u]!, from[1 - u]!, to[u]!, to[1 - u]!);
        kept.push(...(u === 0 ? [bound, v] : [v, bound]));
      }
      if (inside(at)) kept.push(points[at]!, points[at + 1]!);
    }
    return kept;
  }, polygon);
}

export function enters({ lines }: PathItem, box: Box): boolean {
  let entered = false;
  const notice = (): void => void (entered = true);
  const clipper = new LineClipper(box, { moveTo: notice, lineTo: notice });
  for (let at = 0; at < lines.length && !entered; at += 2) clipper.add(lines[at]!, lines[at + 1]!);
  return entered;
}

export const overlap = (a: Box, b: Box): boolean =>
  a.left < rightOf(b) && b.left < rightOf(a) && a.top < bottomOf(b) && b.top < bottomOf(a);
