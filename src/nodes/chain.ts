import { addNode, connect, freeId, setParams } from '../graph/edits';
import { EMPTY_GRAPH, nodeNamed, type Graph } from '../graph/graph';
import { pathsOf, type Params } from '../graph/params';
import { CATALOGUE } from './catalogue';

/** The pitch of nodes that the program places itself. */
export const NODE_PITCH = { x: 205, y: 105 } as const;

/** Builds a graph left to right, each node fed by an earlier one. */
export class Chain {
  graph: Graph = EMPTY_GRAPH;
  /** The node added last. */
  last?: string;

  add(stem: string, type: string, params: Params = {}, source = this.last): string {
    const id = freeId(this.graph, stem);
    const from = source === undefined ? undefined : nodeNamed(this.graph, source);
    const siblings = this.graph.wires.filter((wire) => wire.from.node === source).length;
    const position = from
      ? { x: from.position.x + NODE_PITCH.x, y: from.position.y + siblings * NODE_PITCH.y }
      : { x: 0, y: 0 };
    this.graph = setParams(addNode(this.graph, { id, type, params: {}, position }), id, params);
    if (from) {
      this.graph = connect(this.graph, CATALOGUE, {
        from: { node: from.id, port: CATALOGUE.get(from.type)!.output.name },
        to: { node: id, port: Object.keys(CATALOGUE.get(type)!.inputs)[0]! },
      });
    }
    this.last = id;
    return id;
  }
}

/** What a newly opened file gets: a map and a profile for 2D data, else a line plot. */
export function starterGraph(reader: Params, kind: 'curve' | 'field'): Graph {
  const chain = new Chain();
  const input = chain.add('input', 'reader', reader);
  if (kind === 'field') {
    chain.add('map', 'contour-plot');
    chain.add('map-file', 'image-export', { name: '{name}_map' });
    chain.add('cut', 'cutline', {}, input);
  }
  // Files opened together are there to be compared.
  const overlays = pathsOf(reader.path).length > 1;
  chain.add(kind === 'field' ? 'profile' : 'plot', 'line-plot', overlays ? { split: 'none' } : {});
  chain.add('plot-file', 'image-export', { name: overlays ? 'plot' : '{name}_plot' });
  return chain.graph;
}
