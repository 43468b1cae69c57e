import type { Field, Quantity } from '../../data/dataset';
import { between, type Box } from '../cells';

export interface Corner {
  readonly x: number;
  readonly y: number;
  readonly value: number;
}

export type { Box };

export const cornersOf = (
  field: Field,
  quantity: Quantity,
  vertices: readonly number[],
  cell: number,
): Corner[] =>
  vertices.map((vertex) => ({
    x: field.x.values[vertex]!,
    y: field.y.values[vertex]!,
    value: quantity.values[quantity.onCells ? cell : vertex]!,
  }));

/** The part of a cell in a box. Values are exact in a rectangle too, being linear along x and y. */
export function clipToBox(corners: readonly Corner[], box: Box): readonly Corner[] {
  let polygon = clip(corners, 'x', box.x.min, 1);
  polygon = clip(polygon, 'x', box.x.max, -1);
  polygon = clip(polygon, 'y', box.y.min, 1);
  return clip(polygon, 'y', box.y.max, -1);
}

/** The part of a convex polygon above a bound (side 1) or below it (side -1). */
function clip(
  polygon: readonly Corner[],
  axis: 'x' | 'y',
  bound: number,
  side: 1 | -1,
): readonly Corner[] {
  const outside = (corner: Corner): boolean => side * (corner[axis] - bound) < 0;
  if (!polygon.some(outside)) return polygon;
  const clipped: Corner[] = [];
  polygon.forEach((a, k) => {
    const b = polygon[(k + 1) % polygon.length]!;
    if (!outside(a)) clipped.push(a);
    if (outside(a) === outside(b)) return;
    const fraction = (bound - a[axis]) / (b[axis] - a[axis]);
    clipped.push({
      x: axis === 'x' ? bound : between(a.x, b.x, fraction),
      y: axis === 'y' ? bound : between(a.y, b.y, fraction),
      value: between(a.value, b.value, fraction),
    });
  });
  return clipped;
}
