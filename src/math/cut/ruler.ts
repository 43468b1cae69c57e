import type { Range } from '../../data/columns';
import type { Field, Point, Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { sharedDigits, shortNumber, withUnit } from '../../data/text';
import { extentOf, roundingOf, snapped } from '../cells';
import { distanceBetween, metricOf, type Metric } from './metric';

/** `{ x }` is the vertical line there and `{ y }` the horizontal one. */
export type CutLine = { x: number } | { y: number } | { from: Point; to: Point };

/** A straight line laid over a field, to measure its vertices against. */
export interface Ruler {
  /** Signed distance from the line: exactly 0 on it, positive toward greater y (else x). */
  readonly offsetOf: (vertex: number) => number;
  readonly positionOf: (vertex: number) => number;
  /** The positions that the line covers. */
  readonly limits: Range;
  /** Positions closer than this are one. */
  readonly tolerance: number;
}

/** What a cut calls its abscissa and its place. */
export interface Naming {
  readonly axis: Omit<Quantity, 'values'>;
  readonly along: string;
}

const WHOLE: Range = { min: -Infinity, max: Infinity };
const DIGITS = 7;

export function layRuler(field: Field, line: CutLine): Ruler & Naming {
  if ('x' in line) return parallelRuler(field, 'x', finite(line.x), WHOLE);
  if ('y' in line) return parallelRuler(field, 'y', finite(line.y), WHOLE);
  const { from, to } = line;
  [from.x, from.y, to.x, to.y].forEach(finite);
  if (from.x === to.x && from.y === to.y) {
    throw new Problem(
      `The cutline starts and ends at ${describePoint(from)}.`,
      'Give two different points.',
    );
  }
  if (from.x === to.x) return parallelRuler(field, 'x', from.x, ordered(from.y, to.y));
  if (from.y === to.y) return parallelRuler(field, 'y', from.y, ordered(from.x, to.x));
  const metric = metricOf(field);
  return {
    ...distanceRuler(field, metric, from, to),
    axis: metric.axis,
    along: `${describePoint(from)} to ${describePoint(to)}`,
  };
}

function finite(coordinate: number): number {
  if (Number.isFinite(coordinate)) return coordinate;
  throw new Problem('A coordinate of the cutline is not a number.', 'Give a finite number.');
}

const ordered = (a: number, b: number): Range => ({ min: Math.min(a, b), max: Math.max(a, b) });

export const describePoint = ({ x, y }: Point): string =>
  `(${shortNumber(x, DIGITS)}, ${shortNumber(y, DIGITS)})`;

function parallelRuler(
  field: Field,
  held: 'x' | 'y',
  level: number,
  limits: Range,
): Ruler & Naming {
  const [fixed, running] = held === 'x' ? [field.x, field.y] : [field.y, field.x];
  const extent = extentOf(fixed);
  const at = snapped(fixed, level);
  const rounding = roundingOf(extent);
  const { values, ...axis } = running;
  const place = `${fixed.name} = ${withUnit(level, fixed.unit, DIGITS + sharedDigits(extent))}`;
  const part = `${running.name} from ${shortNumber(limits.min, DIGITS)} to ${withUnit(limits.max, running.unit, DIGITS)}`;
  return {
    offsetOf(vertex) {
      const offset = fixed.values[vertex]! - at;
      return Math.abs(offset) <= rounding ? 0 : offset;
    },
    positionOf: (vertex) => values[vertex]!,
    limits,
    tolerance: roundingOf(extentOf(running)),
    axis: held === 'x' && field.yDown ? { ...axis, label: 'Depth' } : axis,
    along: limits === WHOLE ? place : `${place}, ${part}`,
  };
}

/** Positions are distances along the line, counted so that `from` is at `start`. */
export function distanceRuler(
  field: Field,
  metric: Metric,
  from: Point,
  to: Point,
  start = 0,
): Ruler {
  const [xs, ys] = [field.x.values, field.y.values];
  const { yScale, rounding } = metric;
  const length = distanceBetween(from, to, metric);
  const [ux, uy] = [(to.x - from.x) / length, ((to.y - from.y) * yScale) / length];
  const across = Math.abs(uy) * rounding.x + Math.abs(ux) * rounding.y * yScale;
  const sign = Math.sign(ux) || -Math.sign(uy);
  return {
    offsetOf(vertex) {
      const offset = (ys[vertex]! - from.y) * yScale * ux - (xs[vertex]! - from.x) * uy;
      return Math.abs(offset) <= across ? 0 : offset * sign;
    },
    positionOf: (vertex) =>
      start + ((xs[vertex]! - from.x) * ux + (ys[vertex]! - from.y) * yScale * uy),
    limits: { min: start, max: start + length },
    tolerance: Math.abs(ux) * rounding.x + Math.abs(uy) * rounding.y * yScale,
  };
}
