import { wiresInto, findNode, type Graph } from '../../graph/graph';
import { CATALOGUE } from '../../nodes/catalogue';
import { cutline } from '../../nodes/transform/cutline';
import { scale } from '../../nodes/transform/scale';

/** The nearest node upstream that decides where this node's input lies in space. */
function geometrySource(graph: Graph, id: string): string | undefined {
  const visited = new Set<string>();
  for (let at = id; !visited.has(at);) {
    visited.add(at);
    const source = findNode(graph, wiresInto(graph, at)[0]?.from.node ?? '');
    if (!source) return undefined;
    const movesPoints =
      source.type === scale.type && (source.params.target ?? 'quantity') !== 'quantity';
    if (movesPoints || !CATALOGUE.get(source.type)?.output.like) return source.id;
    at = source.id;
  }
  return undefined;
}

/** The cutline nodes whose coordinates are those of this map. */
export function cutlinesOn(graph: Graph, mapId: string): string[] {
  const source = geometrySource(graph, mapId);
  return graph.nodes
    .filter(
      ({ id, type }) =>
        type === cutline.type && source !== undefined && geometrySource(graph, id) === source,
    )
    .map(({ id }) => id);
}
