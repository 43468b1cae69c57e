import { lastValueFrom, tap, toArray } from 'rxjs';
import { createSignal } from 'solid-js';
import { describe, Problem } from '../../data/diagnostics';
import { joinPath } from '../../data/paths';
import { count } from '../../data/text';

import { OUTPUT_FOLDER, writeExports, type WriteFile } from '../../engine/exports';
import { isExport } from '../../graph/definition';
import { upstreamOf } from '../../graph/graph';
import { CATALOGUE } from '../../nodes/catalogue';
import { server } from '../files/server';
import { download } from '../files/transfer';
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
      writeExports(engine, settled, writeInto(folder)).pipe(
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
    const done = server ? `Exported ${files} to ${folder}/.` : `Downloaded ${files}.`;
    if (!errors[0]) return inform(done);
    setNotice({
      level: 'error',
      text: `${done} The export is incomplete, with ${count(errors.length, 'error')}. ${errors[0]}`,
    });
  } finally {
    setExporting(false);
  }
}
