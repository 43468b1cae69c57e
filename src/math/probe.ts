import type { Curve, Field, Point, Quantity } from '../data/dataset';
import { materialFilter } from '../data/materials';
import { between, materialCorner, snappedToRow } from './cells';
import { interpolate, samplerOf, type Blend, type Interpolation } from './cells/interpolation';
import { cellsAt } from './cells/locate';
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
  readonly cell?: number;
  readonly blend: Blend;
}

/** Two readings are one if they differ by less than this part of the values that they come from. */
const AGREEMENT = 1e-9;

/** The different values at a point: none outside the device, several on an interface or a step. */
export function probeField(
  field: Field,
  quantity: Quantity,
  point: Point,
  options: ProbeOptions,
): Reading[] {
  const cornerWithMaterial = materialCorner(field);
  const kept = materialFilter(field, options.material ?? '');
  const sites = cellsAt(field, point)
    .map(({ corners, cell, blend }) => ({ row: cornerWithMaterial(corners), cell, blend }))
    .filter(({ row }) => kept(row));
  return readingsAt(field, quantity, sites, options);
}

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
  { quantities, materials }: Curve | Field,
  quantity: Quantity,
  sites: readonly Site[],
  { interpolation = 'linear' }: ProbeOptions,
): Reading[] {
  const valueAt = samplerOf(quantities, quantity, ({ values, onCells }, { cell, blend }: Site) =>
    onCells ? values[cell!]! : interpolate(values, blend, interpolation),
  );
  const readings: Reading[] = [];
  for (const site of sites) {
    const value = valueAt(site);
    const size = quantity.onCells
      ? Math.abs(value)
      : site.blend((row) => Math.abs(quantity.values[row]!));
    const isSame = (other: Reading): boolean =>
      Object.is(other.value, value) || Math.abs(other.value - value) <= AGREEMENT * size;
    if (readings.some(isSame)) continue;
    readings.push({ value, material: materials?.names[materials.of[site.row]!] });
  }
  return readings;
}
