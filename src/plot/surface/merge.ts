import { Chains, type Node } from '../../math/contour/chains';
import { nextCorner, oppositeEdges } from '../../math/contour/topology';
import { PAPER } from '../colours';
import type { FacetsItem, PathItem } from '../scene';

/**
 * A line around each area, in its own colour, covers the seam that smoothing would leave. Up to one
 * pixel wide, some renderers draw it too faintly for that.
 */
const SEAM = 1.02;

/** The facets of one colour in one layer become one path, which has only their common outline. */
export function mergeFacets({ points, corners, fills, fillOf, layers }: FacetsItem): PathItem[] {
  const opposite = oppositeEdges(
    corners,
    new Int32Array(points.length / 2).map((_, at) => at),
  );
  const layerOf = new Int32Array(fillOf.length);
  layers.forEach(({ facets }, layer) => facets.forEach((facet) => (layerOf[facet] = layer)));
  const link = (chains: Chains, from: number, to: number): void => {
    const node = (point: number): Node =>
      chains.node(point, points[2 * point]!, points[2 * point + 1]!);
    chains.link(node(from), node(to));
  };

  return layers.flatMap(({ facets, lines }, layer) => {
    const areas = new Map<number, Chains>();
    for (const facet of facets) {
      const fill = fillOf[facet]!;
      for (let edge = 3 * facet; edge < 3 * facet + 3; edge++) {
        const other = Math.floor(opposite[edge]! / 3);
        if (other >= 0 && layerOf[other] === layer && fillOf[other] === fill) continue;
        if (!areas.has(fill)) areas.set(fill, new Chains());
        link(areas.get(fill)!, corners[edge]!, corners[nextCorner(edge)]!);
      }
    }
    // In one order throughout, so that the hairlines shift a band's edge evenly and do not fray it.
    const sorted = [...areas].sort(([a], [b]) => a - b);
    const filled = sorted.map(([at, outline]): PathItem => {
      const fill = fills[at]!;
      // White on white has no seam, and a hairline would only nick the wires behind.
      const stroke = fill === PAPER ? undefined : { colour: fill, width: SEAM };
      return { type: 'path', lines: outline.join(), fill, stroke };
    });
    const stroked = lines.map(({ ends, stroke }): PathItem => {
      const chains = new Chains();
      for (let at = 0; at < ends.length; at += 2) link(chains, ends[at]!, ends[at + 1]!);
      return { type: 'path', lines: chains.join(), stroke };
    });
    return [...filled, ...stroked];
  });
}
