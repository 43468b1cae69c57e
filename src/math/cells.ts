import { rangeOf, type Range } from '../data/columns';
import type { Dataset, Field, Quantity } from '../data/dataset';
import { canonicalMaterial, isSemiconductor, NO_MATERIAL, type Materials } from '../data/materials';
import { shortNumber, withUnit } from '../data/text';

export interface Box {
  readonly x: Range;
  readonly y: Range;
}

/** Exact at both ends, where a missing value at the other end does not matter. */
export const between = (a: number, b: number, fraction: number): number =>
  fraction === 0 ? a : fraction === 1 ? b : a + fraction * (b - a);

/**
 * Visits each cell, or `only` some, with its corners in order round it; a rectangle's start at
 * (i, j) and go on to (i + 1, j). The array is reused from one call to the next.
 */
export function forEachCell(
  { cells }: Field,
  visit: (corners: readonly number[], cell: number) => void,
  only?: readonly number[],
): void {
  const total =
    cells.kind === 'mesh' ? cells.triangles.length / 3 : (cells.columns - 1) * (cells.rows - 1);
  const corners = cells.kind === 'mesh' ? [0, 0, 0] : [0, 0, 0, 0];
  for (let at = 0; at < (only?.length ?? total); at++) {
    const cell = only ? only[at]! : at;
    if (cells.kind === 'mesh') {
      for (let k = 0; k < 3; k++) corners[k] = cells.triangles[cell * 3 + k]!;
    } else {
      const first = cell + Math.floor(cell / (cells.columns - 1));
      corners[0] = first;
      corners[1] = first + 1;
      corners[2] = first + cells.columns + 1;
      corners[3] = first + cells.columns;
    }
    visit(corners, cell);
  }
}

/** Whether a cell's bounding box meets a box. */
export function nearBox({ x, y }: Field, corners: readonly number[], box: Box): boolean {
  const meets = ({ values }: Quantity, { min, max }: Range): boolean =>
    corners.some((corner) => values[corner]! >= min) &&
    corners.some((corner) => values[corner]! <= max);
  return meets(x, box.x) && meets(y, box.y);
}

/**
 * Finds the corner that has a cell's material. A grid gives the vertices on an interface to the
 * semiconductor, so a rectangle of mixed corners lies outside it.
 */
export function materialCorner({
  materials,
}: Pick<Field, 'materials'>): (corners: readonly number[]) => number {
  if (!materials) return (corners) => corners[0]!;
  const semiconducting = materials.names.map(isSemiconductor);
  return (corners) =>
    corners.find((corner) => !semiconducting[materials.of[corner]!]) ?? corners[0]!;
}

/**
 * The material of a vertex or row. Several regions can be of one material; all of them get the
 * number of the first, so that numbers can be compared.
 */
export function materialReader(materials: Materials | undefined): (row: number) => number {
  if (!materials) return () => NO_MATERIAL;
  const spellings = materials.names.map(canonicalMaterial);
  const first = spellings.map((spelling) => spellings.indexOf(spelling));
  return (row) => first[materials.of[row]!] ?? NO_MATERIAL;
}

export function cellMaterialReader(field: Field): (corners: readonly number[]) => number {
  const [materialOf, decisive] = [materialReader(field.materials), materialCorner(field)];
  return (corners) => materialOf(decisive(corners));
}

/** Coordinates closer than this differ only by the rounding of our own arithmetic. */
export const roundingOf = ({ min, max }: Range): number =>
  1e-11 * (max - min) + 1e-14 * Math.max(Math.abs(min), Math.abs(max));

/** How far from a typed coordinate a file in single precision may have stored it. */
export const storageErrorOf = (value: number, range: Range): number =>
  roundingOf(range) + Math.min(2e-7 * Math.abs(value), 1e-6 * (range.max - range.min));

export const extentOf = (coordinate: Quantity): Range =>
  rangeOf(coordinate.values) ?? { min: NaN, max: NaN };

/** The stored coordinate that the user meant, if one is that near; otherwise the level itself. */
export function snapped(coordinate: Quantity, level: number): number {
  if (!Number.isFinite(level)) return level;
  let [nearest, reach] = [level, storageErrorOf(level, extentOf(coordinate))];
  for (const value of coordinate.values) {
    const distance = Math.abs(value - level);
    if (distance <= reach) [nearest, reach] = [value, distance];
  }
  return nearest;
}

/** The same along a curve, whose rows may span so many decades that its range is no guide. */
export function snappedToRow(coordinate: Quantity, level: number): number {
  const nearest = snapped(coordinate, level);
  const distance = Math.abs(nearest - level);
  const isCrowded = (value: number): boolean =>
    Math.abs(value - nearest) > 1e-12 * Math.abs(nearest) &&
    Math.abs(value - nearest) < 1e3 * distance;
  return coordinate.values.some(isCrowded) ? level : nearest;
}

/** Such as "x from 0 to 1.2 µm". */
export function describeExtent(coordinate: Quantity): string {
  const { min, max } = extentOf(coordinate);
  return `${coordinate.name} from ${shortNumber(min, 7)} to ${withUnit(max, coordinate.unit, 7)}`;
}

export const describeDevice = ({ x, y }: Field): string =>
  `The device spans ${describeExtent(x)} and ${describeExtent(y)}.`;

export const describeData = (dataset: Dataset): string =>
  dataset.kind === 'field' ? describeDevice(dataset) : `The data has ${describeExtent(dataset.x)}.`;
