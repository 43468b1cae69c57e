import type { PathItem } from '../scene';

const ring = (corners: number, radius: number, turn = 0): number[] =>
  Array.from({ length: corners }, (_, at) => (2 * Math.PI * (at + turn)) / corners).flatMap(
    (angle) => [radius * Math.sin(angle), -radius * Math.cos(angle)],
  );

/** Circle, square, triangle, diamond and inverted triangle, of about equal weight. */
const SHAPES = [ring(16, 1), ring(4, 1.25, 0.5), ring(3, 1.4), ring(4, 1.3), ring(3, 1.4, 0.5)];

/** A marker at each centre (x and y in turn). The shape tells traces apart without colour. */
export function markers(
  centres: readonly number[],
  trace: number,
  radius: number,
  fill: string,
): PathItem {
  const shape = [NaN, NaN, ...SHAPES[trace % SHAPES.length]!];
  const lines = new Float64Array((centres.length / 2) * shape.length);
  for (let at = 0; at < lines.length; at++) {
    const centre = centres[2 * Math.floor(at / shape.length) + (at % 2)]!;
    lines[at] = centre + radius * shape[at % shape.length]!;
  }
  return { type: 'path', lines: lines.slice(2), fill };
}
