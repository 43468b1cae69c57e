import type { Summary } from '../data/summary';
import type { Tags, Value } from '../data/values';
import type { Params } from './params';

/** How one item was made, back to its files, as plain data that can go to a worker. */
export interface Lineage {
  readonly node: string;
  readonly type: string;
  readonly params: Params;
  readonly tags: Tags;
  readonly summary: Summary;
  /** Absent above a cut or a measurement, so that a plot of many cuts holds none of their meshes. */
  readonly value?: Value;
  /** For a reader: the path of its file. */
  readonly file?: string;
  readonly inputs: Readonly<Record<string, readonly Lineage[]>>;
}

/** Where an export is going. */
export interface Destination {
  /** Relative to the output folder. */
  readonly name: string;
  /** The path of an input file from the folder that `name` is in. */
  pathTo(input: string): string;
}

export interface TextFile {
  /** Relative to the output folder. */
  readonly name: string;
  readonly text: string;
}
