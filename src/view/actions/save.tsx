import { Show } from 'solid-js';
import { describe } from '../../data/diagnostics';
import { baseName, folderOf, joinPath } from '../../data/paths';
import { GRAPH_SUFFIX, isGraphFile, serializeGraph } from '../../graph/file';
import { Conflict, server, type Replacing } from '../files/server';
import { download } from '../files/transfer';
import { storeHeldFiles } from '../files/workspace';
import { ask, choose } from '../shell/dialogs';
import { graph, graphFile, graphName, isDirty, markSaved, movedTo } from '../state/document';
import { engine, filesInUse } from '../state/evaluation';
import { inform } from '../state/notices';
import { finishTyping } from '../state/selection';
import { showInAddress } from './address';

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

function downloadGraph(): boolean {
  const text = serializeGraph(graph());
  download(graphName(), encode(text));
  // With a server, the copy in its folder is the one that counts.
  if (!server) markSaved(text, graphFile());
  inform(`Downloaded ${graphName()}. Keep it beside its data files.`);
  return true;
}

async function writeGraph(path: string, replacing: Replacing): Promise<boolean> {
  const text = serializeGraph(movedTo(folderOf(path), graph()));
  try {
    markSaved(text, { path, fingerprint: await server!.write(path, encode(text), replacing) });
  } catch (error) {
    if (!(error instanceof Conflict)) throw error;
    const cause = describe({ ...error.diagnostic, remedy: undefined });
    const choice = await choose('Replace the file?', cause, ['Replace', 'Save as…']);
    return choice === 'Replace' ? writeGraph(path, 'anything') : choice ? saveGraphAs() : false;
  }
  showInAddress([path]);
  inform(`Saved ${path}.`);
  await engine.settle([]);
  const copied = await storeHeldFiles(filesInUse());
  if (copied.length > 0)
    inform(`Saved ${path}, with a copy of ${copied.map(baseName).join(', ')}.`);
  return true;
}

/** Each of these resolves to whether the graph was saved. */
export async function saveGraph(): Promise<boolean> {
  finishTyping();
  const { path, fingerprint } = graphFile();
  if (!server) return downloadGraph();
  return fingerprint === undefined ? saveGraphAs() : writeGraph(path, { fingerprint });
}

export async function saveGraphAs(): Promise<boolean> {
  finishTyping();
  const answer = await ask<{ name: string } | 'download'>('Save the graph', (reply) => {
    let name = graphFile().path;
    return (
      <form onSubmit={(event) => (event.preventDefault(), reply({ name: name.trim() }))}>
        <label class="field">
          <span>File name</span>
          <input
            value={name}
            required
            pattern=".*\S.*"
            spellcheck={false}
            onInput={(event) => (name = event.target.value)}
            onFocus={(event) =>
              event.target.setSelectionRange(0, name.length - GRAPH_SUFFIX.length)
            }
          />
        </label>
        <footer>
          <Show when={server}>
            <button type="button" class="aside" onClick={() => reply('download')}>
              Download a copy
            </button>
          </Show>
          <button type="button" onClick={() => reply()}>
            Cancel
          </button>
          <button class="primary">Save</button>
        </footer>
      </form>
    );
  });
  if (!answer) return false;
  if (answer === 'download') return downloadGraph();
  const named = joinPath('', answer.name.replaceAll('\\', '/'));
  const path = isGraphFile(named) ? named : named.replace(/(\.graph|\.json)?$/i, GRAPH_SUFFIX);
  if (server) return writeGraph(path, 'nothing');
  markSaved(serializeGraph(graph()), { path: baseName(path) });
  return downloadGraph();
}

/** Resolves to whether the graph may be replaced. */
export async function mayLeaveGraph(): Promise<boolean> {
  if (!isDirty()) return true;
  const choice = await choose('Save your changes?', `${graphName()} has unsaved changes.`, [
    'Discard',
    'Save',
  ]);
  return choice === 'Save' ? saveGraph() : choice === 'Discard';
}
