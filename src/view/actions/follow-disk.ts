import { filter } from 'rxjs';
import { serializeGraph } from '../../graph/file';
import { fileChanges$, workspace } from '../files/workspace';
import { edit, graphFile, isDirty, markSaved } from '../state/document';
import { attempt, inform } from '../state/notices';
import { readGraph } from './open';

async function catchUp(): Promise<void> {
  const opened = graphFile();
  const onDisk = await workspace.read(opened.path).catch(() => undefined);
  if (!onDisk || graphFile() !== opened || onDisk.fingerprint === opened.fingerprint) return;
  if (isDirty())
    return inform(`${opened.path} has changed on disk. Save will ask before replacing it.`);
  const reloaded = readGraph(onDisk.bytes, opened.path);
  // As an edit, so that Undo brings back what was overwritten.
  edit(() => reloaded);
  markSaved(serializeGraph(reloaded), { ...opened, fingerprint: onDisk.fingerprint });
  inform(`Reloaded ${opened.path}, which changed on disk.`);
}

/** Reloads the open graph when something else rewrites its file, unless that would lose edits. */
export function followGraphOnDisk(): void {
  fileChanges$
    .pipe(
      filter(
        (paths) =>
          graphFile().fingerprint !== undefined && (paths?.includes(graphFile().path) ?? true),
      ),
    )
    .subscribe(() => void attempt(catchUp));
}
