import type { Range } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { extentOf, snapped, storageErrorOf } from '../cells';

export interface Limits extends Range {
  /** A limit that was given lies outside the data. */
  readonly overshoots: boolean;
}

/** Two limits on a coordinate, in either order. One that is left out is open. */
export function readLimits(coordinate: Quantity, from?: number, to?: number): Limits {
  if (Number.isNaN(from) || Number.isNaN(to)) {
    throw new Problem(
      `A limit on ${coordinate.name} is not a number.`,
      'Give a number, or leave the limit empty.',
    );
  }
  const extent = extentOf(coordinate);
  const outside = (limit?: number): boolean =>
    limit !== undefined &&
    Number.isFinite(limit) &&
    Math.max(extent.min - limit, limit - extent.max) > storageErrorOf(limit, extent);
  const [a, b] = [from ?? -Infinity, to ?? Infinity];
  return { min: Math.min(a, b), max: Math.max(a, b), overshoots: outside(from) || outside(to) };
}

/** With a limit that was typed for a mesh line moved onto it, so that no sliver lies beyond. */
export function snappedLimits(
  coordinate: Quantity,
  from?: number,
  to?: number,
  snap = snapped,
): Limits {
  const { min, max, overshoots } = readLimits(coordinate, from, to);
  return { min: snap(coordinate, min), max: snap(coordinate, max), overshoots };
}
