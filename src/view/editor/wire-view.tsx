import type { Side } from 'rete-connection-plugin';
import { classicConnectionPath } from 'rete-render-utils';
import { createSignal, onCleanup, type JSX } from 'solid-js';
import type { Point } from '../../data/dataset';
import { statusOf } from '../state/evaluation';
import { isSelected, select } from '../state/selection';
import { kindsOnWire } from './kinds';
import type { Rete, ReteWire } from './rete';
import { isLifted } from './wiring-flow';

/** Where the pointer holds a wire that is being pulled. */
export interface LooseEnds {
  readonly start?: Point;
  readonly end?: Point;
}

export function WireView(props: { wire: ReteWire; loose: LooseEnds; rete: Rete }): JSX.Element {
  const { id, source, sourceOutput, target, targetInput, isPseudo } = props.wire;
  function socketCentre(node: string, side: Side, port: string): () => Point | undefined {
    const [centre, setCentre] = createSignal<Point>();
    if (node) onCleanup(props.rete.sockets.listen(node, side, port, setCentre));
    return centre;
  }
  const from = socketCentre(source, 'output', String(sourceOutput));
  const to = socketCentre(target, 'input', String(targetInput));
  const path = (): string => {
    const [start, end] = [props.loose.start ?? from(), props.loose.end ?? to()];
    return start && end ? classicConnectionPath([start, end], 0.4) : '';
  };
  return (
    <svg
      class="wire"
      classList={{
        selected: isSelected(id),
        lifted: isLifted(id),
        pulled: isPseudo,
        series: statusOf(source).entries().length > 1,
      }}
      data-wire={isPseudo ? undefined : id}
      data-kinds={kindsOnWire(source).join(' ')}
    >
      <path class="line" d={path()} />
      <path
        class="grip"
        d={path()}
        on:pointerdown={(event) => (event.stopPropagation(), select(id))}
      >
        <title>Click, then press Delete to remove this wire</title>
      </path>
    </svg>
  );
}
