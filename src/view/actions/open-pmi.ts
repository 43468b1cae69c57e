import type { Diagnostic } from '../../data/diagnostics';
import { baseName, folderOf, relativePath, withoutExtension } from '../../data/paths';
import { count } from '../../data/text';
import { FileIndex } from '../../engine/file-index';
import type { FileStore } from '../../engine/types';
import { decodeText, narrowText } from '../../formats/text/encoding';
import { GRAPH_SUFFIX } from '../../graph/file';
import { PmiProblems } from '../../pmi/document';
import { forApp, withHardcopy } from '../../pmi/hardcopy';
import { importPmi } from '../../pmi/import';
import { seenFrom } from '../../pmi/surroundings';
import { server } from '../files/server';
import { workspace } from '../files/workspace';
import { chooseSolution, pickPaths } from '../shell/pickers';
import { linesOf, showReport, type ReportLine } from '../shell/report';
import { loadDefaults } from '../state/defaults';
import { graphName, replaceGraph } from '../state/document';
import { select } from '../state/selection';
import { showInAddress, type Opening } from './address';
import { missingFiles, relink, rememberImport, type Imported } from './relink';
import { mayLeaveGraph } from './save';

/** An import is saved as a graph, so that the command file stays as it is. */
export const graphPathFor = (pmi: string): string => withoutExtension(pmi) + GRAPH_SUFFIX;

export const decodePmi = (bytes: Uint8Array): string => decodeText(narrowText(bytes));

/** Undefined if the file has errors, which have then been shown. */
export async function readPmi(
  text: string,
  file: string,
  store: FileStore,
): Promise<Imported | undefined> {
  const { defaults, warnings: ofDefaults } = await loadDefaults();
  try {
    const { graph, warnings } = await importPmi(text, {
      file,
      defaults: forApp(defaults),
      around: {
        ...seenFrom(folderOf(file), new FileIndex(store)),
        workingFolder: relativePath(folderOf(file), ''),
        choose: chooseSolution,
      },
    });
    return { graph, warnings: [...warnings, ...ofDefaults] };
  } catch (error) {
    if (!(error instanceof PmiProblems)) throw error;
    const summary = `Nothing was changed. The file has ${count(error.all.length, 'problem')}:`;
    await showReport(`${baseName(file)} cannot be opened`, summary, linesOf('error', error.all));
    return undefined;
  }
}

/** Shows an import's warnings, and offers to locate its missing files until all are found. */
export async function reportImport(file: string, warnings: readonly Diagnostic[]): Promise<void> {
  for (let latest = warnings; ;) {
    // Each of these gets a line with a button instead.
    const others = latest.filter(({ cause }) => !cause.includes('neither beside the command file'));
    const doubts = linesOf('warning', others);
    const missing = await missingFiles();
    if (missing.length + doubts.length === 0) return;
    const wanted = missing.map((path): ReportLine => ({
      level: 'error',
      file: path,
      cause: server
        ? 'This data file is not in the served folder.'
        : 'This data file did not come with it.',
      remedy: 'Locate it now, or drop it on the app later.',
      action: 'Locate…',
    }));
    const summary = [
      missing.length > 0 && count(missing.length, 'missing file'),
      doubts.length > 0 && count(doubts.length, 'warning'),
    ].filter(Boolean);
    const chosen = await showReport(
      `Opened ${baseName(file)}`,
      `It is now a graph, with ${summary.join(' and ')}:`,
      [...wanted, ...doubts],
    );
    if (!chosen) return;
    const [path] = await pickPaths(`Locate ${baseName(chosen.file!)}`);
    if (path !== undefined) latest = (await relink(new Map([[chosen.file!, path]]))) ?? latest;
  }
}

export async function relinkAndReport(found: ReadonlyMap<string, string>): Promise<void> {
  const warnings = await relink(found);
  if (warnings) await reportImport(graphName(), warnings);
}

export async function openPmi(path: string, { type, image = {} }: Opening = {}): Promise<void> {
  async function load(text: string): Promise<Imported | undefined> {
    const read = await readPmi(text, path, workspace);
    const isAsked = Object.keys(image).length > 0;
    return read && isAsked ? { ...read, graph: withHardcopy(read.graph, image) } : read;
  }
  const text = decodePmi((await workspace.read(path)).bytes);
  const imported = await load(text);
  if (!imported || !(await mayLeaveGraph())) return;
  replaceGraph(imported.graph, { path: graphPathFor(path) });
  rememberImport(text, load);
  showInAddress([path], { type, image });
  select();
  await reportImport(path, imported.warnings);
}
