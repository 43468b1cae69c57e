import type { Field, Point, Quantity } from '../../data/dataset';
import { conversionFactor } from '../../data/units';
import { extentOf, roundingOf } from '../cells';

/** How distances are measured on a field. */
export interface Metric {
  /** Takes y to the unit of x. */
  readonly yScale: number;
  /** Of each coordinate, in its own unit. */
  readonly rounding: Point;
  /** Distances below this are rounding, whatever their direction. */
  readonly tolerance: number;
  readonly axis: Omit<Quantity, 'values'>;
}

export function metricOf({ x, y }: Field): Metric {
  const yToX = x.unit === y.unit ? 1 : conversionFactor(y.unit, x.unit);
  const yScale = yToX ?? 1;
  const rounding = { x: roundingOf(extentOf(x)), y: roundingOf(extentOf(y)) };
  const unit = yToX === undefined ? '' : x.unit;
  return {
    yScale,
    rounding,
    tolerance: Math.hypot(rounding.x, rounding.y * yScale),
    axis: { name: 'distance', label: 'Distance', aliases: [], unit, hints: {} },
  };
}

export const distanceBetween = (from: Point, to: Point, { yScale }: Metric): number =>
  Math.hypot(to.x - from.x, (to.y - from.y) * yScale);
