import type { Field } from '../../data/dataset';
import { factorBetween } from '../../data/units';
import type { Folded } from './fold';
import { Unsayable } from './unsayable';

const AXES = ['x', 'y'] as const;

/**
 * An overlay here converts each layer's coordinates to the first one's unit, and POSTMINI's did not. So
 * that both draw the same, layers that would be converted go to column files, in the unit that is shown.
 */
export function withUnitsAgreed(
  folds: readonly (Folded | Unsayable)[],
  shown: readonly Field[],
): readonly (Folded | Unsayable)[] {
  const read = folds.map((one, at) =>
    one instanceof Unsayable ? shown[at]! : (one.origin.data as Field),
  );
  const converted = AXES.filter((axis) =>
    read.some((field) => (factorBetween(field[axis].unit, read[0]![axis].unit) ?? 1) !== 1),
  );
  const atOdds = read.map((field, at) =>
    converted.some((axis) => field[axis].unit !== shown[at]![axis].unit),
  );
  if (!atOdds.includes(true)) return folds;
  const refusal = new Unsayable('its unit is converted to share an axis');
  return withUnitsAgreed(
    folds.map((one, at) => (atOdds[at] ? refusal : one)),
    shown,
  );
}
