import type { Field } from '../../data/dataset';
import type { Axis } from '../../data/figure';
import type { Ground, Relief } from '../../data/relief';
import { nextCorner } from '../../math/contour/topology';
import { toFraction } from '../axis';
import { FacetBuilder, WireBuilder } from './facets';
import { GroundBuilder } from './ground';
import { between, type Points } from './points';
import { tileField, turnedOver, type Heights } from './tiles';

export interface ReliefRequest {
  readonly x: Axis;
  readonly y: Axis;
  /** In shares of the box's height, as are `levels` and `base`. */
  readonly heights: Heights;
  readonly levels: readonly number[];
  /** What histogram boxes stand on. */
  readonly base: number;
}

/** Where a value lies along the box, from 0 to 1. */
export function placeOn(axis: Axis, value: number): number {
  const fraction = toFraction(axis, value);
  return axis.reversed ? 1 - fraction : fraction;
}

export function buildRelief(field: Field, request: ReliefRequest): Relief {
  const { x, y, heights } = request;
  const builder = new GroundBuilder();
  tileField(field, heights, (corners, material) => {
    const placed = corners.map((at) => ({
      x: placeOn(x, at.x),
      y: placeOn(y, at.y),
      z: at.z,
      wire: at.wire,
    }));
    builder.add(x.reversed === y.reversed ? placed : turnedOver(placed), material);
  });
  const ground = builder.finish();
  const { points, isWire, materials } = builder;
  const { corners, opposite } = ground;
  const [mesh, outlines] = [new WireBuilder(points), new WireBuilder(points)];
  const facets = new FacetBuilder(points, request.levels, outlines);
  const cells = corners.length / 3;
  for (let cell = 0; cell < cells; cell++) {
    facets.add([corners[3 * cell]!, corners[3 * cell + 1]!, corners[3 * cell + 2]!], cell);
  }

  opposite.forEach((other, edge) => {
    const [cell, neighbour] = [Math.floor(edge / 3), Math.floor(other / 3)];
    const [from, to] = [corners[edge]!, corners[nextCorner(edge)]!];
    const isBorder = other < 0 || materials[cell] !== materials[neighbour];
    if (isSeamless(ground, edge)) {
      if (other < edge) return;
      if (isBorder) outlines.add(from, to, cell, neighbour);
      else if (isWire[edge]) mesh.add(from, to, cell, neighbour);
      return;
    }
    const wall = cells + (other < 0 ? edge : Math.min(edge, other));
    // Where every edge is a step, steps are the mesh and not a feature.
    const isStep = heights.boxes || (heights.onCells && !isBorder);
    (isStep ? mesh : outlines).add(from, to, cell, wall);
    const beyond =
      other < 0 ? undefined : ([corners[nextCorner(other)]!, corners[other]!] as const);

    if (heights.boxes) {
      const top = points.z[from]!;
      const [low, high] = [Math.min(top, request.base), Math.max(top, request.base)];
      const foot = beyond ? Math.min(Math.max(points.z[beyond[0]]!, low), high) : request.base;
      if (foot === top) return;
      const under = (point: number): number => points.add(points.x[point]!, points.y[point]!, foot);
      facets.addWhole([from, to, under(to), under(from)], wall, facets.bandAt(top));
      mesh.add(from, under(from), wall);
      mesh.add(to, under(to), wall);
      if (foot === request.base) mesh.add(under(from), under(to), wall);
    } else if (beyond && edge < other) {
      for (const polygon of wallBetween([from, to], beyond, points)) facets.add(polygon, wall);
      mesh.add(from, beyond[0], wall);
      mesh.add(to, beyond[1], wall);
    }
  });
  const drawn = { facets: facets.finish(), mesh: mesh.finish(), outlines: outlines.finish() };
  return { points: points.interleaved(), ground, ...drawn };
}

/** The cells on both sides of the edge meet at one height. */
export function isSeamless({ corners, opposite }: Ground, edge: number): boolean {
  const other = opposite[edge]!;
  return (
    other >= 0 &&
    corners[edge] === corners[nextCorner(other)] &&
    corners[other] === corners[nextCorner(edge)]
  );
}

type Edge = readonly [number, number];

/** The polygons between two edges over one stretch of floor: two triangles if the edges cross. */
function wallBetween([a, b]: Edge, [c, d]: Edge, points: Points): number[][] {
  const { x, y, z } = points;
  const [first, last] = [z[a]! - z[c]!, z[b]! - z[d]!];
  if (first * last >= 0) return [[...new Set([a, b, d, c])]];
  const along = (values: number[]): number =>
    between(values[a]!, values[b]!, first / (first - last));
  const crossing = points.add(along(x), along(y), along(z));
  return [
    [a, crossing, c],
    [crossing, b, d],
  ];
}
