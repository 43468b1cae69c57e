import { wiresInto, findNode, type Graph, type GraphNode } from '../../graph/graph';
import { CATALOGUE } from '../../nodes/catalogue';
import { cutline } from '../../nodes/transform/cutline';
import { expression } from '../../nodes/transform/expression';
import { scale } from '../../nodes/transform/scale';

const movesPoints = ({ type, params }: GraphNode): boolean =>
  type === scale.type
    ? (params.target ?? 'quantity') !== 'quantity'
    : type === expression.type && Boolean(params.xExpression || params.yExpression);

/** The nearest node upstream that decides where this node's input lies in space. */
function geometrySource(graph: Graph, id: string): string | undefined {
  const visited = new Set<string>();
  for (let at = id, port: string | undefined; !visited.has(at);) {
    visited.add(at);
    const source = findNode(graph, wiresInto(graph, at, port)[0]?.from.node ?? '');
    if (!source) return undefined;
    [at, port] = [source.id, CATALOGUE.get(source.type)?.output.like];
    if (!port || movesPoints(source)) return source.id;
  }
  return undefined;
}

export const followsInterface = (graph: Graph, id: string): boolean =>
  findNode(graph, id)?.params.direction === 'interface';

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
