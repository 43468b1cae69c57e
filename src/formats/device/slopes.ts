import { newColumn } from '../../data/columns';
import type { Curve, Field } from '../../data/dataset';
import { coordinatesOf, type Volume } from '../../data/volume';

/** One column for each coordinate, in the values' unit per the coordinates'. */
type Slopes = Float64Array[];

/** A slope for each cell: exact in a triangle or tetrahedron, and at the middle of a box. */
export function cellSlopes(data: Field | Volume, values: Float64Array): Slopes {
  const { cells } = data;
  const axes = coordinatesOf(data).map((axis) => axis.values);
  if (cells.kind === 'mesh') return inTriangles(axes, cells.triangles, values);
  if (cells.kind === 'tetrahedra') return inTetrahedra(axes, cells.corners, values);
  const sizes = [cells.columns, cells.rows, ...(cells.kind === 'lattice' ? [cells.layers] : [])];
  return inBoxes(axes, sizes, values);
}

function inTriangles([xs, ys]: Slopes, corners: Int32Array, values: Float64Array): Slopes {
  const [inX, inY] = [newColumn(corners.length / 3), newColumn(corners.length / 3)];
  for (let cell = 0; cell < inX.length; cell++) {
    const rise = (column: Float64Array, corner: number): number =>
      column[corners[3 * cell + corner]!]! - column[corners[3 * cell]!]!;
    const [bx, by, cx, cy] = [rise(xs!, 1), rise(ys!, 1), rise(xs!, 2), rise(ys!, 2)];
    const [toB, toC] = [rise(values, 1), rise(values, 2)];
    const area = bx * cy - cx * by || NaN;
    inX[cell] = (toB * cy - toC * by) / area;
    inY[cell] = (toC * bx - toB * cx) / area;
  }
  return [inX, inY];
}

function inTetrahedra(axes: Slopes, corners: Int32Array, values: Float64Array): Slopes {
  const slopes = axes.map(() => newColumn(corners.length / 4));
  const [xs, ys, zs] = axes as [Float64Array, Float64Array, Float64Array];
  for (let first = 0; first < corners.length; first += 4) {
    const rise = (column: Float64Array, corner: number): number =>
      column[corners[first + corner]!]! - column[corners[first]!]!;
    const determinant = (p: Float64Array, q: Float64Array, r: Float64Array): number =>
      rise(p, 1) * (rise(q, 2) * rise(r, 3) - rise(q, 3) * rise(r, 2)) +
      rise(p, 2) * (rise(q, 3) * rise(r, 1) - rise(q, 1) * rise(r, 3)) +
      rise(p, 3) * (rise(q, 1) * rise(r, 2) - rise(q, 2) * rise(r, 1));
    // Cramer's rule.
    const volume = determinant(xs, ys, zs) || NaN;
    slopes[0]![first / 4] = determinant(values, ys, zs) / volume;
    slopes[1]![first / 4] = determinant(xs, values, zs) / volume;
    slopes[2]![first / 4] = determinant(xs, ys, values) / volume;
  }
  return slopes;
}

function inBoxes(axes: Slopes, sizes: readonly number[], values: Float64Array): Slopes {
  const strides = sizes.map((_, axis) => sizes.slice(0, axis).reduce((a, b) => a * b, 1));
  const boxes = sizes.reduce((product, size) => product * (size - 1), 1);
  return axes.map((positions, axis) => {
    const along = strides[axis]!;
    const edges = strides
      .filter((_, other) => other !== axis)
      .reduce((starts, stride) => [...starts, ...starts.map((start) => start + stride)], [0]);
    const slopes = newColumn(boxes);
    for (let box = 0; box < boxes; box++) {
      let [first, rest, rise] = [0, box, 0];
      sizes.forEach((size, each) => {
        first += (rest % (size - 1)) * strides[each]!;
        rest = Math.floor(rest / (size - 1));
      });
      for (const edge of edges) rise += values[first + edge + along]! - values[first + edge]!;
      slopes[box] = rise / edges.length / (positions[first + along]! - positions[first]!);
    }
    return slopes;
  });
}

/** A slope for each row, from the parabola through its neighbours, and never across an interface. */
export function rowSlopes({ x: { values: xs } }: Curve, values: Float64Array): Float64Array {
  const slopes = newColumn(values.length);
  for (let row = 0; row < slopes.length; row++) {
    const [back, ahead] = [xs[row]! - xs[row - 1]!, xs[row + 1]! - xs[row]!];
    const before = (values[row]! - values[row - 1]!) / back;
    const after = (values[row + 1]! - values[row]!) / ahead;
    const sides = [before, after].filter(Number.isFinite);
    slopes[row] =
      sides.length === 2 ? (before * ahead + after * back) / (back + ahead) : (sides[0] ?? NaN);
  }
  return slopes;
}
