import type { Point } from '../../data/dataset';
import type { Volume } from '../../data/volume';
import { forEachSolid, solidMaterial } from '../volume-cells';
import type { Frame } from './frame';
import { crossingOf, valueAt, type Crossing } from './section';

export type Corner = Crossing & Point;

/** The part of the plane in one cell. */
export interface Polygon {
  readonly solid: number;
  readonly material: number;
  /** Anticlockwise. */
  readonly corners: readonly Corner[];
  /** For a face of the cell, the side of the plane on which the cell lies. */
  readonly side?: 'before' | 'beyond';
}

const pairs = (count: number): [number, number][] =>
  Array.from({ length: count }, (_, b) =>
    Array.from({ length: b }, (__, a): [number, number] => [a, b]),
  ).flat();

const EDGES = {
  tetrahedra: pairs(4),
  lattice: pairs(8).filter(([a, b]) => [1, 2, 4].includes(a ^ b)),
};

export function findPolygons(volume: Volume, { offsets, across, down }: Frame): Polygon[] {
  const materialOf = solidMaterial(volume);
  const cornerOn = (a: number, b: number): Corner => {
    const crossing = crossingOf(offsets, a, b);
    return { ...crossing, x: valueAt(across.values, crossing), y: valueAt(down.values, crossing) };
  };
  const polygons: Polygon[] = [];
  forEachSolid(volume, (vertices, solid) => {
    let lowest = Infinity;
    let highest = -Infinity;
    for (const vertex of vertices) {
      lowest = Math.min(lowest, offsets[vertex]!);
      highest = Math.max(highest, offsets[vertex]!);
    }
    if (!(lowest <= 0 && highest >= 0 && lowest < highest)) return;

    const corners = vertices.filter((at) => offsets[at] === 0).map((at) => cornerOn(at, at));
    for (const [first, second] of EDGES[volume.cells.kind]) {
      const [a, b] = [vertices[first]!, vertices[second]!];
      if (Math.sign(offsets[a]!) * Math.sign(offsets[b]!) < 0) corners.push(cornerOn(a, b));
    }
    if (corners.length < 3) return;
    const side = highest === 0 ? 'before' : lowest === 0 ? 'beyond' : undefined;
    polygons.push({ solid, material: materialOf(vertices), corners: anticlockwise(corners), side });
  });
  return polygons;
}

/** Twice the signed area of a triangle. */
export const turnOf = (a: Point, b: Point, c: Point): number =>
  (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);

/** Seen from one corner of a convex polygon, the others lie within half a turn. */
function anticlockwise([first, ...others]: readonly Corner[]): Corner[] {
  return [first!, ...others.toSorted((a, b) => turnOf(first!, b, a))];
}
