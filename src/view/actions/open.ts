import { Problem } from '../../data/diagnostics';
import { baseName, joinPath, relativePath, withoutExtension } from '../../data/paths';
import { FileIndex } from '../../engine/file-index';
import { decodeText, narrowText } from '../../formats/text/encoding';
import { filesParamOf } from '../../graph/definition';
import { appendGraph, mapFilePaths, setParams } from '../../graph/edits';
import { GRAPH_SUFFIX, isGraphFile, parseGraph } from '../../graph/file';
import type { Graph, GraphNode } from '../../graph/graph';
import { storedPaths, type Params } from '../../graph/params';
import { CATALOGUE } from '../../nodes/catalogue';
import { NODE_PITCH } from '../../nodes/chain';
import { pairFiles, type Pairing } from '../../nodes/input/pairing';
import type { DataItem } from '../../nodes/starter/analyses';
import { starterGraph } from '../../nodes/starter';
import { server } from '../files/server';
import { holdFile, releaseHeldFiles, workspace } from '../files/workspace';
import {
  announceArrival,
  edit,
  graph,
  graphFolder,
  isDirty,
  replaceGraph,
} from '../state/document';
import { select, selectedNode } from '../state/selection';
import { pathsInAddress, showInAddress } from './address';
import { EXAMPLES, openExample } from './examples';
import { mayLeaveGraph } from './save';
import { inspectFiles } from './starter';

export const readGraph = (bytes: Uint8Array, file: string): Graph =>
  parseGraph(decodeText(narrowText(bytes)), file, CATALOGUE);
const fromGraphFolder = (paths: readonly string[]) =>
  storedPaths(paths.map((path) => relativePath(graphFolder(), path)));

const readerSettings = ({ paths, named }: Pairing): Params => ({
  path: fromGraphFolder(paths),
  ...(named.length > 0 && { with: fromGraphFolder(named) }),
});
const paired = (paths: readonly string[]): Promise<Pairing> =>
  pairFiles(paths, new FileIndex(workspace));

export const isReader = (node: GraphNode | undefined): node is GraphNode =>
  filesParamOf(CATALOGUE.get(node?.type ?? '')) !== undefined;

/** The file is read before anything is replaced, so a broken one costs nothing. */
export async function openGraph(path: string): Promise<void> {
  readGraph((await workspace.read(path)).bytes, path);
  if (!(await mayLeaveGraph())) return;
  // Again, because leaving may have saved over this very file.
  const { bytes, fingerprint } = await workspace.read(path);
  replaceGraph(readGraph(bytes, path), { path, fingerprint });
  showInAddress([path]);
  select();
}

/** Gives data files a starter graph: in place of a graph with nothing to lose, else below it. */
export async function openData(paths: readonly string[]): Promise<void> {
  const pairing = await paired(paths);
  const items = await inspectFiles(pairing);
  // A file that needs a setting, such as its mesh or its decimal mark, needs a reader to set it on.
  const lacksSetting =
    items instanceof Problem && /[( ]--[a-z]/.test(items.diagnostic.remedy ?? '');
  if (items instanceof Problem && !lacksSetting) throw items;
  const starter = starterGraph(readerSettings(pairing), lacksSetting ? [] : (items as DataItem[]));
  if (isDirty()) {
    const lowest = Math.max(-2 * NODE_PITCH.y, ...graph().nodes.map(({ position }) => position.y));
    edit((old) => appendGraph(old, starter, { x: 0, y: lowest + 1.5 * NODE_PITCH.y }));
    return announceArrival();
  }
  const name = withoutExtension(baseName(pairing.paths[0]!)) + GRAPH_SUFFIX;
  replaceGraph(starter, { path: joinPath(graphFolder(), name) });
  const onDisk = await Promise.all(
    paths.map(async (path) => server?.fingerprint(path).catch(() => undefined)),
  );
  showInAddress(onDisk.every(Boolean) ? paths : []);
  select(lacksSetting ? starter.nodes[0]!.id : undefined);
}

export async function openPaths(paths: readonly string[]): Promise<void> {
  const graphPath = paths.find(isGraphFile);
  if (graphPath !== undefined) await openGraph(graphPath);
  else if (paths.length > 0) await openData(paths);
}

/** `setting` names another of the reader's lists of files than its main one. */
export async function swapFiles(
  readerId: string,
  paths: readonly string[],
  setting = 'path',
): Promise<void> {
  const settings =
    setting === 'path'
      ? readerSettings(await paired(paths))
      : { [setting]: fromGraphFolder(paths) };
  edit((old) => setParams(old, readerId, settings));
}

/** The reader that a click on a file feeds: the selected one, else the first. */
export const activeReader = (): GraphNode | undefined =>
  [selectedNode(), ...graph().nodes].find(isReader);

export async function activateFile(path: string): Promise<void> {
  const reader = activeReader();
  if (reader && !isGraphFile(path)) await swapFiles(reader.id, [path]);
  else await openPaths([path]);
}

/** Points a dropped graph at the files that came with it, wherever a name alone says which is meant. */
function pointedAt(held: ReadonlyMap<string, string>, dropped: Graph): Graph {
  const wanted = new Set<string>();
  mapFilePaths(dropped, CATALOGUE, (path) => (wanted.add(path), path));
  return mapFilePaths(dropped, CATALOGUE, (path) => {
    const name = baseName(path);
    const isUnique = [...wanted].filter((other) => baseName(other) === name).length === 1;
    return isUnique && (held.has(name) || !server) ? baseName(held.get(name) ?? name) : path;
  });
}

/** Files from the user's computer. A graph among them finds the others by their names. */
export async function receiveFiles(
  files: readonly File[],
  readerId?: string,
  setting?: string,
): Promise<void> {
  const contentOf = async (file: File) => new Uint8Array(await file.arrayBuffer());
  const graphFile = files.find(({ name }) => isGraphFile(name));
  const dropped = graphFile && readGraph(await contentOf(graphFile), graphFile.name);
  if (dropped && !(await mayLeaveGraph())) return;
  if (dropped) releaseHeldFiles();
  const held = new Map<string, string>();
  for (const file of files.filter(({ name }) => !isGraphFile(name))) {
    held.set(file.name, await holdFile(graphFolder(), file.name, await contentOf(file)));
  }
  if (graphFile && dropped) {
    const found = pointedAt(held, dropped);
    replaceGraph(found, { path: joinPath(graphFolder(), graphFile.name) });
    showInAddress([]);
  } else if (readerId !== undefined && held.size > 0)
    await swapFiles(readerId, [...held.values()], setting);
  else await openPaths([...held.values()]);
}

export function openFromAddress(): Promise<void> {
  const paths = server ? pathsInAddress() : [];
  return paths.length > 0 ? openPaths(paths) : openExample(EXAMPLES[0].file);
}
