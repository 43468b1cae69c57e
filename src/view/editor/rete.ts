import { NodeEditor, Scope, type ClassicPreset, type GetSchemes } from 'rete';
import { AreaPlugin, type Area2D, type RenderSignal } from 'rete-area-plugin';
import { ConnectionPlugin, type Side } from 'rete-connection-plugin';
import { getDOMSocketPosition } from 'rete-render-utils';

export type ReteNode = ClassicPreset.Node;
export type ReteWire = ClassicPreset.Connection<ReteNode, ReteNode> & { isPseudo?: boolean };
export type Schemes = GetSchemes<ReteNode, ReteWire>;
type SocketSignal = RenderSignal<'socket', { nodeId: string; side: Side; key: string }>;

/** Rete's parts, joined. They draw and handle the pointer; the document stays the source of truth. */
export function createRete(container: HTMLElement) {
  const editor = new NodeEditor<Schemes>();
  const area = new AreaPlugin<Schemes, SocketSignal>(container);
  const connections = new ConnectionPlugin<Schemes, SocketSignal>();
  const renderer = new Scope<never, [Area2D<Schemes> | SocketSignal]>('solid');
  const sockets = getDOMSocketPosition<Schemes, Area2D<Schemes> | SocketSignal>({
    offset: (centre) => centre,
  });
  editor.use(area);
  area.use(connections);
  area.use(renderer);
  sockets.attach(renderer);
  return { editor, area, connections, sockets };
}

export type Rete = ReturnType<typeof createRete>;
