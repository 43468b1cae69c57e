import type { Quantity } from '../data/dataset';
import { NO_MATERIAL } from '../data/materials';
import type { Lattice, Volume } from '../data/volume';
import { describeExtent, materialCorner } from './cells';

export type Vector = readonly [number, number, number];

/** Corner c lies at the far end of x if bit 0 is set, of y if bit 1 is, and of z if bit 2 is. */
export function boxCorners(
  { columns, rows }: Lattice,
  cell: number,
  corners: number[] = [],
): number[] {
  const line = Math.floor(cell / (columns - 1));
  const first = cell + line + Math.floor(line / (rows - 1)) * columns;
  for (let c = 0; c < 8; c++) {
    corners[c] = first + (c & 1) + ((c >> 1) & 1) * columns + (c >> 2) * columns * rows;
  }
  return corners;
}

/** Visits each box or tetrahedron. The array is reused from one call to the next. */
export function forEachSolid(
  { cells }: Volume,
  visit: (corners: readonly number[], cell: number) => void,
): void {
  const corners: number[] = [];
  if (cells.kind === 'lattice') {
    const boxes = (cells.columns - 1) * (cells.rows - 1) * (cells.layers - 1);
    for (let cell = 0; cell < boxes; cell++) visit(boxCorners(cells, cell, corners), cell);
    return;
  }
  for (let cell = 0; cell * 4 < cells.corners.length; cell++) {
    for (let k = 0; k < 4; k++) corners[k] = cells.corners[cell * 4 + k]!;
    visit(corners, cell);
  }
}

export function meanAt({ values }: Quantity, corners: readonly number[]): number {
  let sum = 0;
  for (const corner of corners) sum += values[corner]!;
  return sum / corners.length;
}

/** Finds the material of a cell, by the same rule as in 2D. */
export function solidMaterial(volume: Volume): (corners: readonly number[]) => number {
  const decisive = materialCorner(volume);
  return (corners) => volume.materials?.of[decisive(corners)] ?? NO_MATERIAL;
}

export const describeVolume = ({ x, y, z }: Volume): string =>
  `The device spans ${describeExtent(x)}, ${describeExtent(y)} and ${describeExtent(z)}.`;
