import { mapColumn, newColumn, toIndices } from '../../data/columns';
import type { Field, Quantity } from '../../data/dataset';
import type { Surface } from '../../data/figure';
import { NO_MATERIAL } from '../../data/materials';
import { materialCorner } from '../cells';
import type { Interpolation } from '../cells/interpolation';
import { cellCorners, refineGrid, splitGrid } from './grid';

/** Takes an index into the field's material names. */
export type MaterialChoice = (material: number) => boolean;

/** Triangles, each with the number of the field's cell that it lies in. */
export interface Tiling {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly triangles: Int32Array;
  readonly cellOf: (triangle: number) => number;
}

const everything: MaterialChoice = () => true;

export function tile(field: Field): Tiling {
  if (field.cells.kind === 'grid') return splitGrid(field, field.cells);
  const { triangles } = field.cells;
  return { x: field.x.values, y: field.y.values, triangles, cellOf: (triangle) => triangle };
}

/** Finds the material of a cell, by the same rule as cuts and integrals. */
export function cellMaterials(field: Field): (cell: number) => number {
  const { cells, materials } = field;
  if (!materials) return () => NO_MATERIAL;
  if (cells.kind === 'mesh') return (cell) => materials.of[cells.triangles[cell * 3]!]!;
  const decisive = materialCorner(field);
  return (cell) => materials.of[decisive(cellCorners(cells, cell))]!;
}

/** The area that some materials cover, with no values to speak of. */
export function fieldShape(field: Field, wanted: MaterialChoice = everything): Surface {
  const tiling = tile(field);
  const materialOf = cellMaterials(field);
  const kept = keptTriangles(tiling, (cell) => wanted(materialOf(cell)));
  return { x: tiling.x, y: tiling.y, values: newColumn(tiling.x.length), triangles: kept.corners };
}

/** A quantity over anticlockwise triangles, less the cells where it is missing. */
export function fieldSurface(
  field: Field,
  quantity: Quantity,
  wanted: MaterialChoice = everything,
  interpolation: Interpolation = 'linear',
): Surface {
  const { cells } = field;
  const known = (row: number): boolean => Number.isFinite(quantity.values[row]);
  const materialOf = cellMaterials(field);
  const chosen = (cell: number): boolean => wanted(materialOf(cell));

  if (quantity.onCells) {
    const tiling = tile(field);
    const kept = keptTriangles(tiling, (cell) => known(cell) && chosen(cell));
    return {
      x: mapColumn(kept.corners, (vertex) => tiling.x[vertex]!),
      y: mapColumn(kept.corners, (vertex) => tiling.y[vertex]!),
      values: mapColumn(kept.corners, (_, at) => quantity.values[kept.cells[Math.floor(at / 3)]!]!),
      triangles: toIndices(kept.corners.map((_, at) => at)),
    };
  }

  const { values, ...tiling } =
    cells.kind === 'grid'
      ? refineGrid(field, cells, quantity.values, interpolation)
      : { ...tile(field), values: quantity.values };
  const complete = (cell: number): boolean =>
    cells.kind === 'grid'
      ? cellCorners(cells, cell).every(known)
      : cells.triangles.subarray(cell * 3, cell * 3 + 3).every(known);
  const kept = keptTriangles(tiling, (cell) => complete(cell) && chosen(cell));
  return { x: tiling.x, y: tiling.y, values, triangles: kept.corners };
}

/** Turns the chosen triangles anticlockwise. */
export function keptTriangles(
  { x, y, triangles, cellOf }: Tiling,
  keep: (cell: number) => boolean,
): { corners: Int32Array; cells: number[] } {
  const corners: number[] = [];
  const cells: number[] = [];
  let clockwise = false;
  for (let at = 0; at < triangles.length; at += 3) {
    const cell = cellOf(at / 3);
    if (cell !== cells.at(-1) && !keep(cell)) continue;
    const [a, b, c] = [triangles[at]!, triangles[at + 1]!, triangles[at + 2]!];
    const turn = (x[b]! - x[a]!) * (y[c]! - y[a]!) - (x[c]! - x[a]!) * (y[b]! - y[a]!);
    if (!Number.isFinite(turn)) continue;
    // A triangle of no area turns as the last one did, so that its edges still pair up.
    if (turn !== 0) clockwise = turn < 0;
    if (clockwise) corners.push(a, c, b);
    else corners.push(a, b, c);
    cells.push(cell);
  }
  return { corners: toIndices(corners), cells };
}
