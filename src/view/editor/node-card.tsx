import { createMemo, For, Show, type JSX } from 'solid-js';
import { describe } from '../../data/diagnostics';
import { isReady } from '../../engine/entries';
import { isExport, type NodeDefinition } from '../../graph/definition';
import { moveNode } from '../../graph/edits';
import { findNode, type GraphNode, type Wire } from '../../graph/graph';
import { resolveParams } from '../../graph/params';
import { CATALOGUE } from '../../nodes/catalogue';
import { plainText } from '../../plot/text/mathmode';
import { arrowStep } from '../shell/dragging';
import { Icon } from '../shell/icon';
import { edit, graph } from '../state/document';
import { statusOf } from '../state/evaluation';
import { reportOn } from '../state/node-report';
import { isSelected, select } from '../state/selection';
import { kindsOnWire } from './kinds';
import type { Rete } from './rete';
import { SocketView } from './socket-view';

function captionOf(node: GraphNode | undefined, definition: NodeDefinition | undefined): string {
  try {
    return (
      (node && definition?.caption?.(resolveParams(definition.params, node.params, node.id))) ?? ''
    );
  } catch {
    // The bad setting is the node's error, which the card shows.
    return '';
  }
}

export function NodeCard(props: { id: string; rete: Rete }): JSX.Element {
  const { id, rete } = props;
  const node = createMemo(() => findNode(graph(), id));
  const definition = createMemo(() => CATALOGUE.get(node()?.type ?? ''));
  const report = createMemo(() => reportOn(statusOf(id).entries()));
  const caption = (): string => {
    const text = captionOf(node(), definition());
    // A plot's caption is its title, which is mathmode.
    return definition()?.category === 'Plot' ? plainText(text) : text;
  };
  const messages = (): string =>
    statusOf(id)
      .entries()
      .flatMap((entry) => (isReady(entry) ? entry.warnings : [entry.error]))
      .slice(0, 3)
      .map(describe)
      .join('\n');
  const assumedUnit = (): string | undefined =>
    statusOf(id)
      .entries()
      .filter(isReady)
      .find(({ job, summary }) => job.file && summary.assumedUnit)?.summary.assumedUnit;
  // A node of unknown type shows the ports that its wires name.
  const wired = (end: keyof Wire): string[] => [
    ...new Set(
      graph()
        .wires.filter((wire) => wire[end].node === id)
        .map((wire) => wire[end].port),
    ),
  ];
  const inputs = (): string[] => (definition() ? Object.keys(definition()!.inputs) : wired('to'));
  const outputs = (): string[] =>
    definition() && !isExport(definition()) ? [definition()!.output.name] : wired('from');

  let keyMoves = Symbol('key moves');
  function moveByKey(event: KeyboardEvent): void {
    const step = arrowStep(event, 10);
    const { x, y } = node()!.position;
    if (step) edit((old) => moveNode(old, id, { x: x + step.x, y: y + step.y }), keyMoves);
    if (event.key === 'Enter')
      document.querySelector<HTMLElement>('.settings :is(input, textarea, select)')?.focus();
    if (event.key === 'Enter') event.preventDefault();
  }

  return (
    <div
      class="node"
      classList={{ selected: isSelected(id) }}
      role="group"
      tabIndex={0}
      aria-label={`${definition()?.title ?? 'Unknown'} node ${id}`}
      aria-busy={statusOf(id).state().status === 'pending'}
      data-node={id}
      data-inputs={inputs().length}
      data-level={report().level}
      data-category={definition()?.category}
      data-runs={statusOf(id).runs()}
      onFocus={() => ((keyMoves = Symbol('key moves')), select(id))}
      on:keydown={moveByKey}
    >
      <header>
        <strong title={id}>{id}</strong>
        <Show when={id.replace(/\d+$/, '') !== node()?.type}>
          <small>{definition()?.title ?? node()?.type}</small>
        </Show>
      </header>
      <p class="caption">{caption()}</p>
      <p class="result" title={messages() || report().line}>
        <Show when={report().level === 'warning'}>
          <Icon name="warning" />
        </Show>
        {report().line}
      </p>
      <Show when={assumedUnit()}>
        {(assumed) => (
          <p
            class="assumed"
            title={`The file does not state its length unit. Assumed: ${assumed()}.`}
          >
            {assumed() === 'none' ? 'no length unit' : `${assumed().split(' ')[0]} assumed`}
          </p>
        )}
      </Show>
      <For each={inputs()}>
        {(port, index) => (
          <SocketView
            {...{ rete, port, nodeId: id }}
            side="input"
            index={index()}
            label={definition()?.inputs[port]?.label ?? port}
            kinds={definition()?.inputs[port]?.accepts ?? []}
            gathers={definition()?.inputs[port]?.gathers}
            optional={definition()?.inputs[port]?.optional}
            among={inputs().length > 1}
          />
        )}
      </For>
      <For each={outputs()}>
        {(port, index) => (
          <SocketView
            {...{ rete, port, nodeId: id }}
            side="output"
            index={index()}
            label={definition()?.output.label ?? port}
            kinds={kindsOnWire(id)}
          />
        )}
      </For>
    </div>
  );
}
