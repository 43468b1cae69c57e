import type { Fact } from '../../data/dataset';

/** One column of a circuit simulator's output. */
export interface Trace {
  readonly name: string;
  /** Of a complex trace, the real part. */
  readonly values: Float64Array;
  readonly imaginary?: Float64Array;
  /** Where the file settles it. Otherwise the name does. */
  readonly unit?: string;
  /** How SPICE would ask for it, such as v(out), where the name is not that. */
  readonly spelling?: string;
  /** The file's own word, where it has been given another name. */
  readonly storedAs?: string;
  /** A setting of the run, as opposed to a result. */
  readonly parameter?: boolean;
}

export type Analysis =
  | 'tran'
  | 'ac'
  | 'dc'
  | 'op'
  | 'noise'
  | 'total-noise'
  | 'tf'
  | 'pz'
  | 'sens'
  | 'fft'
  | 'measure'
  | 'other';

/** One analysis at one step of any sweep around it. */
export interface Run {
  readonly analysis: Analysis;
  /** The axis comes first. */
  readonly traces: readonly Trace[];
  readonly tags: Readonly<Record<string, string>>;
  readonly facts: readonly Fact[];
}

export const rowsOf = (run: Run): number => run.traces[0]!.values.length;

export const sameValues = (a: Float64Array, b: Float64Array): boolean =>
  a.length === b.length && a.every((value, row) => value === b[row] || Object.is(value, b[row]));

/** Those of them that the file fills in. */
export const textFacts = (texts: Readonly<Record<string, string | undefined>>): Fact[] =>
  Object.entries(texts).flatMap(([name, text = '']) => {
    const value = text.replace(/\s+/g, ' ').trim();
    return value === '' ? [] : [{ name, value, unit: '' }];
  });

export const temperatureFact = (value: number): Fact => ({
  name: 'temperature',
  value,
  unit: '°C',
});
