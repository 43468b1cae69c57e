import { relativePath } from '../../data/paths';
import { lineageOf } from '../../engine/lineage';
import type { ReadyEntry } from '../../engine/types';
import { exportPmi } from '../../pmi/export';
import { download } from '../files/transfer';
import { graphFolder } from '../state/document';
import { engine } from '../state/evaluation';
import { inform } from '../state/notices';
import { reportNotes } from './export';

const VIEW_NOTE = {
  cause: 'The file has the view that the node sets, not the one on the screen.',
  remedy: 'Press Keep view first.',
};

/** One figure as a `.pmi` and its column files, with data paths that start from the graph's folder. */
export async function downloadPmi(
  entry: ReadyEntry,
  stem: string,
  isMoved: boolean,
): Promise<void> {
  const { files, notes } = exportPmi(await lineageOf(entry, engine), {
    name: `${stem}.pmi`,
    pathTo: (input) => relativePath(graphFolder(), input),
  });
  for (const { name, text } of files) download(name, new TextEncoder().encode(text));
  const names = files.map(({ name }) => name).join(', ');
  const done = `Downloaded ${names}. Keep ${files.length > 1 ? 'them' : 'it'} in the graph's folder.`;
  inform(done);
  await reportNotes(done, [...notes, ...(isMoved ? [VIEW_NOTE] : [])]);
}
