import { gridLines, type Field, type Grid, type Quantity } from '../../data/dataset';
import { NO_MATERIAL } from '../../data/materials';
import { cellCorners } from '../../math/contour/grid';
import {
  cellMaterials,
  keptTriangles,
  tile,
  type MaterialChoice,
} from '../../math/contour/surface';
import { between } from './points';

export interface Corner {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** The edge to the next corner is a line of the mesh. */
  readonly wire: boolean;
}

/** Takes a convex piece of the surface, anticlockwise in the data's x and y. */
export type TileSink = (corners: readonly Corner[], material: number) => void;

export interface Heights extends Pick<Quantity, 'onCells'> {
  /** One for each value of the quantity; NaN where there is none to show. */
  readonly values: Float64Array;
  readonly wanted: MaterialChoice;
  /** A flat top around each point, in place of a surface through the points. */
  readonly boxes: boolean;
  /** The most lines of a grid that are drawn in each direction. */
  readonly gridLines: number;
  /** Only the data's own points are wanted, with none between them. */
  readonly coarse?: boolean;
}

/** A coarse grid is split into about this many pieces, to follow the twist of its cells. */
const GRID_PIECES = 6000;
const MOST_SPLITS = 12;

export function tileField(field: Field, heights: Heights, sink: TileSink): void {
  const known: TileSink = (corners, material) => {
    const isWhole = corners.every(({ x, y, z }) => Number.isFinite(x + y + z));
    if (isWhole && heights.wanted(material)) sink(corners, material);
  };
  if (field.cells.kind === 'mesh') tileMesh(field, heights, known);
  else if (heights.boxes && !heights.onCells) tileGridBoxes(field, field.cells, heights, known);
  else tileGrid(field, field.cells, heights, known);
}

function tileMesh(field: Field, { values, onCells, boxes }: Heights, sink: TileSink): void {
  const [x, y] = [field.x.values, field.y.values];
  const materialOf = cellMaterials(field);
  const { corners, cells } = keptTriangles(tile(field), () => true);
  cells.forEach((cell, at) => {
    const triangle = [0, 1, 2].map((corner) => {
      const vertex = corners[3 * at + corner]!;
      return { x: x[vertex]!, y: y[vertex]!, z: values[onCells ? cell : vertex]!, wire: true };
    });
    for (const piece of boxes && !onCells ? thirds(triangle) : [triangle]) {
      sink(piece, materialOf(cell));
    }
  });
}

/** Each corner's share of a triangle, flat at its height: together, the cells of the median dual. */
function thirds(triangle: readonly Corner[]): Corner[][] {
  const mean = (corners: readonly Corner[], z: number, wire: boolean): Corner => ({
    x: corners.reduce((sum, { x }) => sum + x, 0) / corners.length,
    y: corners.reduce((sum, { y }) => sum + y, 0) / corners.length,
    z,
    wire,
  });
  return triangle.map((own, at) => [
    { ...own, wire: false },
    mean([own, triangle[(at + 1) % 3]!], own.z, true),
    mean(triangle, own.z, true),
    mean([own, triangle[(at + 2) % 3]!], own.z, false),
  ]);
}

/** A grid's lines may run backward. */
function anticlockwise(rectangle: Corner[]): Corner[] {
  const [first, , third] = rectangle;
  return (third!.x - first!.x) * (third!.y - first!.y) < 0 ? turnedOver(rectangle) : rectangle;
}

export const turnedOver = (corners: readonly Corner[]): Corner[] =>
  corners.map((corner, at) => ({ ...corner, wire: corners.at(at - 1)!.wire })).reverse();

function tileGrid(field: Field, grid: Grid, heights: Heights, sink: TileSink): void {
  const { values, onCells } = heights;
  const { xs, ys } = gridLines(field, grid);
  const materialOf = cellMaterials(field);
  const cells = (grid.columns - 1) * (grid.rows - 1);
  const affordable = Math.floor(Math.sqrt(GRID_PIECES / cells));
  const splits = onCells || heights.coarse ? 1 : Math.min(Math.max(affordable, 1), MOST_SPLITS);
  const isDrawn = (line: number, part: number, lines: number): boolean =>
    part % splits === 0 &&
    (line + part / splits) % Math.ceil((lines - 1) / (heights.gridLines - 1)) === 0;

  for (let cell = 0; cell < cells; cell++) {
    const [column, row] = [cell % (grid.columns - 1), Math.floor(cell / (grid.columns - 1))];
    const z = cellCorners(grid, cell).map((vertex) => values[onCells ? cell : vertex]!);
    if (z.some(Number.isNaN)) continue;
    const corner = (i: number, j: number, wire: boolean): Corner => ({
      x: between(xs[column]!, xs[column + 1]!, i / splits),
      y: between(ys[row]!, ys[row + 1]!, j / splits),
      z: between(between(z[0]!, z[1]!, i / splits), between(z[3]!, z[2]!, i / splits), j / splits),
      wire,
    });
    for (let j = 0; j < splits; j++) {
      for (let i = 0; i < splits; i++) {
        const piece = [
          corner(i, j, isDrawn(row, j, grid.rows)),
          corner(i + 1, j, isDrawn(column, i + 1, grid.columns)),
          corner(i + 1, j + 1, isDrawn(row, j + 1, grid.rows)),
          corner(i, j + 1, isDrawn(column, i, grid.columns)),
        ];
        sink(anticlockwise(piece), materialOf(cell));
      }
    }
  }
}

/** Halfway between a grid's lines, and as far again beyond the outer ones. */
export function boxBorders(lines: Float64Array): number[] {
  const inner = Array.from(lines.subarray(1), (line, at) => (line + lines[at]!) / 2);
  return [2 * lines[0]! - inner[0]!, ...inner, 2 * lines.at(-1)! - inner.at(-1)!];
}

function tileGridBoxes(field: Field, grid: Grid, { values }: Heights, sink: TileSink): void {
  const { xs, ys } = gridLines(field, grid);
  const [across, along] = [boxBorders(xs), boxBorders(ys)];
  values.forEach((z, vertex) => {
    const [i, j] = [vertex % grid.columns, Math.floor(vertex / grid.columns)];
    const corner = (di: number, dj: number): Corner => ({
      x: across[i + di]!,
      y: along[j + dj]!,
      z,
      wire: true,
    });
    const top = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)];
    sink(anticlockwise(top), field.materials?.of[vertex] ?? NO_MATERIAL);
  });
}
