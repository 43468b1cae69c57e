import { Problem } from '../../data/diagnostics';

/** Counts from 1, or from the end if negative. Undefined if there are too few. */
export function nthOf<T>(all: readonly T[], nth: number): T | undefined {
  if (nth === 0) {
    throw new Problem('The setting "nth" cannot be 0.', 'The first is 1, and the last is -1.');
  }
  return all.at(nth > 0 ? nth - 1 : nth);
}

/** Such as "2nd", "last" or "3rd last". */
export function ordinal(nth: number): string {
  if (nth < 0) return nth === -1 ? 'last' : `${ordinal(-nth)} last`;
  const isTeen = Math.floor(nth / 10) % 10 === 1;
  return `${nth}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'][nth % 10]) ?? 'th'}`;
}
