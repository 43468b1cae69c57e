import type { Heading } from '../quantities';

const UNITS: readonly (readonly [RegExp, string])[] = [
  [/^time$/i, 's'],
  [/^freq(\.|uency)$/i, 'Hz'],
  [/^v\([^()]+\)$|^v-sweep$/i, 'V'],
  [/^i[a-z]?\([^()]+\)$|^i-sweep$/i, 'A'],
];

/** Only a bare probe has a known unit; "V(a)*1000" is an expression. */
export function spiceHeading(name: string): Heading {
  const unit = UNITS.find(([pattern]) => pattern.test(name))?.[1] ?? '';
  return { name, unit, ...(unit === 'Hz' && { aliases: ['frequency'] }) };
}
