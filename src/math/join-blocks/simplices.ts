import { rangeOf, type Range } from '../../data/columns';
import type { Curve, Dataset } from '../../data/dataset';
import { coordinatesOf, type Volume } from '../../data/volume';
import { forEachCell } from '../cells';
import { forEachSolid } from '../volume-cells';

export type Block = Dataset | Volume;

/** A block as segments, triangles or tetrahedra. */
export interface Simplices {
  readonly block: Block;
  readonly axes: readonly Float64Array[];
  readonly bounds: readonly (Range | undefined)[];
  /** The vertices of each, one more than there are axes. */
  readonly elements: ArrayLike<number>;
  /** How many come from each of the block's cells. */
  readonly perCell: number;
}

const RECTANGLE = [0, 1, 2, 0, 2, 3];
/** Round the diagonal from the least corner to the greatest, so neighbours split a face alike. */
const BOX = [0, 1, 3, 7, 0, 1, 5, 7, 0, 2, 3, 7, 0, 2, 6, 7, 0, 4, 5, 7, 0, 4, 6, 7];

function segmentsOf({ x: { values }, materials }: Curve): number[] {
  const inside = (row: number): boolean => (materials?.of[row] ?? 0) >= 0;
  return [...values.keys()].flatMap((row) =>
    row > 0 && inside(row - 1) && inside(row) && values[row - 1] !== values[row]
      ? [row - 1, row]
      : [],
  );
}

function elementsOf(block: Block): Pick<Simplices, 'elements' | 'perCell'> {
  if (block.kind === 'curve') return { elements: segmentsOf(block), perCell: 1 };
  const { cells } = block;
  if (cells.kind === 'mesh') return { elements: cells.triangles, perCell: 1 };
  if (cells.kind === 'tetrahedra') return { elements: cells.corners, perCell: 1 };
  const pattern = cells.kind === 'grid' ? RECTANGLE : BOX;
  const layers = cells.kind === 'grid' ? 1 : cells.layers - 1;
  const elements = new Int32Array((cells.columns - 1) * (cells.rows - 1) * layers * pattern.length);
  const split = (corners: readonly number[], cell: number): void =>
    pattern.forEach((corner, at) => (elements[cell * pattern.length + at] = corners[corner]!));
  if (block.kind === 'field') forEachCell(block, split);
  else forEachSolid(block, split);
  return { elements, perCell: cells.kind === 'grid' ? 2 : 6 };
}

export function simplicesOf(block: Block): Simplices {
  const axes = coordinatesOf(block).map(({ values }) => values);
  return { block, axes, bounds: axes.map((values) => rangeOf(values)), ...elementsOf(block) };
}
