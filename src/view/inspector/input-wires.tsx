import { For, type JSX } from 'solid-js';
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
  const names = (): string[] =>
    [...(props.port.gathers ? [] : wires()), ...candidates()].map(({ from }) => from.node).sort();
  const current = (): Wire | undefined => (props.port.gathers ? undefined : wires()[0]);
  function choose(select: HTMLSelectElement): void {
    const wire = candidates().find(({ from }) => from.node === select.value);
    const replaced = current();
    if (wire) edit((old) => connect(old, CATALOGUE, wire));
    else if (replaced) edit((old) => disconnect(old, replaced));
    select.value = current()?.from.node ?? '';
  }
  return (
    <div class="input-wires">
      <span>{props.port.label} from</span>
      <For each={props.port.gathers ? wires() : []}>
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
      <select
        aria-label={`Wire into ${props.port.label}`}
        onChange={({ target }) => choose(target)}
      >
        <option value="" selected={!current()}>
          {props.port.gathers ? 'add…' : '(nothing)'}
        </option>
        <For each={names()}>
          {(id) => <option selected={id === current()?.from.node}>{id}</option>}
        </For>
      </select>
    </div>
  );
}
