import type { Polylines, Surface } from '../../data/figure';
import { Chains, type Node } from './chains';
import { nextCorner, oppositeEdges, weldPoints } from './topology';

/** Where the surface passes through a level, with the higher values on the left. */
export function contourLines(surface: Surface, level: number): Polylines {
  const chains = new Chains();
  linkCrossings(chains, surface, level);
  return chains.join();
}

/**
 * For each level, the closed outline of the region where value ≥ level: anticlockwise, and
 * clockwise around holes. Painted in rising order, they make bands with no seams between them.
 */
export function regionsAbove(surface: Surface, levels: readonly number[]): Polylines[] {
  const { x, y, values, triangles } = surface;
  const pointOf = weldPoints(x, y);
  const opposite = oppositeEdges(triangles, pointOf);
  const start = (edge: number): number => triangles[edge]!;
  const end = (edge: number): number => triangles[nextCorner(edge)]!;

  // The value can jump only at the boundary, or between triangles that do not share vertices.
  const seams: number[] = [];
  opposite.forEach((other, edge) => {
    if (other < 0 || start(other) !== end(edge) || end(other) !== start(edge)) seams.push(edge);
  });

  return levels.map((level) => {
    const chains = new Chains();
    const above = (vertex: number): boolean => values[vertex]! >= level;
    const corner = (vertex: number): Node => chains.node(pointOf[vertex]!, x[vertex]!, y[vertex]!);
    linkCrossings(chains, surface, level);
    for (const edge of seams) {
      const [a, b, other] = [start(edge), end(edge), opposite[edge]!];
      if (above(a) && above(b)) {
        const inside = other >= 0 && above(start(other)) && above(end(other));
        if (!inside) chains.link(corner(a), corner(b));
      } else if (above(a)) chains.link(corner(a), crossing(chains, surface, level, b, a));
      else if (above(b)) chains.link(crossing(chains, surface, level, a, b), corner(b));
    }
    return chains.join();
  });
}

function linkCrossings(chains: Chains, surface: Surface, level: number): void {
  const { values, triangles } = surface;
  for (let first = 0; first < triangles.length; first += 3) {
    let falling: Node | undefined;
    let rising: Node | undefined;
    for (let edge = first; edge < first + 3; edge++) {
      const a = triangles[edge]!;
      const b = triangles[nextCorner(edge)]!;
      const startsAbove = values[a]! >= level;
      if (startsAbove === values[b]! >= level) continue;
      if (startsAbove) falling = crossing(chains, surface, level, b, a);
      else rising = crossing(chains, surface, level, a, b);
    }
    if (falling && rising) chains.link(falling, rising);
  }
}

function crossing(
  chains: Chains,
  surface: Surface,
  level: number,
  low: number,
  high: number,
): Node {
  const { x, y, values } = surface;
  const part = (values[high]! - level) / (values[high]! - values[low]!);
  return chains.node(
    (low + 1) * x.length + high,
    x[high]! + (x[low]! - x[high]!) * part,
    y[high]! + (y[low]! - y[high]!) * part,
  );
}
