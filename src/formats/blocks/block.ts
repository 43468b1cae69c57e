import { newColumn } from '../../data/columns';
import type { Fact } from '../../data/dataset';
import type { Writer } from './writers';

export interface DataArray {
  readonly name: string;
  readonly components: number;
  readonly componentNames?: readonly (string | undefined)[];
  /** The components of each point or cell lie together. */
  readonly values: Float64Array;
  readonly onCells: boolean;
}

export interface Axis {
  readonly name: string;
  /** One for each point. */
  readonly values: Float64Array;
}

export type Triple = readonly [number, number, number];

/** Points numbered along three directions, the first fastest, and a cell between neighbours. */
export interface OrderedCells {
  readonly kind: 'ordered';
  readonly sizes: Triple;
}

export interface ListedCells {
  readonly kind: 'listed';
  /** VTK's number for each cell's type. */
  readonly types: ArrayLike<number>;
  /** Where each cell's points end in `points`. */
  readonly ends: ArrayLike<number>;
  /** From 0. */
  readonly points: ArrayLike<number>;
}

export interface RegionName {
  readonly name: string;
  readonly material: string;
}

/** A VTK dataset or a Tecplot zone, as the file has it. */
export interface Block {
  /** Empty if it has none. */
  readonly name: string;
  readonly axes: readonly Axis[];
  readonly cells: OrderedCells | ListedCells;
  readonly arrays: readonly DataArray[];
  /** The array that the file marks for display. */
  readonly active?: string;
  readonly facts: readonly Fact[];
  readonly tags: Readonly<Record<string, string>>;
  readonly writer?: Writer;
  /** What the numbers in the cell arrays `region` and `boundary` stand for. */
  readonly regions?: ReadonlyMap<number, RegionName>;
  readonly electrodes?: ReadonlyMap<number, string>;
  /** The file that it came from, where that is not the one being read. */
  readonly file?: string;
}

export const NO_CELLS: ListedCells = { kind: 'listed', types: [], ends: [], points: [] };

export const pointCount = (sizes: Triple): number => sizes[0] * sizes[1] * sizes[2];

export const cellCount = (sizes: Triple): number =>
  sizes.reduce((product, size) => product * Math.max(size - 1, 1), 1);

export const cellArray = (block: Block, name: RegExp): DataArray | undefined =>
  block.arrays.find((array) => array.onCells && array.components === 1 && name.test(array.name));

/** One column for each component. */
export function columnsOf(values: Float64Array, components: number): Float64Array[] {
  if (components === 1) return [values];
  return Array.from({ length: components }, (_, component) => {
    const column = newColumn(values.length / components);
    for (let row = 0; row < column.length; row++)
      column[row] = values[row * components + component]!;
    return column;
  });
}

/** Makes a block one step of a series. */
export const atTime = (block: Block, time: number, unit = ''): Block => ({
  ...block,
  tags: { ...block.tags, time: `${time} ${unit}`.trim() },
  facts: [
    ...block.facts.filter(({ name }) => name !== 'time'),
    { name: 'time', value: time, unit },
  ],
});
