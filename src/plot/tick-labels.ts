import type { Range } from '../data/columns';
import { decadeBelow } from './round-numbers';
import { axisTitle, nameAndUnit, prefixDecade, withPrefix, type Titled } from './text/axis-title';
import { formatNumber, parseFormat, type NumberFormat } from './text/c-format';
import { escapeMathmode } from './text/mathmode';
import { decadeLabels, evenLabels, isOrdinary, shifted } from './text/numbers';

/** Mathmode text for some values, and the label that they must be read with. */
export interface Numbering {
  /** Empty for a value that the format would round to another, or write at great length. */
  readonly labels: readonly string[];
  /** It holds the power of ten that the labels leave out. */
  readonly title: string;
  readonly exponent: number;
  /** The format could not write two of the values truly, so it was not used. */
  readonly unformatted: boolean;
}

/** A label may be off by this share of the distance to the next. */
const ROUNDING = 0.02;
/** More whole digits than this cannot be counted by eye, and would leave no room for the frame. */
const TOO_LONG = /^\D?[1-9]\d{9}/;

/** One power of ten for a whole range: that of an SI prefix if the unit takes one. */
export function sharedExponent(axis: Titled & Range): number {
  const decade = decadeBelow(Math.max(-axis.min, axis.max) || 1);
  const { unit } = nameAndUnit(axis);
  const own = prefixDecade(unit);
  if (own !== undefined && (decade <= -3 || decade >= 4)) {
    const exponent = 3 * Math.floor((decade + own) / 3) - own;
    if (withPrefix(unit, exponent)) return exponent;
  }
  return isOrdinary(decade) ? 0 : decade;
}

/** Empty for a value that the format would round to another, or write at great length. */
export function formatted(
  values: readonly number[],
  format: NumberFormat,
  even: boolean,
): string[] {
  return values.map((value, at) => {
    const text = formatNumber(value, format);
    if (TOO_LONG.test(text)) return '';
    const gap = Math.abs(value - (values[at - 1] ?? values[at + 1] ?? 0));
    if (Math.abs(Number(text) - value) > ROUNDING * (even ? gap : Math.abs(value))) return '';
    return escapeMathmode(format.before + text.replaceAll('-', '−') + format.after);
  });
}

/** For the rising ticks of an axis or levels of a colour bar: `even` steps, or else decades. */
export function numbering(
  axis: Titled & Range,
  values: readonly number[],
  even: boolean,
): Numbering {
  const { exponent: given, format: pattern } = axis.look ?? {};
  const usual = given ?? (even ? sharedExponent(axis) : 0);
  const scaled = (exponent: number): number[] => values.map((value) => shifted(value, -exponent));
  const result = (labels: string[], exponent: number, unformatted = false): Numbering => ({
    labels,
    title: axisTitle(axis, exponent),
    exponent,
    unformatted,
  });
  if (pattern) {
    const format = parseFormat(pattern);
    // Words beside the number may be its unit, which a power of ten that nobody asked for would belie.
    const isBare = /[fdi]/i.test(format.conversion) && !format.before && !format.after;
    const others = !isBare ? [0] : usual > 5 ? [usual] : [0, usual];
    for (const exponent of given === undefined ? others : [given]) {
      const labels = formatted(scaled(exponent), format, even);
      if (labels.filter(Boolean).length >= Math.min(2, values.length))
        return result(labels, exponent);
    }
  }
  return result((even ? evenLabels : decadeLabels)(scaled(usual)), usual, Boolean(pattern));
}
