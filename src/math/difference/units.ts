import { mapColumn } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { conversionFactor, displayUnit } from '../../data/units';

const describeUnit = ({ unit }: Quantity): string =>
  unit === ''
    ? 'has no known unit'
    : unit === '1'
      ? 'is a pure number'
      : `is in ${displayUnit(unit)}`;

/** A column of B in the unit of A's. Two unknown units count as one. */
export function inUnitOf(ofA: Quantity, ofB: Quantity): Quantity {
  const factor = ofA.unit === ofB.unit ? 1 : conversionFactor(ofB.unit, ofA.unit);
  if (factor === 1) return ofB;
  if (factor !== undefined) {
    return { ...ofB, unit: ofA.unit, values: mapColumn(ofB.values, (value) => value * factor) };
  }
  throw new Problem(
    `${ofA.name} of A ${describeUnit(ofA)} and ${ofB.name} of B ${describeUnit(ofB)}, so they cannot be compared.`,
    'Choose like columns, or give the unit under "Label as" in a Scale node.',
  );
}
