import type { Curve, Quantity } from '../data/dataset';
import type { Warn } from '../data/diagnostics';
import { count } from '../data/text';
import { directionsOf, isBlank, isProfile, rowsFrom, takeRows } from './rows';

const ALPHABET = new Intl.Collator('en', { numeric: true });

/** Words by their place in the alphabet, with run2 before run10. */
function ranked(column: Quantity): Quantity {
  const { categories, values } = column;
  if (!categories) return column;
  const rankOf = new Map(categories.toSorted(ALPHABET.compare).map((word, rank) => [word, rank]));
  return { ...column, values: values.map((value) => rankOf.get(categories[value - 1]!) ?? NaN) };
}

/** Rows in order of a column. Equal values keep their order, and missing ones go last. */
export function sortRows(curve: Curve, by: Quantity, falling: boolean, warn: Warn): Curve {
  // Words on the abscissa keep their places on the axis, so their numbers decide.
  const key = by.values === curve.x.values ? by : ranked(by);
  const keys = key.values;
  const all = rowsFrom(0, keys.length);
  const filled = all.filter((row) => !isBlank(curve, row));
  const unkeyed = filled.filter((row) => Number.isNaN(keys[row]));
  const { rises, falls } = directionsOf(keys);
  if (unkeyed.length === 0 && !(rises && falls)) {
    return (falling ? rises : falls) ? turnedRound(curve, key, warn) : curve;
  }

  if (unkeyed.length > 0) {
    warn({ cause: `${key.name} is missing in ${count(unkeyed.length, 'row')}, now at the end.` });
  }
  if (filled.length < all.length) {
    warn({
      cause: `Sorting closes ${count(all.length - filled.length, 'gap')} in the curve.`,
      remedy: 'To keep its pieces apart, split the sweep first.',
    });
  }
  const sign = falling ? -1 : 1;
  const keyed = filled
    .filter((row) => !Number.isNaN(keys[row]))
    .sort((a, b) => sign * (keys[a]! - keys[b]!) || a - b);
  return takeRows(curve, [...keyed, ...unkeyed]);
}

/** Rows in the opposite order keep their gaps, and each side of an interface stays with its layer. */
function turnedRound(curve: Curve, key: Quantity, warn: Warn): Curve {
  const keys = key.values;
  const isAbscissa = keys === curve.x.values;
  const backward = rowsFrom(0, keys.length).reverse();
  if (isAbscissa && isProfile(curve)) return takeRows(curve, backward);

  const ties: number[][] = [];
  for (const row of backward) {
    if (keys[row] === keys[row + 1]) ties.at(-1)!.push(row);
    else ties.push([row]);
  }
  if (isAbscissa && ties.length < keys.length) {
    warn({
      cause: `Rows at equal ${key.name} keep their order while the rest turn round, so a step there is now joined the other way.`,
    });
  }
  return takeRows(
    curve,
    ties.flatMap((rows) => rows.reverse()),
  );
}
