import { baseName, joinPath, relativePath } from '../../data/paths';
import { FileIndex } from '../../engine/file-index';
import { filesParamOf } from '../../graph/definition';
import { mapFilePaths } from '../../graph/edits';
import { pathsOf } from '../../graph/params';
import { CATALOGUE } from '../../nodes/catalogue';
import { workspace } from '../files/workspace';
import { edit, graph, graphFolder } from '../state/document';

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

/** Points every reader of a missing file at the one found for it, which starts from the served folder. */
export function relink(found: ReadonlyMap<string, string>): void {
  edit((old) =>
    mapFilePaths(old, CATALOGUE, (path) =>
      found.has(path) ? relativePath(graphFolder(), found.get(path)!) : path,
    ),
  );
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
