import type { Dataset, DatasetBase } from '../../data/dataset';
import { canonicalMaterial } from '../../data/materials';

/** Two quantities read at the same places. */
export interface Pairs {
  /** The first input, with a row, a vertex or a cell for each place. */
  readonly base: Dataset;
  readonly a: Float64Array;
  readonly b: Float64Array;
  readonly onCells: boolean;
  /** Places that both inputs cover, but with different materials. */
  readonly mismatched: number;
}

/** Whether a material of one input is one of the other's. Data without materials matches any. */
export function materialMatch(
  a: DatasetBase,
  b: DatasetBase,
): (ofA: number, ofB: number) => boolean {
  const [ours, theirs] = [a, b].map(({ materials }) => materials?.names.map(canonicalMaterial));
  return (ofA, ofB) => !ours || !theirs || ours[ofA] === theirs[ofB];
}

export const sameNumbers = (a: Float64Array | Int32Array, b: Float64Array | Int32Array): boolean =>
  a.length === b.length && a.every((value, at) => value === b[at] || Object.is(value, b[at]));
