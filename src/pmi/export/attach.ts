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
  // Through its Image export, if it has one, so that the page settings go along.
  const image = graph.wires
    .filter(({ from }) => from.node === plot)
    .map(({ to }) => nodeNamed(graph, to.node))
    .find(({ type, params }) => type === 'image-export' && params.format !== 'both')?.id;
  const from = image ? { node: image, port: 'file' } : { node: plot, port: 'figure' };
  const node = { id, type: 'pmi-export', params: { name }, position };
  const wire = { from, to: { node: id, port: 'figure' } };
  return { graph: { nodes: [...graph.nodes, node], wires: [...graph.wires, wire] }, id };
}
