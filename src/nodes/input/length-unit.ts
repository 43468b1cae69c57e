import { ASSUMED_UNIT_FACT } from '../../data/assumed-unit';
import type { Dataset, Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { conversionFactor, displayUnit, isLength, normalUnit } from '../../data/units';
import { coordinatesOf, type Volume } from '../../data/volume';

const isOpen = ({ unit, hints }: Quantity): boolean =>
  unit === '' || hints.assumedUnit !== undefined;

function withAssumption<D extends Dataset | Volume>(data: D): D {
  const open = coordinatesOf(data).find(({ hints }) => hints.assumedUnit !== undefined);
  if (!open) return data;
  const why = open.hints.assumedUnit ? ` (${open.hints.assumedUnit})` : '';
  const value = open.unit === '' ? 'none' : displayUnit(open.unit) + why;
  return { ...data, facts: [...(data.facts ?? []), { name: ASSUMED_UNIT_FACT, value, unit: '' }] };
}

/** Names the unit of the coordinates that lack one. The numbers stay as they are. Without one, notes what is assumed. */
export function withLengthUnit<D extends Dataset | Volume>(data: D, unit: string): D {
  if (unit === '') return withAssumption(data);
  if (!isLength(unit))
    throw new Problem(`"${unit}" is not a unit of length.`, 'Write one such as m, cm, um or nm.');
  const coordinates = coordinatesOf(data);
  const stated = coordinates.find(
    (axis) => !isOpen(axis) && conversionFactor(axis.unit, unit) !== 1,
  );
  if (stated && (isLength(stated.unit) || !coordinates.some(isOpen))) {
    throw new Problem(
      `The file gives ${stated.name} in ${displayUnit(stated.unit)}, so its unit cannot be set to ${unit}.`,
      'Clear "Length unit". To convert positions, use a Scale node.',
    );
  }
  const named = (column: Quantity): Quantity =>
    isOpen(column) && coordinates.some(({ values }) => values === column.values)
      ? { ...column, unit: normalUnit(unit), hints: { ...column.hints, assumedUnit: undefined } }
      : column;
  const axes = Object.fromEntries(coordinates.map((axis, index) => ['xyz'[index]!, named(axis)]));
  return { ...data, ...axes, quantities: data.quantities.map(named) };
}
