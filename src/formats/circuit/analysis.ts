import { toColumn } from '../../data/columns';
import type { Analysis, Run } from './run';

/** The first that fits wins: a noise analysis is an AC one too. */
const TITLES: readonly (readonly [Analysis, RegExp])[] = [
  ['sens', /sensitivity/i],
  ['total-noise', /integrated noise/i],
  ['noise', /noise/i],
  ['tran', /transient/i],
  ['ac', /\bac analysis/i],
  ['dc', /\bdc (transfer|sweep)/i],
  ['op', /operating point/i],
  ['tf', /transfer function/i],
  ['pz', /pole.zero/i],
  ['fft', /spectrum|\bfft\b/i],
];

export const ANALYSIS_NAMES: Readonly<Record<Analysis, string>> = {
  tran: 'transient',
  ac: 'AC sweep',
  dc: 'DC sweep',
  op: 'operating point',
  noise: 'noise',
  'total-noise': 'total noise',
  tf: 'transfer function',
  pz: 'poles and zeros',
  sens: 'sensitivity',
  fft: 'spectrum',
  measure: 'measurements',
  other: 'results',
};

export const analysisTitled = (title: string): Analysis | undefined =>
  TITLES.find(([, words]) => words.test(title))?.[0];

export const isTime = (name: string): boolean => /^time$/i.test(name);
export const isFrequency = (name: string): boolean => /^(freq(uency)?|hertz)$/i.test(name);

export const isTemperature = (name: string): boolean =>
  /^(temp-sweep|deg_c|temp(er(ature)?)?)$/i.test(name);

export function analysisAlong(axis: string): Analysis {
  if (isTime(axis)) return 'tran';
  return isFrequency(axis) ? 'ac' : 'dc';
}

/** A single point has no axis, so it gets one. Its values become facts too, to be read at a glance. */
export function asSinglePoint(run: Run): Run {
  const values = run.traces
    .filter(({ imaginary, values: [value] }) => !imaginary && !Number.isNaN(value))
    .map(({ name, values: [value], unit = '' }) => ({ name, value: value!, unit }));
  return {
    ...run,
    traces: [{ name: 'point', unit: '1', values: toColumn([1]) }, ...run.traces],
    facts: [...run.facts, ...values],
  };
}
