import type { Warn } from '../data/diagnostics';
import type { InputFile, Surroundings } from '../data/files';
import type { Item, Tags, Value, ValueKind } from '../data/values';
import type { Destination, Lineage, TextFile } from './lineage';
import type { Params, ParamSchema, ValuesOf } from './params';

export interface InputPort {
  readonly label: string;
  readonly accepts: readonly ValueKind[];
  /** Takes any number of wires, and all of their items at once. */
  readonly gathers?: boolean;
  /**
   * May be left unwired: a gathering port then has no items, and any other is undefined. A gathering
   * one only accompanies the others: it makes no runs of its own, and a failure on it stops none.
   */
  readonly optional?: boolean;
}

export interface OutputPort {
  readonly name: string;
  readonly label: string;
  readonly gives: readonly ValueKind[];
  /** Names the input whose kind passes through unchanged. */
  readonly like?: string;
}

type InputPorts = Readonly<Record<string, InputPort>>;
type ItemFor<P extends InputPort> = Item<Extract<Value, { kind: P['accepts'][number] }>>;
type ItemsFor<I extends InputPorts> = {
  readonly [Name in keyof I]: I[Name] extends { readonly gathers: true }
    ? readonly ItemFor<I[Name]>[]
    : I[Name] extends { readonly optional: true }
      ? ItemFor<I[Name]> | undefined
      : ItemFor<I[Name]>;
};

export type Inputs = Readonly<Record<string, Item | readonly Item[]>>;

export interface RunContext {
  readonly warn: Warn;
  /** The tags that what this run makes will carry. */
  readonly tags: Tags;
  /** For a node with a `files` setting: the one file of this run. */
  readonly file?: InputFile;
  /** The other files that this one needs. */
  readonly companions?: readonly InputFile[];
  /** For a node with `filesAt`: how its input was made. */
  readonly lineage?: Lineage;
}

type Made = Value | readonly Item[];

export type Category = 'Input' | 'Transform' | 'Measure' | 'Device' | 'Plot' | 'Export';

interface Shape<I extends InputPorts, S extends ParamSchema, Items, Values> {
  readonly type: string;
  readonly title: string;
  readonly category: Category;
  readonly help: string;
  readonly inputs: I;
  readonly output: OutputPort;
  readonly params: S;
  /** Runs in the worker pool. */
  readonly heavy: boolean;
  /** Names the setting that holds a tag: gathered items then make one run for each of its values. */
  readonly splitBy?: keyof S & string;
  /** For a node with one input: which items it takes. The others are never loaded. */
  selects?(tags: Tags, params: Values): boolean;
  /** What the node is set to do, in a few words. */
  caption?(params: Values): string;
  /** For a node with a `files` setting: the other files that one of them needs. */
  companions?(path: string, params: Values, around: Surroundings): Promise<readonly string[]>;
  /**
   * For an export of one input whose text names other files, and so depends on where it goes: what is
   * written in place of its content. The first file is the export itself.
   */
  filesAt?(input: Lineage, destination: Destination): readonly TextFile[];
  /** Pure. Gives one value, or several with the tags that tell them apart. */
  run(inputs: Items, params: Values, context: RunContext): Made | Promise<Made>;
}

export type NodeDefinition = Shape<InputPorts, ParamSchema, Inputs, Params>;
export type Catalogue = ReadonlyMap<string, NodeDefinition>;

/** Types `run` from the ports and the schema. The engine checks both before it calls `run`. */
export const defineNode = <const I extends InputPorts, const S extends ParamSchema>(
  definition: Shape<I, S, ItemsFor<I>, ValuesOf<S>>,
): NodeDefinition => definition as unknown as NodeDefinition;

export const catalogueOf = (definitions: readonly NodeDefinition[]): Catalogue =>
  new Map(definitions.map((definition) => [definition.type, definition]));

export const fileParamsOf = (definition: NodeDefinition | undefined): string[] =>
  Object.entries(definition?.params ?? {}).flatMap(([name, { kind }]) =>
    kind === 'files' ? [name] : [],
  );

/** The node runs once for each file of its first such setting. */
export const filesParamOf = (definition: NodeDefinition | undefined): string | undefined =>
  fileParamsOf(definition)[0];

export const isExport = (definition: NodeDefinition | undefined): boolean =>
  definition?.output.gives.includes('file') ?? false;

const KIND_NAMES: Readonly<Record<ValueKind, string>> = {
  curve: 'a curve',
  field: 'a 2D field',
  volume: 'a 3D volume',
  result: 'a measured number',
  figure: 'a figure',
  file: 'a file',
};

export const describeKinds = (kinds: readonly ValueKind[]): string =>
  kinds.map((kind) => KIND_NAMES[kind]).join(' or ');

/** How to get from what a wire carries to what a port takes. */
export function adviceOnKinds(given: readonly ValueKind[], wanted: readonly ValueKind[]): string {
  if (given.length === 1 && given[0] === 'volume') return 'Put a Cut plane node between them.';
  if (given.includes('field') && wanted.includes('curve'))
    return 'Put a Cutline node between them, or show the field with a Contour plot.';
  if (given.includes('curve') && wanted.includes('field')) {
    return 'Wire in 2D data: a 2D structure, or a table whose reader has "X-Y-Z table" on.';
  }
  if (wanted.includes('figure')) return 'Put a plot node between them.';
  return `Wire in a node that gives ${describeKinds(wanted)}.`;
}
