import type { Point } from '../../data/dataset';
import type { Polylines } from '../../data/figure';
import { countUpTo } from '../../math/locate/buckets';

/** One unbroken line, measured by the distance along it. */
export class Track {
  readonly length: number;
  private readonly distances: Float64Array;

  constructor(readonly points: Polylines) {
    this.distances = new Float64Array(points.length / 2);
    for (let at = 2; at < points.length; at += 2) {
      const step = Math.hypot(points[at]! - points[at - 2]!, points[at + 1]! - points[at - 1]!);
      this.distances[at / 2] = this.distances[at / 2 - 1]! + step;
    }
    this.length = this.distances.at(-1)!;
  }

  at(distance: number): Point {
    const { points, distances } = this;
    const next = Math.max(1, Math.min(countUpTo(distances, distance), distances.length - 1));
    const part = (distance - distances[next - 1]!) / (distances[next]! - distances[next - 1]! || 1);
    const along = (at: number): number => points[at - 2]! + (points[at]! - points[at - 2]!) * part;
    return { x: along(2 * next), y: along(2 * next + 1) };
  }

  /** The points of the part between two distances. */
  between(from: number, to: number): number[] {
    const [start, end] = [this.at(from), this.at(to)];
    const [first, last] = [countUpTo(this.distances, from), countUpTo(this.distances, to)];
    return [start.x, start.y, ...this.points.subarray(2 * first, 2 * last), end.x, end.y];
  }
}

export function tracksOf(lines: Polylines): Track[] {
  const tracks: Track[] = [];
  for (let start = 0, end = 0; start < lines.length; start = end + 2) {
    for (end = start; end < lines.length && !Number.isNaN(lines[end]);) end += 2;
    if (end - start >= 4) tracks.push(new Track(lines.subarray(start, end)));
  }
  return tracks;
}
