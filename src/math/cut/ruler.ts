import type { Range } from '../../data/columns';
import type { Field, Point, Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { sharedDigits, shortNumber, withUnit } from '../../data/text';
import { conversionFactor } from '../../data/units';
import { extentOf, roundingOf, snapped } from '../cells';

/** `{ x }` is the vertical line there and `{ y }` the horizontal one. */
export type CutLine = { x: number } | { y: number } | { from: Point; to: Point };

/** A cutline laid over a field, with every vertex measured against it. */
export interface Ruler {
  /** Signed distance from the line: exactly 0 on it, positive toward greater y (else x). */
  readonly offsets: Float64Array;
  readonly positionOf: (vertex: number) => number;
  /** The positions that the line covers. */
  readonly limits: Range;
  /** Positions closer than this are one. */
  readonly tolerance: number;
  readonly axis: Omit<Quantity, 'values'>;
  readonly along: string;
}

const WHOLE: Range = { min: -Infinity, max: Infinity };
const DIGITS = 7;

export function layRuler(field: Field, line: CutLine): Ruler {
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
  return obliqueRuler(field, from, to);
}

function finite(coordinate: number): number {
  if (Number.isFinite(coordinate)) return coordinate;
  throw new Problem('A coordinate of the cutline is not a number.', 'Give a finite number.');
}

const ordered = (a: number, b: number): Range => ({ min: Math.min(a, b), max: Math.max(a, b) });

const describePoint = ({ x, y }: Point): string =>
  `(${shortNumber(x, DIGITS)}, ${shortNumber(y, DIGITS)})`;

function parallelRuler(field: Field, held: 'x' | 'y', level: number, limits: Range): Ruler {
  const [fixed, running] = held === 'x' ? [field.x, field.y] : [field.y, field.x];
  const extent = extentOf(fixed);
  const at = snapped(fixed, level);
  const rounding = roundingOf(extent);
  const { values, ...axis } = running;
  const place = `${fixed.name} = ${withUnit(level, fixed.unit, DIGITS + sharedDigits(extent))}`;
  const part = `${running.name} from ${shortNumber(limits.min, DIGITS)} to ${withUnit(limits.max, running.unit, DIGITS)}`;
  return {
    offsets: fixed.values.map((value) => (Math.abs(value - at) <= rounding ? 0 : value - at)),
    positionOf: (vertex) => values[vertex]!,
    limits,
    tolerance: roundingOf(extentOf(running)),
    axis: held === 'x' && field.yDown ? { ...axis, label: 'Depth' } : axis,
    along: limits === WHOLE ? place : `${place}, ${part}`,
  };
}

function obliqueRuler(field: Field, from: Point, to: Point): Ruler {
  const [xs, ys] = [field.x.values, field.y.values];
  const yToX = field.x.unit === field.y.unit ? 1 : conversionFactor(field.y.unit, field.x.unit);
  const yScale = yToX ?? 1;
  const [dx, dy] = [to.x - from.x, (to.y - from.y) * yScale];
  const length = Math.hypot(dx, dy);
  const [ux, uy] = [dx / length, dy / length];
  const xRounding = roundingOf(extentOf(field.x));
  const yRounding = roundingOf(extentOf(field.y)) * yScale;
  const rounding = Math.abs(uy) * xRounding + Math.abs(ux) * yRounding;
  const unit = yToX === undefined ? '' : field.x.unit;
  return {
    offsets: xs.map((x, vertex) => {
      const offset = (ys[vertex]! - from.y) * yScale * ux - (x - from.x) * uy;
      return Math.abs(offset) <= rounding ? 0 : offset * Math.sign(ux);
    }),
    positionOf: (vertex) => (xs[vertex]! - from.x) * ux + (ys[vertex]! - from.y) * yScale * uy,
    limits: { min: 0, max: length },
    tolerance: Math.abs(ux) * xRounding + Math.abs(uy) * yRounding,
    axis: { name: 'distance', label: 'Distance', aliases: [], unit, hints: {} },
    along: `${describePoint(from)} to ${describePoint(to)}`,
  };
}
