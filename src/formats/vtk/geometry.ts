import { newColumn, toColumn } from '../../data/columns';
import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import {
  atTime,
  columnsOf,
  pointCount,
  type Axis,
  type Block,
  type DataArray,
  type ListedCells,
  type Triple,
} from '../blocks/block';
import { CELL } from '../blocks/cell-types';

/** A grid's points take no room in the file, so only its arrays can vouch for a larger count. */
const MOST_BARE_POINTS = 2 ** 22;

export const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];

const named = (columns: readonly Float64Array[]): Axis[] =>
  columns.map((values, axis) => ({ name: 'xyz'[axis]!, values }));

export const listedPoints = (values: Float64Array): Axis[] => named(columnsOf(values, 3));

export function checkGridSize(sizes: Triple, arrays: readonly DataArray[]): void {
  if (arrays.length > 0 || pointCount(sizes) <= MOST_BARE_POINTS) return;
  throw new Problem(
    `The file promises a grid of ${count(pointCount(sizes), 'point')}, but holds no values for them.`,
    'Let its writer finish, or copy it again.',
  );
}

/** The points where these lines along x, y and z cross, x running fastest. */
export function crossings(lines: readonly Float64Array[]): Axis[] {
  const total = lines.reduce((product, { length }) => product * length, 1);
  let stride = 1;
  return named(
    lines.map((line) => {
      const values = newColumn(total);
      for (let point = 0; point < total; point++)
        values[point] = line[Math.floor(point / stride) % line.length]!;
      stride *= line.length;
      return values;
    }),
  );
}

export interface Image {
  readonly sizes: Triple;
  /** The index of the first point along each direction. */
  readonly first: readonly number[];
  readonly origin: ArrayLike<number>;
  readonly spacing: ArrayLike<number>;
  /** 3 × 3, row by row. */
  readonly direction: readonly number[];
}

export function imagePoints({ sizes, first, origin, spacing, direction }: Image): Axis[] {
  const [i, j, k] = crossings(
    sizes.map((size, axis) => newColumn(size).map((_, at) => (first[axis]! + at) * spacing[axis]!)),
  ).map(({ values }) => values);
  return named(
    [0, 1, 2].map((axis) => {
      const [a, b, c] = direction.slice(3 * axis) as [number, number, number];
      return toColumn(i!.map((step, at) => origin[axis]! + a * step + b * j![at]! + c * k![at]!));
    }),
  );
}

export type CellList = Pick<ListedCells, 'ends' | 'points'>;

/** The types of polygonal data's four lists, in the order in which its cell data counts them. */
export const POLY_TYPES = [CELL.vertices, CELL.polyline, CELL.polygon, CELL.strip];

export function polyCells(lists: readonly (CellList | undefined)[]): ListedCells {
  const total = (part: keyof CellList): number =>
    lists.reduce((sum, list) => sum + (list?.[part].length ?? 0), 0);
  const [ends, points] = [new Float64Array(total('ends')), new Float64Array(total('points'))];
  const types = new Uint8Array(ends.length);
  let [cell, filled] = [0, 0];
  lists.forEach((list, kind) => {
    if (!list) return;
    points.set(list.points, filled);
    for (let at = 0; at < list.ends.length; at++, cell++) {
      types[cell] = POLY_TYPES[kind]!;
      ends[cell] = filled + list.ends[at]!;
    }
    filled += list.points.length;
  });
  return { kind: 'listed', types, ends, points };
}

/** Arrays that belong to the whole dataset become its facts, and one of them may be its time. */
export function withFieldData(block: Block, arrays: readonly DataArray[]): Block {
  return arrays.reduce((result, { name, values }) => {
    if (values.length === 1 && /^time(value)?$/i.test(name)) return atTime(result, values[0]!);
    const value =
      values.length === 1
        ? values[0]!
        : values.length <= 9
          ? values.join(', ')
          : count(values.length, 'value');
    return { ...result, facts: [...result.facts, { name, value, unit: '' }] };
  }, block);
}
