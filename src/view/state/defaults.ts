import { filter } from 'rxjs';
import { diagnose, type Diagnostic } from '../../data/diagnostics';
import { findNode, type Graph } from '../../graph/graph';
import { parseDefaults, withDefaults, type Defaults } from '../../pmi/defaults';
import { isDefaultsFile, type DefaultsFile } from '../../pmi/defaults-file';
import { forApp } from '../../pmi/hardcopy';
import { readDefaultsFile } from '../files/defaults-store';
import { fileChanges$ } from '../files/workspace';

export interface LoadedDefaults {
  readonly file?: DefaultsFile;
  readonly defaults: Defaults;
  readonly warnings: readonly Diagnostic[];
}

let current: Defaults = {};

/** Never rejects: a file that cannot be read is a warning, as a wrong line in it is. */
export async function loadDefaults(): Promise<LoadedDefaults> {
  const loaded = await readDefaultsFile().then(
    (file): LoadedDefaults => ({ file, ...parseDefaults(file?.text ?? '', file?.path ?? '') }),
    (error: unknown): LoadedDefaults => ({ defaults: {}, warnings: [diagnose(error)] }),
  );
  current = loaded.defaults;
  return loaded;
}

export function followDefaultsOnDisk(): void {
  fileChanges$
    .pipe(filter((paths) => paths?.some(isDefaultsFile) ?? true))
    .subscribe(() => void loadDefaults());
}

/** Gives the defaults to the nodes of `graph` that `old` lacks. */
export function withNewNodeDefaults(graph: Graph, old?: Graph): Graph {
  const added = graph.nodes.map(({ id }) => id).filter((id) => !old || !findNode(old, id));
  return withDefaults(graph, added, forApp(current));
}
