import type { Axis, AxisLook } from '../../data/figure';
import { isKnownUnit } from '../../data/units';
import { escapeMathmode, plainText } from './mathmode';

/** The wording of an axis or of a colour bar. */
export type Titled = Pick<Axis, 'label' | 'unit' | 'look'>;

const PREFIXES = { a: -18, f: -15, p: -12, n: -9, µ: -6, m: -3, '': 0, k: 3, M: 6, G: 9, T: 12 };
const DECADES = new Map(Object.entries({ ...PREFIXES, u: -6, μ: -6, c: -2 }));
/** Only the first factor of a unit takes a prefix, and only if it has no power. */
const PREFIXED = /^([afpnuµμmckMGT]?)(Hz|eV|Ohm|[msAVFSWCHJΩ])(?=$|\/|[ ·]\p{L})/u;
/** Nobody writes kiloseconds or megafarads. */
const ONLY_SMALL = /^[msFCH]$/;

/** A label that ends with a unit in brackets is taken apart there, even one that was typed whole. */
export function nameAndUnit({ label, unit }: Titled): {
  name: string;
  unit: string;
  brackets?: string;
} {
  if (unit && label.endsWith(`(${unit})`)) {
    return { name: label.slice(0, -unit.length - 2).trimEnd(), unit };
  }
  const [, name, open, typed = '', close] = /^(.*\S) ([([])([^()[\]]+)([)\]])$/.exec(label) ?? [];
  return name !== undefined && isKnownUnit(plainText(typed))
    ? { name, unit: typed, brackets: `${open}${close}` }
    : { name: label, unit: '' };
}

/** The power of ten that a unit's own prefix stands for; undefined if it takes no prefix. */
export const prefixDecade = (unit: string): number | undefined =>
  DECADES.get(PREFIXED.exec(unit)?.[1] ?? 'none');

/** The unit times a power of ten, if a prefix can say that: "ns" from "s" and -9. */
export function withPrefix(unit: string, exponent: number): string | undefined {
  const [, own, base = ''] = PREFIXED.exec(unit) ?? [];
  if (own === undefined) return undefined;
  const decade = DECADES.get(own)! + exponent;
  const [prefix] = Object.entries(PREFIXES).find(([, one]) => one === decade) ?? [];
  if (prefix === undefined || (decade > 0 && ONLY_SMALL.test(base))) return undefined;
  return prefix + unit.slice(own.length);
}

/** Mathmode for the label of numbers that were divided by 10 to the `exponent`. */
export function axisTitle(axis: Titled, exponent: number): string {
  const { name, unit, brackets } = nameAndUnit(axis);
  const power = `10^{${String(exponent).replace('-', '−')}}`;
  const scaled = unit
    ? (withPrefix(unit, exponent) ?? `${power} ${unit}`.replace(' 1/', '/'))
    : `×${power}`;
  const shown = exponent === 0 ? unit : scaled;
  if (!shown) return name;
  const usual: AxisLook['delimiters'] = (unit && axis.look?.delimiters) || ['(', ')'];
  const [open = '', close = ''] = Array.from(brackets ?? usual, escapeMathmode);
  if (close) return `${name} ${open}${shown}${close}`;
  // After a stroke, a unit of several factors would be ambiguous without brackets.
  return `${name} ${open} ${open === '/' && /[ /]/.test(plainText(shown)) ? `(${shown})` : shown}`;
}
