import {
  gridLines,
  type Field,
  type Grid,
  type Mesh,
  type Point,
  type Quantity,
} from '../data/dataset';
import { NO_MATERIAL } from '../data/materials';
import { extentOf, materialCorner, storageErrorOf } from './cells';
import type { Reader } from './cells/interpolation';
import { preferenceFor } from './cut/chords';
import { bucketTriangles } from './locate/buckets';
import { blendInTriangle, intervalsAmong, type Blend } from './locate/weights';

interface InCell extends Blend {
  readonly cell: number;
  readonly corners: readonly number[];
}

export interface Location extends InCell {
  /** An index into the field's material names. */
  readonly material: number;
}

type CellSearch = (point: Point, reach: Point) => InCell[];

/**
 * Finds every cell that holds a point: none outside, several on an edge. The first is the one to
 * read: as on a cut, the substrate comes before what lies on it. A point counts as in a cell if
 * single precision could have put it outside.
 */
export function locator(field: Field): (x: number, y: number) => Location[] {
  const { cells, materials } = field;
  const [xs, ys] = [extentOf(field.x), extentOf(field.y)];
  const reachAt = (x: number, y: number): Point => ({
    x: storageErrorOf(x, xs),
    y: storageErrorOf(y, ys),
  });
  const search =
    cells.kind === 'grid'
      ? gridSearch(field, cells)
      : meshSearch(field, cells, reachAt(Math.max(-xs.min, xs.max), Math.max(-ys.min, ys.max)));
  const decisive = materialCorner(field);
  const preferences = materials?.names.map(preferenceFor) ?? [];
  const rank = ({ material }: Location): number => preferences[material] ?? 0;
  return (x, y) =>
    search({ x, y }, reachAt(x, y))
      .map(({ cell, corners, weights, miss }) => {
        const material = materials?.of[decisive(corners)] ?? NO_MATERIAL;
        return { cell, corners, weights, miss, material };
      })
      .filter(({ material }) => !materials || material !== NO_MATERIAL)
      .sort((a, b) => rank(b) - rank(a) || a.miss - b.miss || b.cell - a.cell);
}

/** Missing outside the data. */
export function valueIn({ values, onCells }: Quantity, location: Location | undefined): number {
  if (!location) return NaN;
  return onCells ? values[location.cell]! : blendAt(location, (vertex) => values[vertex]!);
}

/** On an edge, a missing value at a corner off that edge does not matter. */
export function blendAt({ corners, weights }: Location, read: Reader): number {
  let heaviest = 0;
  for (let k = 1; k < corners.length; k++) if (weights[k]! > weights[heaviest]!) heaviest = k;
  // Summing differences keeps a constant exactly constant.
  const base = read(corners[heaviest]!);
  let value = base;
  for (let k = 0; k < corners.length; k++) {
    if (k !== heaviest && weights[k] !== 0) value += weights[k]! * (read(corners[k]!) - base);
  }
  return value;
}

function meshSearch(field: Field, mesh: Mesh, margin: Point): CellSearch {
  const near = bucketTriangles(field, mesh, margin);
  const { triangles } = mesh;
  const [xs, ys] = [field.x.values, field.y.values];
  const beside = (p: number, q: number, r: number, at: number, reach: number): boolean =>
    !(Math.min(p, q, r) <= at + reach && Math.max(p, q, r) >= at - reach);
  return (point, reach) => {
    const { x, y } = point;
    const found: InCell[] = [];
    for (const cell of near(x, y)) {
      const a = triangles[3 * cell]!;
      const b = triangles[3 * cell + 1]!;
      const c = triangles[3 * cell + 2]!;
      if (beside(xs[a]!, xs[b]!, xs[c]!, x, reach.x)) continue;
      if (beside(ys[a]!, ys[b]!, ys[c]!, y, reach.y)) continue;
      const across = [xs[a]! - x, xs[b]! - x, xs[c]! - x];
      const down = [ys[a]! - y, ys[b]! - y, ys[c]! - y];
      const blend = blendInTriangle(across, down, point, reach);
      if (blend) found.push({ cell, corners: [a, b, c], weights: blend.weights, miss: blend.miss });
    }
    return found;
  };
}

function gridSearch(field: Field, grid: Grid): CellSearch {
  const { xs, ys } = gridLines(field, grid);
  const [across, down] = [intervalsAmong(xs), intervalsAmong(ys)];
  const { columns } = grid;
  return ({ x, y }, reach) =>
    down(y, reach.y).flatMap((row) =>
      across(x, reach.x).map((column) => {
        const first = row.index * columns + column.index;
        const [s, t] = [column.fraction, row.fraction];
        return {
          cell: first - row.index,
          corners: [first, first + 1, first + columns + 1, first + columns],
          weights: [(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t],
          miss: Math.max(column.miss, row.miss),
        };
      }),
    );
}
