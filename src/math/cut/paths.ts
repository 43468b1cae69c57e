import { rangeOf, type Range } from '../../data/columns';
import type { Field, Point } from '../../data/dataset';
import { forEachCell, nearBox, type Box } from '../cells';
import { chainChords, findChords, type Stretch } from './chords';
import { distanceBetween, type Metric } from './metric';
import { distanceRuler } from './ruler';

export type Path = readonly Point[];

/** A straight part of a path, and the distance at which it starts. */
export interface Leg {
  readonly from: Point;
  readonly to: Point;
  readonly start: number;
  readonly end: number;
}

/** The legs of paths taken in turn. The straight jump from one path to the next counts as distance. */
export function legsOf(paths: readonly Path[], metric: Metric): Leg[] {
  const legs: Leg[] = [];
  let [distance, from] = [0, paths[0]?.[0]];
  for (const path of paths) {
    path.forEach((to, at) => {
      const start = distance;
      distance += distanceBetween(from!, to, metric);
      if (at > 0) legs.push({ from: from!, to, start, end: distance });
      from = to;
    });
  }
  return legs;
}

export function boxAround(points: Path, margin: Point): Box {
  const span = (axis: 'x' | 'y'): Range => {
    const { min, max } = rangeOf(points.map((point) => point[axis]))!;
    return { min: min - margin[axis], max: max + margin[axis] };
  };
  return { x: span('x'), y: span('y') };
}

/** Where paths run through the cells of the wanted materials. */
export function stretchesAlong(
  field: Field,
  paths: readonly Path[],
  metric: Metric,
  wanted: (material: number) => boolean = () => true,
): Stretch[] {
  // Halving the legs and keeping the cells near each half spares a pass over the mesh for each leg.
  function follow(legs: readonly Leg[], among?: readonly number[]): Stretch[] {
    const ends = legs.flatMap(({ from, to }) => [from, to]);
    const box = boxAround(ends, { x: 2 * metric.rounding.x, y: 2 * metric.rounding.y });
    const near: number[] = [];
    forEachCell(field, (corners, cell) => nearBox(field, corners, box) && near.push(cell), among);
    if (legs.length > 1) {
      const half = legs.length >> 1;
      return [...follow(legs.slice(0, half), near), ...follow(legs.slice(half), near)];
    }
    const { from, to, start } = legs[0]!;
    const ruler = distanceRuler(field, metric, from, to, start);
    const chords = findChords(field, ruler, near).filter(({ material }) => wanted(material));
    return chainChords(chords, ruler);
  }
  const legs = legsOf(paths, metric).filter(({ start, end }) => start < end);
  return legs.length > 0 ? closeCracks(follow(legs), 2 * metric.tolerance) : [];
}

/** Safe as a tolerance in any direction, even where the two axes differ greatly in size. */
export const leastRounding = ({ rounding, yScale }: Metric): number =>
  Math.min(rounding.x, rounding.y * yScale);

/** A leg too short to hold a sample must not leave a gap. */
const closeCracks = (stretches: readonly Stretch[], width: number): Stretch[] =>
  stretches.map((stretch, at) => {
    const start = stretches[at - 1]?.end ?? -Infinity;
    return stretch.start - start <= width ? { ...stretch, start } : stretch;
  });
