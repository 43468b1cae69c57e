import { newColumn } from '../data/columns';
import type { Curve, Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { bareName } from '../data/names';
import { count } from '../data/text';
import type { Lattice, Volume } from '../data/volume';
import { amountsOf, describePoint, distinctPoints, gatherRows } from './table';

const AXES = ['x', 'y', 'z'] as const;

/** Reads rows as the points of a full 3D lattice, in any order. */
export function tableToVolume(table: Curve, warn: Warn): Volume {
  const axes = chooseAxes(table);
  const carried = amountsOf(table).filter((column) => !axes.includes(column));
  const rows = distinctPoints(table, axes, carried, warn);
  const [x, y, z] = axes.map((axis) => gatherRows(axis, rows)) as [Quantity, Quantity, Quantity];
  return {
    kind: 'volume',
    name: table.name,
    format: table.format,
    ...(table.facts && { facts: table.facts }),
    points: rows.length,
    x,
    y,
    z,
    cells: latticeOf([x, y, z]),
    quantities: carried.map((column) => gatherRows(column, rows)),
    current: carried[0]!.name,
    yDown: false,
  };
}

/** A column called x, y or z is that axis wherever it stands; other axes take the first free ones. */
function chooseAxes(table: Curve): Quantity[] {
  const all = amountsOf(table);
  if (all.length < 4) {
    throw new Problem(
      `A 3D volume needs four columns, and the table has ${count(all.length, 'column')}: ${all.map(({ name }) => name).join(', ')}.`,
      'Give x, y, z and a value in each row; three columns are an "X-Y-Z table" (--xyz).',
    );
  }
  const among = (columns: readonly Quantity[]) =>
    AXES.map((axis) => columns.find((column) => bareName(column).toLowerCase() === axis));
  // A lone Y or Z further right is more likely an admittance or an impedance.
  const named = among(all).every(Boolean) ? among(all) : among(all.slice(0, 3));
  const free = all.filter((column) => !named.includes(column));
  return named.map((column) => column ?? free.shift()!);
}

/** For distinct points, ordered by z, y and x. */
function latticeOf(axes: readonly Quantity[]): Lattice {
  const levels = axes.map(({ values }) => Float64Array.from(new Set(values)).toSorted());
  const [columns = 0, rows = 0, layers = 0] = levels.map(({ length }) => length);
  const flat = levels.findIndex(({ length }) => length < 2);
  if (flat >= 0) {
    throw new Problem(
      `${axes[flat]!.name} has ${count(levels[flat]!.length, 'value')}, so the points fill no volume.`,
      'Read one plane as an "X-Y-Z table" (--xyz).',
    );
  }
  const points = axes[0]!.values.length;
  if (points === columns * rows * layers) return { kind: 'lattice', columns, rows, layers };

  const strides = [1, columns, columns * rows];
  const placeOf = (point: number): number[] =>
    levels.map((level, axis) => level[Math.floor(point / strides[axis]!) % level.length]!);
  let lacking = 0;
  while (placeOf(lacking).every((level, axis) => level === axes[axis]!.values[lacking])) lacking++;
  throw new Problem(
    `The table has ${count(points, 'point')}, which do not fill a lattice of ${columns} × ${rows} × ${layers}: there is no row for ${describePoint(axes, placeOf(lacking))}.`,
    'Give a row for every combination of x, y and z, with NaN where there is no value.',
  );
}

/** Joins blocks that each hold one plane or line of a lattice, as files for gnuplot do. */
export function joinLayers(tables: readonly Curve[]): readonly Curve[] {
  const [first] = tables;
  if (
    !first ||
    tables.length === 1 ||
    first.quantities.length < 4 ||
    first.quantities.some(({ categories }) => categories)
  )
    return tables;
  const namesOf = ({ quantities }: Curve): string =>
    JSON.stringify(quantities.map(({ name, unit }) => [name, unit]));
  const isFlat = (table: Curve): boolean =>
    chooseAxes(table).some(({ values }) => values.every((value) => value === values[0]));
  if (!tables.every((table) => namesOf(table) === namesOf(first) && isFlat(table))) return tables;

  const points = tables.reduce((sum, table) => sum + table.x.values.length, 0);
  const quantities = first.quantities.map((quantity, column) => {
    const values = newColumn(points);
    let filled = 0;
    for (const table of tables) {
      values.set(table.quantities[column]!.values, filled);
      filled += table.x.values.length;
    }
    return { ...quantity, values };
  });
  const x = quantities[first.quantities.indexOf(first.x)]!;
  return [{ ...first, name: 'table', points, x, quantities }];
}
