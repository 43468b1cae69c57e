import { mapColumn } from '../../data/columns';
import { cellCount, pointCount, type ListedCells, type Triple } from './block';
import { CELL } from './cell-types';

/** A way through the points that has more than one of them. */
interface Direction {
  readonly size: number;
  /** From one point to the next, and from one cell to the next. */
  readonly stride: number;
  readonly cellStride: number;
}

export function directionsOf(sizes: Triple): Direction[] {
  let [stride, cellStride] = [1, 1];
  return sizes
    .filter((size) => size > 1)
    .map((size) => {
      const direction = { size, stride, cellStride };
      stride *= size;
      cellStride *= size - 1;
      return direction;
    });
}

const TYPE_BY_DIMENSION = [CELL.vertex, CELL.line, CELL.quadrilateral, CELL.hexahedron];

export function listCells(sizes: Triple): ListedCells {
  const directions = directionsOf(sizes);
  const [i = 0, j = 0, k = 0] = directions.map(({ stride }) => stride);
  const steps = [0, i, i + j, j, k, k + i, k + i + j, k + j].slice(0, 2 ** directions.length);
  const types = new Uint8Array(cellCount(sizes)).fill(TYPE_BY_DIMENSION[directions.length]!);
  const points = new Int32Array(types.length * steps.length);
  for (let cell = 0; cell < types.length; cell++) {
    let first = 0;
    for (const { size, stride, cellStride } of directions)
      first += (Math.floor(cell / cellStride) % (size - 1)) * stride;
    steps.forEach((step, at) => (points[cell * steps.length + at] = first + step));
  }
  const ends = Int32Array.from(types, (_, cell) => (cell + 1) * steps.length);
  return { kind: 'listed', types, ends, points };
}

/** Ordered points that lie on lines parallel to the axes. */
export interface Rectilinear {
  /** The number of lines along each axis. */
  readonly sizes: readonly number[];
  /** Reorders a column so that every axis rises, and the first runs fastest. */
  arrange(values: Float64Array, onCells?: boolean): Float64Array;
}

/** Undefined unless each axis steadily rises or falls along one direction, and along no other. */
export function rectilinear(sizes: Triple, axes: readonly Float64Array[]): Rectilinear | undefined {
  const directions = directionsOf(sizes);
  const along = axes.flatMap((values) => {
    const direction = directions.find((each) => runsAlong(values, each));
    return direction ? { ...direction, falls: values[direction.stride]! < values[0]! } : [];
  });
  if (new Set(along.map(({ stride }) => stride)).size < axes.length) return undefined;
  const isArranged = along.every(
    ({ stride, falls }, at) => !falls && stride === directions[at]!.stride,
  );
  const sourcesOf = (onCells: boolean): Int32Array =>
    new Int32Array(onCells ? cellCount(sizes) : pointCount(sizes)).map((_, index) => {
      let [source, rest] = [0, index];
      for (const { size, stride, cellStride, falls } of along) {
        const length = onCells ? size - 1 : size;
        const step = rest % length;
        source += (falls ? length - 1 - step : step) * (onCells ? cellStride : stride);
        rest = Math.floor(rest / length);
      }
      return source;
    });
  const sources = isArranged ? undefined : { points: sourcesOf(false), cells: sourcesOf(true) };
  return {
    sizes: along.map(({ size }) => size),
    arrange: (values, onCells) =>
      sources ? mapColumn(onCells ? sources.cells : sources.points, (at) => values[at]!) : values,
  };
}

function runsAlong(values: Float64Array, { size, stride }: Direction): boolean {
  const sense = Math.sign(values[stride]! - values[0]!);
  for (let step = 1; step < size; step++) {
    if (!(sense * (values[step * stride]! - values[(step - 1) * stride]!) > 0)) return false;
  }
  return values.every((value, at) => value === values[(Math.floor(at / stride) % size) * stride]);
}
