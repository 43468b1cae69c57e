import { mapColumn, toIndices } from '../data/columns';
import type { Field, Grid, Quantity } from '../data/dataset';
import { NO_MATERIAL } from '../data/materials';
import type { Lattice, Volume } from '../data/volume';
import { materialCorner } from './cells';
import { rowsFrom } from './rows';

export type Spatial = Field | Volume;

/** The numbers of lines along x, y and z. A grid has one layer. */
export const sizesOf = (cells: Grid | Lattice): number[] => [
  cells.columns,
  cells.rows,
  cells.kind === 'lattice' ? cells.layers : 1,
];

export const isStructured = (cells: Spatial['cells']): cells is Grid | Lattice =>
  cells.kind === 'grid' || cells.kind === 'lattice';

/** The cells of a field or a volume of any kind. */
export function cellsOf({ cells }: Spatial): {
  count: number;
  cornersOf: (cell: number) => number[];
} {
  if (!isStructured(cells)) {
    const [corners, size] = cells.kind === 'mesh' ? [cells.triangles, 3] : [cells.corners, 4];
    return {
      count: corners.length / size,
      cornersOf: (cell) => [...corners.subarray(size * cell, size * (cell + 1))],
    };
  }
  const { columns, rows } = cells;
  const face = [0, 1, columns + 1, columns];
  const offsets =
    cells.kind === 'grid' ? face : [...face, ...face.map((at) => at + columns * rows)];
  const inLayer = (columns - 1) * (rows - 1);
  return {
    count: inLayer * (cells.kind === 'grid' ? 1 : cells.layers - 1),
    cornersOf(cell) {
      const [layer, rest] = [Math.floor(cell / inLayer), cell % inLayer];
      const first = layer * columns * rows + rest + Math.floor(rest / (columns - 1));
      return offsets.map((offset) => first + offset);
    },
  };
}

export function materialsOfCells(data: Spatial): number[] {
  const { count, cornersOf } = cellsOf(data);
  const decisive = materialCorner(data);
  return rowsFrom(0, count).map(
    (cell) => data.materials?.of[decisive(cornersOf(cell))] ?? NO_MATERIAL,
  );
}

/** The columns of some vertices and cells. The caller says how they are connected. */
function gathered<D extends Spatial>(data: D, vertices: number[], cells: number[]): D {
  const take = (quantity: Quantity): Quantity => ({
    ...quantity,
    values: mapColumn(quantity.onCells ? cells : vertices, (at) => quantity.values[at]!),
  });
  const { materials } = data;
  return {
    ...data,
    points: vertices.length,
    x: take(data.x),
    y: take(data.y),
    ...(data.kind === 'volume' && { z: take(data.z) }),
    quantities: data.quantities.map(take),
    ...(materials && {
      materials: { ...materials, of: toIndices(vertices.map((vertex) => materials.of[vertex]!)) },
    }),
  };
}

/** A grid or a lattice of the listed lines along each axis: neighbours, in either order. */
export function takeLines<D extends Spatial>(data: D, old: Grid | Lattice, lines: number[][]): D {
  const numbered = ([is, js, ks]: number[][], columns: number, rows: number): number[] => {
    const numbers: number[] = [];
    for (const k of ks!)
      for (const j of js!) for (const i of is!) numbers.push((k * rows + j) * columns + i);
    return numbers;
  };
  const intervals = lines.map((axis) =>
    axis.length === 1 ? [0] : axis.slice(1).map((line, at) => Math.min(line, axis[at]!)),
  );
  const [columns, rows, layers] = lines.map(({ length }) => length);
  return {
    ...gathered(
      data,
      numbered(lines, old.columns, old.rows),
      numbered(intervals, old.columns - 1, old.rows - 1),
    ),
    cells: { ...old, columns, rows, ...(old.kind === 'lattice' && { layers }) },
  };
}

/** Numbers values from 0 in order of first appearance. */
function renumbered(values: readonly number[]): { numbers: Int32Array; distinct: number[] } {
  const numberOf = new Map<number, number>();
  for (const value of values) if (!numberOf.has(value)) numberOf.set(value, numberOf.size);
  const numbers = toIndices(values.map((value) => numberOf.get(value)!));
  return { numbers, distinct: [...numberOf.keys()] };
}

/** Some of the triangles or tetrahedra, and only the vertices that they use. */
export function takeSimplices<D extends Spatial>(data: D, kept: number[]): D {
  const { numbers, distinct: vertices } = renumbered(kept.flatMap(cellsOf(data).cornersOf));
  const pointOf = isStructured(data.cells) ? undefined : data.cells.pointOf;
  const points = pointOf && renumbered(vertices.map((vertex) => pointOf[vertex]!));
  return {
    ...gathered(data, vertices, kept),
    points: points?.distinct.length ?? vertices.length,
    cells: {
      kind: data.cells.kind,
      ...(data.kind === 'field' ? { triangles: numbers } : { corners: numbers }),
      ...(points && { pointOf: points.numbers }),
    },
  };
}
