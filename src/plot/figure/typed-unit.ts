import type { Warn } from '../../data/diagnostics';
import { displayUnit, factorBetween } from '../../data/units';
import { plainText } from '../text/mathmode';

/** Typing "mA" over amperes converts nothing, so the figure would be out by a factor. In mathmode. */
export function checkTypedUnit(typed: string, own: string, what: string, warn: Warn): void {
  const [said, real] = [plainText(typed), plainText(own)];
  if (!said || !real || (factorBetween(real, said) ?? 1) === 1) return;
  warn({
    cause: `The ${what} is labelled ${displayUnit(said)}, but its data is in ${displayUnit(real)} and is not converted.`,
    remedy: `Convert it in a Scale node; or write ${displayUnit(real)}, and set an exponent.`,
  });
}
