import Delaunator from 'delaunator';
import { toIndices } from '../data/columns';
import type { Grid, Mesh, Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { count } from '../data/text';
import { extentOf } from './cells';

/** Points that cover less of their bounding box than this are a line, bent by rounding. */
const LEAST_COVER = 1e-9;

/** Cells for distinct points that are ordered by y and then by x. */
export function connectPoints(x: Quantity, y: Quantity, warn: Warn): Grid | Mesh {
  const points = x.values.length;
  if (points < 3) {
    throw new Problem(
      `A 2D field needs at least three points, and the table has ${count(points, 'point')}.`,
      'Check that the right columns are x and y.',
    );
  }
  return asGrid(x.values, y.values) ?? triangulate(x, y, warn);
}

function asGrid(xs: Float64Array, ys: Float64Array): Grid | undefined {
  const columns = ys.findIndex((y) => y !== ys[0]);
  if (columns < 2 || xs.length % columns !== 0) return undefined;
  const complete = xs.every(
    (x, point) => x === xs[point % columns] && ys[point] === ys[point - (point % columns)],
  );
  return complete ? { kind: 'grid', columns, rows: xs.length / columns } : undefined;
}

function triangulate(x: Quantity, y: Quantity, warn: Warn): Mesh {
  // Both axes run from 0 to 1, so that the triangles do not depend on the units.
  const unitSquare = new Float64Array(2 * x.values.length);
  [x, y].forEach((coordinate, axis) => {
    const { min, max } = extentOf(coordinate);
    coordinate.values.forEach((value, point) => {
      unitSquare[2 * point + axis] = (value - min) / (max - min || 1);
    });
  });
  const { triangles } = new Delaunator(unitSquare);
  if (coveredArea(unitSquare, triangles) < LEAST_COVER) {
    throw new Problem(
      `The points (${x.name}, ${y.name}) all lie on one line, so they cover no area.`,
      'Choose other columns for x and y, or plot the table as a curve.',
    );
  }
  const used = new Uint8Array(x.values.length);
  for (const point of triangles) used[point] = 1;
  const unused = used.length - used.reduce((sum, flag) => sum + flag, 0);
  if (unused > 0) {
    warn({ cause: `The triangles leave out ${count(unused, 'point')} too close to another.` });
  }
  return { kind: 'mesh', triangles: toIndices(triangles) };
}

function coveredArea(xy: Float64Array, triangles: ArrayLike<number>): number {
  let area = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [2 * triangles[at]!, 2 * triangles[at + 1]!, 2 * triangles[at + 2]!];
    const cross =
      (xy[b]! - xy[a]!) * (xy[c + 1]! - xy[a + 1]!) - (xy[c]! - xy[a]!) * (xy[b + 1]! - xy[a + 1]!);
    area += Math.abs(cross) / 2;
  }
  return area;
}
