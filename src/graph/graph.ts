import type { Point } from '../data/dataset';
import { Problem } from '../data/diagnostics';
import { offerChoices } from '../data/names';

export interface GraphNode {
  readonly id: string;
  readonly type: string;
  /** Only what the user set, as stored. It is validated when the node runs, so nothing is lost. */
  readonly params: Readonly<Record<string, unknown>>;
  readonly position: Point;
}

export interface Socket {
  readonly node: string;
  readonly port: string;
}

export interface Wire {
  readonly from: Socket;
  readonly to: Socket;
}

/** Immutable. The order of the wires into a gathering port is the order of its items. */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly wires: readonly Wire[];
}

export const EMPTY_GRAPH: Graph = { nodes: [], wires: [] };

export function checkNodeId(id: string): void {
  if (/^\p{L}[\p{L}\p{N}_-]*$/u.test(id)) return;
  throw new Problem(
    `"${id}" cannot be the name of a node.`,
    'Start with a letter, then use letters, digits, "-" and "_".',
  );
}

export const findNode = (graph: Graph, id: string): GraphNode | undefined =>
  graph.nodes.find((node) => node.id === id);

export function nodeNamed(graph: Graph, id: string): GraphNode {
  const node = findNode(graph, id);
  if (node) return node;
  const ids = graph.nodes.map((each) => each.id);
  throw new Problem(`There is no node "${id}".`, offerChoices(id, ids));
}

export const socketName = ({ node, port }: Socket): string => `${node}.${port}`;
export const wireName = ({ from, to }: Wire): string => `${socketName(from)}>${socketName(to)}`;

export const wiresInto = (graph: Graph, node: string, port?: string): Wire[] =>
  graph.wires.filter(({ to }) => to.node === node && (port === undefined || to.port === port));

/** These nodes and all that feed them. */
export function upstreamOf(graph: Graph, ids: Iterable<string>): Set<string> {
  const reached = new Set(ids);
  // A Set's iterator also visits what is added on the way.
  for (const id of reached) {
    for (const { from, to } of graph.wires) if (to.node === id) reached.add(from.node);
  }
  return reached;
}
