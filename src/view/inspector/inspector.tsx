import { createMemo, For, Show, type JSX } from 'solid-js';
import { isReady } from '../../engine/entries';
import { isExport } from '../../graph/definition';
import { renameNode } from '../../graph/edits';
import { findNode, type GraphNode } from '../../graph/graph';
import { CATALOGUE } from '../../nodes/catalogue';
import { exportFiles, isExporting } from '../actions/export';
import { isReader } from '../actions/open';
import { addStarterPlots } from '../actions/starter';
import { IconButton } from '../shell/icon';
import { edit, graph } from '../state/document';
import { statusOf } from '../state/evaluation';
import { attempt } from '../state/notices';
import { removeSelected, select, selectedNode } from '../state/selection';
import { InputWires } from './input-wires';
import { OutputView } from './output-view';
import { SettingsForm } from './settings-form';
import { TextField } from './text-field';

const TIPS = [
  ['Change a node', 'Select it; its settings and its data appear here.'],
  ['Swap the input', 'Click a file in the list, or drop one on a reader.'],
  ['Wire nodes', 'Drag from one socket to another. Drag a wire off to remove it.'],
  ['Move a cut', 'Drag the dashed line on a map.'],
  ['Look closer', 'Scroll over a plot to zoom, drag to pan, double-click to reset.'],
] as const;

function NodeInspector(props: { first: GraphNode }): JSX.Element {
  const { id, type } = props.first;
  const definition = CATALOGUE.get(type);
  const node = createMemo<GraphNode>((last) => findNode(graph(), id) ?? last, props.first);
  const isUnplotted = (): boolean =>
    isReader(node()) &&
    statusOf(id).entries().some(isReady) &&
    !graph().wires.some(({ from }) => from.node === id);
  function rename(text: string): void {
    const renamed = renameNode(graph(), id, text.trim());
    edit(() => renamed);
    select(text.trim());
  }
  return (
    <>
      <header>
        <i class="swatch" data-category={definition?.category} />
        <h2>{definition?.title ?? type}</h2>
        <span class="field node-name">
          <TextField label="Node name" value={id} onCommit={rename} />
        </span>
        <span class="hint" title={definition?.help}>
          {definition?.help}
        </span>
        <Show when={isExport(definition)}>
          <button disabled={isExporting()} onClick={() => void attempt(() => exportFiles([id]))}>
            Export this
          </button>
        </Show>
        <Show when={isUnplotted()}>
          <button onClick={() => void attempt(() => addStarterPlots(id))}>Add plots</button>
        </Show>
        <IconButton icon="remove" label="Remove node" onClick={removeSelected} />
      </header>
      <div class="panes">
        <div class="inputs">
          <Show when={definition}>
            {(known) => <SettingsForm node={node()} definition={known()} />}
          </Show>
          <For each={Object.entries(definition?.inputs ?? {})}>
            {([name, port]) => <InputWires node={id} name={name} port={port} />}
          </For>
        </div>
        <div
          class="node-output"
          role="region"
          aria-label="Output"
          aria-busy={statusOf(id).state().status === 'pending'}
        >
          <OutputView entries={statusOf(id).entries()} />
        </div>
      </div>
    </>
  );
}

export function Inspector(): JSX.Element {
  const subject = createMemo(selectedNode, undefined, {
    equals: (a, b) => a?.id === b?.id && a?.type === b?.type,
  });
  return (
    <section class="inspector" aria-label="Inspector">
      <Show
        when={subject()}
        keyed
        fallback={
          <dl class="tips">
            <For each={TIPS}>
              {([goal, how]) => (
                <>
                  <dt>{goal}</dt>
                  <dd>{how}</dd>
                </>
              )}
            </For>
          </dl>
        }
      >
        {(node) => <NodeInspector first={node} />}
      </Show>
    </section>
  );
}
