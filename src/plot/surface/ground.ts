import { toIndices } from '../../data/columns';
import type { Ground } from '../../data/relief';
import { nextCorner, oppositeEdges } from '../../math/contour/topology';
import { between, Points } from './points';
import type { Corner } from './tiles';

/** Gathers tiles, given in shares of the box, and cuts them at its four sides. */
export class GroundBuilder {
  readonly points = new Points();
  /** For each edge: it is a line of the mesh. */
  readonly isWire: boolean[] = [];
  /** For each cell. */
  readonly materials: number[] = [];
  private readonly corners: number[] = [];

  add(tile: readonly Corner[], material: number): void {
    const isInside = tile.every(({ x, y }) => x >= 0 && x <= 1 && y >= 0 && y <= 1);
    const kept = isInside ? tile : SIDES.reduce(cutAt, tile);
    // A tile of no width, as where a grid repeats a line, goes: its neighbours then meet in a wall.
    const corners = kept.filter(({ x, y }, at) => {
      const next = kept[(at + 1) % kept.length]!;
      return x !== next.x || y !== next.y;
    });
    if (corners.length < 3) return;
    const points = corners.map(({ x, y, z }) => this.points.add(x, y, z));
    for (let at = 1; at < corners.length - 1; at++) {
      this.corners.push(points[0]!, points[at]!, points[at + 1]!);
      this.isWire.push(
        at === 1 && corners[0]!.wire,
        corners[at]!.wire,
        at === corners.length - 2 && corners[at + 1]!.wire,
      );
      this.materials.push(material);
    }
  }

  finish(): Ground {
    const { x, y } = this.points;
    const floor = new Points();
    const placeOf = Int32Array.from(x, (_, point) => floor.add(x[point]!, y[point]!, 0));
    const corners = toIndices(this.corners);
    return { corners, opposite: toIndices(oppositeEdges(corners, placeOf)) };
  }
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

interface Side {
  readonly axis: 'x' | 'y';
  readonly limit: 0 | 1;
}

const SIDES = (['x', 'y'] as const).flatMap((axis): Side[] => [
  { axis, limit: 0 },
  { axis, limit: 1 },
]);

function cutAt(corners: readonly Corner[], { axis, limit }: Side): readonly Corner[] {
  const depth = (corner: Corner): number => (limit === 0 ? corner[axis] : 1 - corner[axis]);
  return corners.flatMap((from, at) => {
    const to = corners[(at + 1) % corners.length]!;
    const kept = depth(from) >= 0 ? [from] : [];
    if (depth(from) * depth(to) >= 0) return kept;
    // From the inner end, so that the neighbour finds the very same point.
    const [inner, outer] = depth(from) > 0 ? [from, to] : [to, from];
    const part = depth(inner) / (depth(inner) - depth(outer));
    const crossing = {
      x: between(inner.x, outer.x, part),
      y: between(inner.y, outer.y, part),
      z: between(inner.z, outer.z, part),
      wire: from.wire,
    };
    return [...kept, { ...crossing, [axis]: limit }];
  });
}
