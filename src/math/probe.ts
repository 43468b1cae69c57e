import type { Curve, Field, Point, Quantity } from '../data/dataset';
import { Problem } from '../data/diagnostics';
import { materialFilter } from '../data/materials';
import { between, materialCorner, materialReader, snappedToRow } from './cells';
import { interpolate, samplerOf, type Blend, type Interpolation } from './cells/interpolation';
import { blendAt, locator, type Location } from './locate';
import { isGap } from './rows';

export interface ProbeOptions {
  readonly material?: string;
  readonly interpolation?: Interpolation;
}

/** One of the values at a place. NaN where the quantity is missing. */
export interface Reading {
  readonly value: number;
  readonly material?: string;
}

interface Site {
  /** A vertex or row that has the site's material. */
  readonly row: number;
  readonly blend: Blend;
}

/** Two readings are one if they differ by less than this part of the values that they come from. */
const AGREEMENT = { curve: 1e-9, field: 1e-6 };

/**
 * The different values at a point: none outside the device, several on an interface or a step,
 * with the substrate's first.
 */
export function probeField(
  field: Field,
  quantity: Quantity,
  { x, y }: Point,
  options: ProbeOptions,
): Reading[] {
  const decisive = materialCorner(field);
  const kept = materialFilter(field, options.material ?? '');
  const found = locator(field)(x, y).filter(({ corners }) => kept(decisive(corners)));
  const sites = found
    .filter((location) => quantity.onCells || !found.some((other) => supersedes(other, location)))
    .map((location): Site => ({
      row: decisive(location.corners),
      blend: (read) => (quantity.onCells ? read(location.cell) : blendAt(location, read)),
    }));
  return readingsAt(field, quantity, sites, options);
}

/** Cells with a common vertex are of one continuous piece, in which only the nearest is exact. */
const supersedes = (near: Location, far: Location): boolean =>
  near.miss < far.miss && near.corners.some((corner) => far.corners.includes(corner));

/** The different values at a position, in the order of the rows: a sweep may pass it again. */
export function probeCurve(
  curve: Curve,
  quantity: Quantity,
  position: number,
  options: ProbeOptions,
): Reading[] {
  const kept = materialFilter(curve, options.material ?? '');
  const wanted = (row: number): boolean => kept(row) && !isGap(curve, row);
  const xs = curve.x.values;
  const at = snappedToRow(curve.x, position);
  const sites: Site[] = [];
  for (let row = 0; row < xs.length; row++) {
    const [x, before] = [xs[row]!, xs[row - 1] ?? NaN];
    if (x === at && wanted(row)) sites.push({ row, blend: (read) => read(row) });
    if (Math.min(before, x) < at && at < Math.max(before, x) && wanted(row - 1) && wanted(row)) {
      const fraction = (at - before) / (x - before);
      sites.push({ row, blend: (read) => between(read(row - 1), read(row), fraction) });
    }
  }
  return readingsAt(curve, quantity, sites, options);
}

function readingsAt(
  { kind, quantities, materials }: Curve | Field,
  quantity: Quantity,
  sites: readonly Site[],
  { interpolation = 'linear' }: ProbeOptions,
): Reading[] {
  const { name, values, onCells, categories } = quantity;
  if (categories) {
    throw new Problem(`${name} holds words, not amounts.`, 'Choose a column of numbers.');
  }
  const materialOf = materialReader(materials);
  // As on a cut through a field; but a curve's magnitude is read as it is drawn, and as Find does.
  const valueAt = samplerOf(kind === 'field' ? quantities : [], quantity, (each, blend: Blend) =>
    interpolate(each.values, blend, interpolation),
  );
  const readings: Reading[] = [];
  for (const { row, blend } of sites) {
    const value = valueAt(blend);
    const slack = onCells ? 0 : AGREEMENT[kind] * blend((at) => Math.abs(values[at]!));
    const isSame = (other: Reading): boolean =>
      Object.is(other.value, value) || Math.abs(other.value - value) <= slack;
    if (!readings.some(isSame))
      readings.push({ value, material: materials?.names[materialOf(row)] });
  }
  return readings;
}
