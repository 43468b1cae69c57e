import { ClassicPreset } from 'rete';
import { wireName, type Graph, type GraphNode } from '../../graph/graph';
import type { Rete } from './rete';

/** Makes Rete show a graph, changing only what differs. */
export async function mirrorGraph({ editor, area }: Rete, graph: Graph): Promise<void> {
  const nodes = new Map<string, GraphNode>(graph.nodes.map((node) => [node.id, node]));
  const wires = new Map(graph.wires.map((wire) => [wireName(wire), wire]));
  for (const { id } of editor.getConnections())
    if (!wires.has(id)) await editor.removeConnection(id);
  for (const { id } of editor.getNodes()) if (!nodes.has(id)) await editor.removeNode(id);
  for (const { id, type, position } of graph.nodes) {
    if (!area.nodeViews.has(id))
      await editor.addNode(Object.assign(new ClassicPreset.Node(type), { id }));
    const shown = area.nodeViews.get(id)!.position;
    if (shown.x !== position.x || shown.y !== position.y) await area.translate(id, position);
  }
  for (const [id, { from, to }] of wires) {
    if (area.connectionViews.has(id)) continue;
    await editor.addConnection({
      id,
      source: from.node,
      sourceOutput: from.port,
      target: to.node,
      targetInput: to.port,
    });
  }
}
