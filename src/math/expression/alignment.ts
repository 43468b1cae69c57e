import type { Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { canonicalMaterial } from '../../data/materials';
import { count, withUnit } from '../../data/text';
import { conversionFactor } from '../../data/units';
import { coordinatesOf } from '../../data/volume';
import { extentOf } from '../cells';
import type { Data } from './names';

/** Refuses to combine two datasets row by row unless each row is at the same place in both. */
export function checkAligned(data: Data, other: Data, otherName: string): void {
  const difference = differenceOf(data, other);
  if (difference === undefined) return;
  throw new Problem(
    `${otherName} is not sampled at the same places as the data: ${difference}.`,
    'Use a Difference node, or bring both to the same points with Resample nodes.',
  );
}

function differenceOf(data: Data, other: Data): string | undefined {
  if (data.kind !== other.kind) return `it is a ${other.kind} and not a ${data.kind}`;
  const [ours, theirs] = [data.x.values.length, other.x.values.length];
  if (ours !== theirs) return `it has ${count(theirs, 'sample')} and not ${ours}`;
  const coordinates = coordinatesOf(other);
  for (const [axis, own] of coordinatesOf(data).entries()) {
    const difference = coordinateDifference(own, coordinates[axis]!);
    if (difference) return difference;
  }
  const [ourCells, theirCells] = [cellsOf(data), cellsOf(other)];
  if (ourCells.length !== theirCells.length || ourCells.some((at, k) => at !== theirCells[k])) {
    return 'its cells join the points differently';
  }
  return haveSameMaterials(data, other) ? undefined : 'its materials differ';
}

function coordinateDifference(own: Quantity, other: Quantity): string | undefined {
  const areKnown = own.unit !== '' && other.unit !== '';
  if (areKnown && own.unit !== other.unit && conversionFactor(own.unit, other.unit) !== 1) {
    return `its ${other.name} is in ${other.unit} and not ${own.unit}`;
  }
  if (own.categories || other.categories) return wordDifference(own, other);
  if (own.values === other.values) return undefined;
  const { min, max } = extentOf(own);
  // Rounding only. Near zero that follows the range, but the low end of a log sweep must count.
  const row = own.values.findIndex((a, at) => {
    const b = other.values[at]!;
    const rounding = 1e-12 * Math.abs(a) + (a === 0 || b === 0 ? 1e-15 * (max - min) : 0);
    return !Object.is(a, b) && !(Math.abs(a - b) <= rounding);
  });
  if (row < 0) return undefined;
  const shown = ({ values, unit }: Quantity): string => withUnit(values[row]!, unit, 13);
  return `its sample ${row + 1} is at ${other.name} = ${shown(other)} and not ${shown(own)}`;
}

function wordDifference(own: Quantity, other: Quantity): string | undefined {
  const wordAt = ({ values, categories }: Quantity, row: number): string =>
    categories?.[values[row]! - 1] ?? String(values[row]);
  const row = own.values.findIndex((_, at) => wordAt(own, at) !== wordAt(other, at));
  if (row < 0) return undefined;
  return `its sample ${row + 1} is at ${other.name} = ${wordAt(other, row)} and not ${wordAt(own, row)}`;
}

function cellsOf(data: Data): Int32Array {
  if (data.kind === 'curve') return new Int32Array();
  const { cells } = data;
  if (cells.kind === 'mesh') return cells.triangles;
  return cells.kind === 'tetrahedra' ? cells.corners : Int32Array.of(cells.columns, cells.rows);
}

function haveSameMaterials({ materials: ours }: Data, { materials: theirs }: Data): boolean {
  if (!ours || !theirs) return true;
  const [own, other] = [ours.names.map(canonicalMaterial), theirs.names.map(canonicalMaterial)];
  return ours.of.every((material, row) => own[material] === other[theirs.of[row]!]);
}
