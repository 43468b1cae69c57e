import type { Curve, Field, Point } from './dataset';
import type { Figure } from './figure';
import type { ImageContent } from './images';
import type { Volume } from './volume';

/** How a measurement was made, in the coordinates of its curve, for drawing over that curve. */
export interface Construction {
  readonly xUnit: string;
  readonly yUnit: string;
  /** The name of the quantity that was measured. */
  readonly quantity?: string;
  /** Mathmode text that stands before the value, such as "V_{th}". */
  readonly symbol?: string;
  /** Straight between their points on linear axes. */
  readonly lines: readonly (readonly Point[])[];
  /** The value is shown at the last of these, or else on the last line. */
  readonly points: readonly Point[];
}

/** Measured numbers: one for an integral, any number for crossings. */
export interface Result {
  readonly kind: 'result';
  readonly name: string;
  readonly unit: string;
  readonly values: readonly number[];
  /** To show beyond the usual, for positions that lie close together far from zero. */
  readonly extraDigits?: number;
  /** Why there are no values, when the measurement does not exist. */
  readonly absent?: string;
  /** One sentence. */
  readonly method?: string;
  /** Where the value was found, such as the place of a maximum. */
  readonly at?: readonly { readonly name: string; readonly value: number; readonly unit: string }[];
  readonly construction?: Construction;
}

/** A file that an export node describes. Nothing is drawn or written until someone asks. */
export interface OutputFile {
  readonly kind: 'file';
  /** Relative to the output folder. */
  readonly name: string;
  /** Its name as one of several: between these go the suffixes of the tags that tell it from the others. */
  readonly nameInSet: { readonly stem: string; readonly suffixes: Tags; readonly ending: string };
  readonly content:
    | ImageContent
    | {
        readonly format: 'text';
        readonly text: string;
        /** For a program that would take a byte-order mark for part of the first word. */
        readonly unmarked?: true;
      };
}

export type Value = Curve | Field | Volume | Result | Figure | OutputFile;
export type ValueKind = Value['kind'];

/** What tells the items of a series apart: file, dataset, bias. */
export type Tags = Readonly<Record<string, string>>;

/** Every wire carries a series of these. */
export interface Item<V extends Value = Value> {
  readonly tags: Tags;
  readonly value: V;
  /** On a gathering port: the node that it came from, for telling like items apart. */
  readonly source?: string;
}

/** The tags that all of the items carry with one value. */
export function commonTags(all: readonly Tags[]): Tags {
  return Object.fromEntries(
    Object.entries(all[0] ?? {}).filter(([tag, value]) => all.every((tags) => tags[tag] === value)),
  );
}

const SELF_EXPLAINING = new Set(['file', 'name', 'measure', 'extreme', 'direction', 'analysis']);
const COUNTERS = new Set(['dataset', 'sweep', 'step']);

/** A short name for an item, from its tags. */
export function describeTags(tags: Tags): string {
  return Object.entries(tags)
    .filter(([tag]) => tag !== 'name' || !('file' in tags))
    .map(([tag, value]) => {
      if (SELF_EXPLAINING.has(tag)) return value;
      return COUNTERS.has(tag) ? `${tag} ${value}` : `${tag} = ${value}`;
    })
    .join(', ');
}
