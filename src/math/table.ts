import { mapColumn } from '../data/columns';
import type { Curve, Field, Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { matchQuantity, offerChoices } from '../data/names';
import { count, shortNumber, TYPED_DIGITS } from '../data/text';
import { isGap } from './rows';
import { connectPoints } from './triangulate';

export interface FieldColumns {
  readonly x?: string;
  readonly y?: string;
  readonly z?: string;
}

/** Makes one of a table's columns its x. Empty keeps the present one. */
export function plotAgainst(curve: Curve, column: string): Curve {
  if (column === '') return curve;
  const x = pickColumn(curve, column);
  if (x === curve.x && curve.current !== x.name) return curve;
  const quantities = columnsOf(curve);
  const other = quantities.find((quantity) => quantity !== x && !quantity.categories) ?? x;
  return {
    ...curve,
    x,
    quantities,
    current: curve.current === x.name ? other.name : curve.current,
  };
}

/** The position of a cut is a column too, though not one of its quantities. */
export const columnsOf = ({ x, quantities }: Curve): readonly Quantity[] =>
  quantities.some(({ name }) => name === x.name) ? quantities : [x, ...quantities];

/** Labels cannot be coordinates, nor vary across a field. */
export const amountsOf = (curve: Curve): Quantity[] =>
  columnsOf(curve).filter(({ categories }) => !categories);

function pickColumn(curve: Curve, name: string): Quantity {
  const columns = columnsOf(curve);
  const found = matchQuantity(columns, name);
  if (found) return found;
  const names = columns.map((column) => column.name);
  throw new Problem(`There is no column "${name}".`, offerChoices(name, names));
}

/** Reads rows as points of a 2D field: a grid if they fill one, and triangles otherwise. */
export function tableToField(curve: Curve, columns: FieldColumns, warn: Warn): Field {
  const [x, y, z] = chooseColumns(curve, columns);
  const carried = amountsOf(curve).filter((column) => column !== x && column !== y);
  const rows = distinctPoints(curve, [x, y], carried, warn);
  const gathered = (quantity: Quantity): Quantity => gatherRows(quantity, rows);
  const coordinates = { x: gathered(x), y: gathered(y) };
  return {
    kind: 'field',
    name: curve.name,
    format: curve.format,
    ...(curve.facts && { facts: curve.facts }),
    points: rows.length,
    ...coordinates,
    cells: connectPoints(coordinates.x, coordinates.y, warn),
    quantities: carried.map(gathered),
    current: z.name,
    yDown: false,
  };
}

/** A role that is not named takes the first column that is still free. */
function chooseColumns(curve: Curve, { x, y, z }: FieldColumns): [Quantity, Quantity, Quantity] {
  const all = amountsOf(curve);
  const names = all.map(({ name }) => name).join(', ');
  if (all.length < 3) {
    throw new Problem(
      `A 2D field needs three columns, and the table has ${count(all.length, 'column')}: ${names}.`,
      'Plot it as a curve instead.',
    );
  }
  const named = [x, y, z].map((name) => (name ? pickColumn(curve, name) : undefined));
  const twice = named.find((column, role) => column && named.indexOf(column) !== role);
  if (twice) {
    throw new Problem(
      `The column "${twice.name}" is chosen twice.`,
      `Choose three different columns from: ${names}.`,
    );
  }
  const free = all.filter((column) => !named.includes(column));
  const take = (role: number): Quantity => named[role] ?? free.shift()!;
  return [take(0), take(1), take(2)];
}

export const gatherRows = (quantity: Quantity, rows: readonly number[]): Quantity => ({
  ...quantity,
  values: mapColumn(rows, (row) => quantity.values[row]!),
});

export const describePoint = (axes: readonly Quantity[], place: readonly number[]): string =>
  axes.map(({ name }, axis) => `${name} = ${shortNumber(place[axis]!, TYPED_DIGITS)}`).join(', ');

/** The first row at each point, ordered by the last axis, then by the one before. */
export function distinctPoints(
  curve: Curve,
  axes: readonly Quantity[],
  carried: readonly Quantity[],
  warn: Warn,
): number[] {
  const slowestFirst = axes.map(({ values }) => values).toReversed();
  const placed: number[] = [];
  const unplaced: number[] = [];
  for (let row = 0; row < curve.x.values.length; row++) {
    if (slowestFirst.every((values) => Number.isFinite(values[row]))) placed.push(row);
    else if (!isGap(curve, row)) unplaced.push(row);
  }
  if (unplaced.length > 0) {
    warn({
      cause: `Left out ${count(unplaced.length, 'row')} with no ${axes.map(({ name }) => name).join(' or no ')}; the first is data row ${unplaced[0]! + 1}.`,
    });
  }

  const compare = (a: number, b: number): number => {
    for (const values of slowestFirst) if (values[a] !== values[b]) return values[a]! - values[b]!;
    return 0;
  };
  placed.sort((a, b) => compare(a, b) || a - b);
  const rows: number[] = [];
  const conflicts: number[] = [];
  const differ = (a: number, b: number): boolean => a !== b && !Object.is(a, b);
  for (const row of placed) {
    const first = rows.at(-1);
    if (first === undefined || compare(first, row) !== 0) rows.push(row);
    else if (carried.some(({ values }) => differ(values[first]!, values[row]!)))
      conflicts.push(row);
  }
  if (conflicts.length > 0) {
    const place = axes.map(({ values }) => values[conflicts[0]!]!);
    warn({
      cause: `Left out ${count(conflicts.length, 'row')} giving other values for an earlier point, such as ${describePoint(axes, place)}.`,
      remedy: `The first row of each point is used. Check that the right columns are ${axes.length === 2 ? 'x and y' : 'x, y and z'}.`,
    });
  }
  return rows;
}
