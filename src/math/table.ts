import { mapColumn } from '../data/columns';
import type { Curve, Field, Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { matchQuantity, offerChoices } from '../data/names';
import { count, shortNumber } from '../data/text';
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
  const other = quantities.find((quantity) => quantity !== x) ?? x;
  return {
    ...curve,
    x,
    quantities,
    current: curve.current === x.name ? other.name : curve.current,
  };
}

/** The position of a cut is a column too, though not one of its quantities. */
const columnsOf = ({ x, quantities }: Curve): readonly Quantity[] =>
  quantities.some(({ name }) => name === x.name) ? quantities : [x, ...quantities];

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
  const carried = columnsOf(curve).filter((column) => column !== x && column !== y);
  const rows = distinctPoints(curve, x, y, carried, warn);
  const gathered = (quantity: Quantity): Quantity => ({
    ...quantity,
    values: mapColumn(rows, (row) => quantity.values[row]!),
  });
  const coordinates = { x: gathered(x), y: gathered(y) };
  return {
    kind: 'field',
    name: curve.name,
    format: curve.format,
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
  const all = columnsOf(curve);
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

/** The first row at each point, ordered by y and then by x. */
function distinctPoints(
  curve: Curve,
  x: Quantity,
  y: Quantity,
  carried: readonly Quantity[],
  warn: Warn,
): number[] {
  const [xs, ys] = [x.values, y.values];
  const placed: number[] = [];
  const unplaced: number[] = [];
  for (let row = 0; row < xs.length; row++) {
    if (Number.isFinite(xs[row]) && Number.isFinite(ys[row])) placed.push(row);
    else if (!isGap(curve, row)) unplaced.push(row);
  }
  if (unplaced.length > 0) {
    warn({
      cause: `Left out ${count(unplaced.length, 'row')} with no ${x.name} or no ${y.name}; the first is data row ${unplaced[0]! + 1}.`,
    });
  }

  placed.sort((a, b) => ys[a]! - ys[b]! || xs[a]! - xs[b]! || a - b);
  const rows: number[] = [];
  const conflicts: number[] = [];
  const differ = (a: number, b: number): boolean => a !== b && !Object.is(a, b);
  for (const row of placed) {
    const first = rows.at(-1);
    if (first === undefined || xs[first] !== xs[row] || ys[first] !== ys[row]) rows.push(row);
    else if (carried.some(({ values }) => differ(values[first]!, values[row]!)))
      conflicts.push(row);
  }
  if (conflicts.length > 0) {
    const row = conflicts[0]!;
    warn({
      cause: `Left out ${count(conflicts.length, 'row')} giving other values for an earlier point, such as ${x.name} = ${shortNumber(xs[row]!)}, ${y.name} = ${shortNumber(ys[row]!)}.`,
      remedy: 'The first row of each point is used. Check that the right columns are x and y.',
    });
  }
  return rows;
}
