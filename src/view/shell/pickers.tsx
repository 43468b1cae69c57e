import { For } from 'solid-js';
import { EXAMPLES, openExample } from '../actions/examples';
import { openPaths, receiveFiles, swapFiles } from '../actions/open';
import { mayLeaveGraph } from '../actions/save';
import { isGraphFile } from '../../graph/file';
import { server } from '../files/server';
import { pickFiles } from '../files/transfer';
import { select } from '../state/selection';
import { ask } from './dialogs';
import { FileList } from './file-list';

/** Lets the user choose files to open, or to go into one reader. */
export async function browse(readerId?: string, setting?: string): Promise<void> {
  const choice = !server
    ? 'computer'
    : await ask<{ path: string } | 'computer'>(
        readerId ? `Choose a file for ${readerId}` : 'Open a graph or a data file',
        (answer) => (
          <>
            <FileList onPick={(path) => answer({ path })} />
            <footer>
              <button class="aside" onClick={() => answer('computer')}>
                From elsewhere…
              </button>
              <button onClick={() => answer()}>Cancel</button>
            </footer>
          </>
        ),
      );
  if (choice === 'computer') await receiveFiles(await pickFiles(), readerId, setting);
  else if (choice && readerId && !isGraphFile(choice.path))
    await swapFiles(readerId, [choice.path], setting);
  else if (choice) await openPaths([choice.path]);
}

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
