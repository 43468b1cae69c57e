import { mapColumn, type Range } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { bareName } from '../../data/names';
import { shortNumber, TYPED_DIGITS, withUnit } from '../../data/text';
import { normalUnit } from '../../data/units';
import { coordinatesOf, type Volume } from '../../data/volume';
import { extentOf, roundingOf, snapped, storageErrorOf } from '../cells';
import type { Vector } from '../volume-cells';

export interface Plane {
  readonly point: Vector;
  /** Of any length and either sign. */
  readonly normal: Vector;
}

/** The volume's vertices as seen from a plane. */
export interface Frame {
  /** Signed distances, exactly zero for vertices in the plane. */
  readonly offsets: Float64Array;
  /** How far from the plane a file in single precision may have stored a point that is in it. */
  readonly noise: number;
  readonly across: Quantity;
  readonly down: Quantity;
  /** The axis that the plane holds fixed, from 0; undefined if it is oblique. */
  readonly fixed?: number;
  /** Such as "z = 0.5 µm". */
  readonly description: string;
}

/** For each fixed axis, those across and down. Here z stands in, so that x stays x and y stays y. */
export const FREE_AXES = [
  [2, 1],
  [0, 2],
  [0, 1],
] as const;

export function layFrame(volume: Volume, plane: Plane): Frame {
  const involved = [0, 1, 2].filter((axis) => plane.normal[axis] !== 0);
  if (involved.length === 0) {
    throw new Problem(
      'The normal of the plane is zero, so it has no direction.',
      'Give at least one of its components, such as nx = 1 and nz = 1.',
    );
  }
  const axes = coordinatesOf(volume);
  if (involved.length === 1) return squareFrame(axes, involved[0]!, plane.point[involved[0]!]!);
  const mixed = involved.map((axis) => axes[axis]!);
  if (new Set(mixed.map(({ unit }) => normalUnit(unit))).size > 1) {
    const units = mixed.map((axis) => `${bareName(axis)} in ${axis.unit || 'no unit'}`);
    throw new Problem(
      `An oblique plane needs one unit on the axes that it mixes, and the data has ${units.join(', ')}.`,
      'Give the coordinates one unit in the file, or cut at x, y or z.',
    );
  }
  return obliqueFrame(axes, plane, mixed[0]!.unit);
}

const flushed = (offset: number, rounding: number): number =>
  Math.abs(offset) <= rounding ? 0 : offset;

function squareFrame(axes: readonly Quantity[], fixed: number, at: number): Frame {
  const axis = axes[fixed]!;
  const [level, rounding] = [snapped(axis, at), roundingOf(extentOf(axis))];
  const [across, down] = FREE_AXES[fixed]!;
  return {
    offsets: axis.values.map((value) => flushed(value - level, rounding)),
    // Twice, because the level has moved to one of the stored points.
    noise: 2 * storageErrorOf(level, extentOf(axis)),
    across: axes[across]!,
    down: axes[down]!,
    fixed,
    description: `${bareName(axis)} = ${withUnit(at, axis.unit, TYPED_DIGITS)}`,
  };
}

function obliqueFrame(axes: readonly Quantity[], plane: Plane, unit: string): Frame {
  const [xs, ys, zs] = axes.map(({ values }) => values) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  const along = ([a, b, c]: Vector, [x, y, z]: Vector = [0, 0, 0]): Float64Array =>
    mapColumn(xs, (_, at) => a * (xs[at]! - x) + b * (ys[at]! - y) + c * (zs[at]! - z));
  const coordinate = (name: string, direction: Vector): Quantity =>
    direction.filter((part) => part !== 0).length === 1
      ? axes[direction.findIndex((part) => part !== 0)]!
      : { name, aliases: [], unit, hints: {}, values: along(direction) };

  // One sign for both ways of writing the normal, so that they pick the same side of a face.
  const length = Math.hypot(...plane.normal) * Math.sign(plane.normal.find((part) => part !== 0)!);
  const normal = plane.normal.map((part) => part / length) as [number, number, number];
  const [nx, ny, nz] = normal;
  const level = Math.hypot(nx, nz);
  const turn = Math.sign(nz) || -Math.sign(nx);
  const alongNormal = (errorOf: (extent: Range) => number): number =>
    axes.reduce((sum, axis, k) => sum + Math.abs(normal[k]!) * errorOf(extentOf(axis)), 0);
  const rounding = alongNormal(roundingOf);
  const written = (vector: Vector): string =>
    `(${vector.map((part) => shortNumber(part, TYPED_DIGITS)).join(', ')})`;
  return {
    offsets: along(normal, plane.point).map((offset) => flushed(offset, rounding)),
    noise: alongNormal((extent) => storageErrorOf(Math.max(-extent.min, extent.max), extent)),
    across: coordinate('u', [(turn * nz) / level, 0, (-turn * nx) / level]),
    down: coordinate('v', [(-ny * nx) / level, level, (-ny * nz) / level]),
    description: `through ${written(plane.point)} with normal ${written(plane.normal)}`,
  };
}
