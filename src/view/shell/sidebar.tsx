import { For, Show, type JSX } from 'solid-js';
import { baseName } from '../../data/paths';
import { isGraphFile } from '../../graph/file';
import { CATALOGUE } from '../../nodes/catalogue';
import { activateFile, activeReader, openData } from '../actions/open';
import { placeNode } from '../editor/placement';
import { attempt } from '../state/notices';
import { DRAGGED_NODE } from './dragging';
import { FileList } from './file-list';
import { IconButton } from './icon';

function hintFor(path: string): string {
  const reader = activeReader();
  return reader && !isGraphFile(path)
    ? `Swap ${baseName(path)} into "${reader.id}"`
    : `Open ${baseName(path)}`;
}

export const Sidebar = (): JSX.Element => (
  <aside class="sidebar">
    <section aria-label="Files" class="file-section">
      <h2>Files</h2>
      <FileList
        onPick={(path) => void attempt(() => activateFile(path))}
        hint={hintFor}
        extra={(path) => (
          <Show when={!isGraphFile(path)}>
            <IconButton
              icon="plus"
              label={`Start a graph for ${baseName(path)}`}
              onClick={() => void attempt(() => openData([path]))}
            />
          </Show>
        )}
      />
    </section>
    <section aria-label="Nodes">
      <h2>Nodes</h2>
      <ul class="list">
        <For each={[...CATALOGUE.values()]}>
          {({ type, title, help, category }) => (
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
          )}
        </For>
      </ul>
    </section>
  </aside>
);
