import type { Folded } from './fold';
import { Unsayable } from './unsayable';

export interface Sharer {
  readonly folded: Folded | Unsayable;
  /** The axis that each of its columns is on, and the unit that it is shown in. */
  readonly axes: readonly { readonly name: string; readonly unit: string }[];
}

/**
 * An overlay here converts between the units on an axis, and POSTMINI's did not. So that both draw the same,
 * data that would be read in another unit than its neighbours goes to a column file.
 */
export function withUnitsAgreed(all: readonly Sharer[]): (Folded | Unsayable)[] {
  const unitsWhenRead = all.map(({ folded, axes }) =>
    folded instanceof Unsayable ? axes.map(({ unit }) => unit) : folded.units,
  );
  const onAxis = new Map<string, Set<string>>();
  all.forEach(({ axes }, at) =>
    axes.forEach(({ name }, column) =>
      onAxis.set(name, (onAxis.get(name) ?? new Set()).add(unitsWhenRead[at]![column]!)),
    ),
  );
  const atOdds = all.map(({ axes }, at) =>
    axes.some(
      ({ name, unit }, column) => onAxis.get(name)!.size > 1 && unitsWhenRead[at]![column] !== unit,
    ),
  );
  if (!atOdds.includes(true)) return all.map(({ folded }) => folded);
  const refusal = new Unsayable('its unit is converted to share an axis');
  return withUnitsAgreed(all.map((one, at) => (atOdds[at] ? { ...one, folded: refusal } : one)));
}
