import type { Header } from './header';

/** The numbers of one plot. */
export interface Block {
  /** One for each variable. A short vector is missing beyond its length. */
  readonly columns: readonly { values: Float64Array; imaginary?: Float64Array }[];
  readonly rows: number;
  /** The byte after it. */
  readonly end: number;
  /** The file ends before the plot does. */
  readonly unfinished: boolean;
}

/** How many rows hold a number for each variable. Padding is stored, though it is not data. */
export const storedLengths = ({ flags, variables }: Header): number[] =>
  variables.map(({ length }, at) => (flags.has('unpadded') && at > 0 ? length : Infinity));
