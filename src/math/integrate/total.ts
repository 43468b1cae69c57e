import type { Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { integralUnit, isLength, multiplyUnits } from '../../data/units';

export interface Integral {
  readonly value: number;
  readonly unit: string;
}

/** Takes a sum in the data's own units to the unit that is reported. */
export function finishIntegral(
  sum: number,
  integrand: Quantity,
  coordinates: readonly Quantity[],
  warn: Warn,
): Integral {
  const units = coordinates.map(({ unit }) => unit);
  const { unit, factor } = integralUnit(integrand.unit, units);
  const value = sum * factor;
  if (!Number.isFinite(value)) {
    throw new Problem(
      `The integral of ${integrand.name} is too large to hold.`,
      'Scale the quantity down in an expression.',
    );
  }
  if (units.every(isLength) && multiplyUnits(integrand.unit, '1') === '') {
    warn({
      cause: `The unit of ${integrand.name} is not known, so the integral's unit shows only the lengths, which are taken in cm.`,
    });
  }
  // Depths are often headed "A" for angstroms, which reads as amperes.
  const bare = coordinates.find((coordinate) => coordinate.unit === '' || coordinate.unit === 'A');
  if (bare && /\b[cmun]?m(\^-?\d|$)/.test(integrand.unit)) {
    warn({
      cause: `The unit of ${bare.name} is not known to be a length, so it is not converted to the lengths in ${integrand.unit}.`,
      remedy: 'Head its column like "depth (um)" or "depth (Å)", or label it in a Scale node.',
    });
  }
  return { value, unit };
}
