import { gridLines, type Field } from '../../data/dataset';
import type { Polylines } from '../../data/figure';
import { isSemiconductor } from '../../data/materials';
import { Chains, type Node } from './chains';
import { cellMaterials, fieldSurface, keptTriangles, tile, type MaterialChoice } from './surface';
import { nextCorner, oppositeEdges, weldPoints } from './topology';
import { contourLines } from './trace';

/** The outer boundary and the interfaces between materials, each drawn once. */
export const materialOutlines = (field: Field): Polylines =>
  edgeLines(field, (left, right) => left < right);

/** Every edge of the simulator's own cells, once. */
export function meshLines(field: Field): Polylines {
  if (field.cells.kind === 'mesh') return edgeLines(field, (_left, _right, isFirst) => isFirst);
  const { xs, ys } = gridLines(field, field.cells);
  const lines = [
    ...Array.from(xs, (x) => [NaN, NaN, x, ys[0]!, x, ys.at(-1)!]),
    ...Array.from(ys, (y) => [NaN, NaN, xs[0]!, y, xs.at(-1)!, y]),
  ];
  return Float64Array.from(lines.flat().slice(2));
}

/** The edges of one contact, joined end to end where they run that way. */
export function contactLines({ x, y }: Field, edges: Int32Array): Polylines {
  const chains = new Chains();
  const node = (vertex: number): Node => chains.node(vertex, x.values[vertex]!, y.values[vertex]!);
  for (let at = 0; at < edges.length; at += 2) chains.link(node(edges[at]!), node(edges[at + 1]!));
  return chains.join();
}

/** Data that names no materials counts as semiconductor throughout. */
export function semiconductorsOf({ materials }: Field): MaterialChoice {
  const chosen = materials?.names.map(isSemiconductor);
  return (material) => !chosen || chosen[material] === true;
}

/** The zeros of the net doping inside semiconductors. */
export function junctionLines(field: Field): Polylines {
  const doping = field.quantities.find(({ hints, onCells }) => hints.netDoping && !onCells);
  if (!doping) return new Float64Array();
  const surface = fieldSurface(field, doping, semiconductorsOf(field));
  // Where there is only filler, its sign means nothing.
  const doped = (vertex: number): boolean =>
    Math.abs(surface.values[vertex]!) >= (doping.hints.floor ?? 0);
  const triangles = surface.triangles.filter((_, at, all) => {
    const first = at - (at % 3);
    return doped(all[first]!) || doped(all[first + 1]!) || doped(all[first + 2]!);
  });
  return contourLines({ ...surface, triangles }, 0);
}

/** The boundary, and those inner edges that `wanted` picks by the materials on either side. */
function edgeLines(
  field: Field,
  wanted: (left: number, right: number, isFirst: boolean) => boolean,
): Polylines {
  const tiling = tile(field);
  const { corners, cells } = keptTriangles(tiling, () => true);
  const materials = cells.map(cellMaterials(field));
  const pointOf = weldPoints(tiling.x, tiling.y);
  const chains = new Chains();
  const node = (corner: number): Node => {
    const point = pointOf[corners[corner]!]!;
    return chains.node(point, tiling.x[point]!, tiling.y[point]!);
  };
  const beside = (edge: number): number => materials[Math.floor(edge / 3)]!;
  oppositeEdges(corners, pointOf).forEach((other, edge) => {
    if (other < 0 || wanted(beside(edge), beside(other), edge < other)) {
      chains.link(node(edge), node(nextCorner(edge)));
    }
  });
  return chains.join();
}
