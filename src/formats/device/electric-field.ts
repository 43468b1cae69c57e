import { mapColumn } from '../../data/columns';
import type { Dataset, Quantity } from '../../data/dataset';
import { conversionFactor } from '../../data/units';
import { coordinatesOf, PLANE_FACT, type Volume } from '../../data/volume';
import { withCode } from './quantities';
import { cellSlopes, rowSlopes } from './slopes';
import { vectorQuantities } from './vectors';

/** A slice or a surface in space shows only a part of the field, and a table has no geometry. */
function isWholeDevice(data: Dataset | Volume): boolean {
  if (data.kind === 'curve' && !data.materials) return false;
  const isSlice = data.facts?.some(({ name }) => name === PLANE_FACT || name === 'line');
  return !isSlice && !data.quantities.some(({ name }) => /^[xyz]$/i.test(name));
}

/** Undefined unless every coordinate is a length. `chosen` overrides a unit that is only assumed. */
function centimetresOf(data: Dataset | Volume, chosen: string): number[] | undefined {
  const sizes = coordinatesOf(data).map(({ unit, hints }) =>
    conversionFactor(hints.assumedUnit === undefined ? unit : chosen || unit, 'cm'),
  );
  return sizes.every((size) => size !== undefined) ? sizes : undefined;
}

/** Minus the gradient of a potential in volts: its components and its magnitude, in V/cm. */
export function electricField(
  data: Dataset | Volume,
  potential: Float64Array,
  lengthUnit = '',
): Quantity[] {
  const centimetres = centimetresOf(data, lengthUnit);
  if (!centimetres) return [];
  const slopes = data.kind === 'curve' ? [rowSlopes(data, potential)] : cellSlopes(data, potential);
  // Subtracting from zero gives no -0.
  const parts = slopes.map((part, axis) =>
    mapColumn(part, (slope) => 0 - slope / centimetres[axis]!),
  );
  return vectorQuantities(parts, (part) => `E${part}`, data.kind !== 'curve');
}

/** Gives a device the components of the field, where its file has only the potential. */
export function withElectricField<D extends Dataset | Volume>(data: D, lengthUnit?: string): D {
  const has = (code: string): boolean =>
    data.quantities.some(({ name, aliases }) =>
      [name, ...aliases].some((each) => each.toUpperCase() === code),
    );
  const potential = withCode(data.quantities, 'POTENTIAL');
  if (potential?.unit !== 'V' || potential.onCells || has('EX') || !isWholeDevice(data))
    return data;
  const derived = electricField(data, potential.values, lengthUnit).filter(
    ({ name }) => !has(name),
  );
  return { ...data, quantities: [...data.quantities, ...derived] };
}
