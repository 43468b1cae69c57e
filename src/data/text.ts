import type { Range } from './columns';
import { displayUnit } from './units';

/** A number for people to read: 0.1992, 3.9995e15. */
export function shortNumber(value: number, digits = 5): string {
  if (!Number.isFinite(value)) return 'missing';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-3 && size < (digits > 7 ? 1e9 : 1e5))) return String(rounded);
  return rounded.toExponential().replace('e+', 'e');
}

/** Enough for any number that a person types, and too few to show rounding noise. */
export const TYPED_DIGITS = 12;

/** So that 0.1 + 0.2 is 0.3. */
export const toTypedDigits = (value: number): number => Number(value.toPrecision(TYPED_DIGITS));

/** How many leading digits all the numbers of a range have in common, roughly. */
export function sharedDigits(range: Range | undefined): number {
  if (!range || range.max === range.min) return 0;
  const decades = Math.log10(Math.max(-range.min, range.max) / (range.max - range.min));
  return Math.min(Math.max(Math.floor(decades), 0), 10);
}

/** Every digit, without the long row of zeros that a concentration would print as. */
export const exactNumber = (value: number): string =>
  Math.abs(value) >= 1e9 ? value.toExponential().replace('e+', 'e') : String(value);

export const withUnit = (value: number, unit: string, digits = 5): string =>
  `${shortNumber(value, digits)} ${displayUnit(unit)}`.trim();

export function count(amount: number, singular: string, plural = `${singular}s`): string {
  const grouped = String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${grouped} ${amount === 1 ? singular : plural}`;
}

/** A number as typed in a setting, Fortran's 1D-3 included. Undefined for anything else. */
export function typedNumber(text: string): number | undefined {
  const plain = text.trim().replace('−', '-');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?$/i.test(plain)) return undefined;
  const value = Number(plain.replace(/d/i, 'e'));
  return Number.isFinite(value) ? value : undefined;
}
