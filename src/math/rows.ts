import { mapColumn, toIndices } from '../data/columns';
import type { Curve, Quantity } from '../data/dataset';
import { Problem } from '../data/diagnostics';
import { materialsPresent, NO_MATERIAL, substratesAmong } from '../data/materials';
import { matchQuantity, offerChoices } from '../data/names';
import { withUnit } from '../data/text';

const MOST_LISTED = 4;

/** Whether a row may be a gap. Without materials, a gap in a cut looks like missing values. */
export function isBlank({ materials, quantities }: Curve, row: number): boolean {
  if (materials) return materials.of[row] === NO_MATERIAL;
  return quantities.length > 0 && quantities.every(({ values }) => Number.isNaN(values[row]));
}

/** Whether a row surely only separates two pieces of a curve, as opposed to lacking a value. */
export const isGap = (curve: Curve, row: number): boolean =>
  (curve.materials !== undefined || Number.isNaN(curve.x.values[row])) && isBlank(curve, row);

/** Such as "y = 0.1 µm, 0.25 µm". */
export function describePositions({ x }: Curve, positions: readonly number[]): string {
  const listed = positions.slice(0, MOST_LISTED).map((position) => withUnit(position, x.unit));
  const rest = positions.length - listed.length;
  return `${x.name} = ${listed.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}

/** Stands for a new gap in a list of rows. */
export const GAP = -1;

export const rowsFrom = (first: number, end: number): number[] =>
  Array.from({ length: Math.max(end - first, 0) }, (_, at) => first + at);

/** A cut or a 1D structure, whose order of rows is geometry, as opposed to a table. */
export const isProfile = ({ materials, along }: Curve): boolean =>
  materials !== undefined || along !== undefined;

/** A quantity or the abscissa, which is also what an empty name gives. */
export function columnNamed({ x, quantities }: Curve, name: string): Quantity {
  if (name === '') return x;
  const found = matchQuantity(quantities, name) ?? matchQuantity([x], name);
  if (found) return found;
  const names = new Set([x, ...quantities].map((column) => column.name));
  throw new Problem(`There is no column "${name}".`, offerChoices(name, [...names]));
}

/** Which end of new positions is the top of the wafer. Neither is, if a cut loses its surface. */
function topAmong({ x, top, materials, along }: Curve, positions: Float64Array): Curve['top'] {
  const rows = rowsFrom(0, x.values.length);
  if (top === 'last') rows.reverse();
  const substrates = substratesAmong(materialsPresent(materials));
  const isSubstrate = materials?.names.map((name) => substrates.includes(name));
  const surface = x.values[rows.find((row) => isSubstrate?.[materials!.of[row]!]) ?? rows[0]!]!;
  const [first, last] = [positions[0]!, positions.at(-1)!];
  const hasSurface = Math.min(first, last) <= surface && surface <= Math.max(first, last);
  if (!hasSurface && along !== undefined) return undefined;
  const descendsUpAxis = x.values[rows[0]!]! < x.values[rows.at(-1)!]!;
  return first < last === descendsUpAxis ? 'first' : 'last';
}

/** The curve at new positions. A table's abscissa stays one of its columns. */
export function withRows(
  curve: Curve,
  positions: Float64Array,
  valuesOf: (quantity: Quantity) => Float64Array,
  materialOf: (row: number) => number,
): Curve {
  const x = { ...curve.x, values: positions };
  const rebuilt = (quantity: Quantity): Quantity => {
    if (quantity.values !== curve.x.values) return { ...quantity, values: valuesOf(quantity) };
    return quantity.name === x.name ? x : { ...quantity, values: positions };
  };
  const { materials } = curve;
  return {
    ...curve,
    points: positions.length,
    x,
    quantities: curve.quantities.map(rebuilt),
    ...(curve.top && { top: topAmong(curve, positions) }),
    ...(materials && {
      materials: { ...materials, of: toIndices(rowsFrom(0, positions.length).map(materialOf)) },
    }),
  };
}

/** The listed rows. A new gap lies midway between its neighbours in a profile, and nowhere in a table. */
export function takeRows(curve: Curve, rows: readonly number[]): Curve {
  const xs = curve.x.values;
  const gapAt = (at: number): number =>
    isProfile(curve) ? (xs[rows[at - 1]!]! + xs[rows[at + 1]!]!) / 2 : NaN;
  return withRows(
    curve,
    mapColumn(rows, (row, at) => (row === GAP ? gapAt(at) : xs[row]!)),
    ({ values }) => mapColumn(rows, (row) => (row === GAP ? NaN : values[row]!)),
    (at) => curve.materials!.of[rows[at]!] ?? NO_MATERIAL,
  );
}

/** Puts a gap wherever rows were left out, so that no line is drawn or integrated across them. */
export function withGaps(rows: readonly number[]): number[] {
  const parted: number[] = [];
  rows.forEach((row, at) => {
    if (at > 0 && rows[at - 1] !== row - 1) parted.push(GAP);
    parted.push(row);
  });
  return parted;
}

/** Whether an interface or the edge of a gap, in any column, lies between a row and the next. */
export function breaksAfter({ x, quantities, materials }: Curve, row: number): boolean {
  if (row < 0 || row + 1 >= x.values.length) return false;
  if (materials && materials.names[materials.of[row]!] !== materials.names[materials.of[row + 1]!])
    return true;
  const changes = ({ values }: Quantity): boolean =>
    Number.isNaN(values[row]) !== Number.isNaN(values[row + 1]);
  return changes(x) || quantities.some(changes);
}

/** Which ways the values move, missing ones aside. */
export function directionsOf(values: Float64Array): { rises: boolean; falls: boolean } {
  let [rises, falls, previous] = [false, false, NaN];
  for (let row = 0; row < values.length; row++) {
    const value = values[row]!;
    if (!Number.isFinite(value)) continue;
    rises ||= value > previous;
    falls ||= value < previous;
    previous = value;
  }
  return { rises, falls };
}
