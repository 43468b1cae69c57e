import { addNode, connect, freeId, setParams } from '../graph/edits';
import { EMPTY_GRAPH, nodeNamed, type Graph } from '../graph/graph';
import type { Params } from '../graph/params';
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
    const isBranch = this.graph.wires.some((wire) => wire.from.node === source);
    const lowest = Math.max(...this.graph.nodes.map(({ position }) => position.y));
    const position = from
      ? { x: from.position.x + NODE_PITCH.x, y: isBranch ? lowest + NODE_PITCH.y : from.position.y }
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
