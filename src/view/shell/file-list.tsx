import {
  createEffect,
  createResource,
  createSignal,
  For,
  onCleanup,
  Show,
  type JSX,
} from 'solid-js';
import { describe, diagnose } from '../../data/diagnostics';
import { folderOf, joinPath } from '../../data/paths';
import { inNaturalOrder } from '../../engine/glob';
import { isDocument } from '../../pmi/file-name';
import { fileChanges$, workspace } from '../files/workspace';
import { graphFile, graphFolder } from '../state/document';
import { filesInUse } from '../state/evaluation';
import { DRAGGED_PATH } from './dragging';
import { Icon } from './icon';

interface Listing {
  readonly folders: readonly string[];
  readonly files: readonly string[];
  readonly error?: string;
}

async function listingOf({ folder }: { folder: string }): Promise<Listing> {
  try {
    const entries = (await workspace.list(folder)).filter(({ name }) => !name.startsWith('.'));
    const names = (folders: boolean): string[] =>
      entries
        .filter(({ isFolder }) => isFolder === folders)
        .map(({ name }) => name)
        .sort(inNaturalOrder);
    const files = names(false);
    return {
      folders: names(true),
      files: [...files.filter(isDocument), ...files.filter((name) => !isDocument(name))],
    };
  } catch (error) {
    return { folders: [], files: [], error: describe(diagnose(error)) };
  }
}

/** One folder at a time, kept up to date. */
export function FileList(props: {
  onPick: (path: string) => void;
  hint?: (path: string) => string;
  extra?: (path: string) => JSX.Element;
}): JSX.Element {
  const [folder, setFolder] = createSignal(graphFolder());
  createEffect(() => setFolder(graphFolder()));
  const [listing, { refetch }] = createResource(() => ({ folder: folder() }), listingOf);
  const watching = fileChanges$.subscribe(() => void refetch());
  onCleanup(() => watching.unsubscribe());

  return (
    <ul class="list files">
      <Show when={folder()}>
        <li>
          <button title={`Leave ${folder()}`} onClick={() => setFolder(folderOf)}>
            <Icon name="up" />
            <span>{folder()}/</span>
          </button>
        </li>
      </Show>
      <For each={listing.latest?.folders}>
        {(name) => (
          <li>
            <button onClick={() => setFolder(joinPath(folder(), name))}>
              <Icon name="folder" />
              <span>{name}</span>
            </button>
          </li>
        )}
      </For>
      <For each={listing.latest?.files}>
        {(name) => {
          const path = (): string => joinPath(folder(), name);
          return (
            <li>
              <button
                draggable={true}
                aria-current={filesInUse().has(path()) || path() === graphFile().path}
                title={props.hint?.(path()) ?? name}
                onDragStart={(event) => event.dataTransfer?.setData(DRAGGED_PATH, path())}
                onClick={() => props.onPick(path())}
              >
                <Icon name={isDocument(name) ? 'graph' : 'file'} />
                <span>{name}</span>
              </button>
              {props.extra?.(path())}
            </li>
          );
        }}
      </For>
      <Show when={listing.latest?.error}>{(error) => <li class="hint">{error()}</li>}</Show>
    </ul>
  );
}
