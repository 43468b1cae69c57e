import type { Grid, Mesh } from '../../data/dataset';
import type { Volume } from '../../data/volume';
import { between } from '../cells';
import { preferenceFor } from '../cut/chords';

/** Where the plane meets an edge: a fraction of the way from one vertex to another. */
export interface Crossing {
  readonly from: number;
  readonly to: number;
  readonly fraction: number;
}

/** The shape of a cut, and where in the volume each of its parts comes from. */
export interface Section {
  readonly cells: Grid | Mesh;
  /** One for each vertex of the cut. */
  readonly crossings: readonly Crossing[];
  readonly materials: readonly number[];
  /** For each cell of the cut, the volume's cell that it lies in. */
  readonly solids: readonly number[];
}

/** Always from the negative side, so that all the cells round an edge get the same bits. */
export function crossingOf(offsets: Float64Array, a: number, b: number): Crossing {
  const [from, to] = offsets[a]! < 0 ? [a, b] : [b, a];
  const fraction = from === to ? 0 : offsets[from]! / (offsets[from]! - offsets[to]!);
  return { from, to, fraction };
}

export const valueAt = (values: Float64Array, { from, to, fraction }: Crossing): number =>
  between(values[from]!, values[to]!, fraction);

/** Two cells share a face in the plane. As on a cutline, the one of higher rank is read. */
export function sideRanking({ materials }: Volume): (material: number, beyond: boolean) => number {
  const preferences = materials?.names.map(preferenceFor) ?? [];
  return (material, beyond) => 2 * (preferences[material] ?? 0) + (beyond ? 1 : 0);
}
