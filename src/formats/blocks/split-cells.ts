import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import { Simplices } from '../device/simplices';
import type { ListedCells } from './block';
import { CELL, cellType, type CellType } from './cell-types';

/** The segments, triangles or tetrahedra that a block's cells split into. */
export interface Split {
  readonly elements: Float64Array;
  /** The cell that each came from. */
  readonly sources: Float64Array;
  /** How many cells of a lower dimension were left out. */
  readonly lower: number;
  /** How many cells have points between their corners, and how many of those lost them. */
  readonly curved: number;
  readonly straightened: number;
}

const WRITE_AGAIN = 'Write or copy the file again.';

export function dimensionOf({ types }: ListedCells): number {
  let dimension = 0;
  for (let cell = 0; cell < types.length; cell++)
    dimension = Math.max(dimension, cellType(types[cell]!, cell).dimension);
  return dimension;
}

export function pointsOfCell({ ends, points }: ListedCells, cell: number, total: number): number[] {
  const [start, end] = [cell === 0 ? 0 : ends[cell - 1]!, ends[cell]!];
  const fault = (cause: string) => new Problem(cause, WRITE_AGAIN, { place: `cell ${cell + 1}` });
  if (!(Number.isInteger(end) && end >= start && end <= points.length))
    throw fault(`The cell's offset, ${end}, is out of order.`);
  const own: number[] = [];
  for (let at = start; at < end; at++) {
    const point = points[at]!;
    if (!(Number.isInteger(point) && point >= 0 && point < total))
      throw fault(`The cell uses point ${point}, but they are numbered from 0 to ${total - 1}.`);
    own.push(point);
  }
  return own;
}

/** `axes` are those that the cells span. */
export function splitCells(
  cells: ListedCells,
  axes: readonly Float64Array[],
  isHidden: (cell: number) => boolean,
): Split {
  const splitter = new Splitter(axes);
  let [lower, curved, straightened] = [0, 0, 0];
  for (let cell = 0; cell < cells.types.length; cell++) {
    const type = cellType(cells.types[cell]!, cell);
    const points = pointsOfCell(cells, cell, axes[0]!.length);
    if (isHidden(cell) || cells.types[cell] === CELL.empty) continue;
    if (type.dimension < axes.length) {
      lower++;
      continue;
    }
    const { corners = points.length } = type;
    if (points.length < corners || (points.length > corners && !type.curved)) {
      throw new Problem(
        `A ${type.name} has ${corners} points, but this one has ${count(points.length, 'point')}.`,
        WRITE_AGAIN,
        { place: `cell ${cell + 1}` },
      );
    }
    const pieces = type.pieces?.[points.length];
    if (points.length > corners) curved++;
    if (points.length > corners && !pieces) straightened++;
    if (pieces) for (const piece of pieces) splitter.addPiece(cell, pick(points, piece));
    else if (cells.types[cell] === CELL.strip) splitter.addStrip(cell, points);
    else splitter.add(cell, type, points.length > corners ? points.slice(0, corners) : points);
  }
  const { elements, sources } = splitter.simplices;
  return { elements, sources, lower, curved, straightened };
}

const pick = (points: readonly number[], places: readonly number[]): number[] =>
  places.map((place) => points[place]!);

/** Writers repeat a corner to make a triangle of a quadrilateral, or a wedge of a brick. */
const withoutRepeats = (loop: readonly number[]): number[] =>
  loop.filter((point, at) => point !== loop.at(at - 1));

/** Twice the area of a triangle, positive if it runs anticlockwise. */
export const turnOf = ([xs, ys]: readonly Float64Array[], a: number, b: number, c: number) =>
  (xs![b]! - xs![a]!) * (ys![c]! - ys![a]!) - (xs![c]! - xs![a]!) * (ys![b]! - ys![a]!);

class Splitter {
  readonly simplices: Simplices;

  constructor(private readonly axes: readonly Float64Array[]) {
    this.simplices = new Simplices(axes);
  }

  add(cell: number, { dimension, loops }: CellType, points: readonly number[]): void {
    if (dimension === 1) {
      for (let at = 1; at < points.length; at++)
        this.addSimplex(cell, [points[at - 1]!, points[at]!]);
    } else if (dimension === 3 && loops) {
      const faces = loops.map((face) => withoutRepeats(pick(points, face)));
      this.simplices.addConvexSolid(
        cell,
        faces.filter((face) => new Set(face).size > 2),
      );
    } else this.addPiece(cell, loops ? pick(points, loops[0]!) : points);
  }

  /** A simplex, or an outline in 2D. */
  addPiece(cell: number, points: readonly number[]): void {
    if (points.length === this.axes.length + 1) return this.addSimplex(cell, points);
    const outline = withoutRepeats(points);
    if (outline.length === 3) this.addSimplex(cell, outline);
    else if (outline.length === 4) this.addQuadrilateral(cell, outline);
    else if (outline.length > 4) this.simplices.addPolygon(cell, [outline]);
  }

  addStrip(cell: number, points: readonly number[]): void {
    for (let at = 2; at < points.length; at++)
      this.addSimplex(cell, pick(points, at % 2 ? [at - 1, at - 2, at] : [at - 2, at - 1, at]));
  }

  private addSimplex(cell: number, corners: readonly number[]): void {
    if (corners.every((corner, at) => corners.indexOf(corner) === at))
      this.simplices.add(cell, corners);
  }

  /** Along the diagonal that lies inside it. */
  private addQuadrilateral(cell: number, outline: readonly number[]): void {
    const [a, b, c, d] = outline as [number, number, number, number];
    const isInside =
      Math.sign(turnOf(this.axes, a, b, c)) === Math.sign(turnOf(this.axes, a, c, d));
    this.addSimplex(cell, isInside ? [a, b, c] : [a, b, d]);
    this.addSimplex(cell, isInside ? [a, c, d] : [b, c, d]);
  }
}
