import type { Lattice, Volume } from '../../data/volume';
import { boxCorners, solidMaterial } from '../volume-cells';
import { FREE_AXES } from './frame';
import { crossingOf, sideRanking, type Crossing, type Section } from './section';

/** A lattice cut square to an axis is a grid, whose bilinear values are the trilinear ones. */
export function gridSection(
  volume: Volume,
  lattice: Lattice,
  fixed: number,
  offsets: Float64Array,
): Section | undefined {
  const { columns, rows, layers } = lattice;
  const inOrder = (byAxis: readonly number[]) =>
    [...FREE_AXES[fixed]!, fixed].map((axis) => byAxis[axis]!) as [number, number, number];
  const [width, height, depth] = inOrder([columns, rows, layers]);
  const [right, down, deeper] = inOrder([1, columns, columns * rows]);
  const [boxRight, boxDown, boxDeeper] = inOrder([1, columns - 1, (columns - 1) * (rows - 1)]);

  const levels = Array.from({ length: depth }, (_, layer) => offsets[layer * deeper]!);
  const far = levels.findIndex((offset) => offset >= 0);
  const near = levels[far] === 0 ? far : far - 1;
  if (near < 0) return undefined;

  const materialOf = solidMaterial(volume);
  const crossings: Crossing[] = [];
  for (let j = 0; j < height; j++) {
    for (let i = 0; i < width; i++) {
      const first = i * right + j * down;
      crossings.push(crossingOf(offsets, first + near * deeper, first + far * deeper));
    }
  }

  const rankOf = sideRanking(volume);
  const rank = (box: number, beyond: boolean): number =>
    rankOf(materialOf(boxCorners(lattice, box)), beyond);
  const solids: number[] = [];
  for (let j = 0; j < height - 1; j++) {
    for (let i = 0; i < width - 1; i++) {
      const box = i * boxRight + j * boxDown + Math.min(near, depth - 2) * boxDeeper;
      const isShared = near === far && near > 0 && near < depth - 1;
      const before = box - boxDeeper;
      solids.push(isShared && rank(before, false) > rank(box, true) ? before : box);
    }
  }
  return {
    cells: { kind: 'grid', columns: width, rows: height },
    crossings,
    materials: crossings.map(({ from, to }) => materialOf([from, to])),
    solids,
  };
}
