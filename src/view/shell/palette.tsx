import { createMemo, createSignal, For, Show, type JSX } from 'solid-js';
import type { NodeDefinition } from '../../graph/definition';
import { CATALOGUE } from '../../nodes/catalogue';
import { placeNode } from '../editor/placement';
import { DRAGGED_NODE } from './dragging';

/** Those with the words in their title come before those that only mention them. */
function search(text: string): NodeDefinition[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const having = (pick: (definition: NodeDefinition) => string): NodeDefinition[] =>
    [...CATALOGUE.values()].filter((each) =>
      words.every((word) => pick(each).toLowerCase().includes(word)),
    );
  return [
    ...new Set([
      ...having(({ title }) => title),
      ...having(({ title, category, help }) => `${title} ${category} ${help}`),
    ]),
  ];
}

/** Every kind of node, by category or as found by a search. */
export function Palette(): JSX.Element {
  const [text, setText] = createSignal('');
  const found = createMemo(() => search(text()));
  function addFirst({ key }: KeyboardEvent): void {
    const [first] = found();
    if (key === 'Enter' && text() && first) placeNode(first.type);
    if (key === 'Enter' || key === 'Escape') setText('');
  }
  return (
    <section aria-label="Nodes" class="palette">
      <h2>Nodes</h2>
      <input
        type="search"
        aria-label="Search nodes"
        placeholder="Search"
        value={text()}
        onInput={({ target }) => setText(target.value)}
        onKeyDown={addFirst}
      />
      <ul class="list">
        <For each={found()} fallback={<li class="hint">No node matches.</li>}>
          {({ type, title, help, category }, index) => (
            <>
              <Show when={!text() && found()[index() - 1]?.category !== category}>
                <li class="hint">{category}</li>
              </Show>
              <li>
                <button
                  draggable={true}
                  title={`${help}\nClick to add, or drag it onto the graph.`}
                  onDragStart={(event) => event.dataTransfer?.setData(DRAGGED_NODE, type)}
                  onClick={() => placeNode(type)}
                >
                  <i class="swatch" data-category={category} />
                  <span>{title}</span>
                </button>
              </li>
            </>
          )}
        </For>
      </ul>
    </section>
  );
}
