import type { Flow, SocketData } from 'rete-connection-plugin';
import { createSignal } from 'solid-js';
import { connect, disconnect } from '../../graph/edits';
import {
  nodeNamed,
  wireName,
  wiresInto,
  type Graph,
  type Socket,
  type Wire,
} from '../../graph/graph';
import { refusalOf } from '../../graph/wiring';
import { CATALOGUE } from '../../nodes/catalogue';
import { edit, graph } from '../state/document';
import { nodeIdAt } from './placement';
import type { Schemes } from './rete';

type End = Pick<SocketData, 'nodeId' | 'side' | 'key'>;

interface Pull {
  readonly anchor: SocketData;
  /** An existing wire that was picked up by its end. It stays in the graph until it is put down. */
  readonly lifted?: Wire;
}

const [pull, setPull] = createSignal<Pull>();

export const isLifted = (name: string): boolean => {
  const lifted = pull()?.lifted;
  return lifted !== undefined && wireName(lifted) === name;
};

function wireBetween(a: End, b: End): Wire | undefined {
  const socket = ({ nodeId, key }: End): Socket => ({ node: nodeId, port: key });
  if (a.side === b.side) return undefined;
  return a.side === 'output'
    ? { from: socket(a), to: socket(b) }
    : { from: socket(b), to: socket(a) };
}

/** While a wire is being pulled: whether it could end here. */
export function fitOf(end: End): 'fits' | 'refuses' | undefined {
  const anchor = pull()?.anchor;
  if (!anchor || (anchor.nodeId === end.nodeId && anchor.side === end.side)) return undefined;
  const wire = wireBetween(anchor, end);
  return wire && !refusalOf(graph(), CATALOGUE, wire) ? 'fits' : 'refuses';
}

/** One edit, so a refused wire leaves the lifted one in place, and a move undoes in one step. */
function finish(end: End | undefined): void {
  const current = pull();
  setPull();
  if (!current) return;
  const { anchor, lifted } = current;
  const wire = end && wireBetween(anchor, end);
  if (end && (!wire || (lifted && wireName(lifted) === wireName(wire)))) return;
  const without = (old: Graph): Graph => (lifted ? disconnect(old, lifted) : old);
  edit((old) => (wire ? connect(without(old), CATALOGUE, wire) : without(old)));
}

/** A wire let go over a node's body goes to the first socket on its far side that fits, an empty one first. */
function endUnderPointer({ anchor }: Pull): End | undefined {
  const nodeId = nodeIdAt(document.querySelector('.node:hover'));
  if (nodeId === undefined) return undefined;
  if (nodeId === anchor.nodeId) return anchor;
  const definition = CATALOGUE.get(nodeNamed(graph(), nodeId).type);
  if (!definition) return anchor;
  if (anchor.side === 'input') return { nodeId, side: 'output', key: definition.output.name };
  const ends = Object.keys(definition.inputs).map((key): End => ({ nodeId, side: 'input', key }));
  const fitting = ends.filter((end) => !refusalOf(graph(), CATALOGUE, wireBetween(anchor, end)!));
  const isWanting = ({ key }: End): boolean =>
    !definition.inputs[key]!.optional && wiresInto(graph(), nodeId, key).length === 0;
  return fitting.find(isWanting) ?? fitting[0] ?? ends[0] ?? anchor;
}

export const abandonPull = (): void => setPull();

/** Turns pulls between sockets into edits. Both a drag and a click on each end work. */
export const wiringFlow: Flow<Schemes, never[]> = {
  async pick({ socket, event }, { socketsCache }) {
    const current = pull();
    if (current) {
      if (event === 'down' || socket !== current.anchor || current.lifted) finish(socket);
      return;
    }
    if (event !== 'down') return;
    const lifted =
      socket.side === 'input' ? wiresInto(graph(), socket.nodeId, socket.key).at(-1) : undefined;
    const source = [...socketsCache.values()].find(
      ({ nodeId, side, key }) =>
        side === 'output' && nodeId === lifted?.from.node && key === lifted.from.port,
    );
    setPull(source ? { anchor: source, lifted } : { anchor: socket });
  },
  getPickedSocket: () => pull()?.anchor,
  drop() {
    const current = pull();
    if (current) finish(endUnderPointer(current));
  },
};
