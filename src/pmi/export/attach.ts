import { findNode, nodeNamed, type Graph } from '../../graph/graph';

/** The graph with a `.pmi` export of one plot, to settle and write like any other. */
export function withPmiExport(
  graph: Graph,
  plot: string,
  name: string = plot,
): { graph: Graph; id: string } {
  const { position } = nodeNamed(graph, plot);
  let id = `${plot}-pmi`;
  for (let number = 2; findNode(graph, id); number++) id = `${plot}-pmi${number}`;
  const node = { id, type: 'pmi-export', params: { name }, position };
  const wire = { from: { node: plot, port: 'figure' }, to: { node: id, port: 'figure' } };
  return { graph: { nodes: [...graph.nodes, node], wires: [...graph.wires, wire] }, id };
}
