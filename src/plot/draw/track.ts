import type { Point } from '../../data/dataset';
import type { Polylines } from '../../data/figure';
import { countUpTo } from '../../math/locate/buckets';
import type { LineSink } from './clip';

/** One unbroken line, measured by the distance along it. */
export class Track {
  readonly length: number;
  private readonly distances: Float64Array;

  constructor(readonly points: Polylines) {
    this.distances = new Float64Array(points.length / 2);
    for (let at = 2; at < points.length; at += 2) {
      const step = Math.sqrt(
        (points[at]! - points[at - 2]!) ** 2 + (points[at + 1]! - points[at - 1]!) ** 2,
      );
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

  /** Draws the part between two distances. */
  trace(from: number, to: number, sink: LineSink): void {
    const { points, distances } = this;
    const [start, end, last] = [this.at(from), this.at(to), countUpTo(distances, to)];
    sink.moveTo(start.x, start.y);
    for (let at = countUpTo(distances, from); at < last; at++) {
      sink.lineTo(points[2 * at]!, points[2 * at + 1]!);
    }
    if (to > distances[last - 1]!) sink.lineTo(end.x, end.y);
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
