import { Show, type JSX } from 'solid-js';
import { baseName } from '../../data/paths';
import { isDocument } from '../../pmi/file-name';
import { activateFile, activeReader, openData } from '../actions/open';
import { attempt } from '../state/notices';
import { FileList } from './file-list';
import { IconButton } from './icon';
import { Palette } from './palette';

function hintFor(path: string): string {
  const reader = activeReader();
  return reader && !isDocument(path)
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
          <Show when={!isDocument(path)}>
            <IconButton
              icon="plus"
              label={`Start a graph for ${baseName(path)}`}
              onClick={() => void attempt(() => openData([path]))}
            />
          </Show>
        )}
      />
    </section>
    <Palette />
  </aside>
);
