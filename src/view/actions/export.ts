import { lastValueFrom, tap, toArray } from 'rxjs';
import { createSignal } from 'solid-js';
import { describe, Problem, type Diagnostic } from '../../data/diagnostics';
import { baseName, joinPath, relativePath } from '../../data/paths';
import { count } from '../../data/text';

import {
  OUTPUT_FOLDER,
  pathFromFolder,
  writeExports,
  type PathFrom,
  type WriteFile,
} from '../../engine/exports';
import { isExport } from '../../graph/definition';
import { nodeNamed, upstreamOf } from '../../graph/graph';
import { CATALOGUE } from '../../nodes/catalogue';
import { server } from '../files/server';
import { download } from '../files/transfer';
import { storeHeldFiles } from '../files/workspace';
import { linesOf, showReport } from '../shell/report';
import { graph, graphFolder } from '../state/document';
import { engine, filesInUse, workforce } from '../state/evaluation';
import { inform, setNotice } from '../state/notices';
import { finishTyping } from '../state/selection';

const [isExporting, setExporting] = createSignal(false);
export { isExporting };

const writeInto =
  (folder: string): WriteFile =>
  async (name, content) => {
    const path = joinPath(folder, name);
    if (filesInUse().has(path)) {
      throw new Problem(
        'This is an input, so it is not overwritten.',
        'Export under another name.',
        { file: path },
      );
    }
    const bytes = await workforce.render(content);
    if (server) await server.write(path, bytes, 'anything');
    else download(name, bytes);
  };

/** Downloads all land in one folder, which the user is to share with the data. */
const pathAfterDownload: PathFrom = (_, input) => relativePath(graphFolder(), input);

/** What a `.pmi` says in another way, or cannot say. */
export async function reportNotes(done: string, notes: readonly Diagnostic[]): Promise<void> {
  const lines = linesOf('warning', notes);
  if (lines.length > 0)
    await showReport(`Exported with ${count(lines.length, 'note')}`, done, lines);
}

/** Writes what these export nodes describe, or all of them. */
export async function exportFiles(only?: readonly string[]): Promise<void> {
  finishTyping();
  const ids =
    only ??
    graph()
      .nodes.filter(({ type }) => isExport(CATALOGUE.get(type)))
      .map(({ id }) => id);
  if (ids.length === 0) {
    throw new Problem(
      'The graph has no export node.',
      'Wire an Image export to a plot, or use the PNG and SVG buttons above a plot.',
    );
  }
  if (isExporting()) return;
  setExporting(true);
  try {
    const folder = joinPath(graphFolder(), OUTPUT_FOLDER);
    const all = await engine.settle([...upstreamOf(graph(), ids)]);
    const settled = new Map(ids.map((id) => [id, all.get(id)!]));
    const outcomes = await lastValueFrom(
      writeExports(
        engine,
        settled,
        writeInto(folder),
        server ? pathFromFolder(folder) : pathAfterDownload,
      ).pipe(
        tap(({ name }) => inform(`Exporting ${name}…`)),
        toArray(),
      ),
    );
    // Failures upstream too: a table or a plot is written without the items that failed.
    const errors = [
      ...[...all.values()]
        .flat()
        .flatMap((entry) =>
          entry.status === 'failed' ? `"${entry.origin}" failed: ${describe(entry.error)}` : [],
        ),
      ...outcomes.flatMap(({ error }) => (error ? describe(error) : [])),
    ];
    const files = count(outcomes.filter(({ error }) => !error).length, 'file');
    const pmiExports = ids.filter((id) => nodeNamed(graph(), id).type === 'pmi-export');
    // A .pmi names its data, which must then be on disk.
    const copied = pmiExports.length > 0 ? await storeHeldFiles(filesInUse()) : [];
    const copies = copied.length > 0 ? ` Stored a copy of ${copied.map(baseName).join(', ')}.` : '';
    const done = server ? `Exported ${files} to ${folder}/.${copies}` : `Downloaded ${files}.`;
    const incomplete = `The export is incomplete, with ${count(errors.length, 'error')}.`;
    const outcome = errors[0] ? `${done} ${incomplete} ${errors[0]}` : done;
    setNotice({ level: errors[0] ? 'error' : 'info', text: outcome });
    const notes = pmiExports.flatMap((id) => settled.get(id)!.flatMap(({ warnings }) => warnings));
    void reportNotes(outcome, notes);
  } finally {
    setExporting(false);
  }
}
