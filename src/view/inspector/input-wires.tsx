import { For, Show, type JSX } from 'solid-js';
import type { InputPort } from '../../graph/definition';
import { connect, disconnect } from '../../graph/edits';
import { wiresInto, type Wire } from '../../graph/graph';
import { refusalOf } from '../../graph/wiring';
import { CATALOGUE } from '../../nodes/catalogue';
import { IconButton } from '../shell/icon';
import { edit, graph } from '../state/document';

/** The wires into one port, for wiring without a mouse. */
export function InputWires(props: { node: string; name: string; port: InputPort }): JSX.Element {
  const wires = (): Wire[] => wiresInto(graph(), props.node, props.name);
  const candidates = (): Wire[] =>
    graph().nodes.flatMap(({ id, type }) => {
      const output = CATALOGUE.get(type)?.output;
      if (!output || wires().some(({ from }) => from.node === id)) return [];
      const wire = {
        from: { node: id, port: output.name },
        to: { node: props.node, port: props.name },
      };
      return refusalOf(graph(), CATALOGUE, wire) ? [] : [wire];
    });
  function add(select: HTMLSelectElement): void {
    const wire = candidates().find(({ from }) => from.node === select.value);
    select.value = '';
    if (wire) edit((old) => connect(old, CATALOGUE, wire));
  }
  return (
    <div class="input-wires">
      <span>{props.port.label} from</span>
      <For each={wires()}>
        {(wire) => (
          <span class="chip">
            {wire.from.node}
            <IconButton
              icon="close"
              label={`Unwire ${wire.from.node}`}
              onClick={() => edit((old) => disconnect(old, wire))}
            />
          </span>
        )}
      </For>
      <Show when={props.port.gathers || wires().length === 0}>
        <select aria-label={`Wire into ${props.port.label}`} onChange={({ target }) => add(target)}>
          <option value="">{wires().length ? 'add…' : 'choose…'}</option>
          <For each={candidates().map(({ from }) => from.node)}>
            {(id) => <option>{id}</option>}
          </For>
        </select>
      </Show>
    </div>
  );
}
