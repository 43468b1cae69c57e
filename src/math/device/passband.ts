import { between } from '../cells';
import { largestOf } from './samples';

export type Shape = 'low-pass' | 'high-pass' | 'band-pass';

/** Gain in dB at rising frequencies. */
export interface Response {
  readonly frequencies: readonly number[];
  readonly gains: readonly number[];
}

export const HALF_POWER = 10 * Math.log10(2);
/** In dB a decade. A skirt of the lowest order has 20. */
const LEVEL_END = 3;
/** Slopes are taken over at least this ratio of frequencies, so that noise does not rule them. */
const SLOPE_BASE = 1.2;

export const peakOf = ({ gains }: Response): number => gains.indexOf(largestOf(gains));

/** How steep the response is at one end of the sweep, in dB a decade. */
export function steepnessAt({ frequencies, gains }: Response, end: 'low' | 'high'): number {
  const [own, step] = end === 'low' ? [0, 1] : [gains.length - 1, -1];
  if (!Number.isFinite(gains[own])) return Infinity;
  if (frequencies[own]! <= 0) return 0;
  const decadesTo = (at: number): number =>
    Math.abs(Math.log10(frequencies[at]! / frequencies[own]!));
  let other = own + step;
  while (decadesTo(other) < Math.log10(SLOPE_BASE) && frequencies[other + step]! > 0) other += step;
  return Math.abs(gains[other]! - gains[own]!) / decadesTo(other);
}

/** The higher end is the passband if it is near the peak, or is level below a resonance. */
export function shapeOf(response: Response, drop: number): Shape {
  const { gains } = response;
  const [first, last] = [gains[0]!, gains.at(-1)!];
  const isLow = first >= last;
  const nearPeak = Math.max(first, last) > gains[peakOf(response)]! - drop;
  const isShelf =
    Math.abs(first - last) > drop && steepnessAt(response, isLow ? 'low' : 'high') < LEVEL_END;
  if (!nearPeak && !isShelf) return 'band-pass';
  return isLow ? 'low-pass' : 'high-pass';
}

export interface Corner {
  readonly frequency: number;
  /** The gain is above the level again further out. */
  readonly recovers: boolean;
  /** The very next sample after the starting one is already past the level. */
  readonly isCoarse: boolean;
}

/** Where the gain first falls to a level, going up (1) or down (-1) in frequency from a sample. */
export function cornerFrom(
  { frequencies, gains }: Response,
  start: number,
  step: 1 | -1,
  level: number,
): Corner | undefined {
  let at = start;
  while (gains[at]! <= level) at += step;
  while (gains[at]! > level) at += step;
  if (gains[at] === undefined) return undefined;
  const [inner, outer] = [frequencies[at - step]!, frequencies[at]!];
  const [above, below] = [gains[at - step]!, gains[at]!];
  // Neither a gain nor a frequency of zero has a logarithm.
  const fraction = Number.isFinite(below)
    ? (above - level) / (above - below)
    : 1 - 10 ** ((level - above) / 20);
  return {
    frequency:
      inner > 0 && outer > 0
        ? inner * (outer / inner) ** fraction
        : between(inner, outer, fraction),
    recovers: gains.some((gain, other) => (other - at) * step > 0 && gain > level),
    isCoarse: at - step === start,
  };
}
