import { For } from 'solid-js';
import { EXAMPLES, openExample } from '../actions/examples';
import { openPaths, swapFiles } from '../actions/open';
import { holdFiles, receiveFiles } from '../actions/receive';
import { mayLeaveGraph } from '../actions/save';
import { isDocument } from '../../pmi/file-name';
import { server } from '../files/server';
import { pickFiles } from '../files/transfer';
import { select } from '../state/selection';
import { ask } from './dialogs';
import { FileList } from './file-list';
import { Icon } from './icon';

async function chooseFile(title: string): Promise<{ path: string } | 'computer' | undefined> {
  if (!server) return 'computer';
  return ask<{ path: string } | 'computer'>(title, (answer) => (
    <>
      <FileList onPick={(path) => answer({ path })} />
      <footer>
        <button class="aside" onClick={() => answer('computer')}>
          From elsewhere…
        </button>
        <button onClick={() => answer()}>Cancel</button>
      </footer>
    </>
  ));
}

/** The paths of data files that the user chooses, from the served folder or elsewhere. */
export async function pickPaths(title: string): Promise<string[]> {
  const choice = await chooseFile(title);
  if (choice === 'computer') return [...(await holdFiles(await pickFiles())).values()];
  return choice ? [choice.path] : [];
}

/** Lets the user choose files to open, or to go into one reader. */
export async function browse(readerId?: string, setting?: string): Promise<void> {
  const choice = await chooseFile(
    readerId ? `Choose a file for ${readerId}` : 'Open a graph, a .pmi or a data file',
  );
  if (choice === 'computer') await receiveFiles(await pickFiles(), readerId, setting);
  else if (choice && readerId && !isDocument(choice.path))
    await swapFiles(readerId, [choice.path], setting);
  else if (choice) await openPaths([choice.path]);
}

export const chooseSolution = (question: string, paths: readonly string[]) =>
  ask<string>(question, (answer) => (
    <>
      <ul class="list files">
        <For each={paths}>
          {(path) => (
            <li>
              <button onClick={() => answer(path)}>
                <Icon name="file" />
                <span>{path}</span>
              </button>
            </li>
          )}
        </For>
      </ul>
      <footer>
        <button onClick={() => answer()}>Cancel</button>
      </footer>
    </>
  ));

export async function chooseExample(): Promise<void> {
  const chosen = await ask<string>('Examples', (answer) => (
    <>
      <For each={EXAMPLES}>
        {({ file, title, help }) => (
          <button class="example" onClick={() => answer(file)}>
            <strong>{title}</strong>
            <span>{help}</span>
          </button>
        )}
      </For>
      <footer>
        <button onClick={() => answer()}>Cancel</button>
      </footer>
    </>
  ));
  if (chosen === undefined || !(await mayLeaveGraph())) return;
  await openExample(chosen);
  select();
}
