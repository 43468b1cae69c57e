import { resolve } from 'node:path';
import type { Diagnostic } from '../data/diagnostics';
import { folderOf, joinPath } from '../data/paths';
import { FileIndex } from '../engine/file-index';
import { decodeText, narrowText } from '../formats/text/encoding';
import { mapFilePaths } from '../graph/edits';
import { parseGraph } from '../graph/file';
import type { Graph } from '../graph/graph';
import { CATALOGUE } from '../nodes/catalogue';
import type { Defaults } from '../pmi/defaults';
import { importPmi } from '../pmi/import';
import { seenFrom } from '../pmi/surroundings';
import { realLocation } from './disk/confined-folder';
import { diskStore, routeFrom, withSlashes } from './disk/store';

/** Graphs and command files from disk, with their data paths starting from the working folder. */

/** Data paths start from where a file really is, so "../data" means the same through a link. */
export async function pastLinks(path: string): Promise<string> {
  const real = await realLocation(path).catch(() => resolve(path));
  return withSlashes(real === resolve(path) ? path : real);
}

async function textOf(path: string): Promise<string> {
  const store = diskStore();
  // Through the index, so that a missing file's message lists its neighbours.
  await new FileIndex(store).versionOf(path);
  return decodeText(narrowText((await store.read(path)).bytes));
}

const besideFile = (path: string, graph: Graph): Graph =>
  mapFilePaths(graph, CATALOGUE, (data) => joinPath(folderOf(path), data));

export const loadGraph = async (path: string): Promise<Graph> =>
  besideFile(path, parseGraph(await textOf(path), path, CATALOGUE));

export interface LoadedPmi {
  readonly graph: Graph;
  readonly warnings: readonly Diagnostic[];
  readonly text: string;
}

export async function loadPmi(file: string, defaults: Defaults): Promise<LoadedPmi> {
  const text = await textOf(file);
  const folder = folderOf(file);
  const around = {
    ...seenFrom(folder, new FileIndex(diskStore())),
    workingFolder: routeFrom(folder, '.'),
  };
  const { graph, warnings } = await importPmi(text, { file, defaults, around });
  return { graph: besideFile(file, graph), warnings, text };
}
