import type { Side } from 'rete-connection-plugin';
import { onCleanup, onMount, type JSX } from 'solid-js';
import type { ValueKind } from '../../data/values';
import { describeKinds } from '../../graph/definition';
import type { Rete } from './rete';
import { fitOf } from './wiring-flow';

export interface SocketLook {
  readonly kinds: readonly ValueKind[];
  readonly label: string;
  readonly gathers?: boolean;
  readonly optional?: boolean;
  /** It is one of several on its side, so it shows its label. */
  readonly among?: boolean;
}

const FIRST_CENTRE = 37;
const PITCH = 20;

export function SocketView(
  props: SocketLook & { rete: Rete; nodeId: string; side: Side; port: string; index: number },
): JSX.Element {
  const { area } = props.rete;
  const end = { nodeId: props.nodeId, side: props.side, key: props.port };
  function register(element: HTMLElement): void {
    const data = { type: 'socket', element, ...end } as const;
    // The first signal is for the wiring plugin, the second for the watcher of positions.
    onMount(
      () =>
        void area.emit({ type: 'render', data }).then(() => area.emit({ type: 'rendered', data })),
    );
    onCleanup(() => void area.emit({ type: 'unmount', data: { element } }));
  }
  return (
    <span
      ref={register}
      class={`socket ${props.side}`}
      classList={{ gathers: props.gathers, optional: props.optional, among: props.among }}
      style={{ top: `${FIRST_CENTRE + props.index * PITCH}px` }}
      data-port={props.port}
      data-label={props.label}
      data-kinds={props.kinds.join(' ')}
      data-fit={fitOf(end)}
      title={
        props.kinds.length
          ? `${props.label}: ${describeKinds(props.kinds)}${props.gathers ? ', from any number of wires' : ''}`
          : props.label
      }
    />
  );
}
