import type { MarkerType } from '../../data/styles';
import type { PathItem } from '../scene';
import { joined } from './style';

const ring = (corners: number, radius: number, turn = 0): number[] =>
  Array.from({ length: corners }, (_, at) => (2 * Math.PI * (at + turn)) / corners).flatMap(
    (angle) => [radius * Math.sin(angle), -radius * Math.cos(angle)],
  );

const closed = (corners: readonly number[]): number[] => [...corners, corners[0]!, corners[1]!];
const spokes = (count: number, turn: number): number[] => {
  const ends = ring(2 * count, 1.3, turn);
  const end = (at: number): number[] => ends.slice(2 * at, 2 * at + 2);
  return joined(Array.from({ length: count }, (_, at) => [...end(at), ...end(at + count)]));
};
const twoTriangles = (tip: readonly number[]): number[] =>
  joined([1, -1].map((side) => closed([0, 0, ...tip.map((value) => side * value)])));

const CIRCLE = closed(ring(20, 1));
const SQUARE = closed(ring(4, 1.25, 0.5));
const UP = closed(ring(3, 1.4));
const DOWN = closed(ring(3, 1.4, 0.5));
const DIAMOND = closed(ring(4, 1.3));
const BOWTIE = twoTriangles([1.05, -1, 1.05, 1]);
const HOURGLASS = twoTriangles([-1, -1.05, 1, -1.05]);

/** Of about equal weight. */
const SHAPES: Readonly<Record<MarkerType, readonly number[]>> = {
  circle: CIRCLE,
  square: SQUARE,
  triangle_up: UP,
  triangle_down: DOWN,
  solid_circle: CIRCLE,
  solid_square: SQUARE,
  solid_tri_up: UP,
  solid_tri_down: DOWN,
  dot: closed(ring(10, 0.45)),
  plus: spokes(2, 0),
  asterisk: spokes(3, 0),
  cross: spokes(2, 0.5),
  bowtie: BOWTIE,
  hourglass: HOURGLASS,
  diamond: DIAMOND,
  solid_bowtie: BOWTIE,
  solid_hourglass: HOURGLASS,
  solid_diamond: DIAMOND,
};

/** A marker at each centre (x and y in turn). */
export function markers(
  centres: readonly number[],
  type: MarkerType,
  radius: number,
  colour: string,
): PathItem {
  const shape = [NaN, NaN, ...SHAPES[type]];
  const lines = new Float64Array((centres.length / 2) * shape.length);
  for (let at = 0; at < lines.length; at++) {
    const centre = centres[2 * Math.floor(at / shape.length) + (at % 2)]!;
    lines[at] = centre + radius * shape[at % shape.length]!;
  }
  const isSolid = type === 'dot' || type.startsWith('solid');
  const paint = isSolid ? { fill: colour } : { stroke: { colour, width: radius * 0.35 } };
  return { type: 'path', lines: lines.slice(2), ...paint };
}
