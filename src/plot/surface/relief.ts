import type { Field } from '../../data/dataset';
import type { Axis } from '../../data/figure';
import type { Relief } from '../../data/relief';
import { nextCorner } from '../../math/contour/topology';
import { toFraction } from '../axis';
import { FacetBuilder, WireBuilder } from './facets';
import { GroundBuilder, isSeamless } from './ground';
import { between, type Points } from './points';
import { cellShades, wallShade } from './shading';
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
  const { x, y, heights, base } = request;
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
  const ground = { ...builder.finish(), base: heights.boxes ? base : undefined };
  const { points, isWire, materials } = builder;
  const { corners, opposite } = ground;
  const [mesh, outlines] = [new WireBuilder(points), new WireBuilder(points)];
  const facets = new FacetBuilder(points, request.levels, outlines);
  const cells = corners.length / 3;
  const soleOf = (cell: number): number => 4 * cells + cell;
  const at = (height: number) => (point: number) =>
    points.add(points.x[point]!, points.y[point]!, height);
  const onBase = at(base);
  const shades = cellShades(points, ground);

  for (let cell = 0; cell < cells; cell++) {
    const top = [corners[3 * cell]!, corners[3 * cell + 1]!, corners[3 * cell + 2]!];
    facets.add(top, cell, shades[cell]!);
    const height = points.z[top[0]!]!;
    if (heights.boxes && height !== base) {
      facets.addWhole(top.map(onBase), soleOf(cell), facets.bandAt(height), 0);
    }
  }

  /** As much of a box's side as its neighbour leaves bare. */
  function addSide([from, to]: Edge, beyond: Edge | undefined, wall: number): void {
    const top = points.z[from]!;
    const [low, high] = [Math.min(top, base), Math.max(top, base)];
    const foot = beyond ? Math.min(Math.max(points.z[beyond[0]]!, low), high) : base;
    if (foot === top) return;
    const under = at(foot);
    const side = [from, to, under(to), under(from)];
    facets.addWhole(side, wall, facets.bandAt(top), wallShade(points, from, to));
    for (const end of [from, to]) mesh.add(end, under(end), wall);
    if (foot === base) mesh.add(under(from), under(to), wall);
  }

  opposite.forEach((other, edge) => {
    const cell = Math.floor(edge / 3);
    const neighbour = other < 0 ? cell : Math.floor(other / 3);
    const [from, to] = [corners[edge]!, corners[nextCorner(edge)]!];
    const isBorder = other < 0 || materials[cell] !== materials[neighbour];
    if (heights.boxes && other < edge && (isBorder || isWire[edge])) {
      mesh.add(onBase(from), onBase(to), soleOf(cell), soleOf(neighbour));
    }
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
    if (heights.boxes) addSide([from, to], beyond, wall);
    else if (beyond && edge < other) {
      const shade = wallShade(points, from, to);
      for (const piece of wallBetween([from, to], beyond, points)) facets.add(piece, wall, shade);
      mesh.add(from, beyond[0], wall);
      mesh.add(to, beyond[1], wall);
    }
  });
  const drawn = { facets: facets.finish(), mesh: mesh.finish(), outlines: outlines.finish() };
  return { points: points.interleaved(), ground, ...drawn };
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
