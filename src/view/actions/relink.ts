import type { Diagnostic } from '../../data/diagnostics';
import { baseName, joinPath, relativePath } from '../../data/paths';
import { FileIndex } from '../../engine/file-index';
import { filesParamOf } from '../../graph/definition';
import { mapFilePaths } from '../../graph/edits';
import type { Graph } from '../../graph/graph';
import { pathsOf } from '../../graph/params';
import { CATALOGUE } from '../../nodes/catalogue';
import { withDataPaths } from '../../pmi/data-paths';
import { workspace } from '../files/workspace';
import { announceArrival, edit, graph, graphFolder } from '../state/document';

/** The readers' paths, as the graph has them, that lead to no file. */
export async function missingFiles(): Promise<string[]> {
  const paths = graph().nodes.flatMap(({ type, params }) =>
    pathsOf(params[filesParamOf(CATALOGUE.get(type)) ?? '']),
  );
  const index = new FileIndex(workspace);
  const ifMissing = (path: string): Promise<string[]> =>
    index
      .expand([joinPath(graphFolder(), path)])
      .then(([first]) => index.peek(first!))
      .then(
        () => [],
        () => [path],
      );
  return (await Promise.all([...new Set(paths)].map(ifMissing))).flat();
}

export interface Imported {
  readonly graph: Graph;
  readonly warnings: readonly Diagnostic[];
}

type Load = (text: string) => Promise<Imported | undefined>;
let lastImport: { readonly graph: Graph; readonly text: string; readonly load: Load } | undefined;

/** Notes that the graph as it stands is what `load` made of a command file's text. */
export function rememberImport(text: string, load: Load): void {
  lastImport = { graph: graph(), text, load };
}

export const isFreshImport = (): boolean => lastImport?.graph === graph();

/**
 * Points every reader of a missing file at the one found for it, which starts from the served folder.
 * An import depends on what its files hold, so an unedited one is made again; its warnings are the result.
 */
export async function relink(
  found: ReadonlyMap<string, string>,
): Promise<readonly Diagnostic[] | undefined> {
  const paths = new Map([...found].map(([old, path]) => [old, relativePath(graphFolder(), path)]));
  if (!lastImport || !isFreshImport()) {
    edit((old) => mapFilePaths(old, CATALOGUE, (path) => paths.get(path) ?? path));
    return undefined;
  }
  const { load } = lastImport;
  const text = withDataPaths(lastImport.text, paths);
  const imported = await load(text);
  if (!imported) return undefined;
  edit(() => imported.graph);
  announceArrival();
  rememberImport(text, load);
  return imported.warnings;
}

/** Pairs missing files with those that have arrived, where a name alone says which is meant. */
export function matchByName(
  missing: readonly string[],
  arrived: ReadonlyMap<string, string>,
): Map<string, string> {
  const matches = [...arrived].flatMap(([name, path]) => {
    const named = missing.filter((each) => baseName(each).toLowerCase() === name.toLowerCase());
    return named.length === 1 ? [[named[0]!, path] as const] : [];
  });
  return new Map(matches);
}
