import { mapColumn } from '../data/columns';
import type { Curve, Quantity } from '../data/dataset';
import { Problem } from '../data/diagnostics';
import { NO_MATERIAL } from '../data/materials';
import { between } from './cells';
import { countUpTo } from './locate/buckets';
import { directionsOf, GAP, rowsFrom, withGaps, withRows } from './rows';

/** A fraction of the way from one row of a curve to another. */
export interface Place {
  readonly from: number;
  readonly to: number;
  readonly fraction: number;
}

/** A curve's rows in rising order, with a position for each gap too. */
export interface Stations {
  readonly rows: readonly number[];
  readonly positions: Float64Array;
}

export const atRow = (row: number): Place => ({ from: row, to: row, fraction: 0 });
const OUTSIDE = atRow(GAP);

/** Positions closer than this part of their size differ only by rounding. */
const SAME_POSITION = 2e-15;

export function stationsOf({ x }: Curve, called = 'the curve'): Stations {
  const xs = x.values;
  const { rises, falls } = directionsOf(xs);
  if (rises && falls) {
    throw new Problem(
      `${x.name} of ${called} both rises and falls, so a position can have several values.`,
      'Put a Split sweep or a Sort node first.',
    );
  }
  const rows = withGaps(rowsFrom(0, xs.length).filter((row) => Number.isFinite(xs[row])));
  if (falls) rows.reverse();
  const positions = mapColumn(rows, (row, at) =>
    row === GAP ? (xs[rows[at - 1]!]! + xs[rows[at + 1]!]!) / 2 : xs[row]!,
  );
  return { rows, positions };
}

/** The station that differs from a position only by rounding; otherwise the position itself. */
export function onStation({ positions }: Stations, position: number): number {
  const above = countUpTo(positions, position);
  const isSame = (other = NaN): boolean =>
    Math.abs(other - position) <= SAME_POSITION * Math.abs(position);
  return [positions[above - 1], positions[above]].find(isSame) ?? position;
}

/** The place reached from below and the one reached from above. They differ only at a jump. */
export function placesAt({ rows, positions }: Stations, position: number): [Place, Place] {
  const last = countUpTo(positions, position) - 1;
  if (positions[last] === position) {
    let first = last;
    while (positions[first - 1] === position) first--;
    return [atRow(rows[first]!), atRow(rows[last]!)];
  }
  if (last < 0 || last === rows.length - 1) return [OUTSIDE, OUTSIDE];
  const fraction = (position - positions[last]!) / (positions[last + 1]! - positions[last]!);
  const place = { from: rows[last]!, to: rows[last + 1]!, fraction };
  return [place, place];
}

export const isJump = ([below, above]: readonly [Place, Place]): boolean =>
  below.from !== above.from;

export function valueAtPlace(
  { values, categories }: Quantity,
  { from, to, fraction }: Place,
): number {
  const [a = NaN, b = NaN] = [values[from], values[to]];
  return categories && a !== b ? NaN : between(a, b, fraction);
}

export function materialAtPlace({ materials }: Curve, { from, to, fraction }: Place): number {
  const [a = NO_MATERIAL, b = NO_MATERIAL] = [materials?.of[from], materials?.of[to]];
  return a === NO_MATERIAL || b === NO_MATERIAL ? NO_MATERIAL : fraction < 0.5 ? a : b;
}

/** Every column of a curve, read at one place for each position. */
export const curveAt = (curve: Curve, positions: Float64Array, places: readonly Place[]): Curve =>
  withRows(
    curve,
    positions,
    (quantity) => mapColumn(positions, (_, row) => valueAtPlace(quantity, places[row]!)),
    (row) => materialAtPlace(curve, places[row]!),
  );
