import { newColumn } from '../../data/columns';
import { gridLines, type Field, type Grid } from '../../data/dataset';
import type { Interpolation } from '../cells/interpolation';
import type { Tiling } from './surface';

/** No piece of a cell is wider than the grid over this. */
const PIECES_ACROSS = 160;
/** Small cells are split too while the grid stays this small, since users zoom in on them. */
const PIECE_BUDGET = 30_000;
const MOST_SPLITS_OF_A_SMALL_CELL = 8;

export function cellCorners({ columns }: Grid, cell: number): number[] {
  const first = cell + Math.floor(cell / (columns - 1));
  return [first, first + 1, first + columns + 1, first + columns];
}

/** Two triangles a cell. */
export function splitGrid(field: Field, { columns, rows }: Grid): Tiling {
  return {
    x: field.x.values,
    y: field.y.values,
    triangles: gridTriangles(columns, rows),
    cellOf: (triangle) => triangle >> 1,
  };
}

/** Triangles small enough to follow the curved contours of bilinear cells. */
export function refineGrid(
  field: Field,
  grid: Grid,
  coarse: Float64Array,
  interpolation: Interpolation = 'linear',
): Tiling & { values: Float64Array } {
  const { xs, ys } = gridLines(field, grid);
  const affordable = Math.floor(Math.sqrt(PIECE_BUDGET / coarse.length));
  const fewest = Math.max(1, Math.min(affordable, MOST_SPLITS_OF_A_SMALL_CELL));
  const across = stations(xs, fewest);
  const down = stations(ys, fewest);
  const size = across.length * down.length;
  const [x, y, values] = [newColumn(size), newColumn(size), newColumn(size)];

  const mean = interpolation === 'log' ? geometricMean : linearMean;
  let vertex = 0;
  for (const row of down) {
    for (const column of across) {
      const first = row.line * grid.columns + column.line;
      const near = mean(coarse[first]!, coarse[first + 1]!, column.part);
      const above = first + grid.columns;
      const far = row.part === 0 ? near : mean(coarse[above]!, coarse[above + 1]!, column.part);
      x[vertex] = linearMean(xs[column.line]!, xs[column.line + 1]!, column.part);
      y[vertex] = linearMean(ys[row.line]!, ys[row.line + 1]!, row.part);
      values[vertex++] = mean(near, far, row.part);
    }
  }
  const cellOf = (triangle: number): number => {
    const piece = triangle >> 1;
    const row = down[Math.floor(piece / (across.length - 1))]!;
    return row.line * (grid.columns - 1) + across[piece % (across.length - 1)]!.line;
  };
  return { x, y, values, triangles: gridTriangles(across.length, down.length), cellOf };
}

/** A value on a grid line ignores its neighbour, which may be missing. */
const linearMean = (from: number, to: number, part: number): number =>
  part === 0 ? from : from + (to - from) * part;

const geometricMean = (from: number, to: number, part: number): number =>
  Math.sign(from) * Math.sign(to) > 0 ? from * (to / from) ** part : linearMean(from, to, part);

function stations(lines: Float64Array, fewest: number): { line: number; part: number }[] {
  const extent = lines.at(-1)! - lines[0]!;
  return Array.from(lines).flatMap((position, line) => {
    if (line === lines.length - 1) return [{ line, part: 0 }];
    const share = (lines[line + 1]! - position) / extent || 0;
    const pieces = Math.max(fewest, Math.ceil(Math.min(share, 1) * PIECES_ACROSS));
    return Array.from({ length: pieces }, (_, piece) => ({ line, part: piece / pieces }));
  });
}

function gridTriangles(columns: number, rows: number): Int32Array {
  const triangles = new Int32Array(Math.max(columns - 1, 0) * Math.max(rows - 1, 0) * 6);
  for (let at = 0; at < triangles.length; at += 6) {
    const first = at / 6 + Math.floor(at / 6 / (columns - 1));
    const facing = first + columns + 1;
    triangles.set([first, first + 1, facing, first, facing, first + columns], at);
  }
  return triangles;
}
