import type { Range } from '../data/columns';
import { powerOfTen } from './axis';

/** A whole number times a power of ten, kept apart so that its multiples come out exact. */
export interface Step {
  readonly mantissa: number;
  readonly decade: number;
}

const MANTISSAS = [1, 2, 5];
/** Absorbs rounding, such as in 0.3 / 0.1. */
const SLACK = 1e-9;

export const decadeBelow = (size: number): number => Math.floor(Math.log10(size) + SLACK);
export const decadeAbove = (size: number): number => Math.ceil(Math.log10(size) - SLACK);

/** Any step as a whole mantissa, so that three times 0.1 is 0.3. */
export function exactStep(size: number): Step {
  const [digits, exponent] = Number(size.toPrecision(12)).toExponential().split('e');
  const whole = digits!.replace('.', '');
  return { mantissa: Number(whole), decade: Number(exponent) - whole.length + 1 };
}

export const multiple = (step: Step, times = 1): number =>
  powerOfTen(step.decade, step.mantissa * times);

/** The smallest round step that is at least `size`, or one some rungs further up. */
export function roundStep(size: number, rungsUp = 0): Step {
  const decade = decadeBelow(size);
  const smaller = MANTISSAS.filter((mantissa) => powerOfTen(decade, mantissa) < size * (1 - SLACK));
  const rung = smaller.length + rungsUp;
  return { mantissa: MANTISSAS[rung % 3]!, decade: decade + Math.floor(rung / 3) };
}

/** The whole numbers from `first` to `last`; counted first, so no range can make it run away. */
export function integers(first: number, last: number): number[] {
  const length = last - first + 1;
  return length > 0 && length < 1e4 ? Array.from({ length }, (_, index) => first + index) : [];
}

export function multiplesWithin({ min, max }: Range, step: Step): number[] {
  const size = multiple(step);
  const slack = (max - min) * SLACK;
  return integers(Math.floor(min / size), Math.ceil(max / size))
    .map((times) => multiple(step, times))
    .filter((value) => value >= min - slack && value <= max + slack);
}

/** Each mantissa times every `stride`-th power of ten, within a positive range. */
export function decadesWithin(range: Range, mantissas: readonly number[], stride = 1): number[] {
  if (!(range.min > 0 && range.max >= range.min)) return [];
  const slack = Math.min(Math.log(range.max / range.min), 1) * SLACK;
  return integers(decadeBelow(range.min) - 1, decadeAbove(range.max))
    .filter((decade) => decade % stride === 0)
    .flatMap((decade) => mantissas.map((mantissa) => powerOfTen(decade, mantissa)))
    .filter((value) => value >= range.min * (1 - slack) && value <= range.max * (1 + slack));
}

/** The same on both sides of zero, for magnitudes of `least` and more. */
export function signedDecadesWithin(
  { min, max }: Range,
  least: number,
  mantissas: readonly number[],
  stride = 1,
): number[] {
  const negative = decadesWithin({ min: Math.max(-max, least), max: -min }, mantissas, stride);
  return [
    ...negative.map((size) => -size).reverse(),
    ...(min <= 0 && max >= 0 ? [0] : []),
    ...decadesWithin({ min: Math.max(min, least), max }, mantissas, stride),
  ];
}

/** The range widened to multiples of a round step that cuts it into about `parts`. */
export function roundOutward({ min, max }: Range, parts: number): Range {
  const step = roundStep(max / parts - min / parts);
  const size = multiple(step);
  return {
    min: multiple(step, Math.floor(min / size + SLACK)),
    max: multiple(step, Math.ceil(max / size - SLACK)),
  };
}
