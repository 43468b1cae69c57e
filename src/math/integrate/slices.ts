import type { Range } from '../../data/columns';
import type { Field, Quantity } from '../../data/dataset';
import type { RowFilter } from '../../data/materials';
import { between, extentOf, forEachCell, materialCorner, roundingOf } from '../cells';
import { clipToBox, cornersOf, type Corner } from '../cells/clip';
import { ParabolaSum, type Parabola } from './quadratics';

/** An integral over y as a function of x. It is a parabola from each stop to the next. */
export interface Slices {
  readonly stops: readonly number[];
  /** Undefined where there is nothing to integrate, and NaN where a value is missing. */
  readonly parabolas: readonly (Parabola | undefined)[];
}

export function sliceField(
  field: Field,
  quantity: Quantity,
  kept: RowFilter,
  limits: Range,
): Slices {
  const cornerWithMaterial = materialCorner(field);
  const box = { x: { min: -Infinity, max: Infinity }, y: limits };
  const forEachPart = (visit: (polygon: readonly Corner[], isKnown: boolean) => void): void =>
    forEachCell(field, (vertices, cell) => {
      if (!kept(cornerWithMaterial(vertices))) return;
      const corners = cornersOf(field, quantity, vertices, cell);
      if (!corners.every(({ x, y }) => Number.isFinite(x + y))) return;
      const polygon = clipToBox(corners, box);
      if (polygon.every(({ y }) => y === polygon[0]!.y)) return;
      visit(
        polygon,
        corners.every(({ value }) => Number.isFinite(value)),
      );
    });

  const stopOf = new Map<number, number>();
  forEachPart((polygon) => polygon.forEach(({ x }) => stopOf.set(x, 0)));
  const rounding = roundingOf(extentOf(field.x));
  const stops: number[] = [];
  for (const x of Float64Array.from(stopOf.keys()).sort()) {
    if (stops.length === 0 || x - stops.at(-1)! > rounding) stops.push(x);
    stopOf.set(x, stops.length - 1);
  }

  const sum = new ParabolaSum(stops);
  forEachPart((polygon, isKnown) => {
    const own = polygon.map(({ x }) => stopOf.get(x)!);
    const settled = polygon.map(({ y, value }, k) => ({ x: stops[own[k]!]!, y, value }));
    own.sort((a, b) => a - b);
    for (let k = 1; k < own.length; k++) {
      const [from, to] = [own[k - 1]!, own[k]!];
      if (from === to) continue;
      sum.add(from, to, isKnown ? strip(settled, stops[from]!, stops[to]!) : [NaN, NaN, NaN]);
    }
  });
  return { stops, parabolas: sum.finish() };
}

/** Between two corners' x, a convex polygon is bounded by two edges, and linear from one to the other. */
function strip(polygon: readonly Corner[], left: number, right: number): Parabola {
  const edges: [Corner, Corner][] = [];
  polygon.forEach((a, k) => {
    const b = polygon[(k + 1) % polygon.length]!;
    if (Math.min(a.x, b.x) <= left && right <= Math.max(a.x, b.x)) edges.push([a, b]);
  });
  const on = ([a, b]: [Corner, Corner], x: number, what: 'y' | 'value'): number =>
    between(a[what], b[what], (x - a.x) / (b.x - a.x));
  const [one, other] = [edges[0]!, edges[1]!];
  const height = (x: number): number => Math.abs(on(one, x, 'y') - on(other, x, 'y'));
  const mean = (x: number): number => (on(one, x, 'value') + on(other, x, 'value')) / 2;
  const [h0, h1, m0, m1] = [height(left), height(right), mean(left), mean(right)];
  return [h0 * m0, ((h0 + h1) * (m0 + m1)) / 4, h1 * m1];
}
