import { baseName, joinPath, relativePath, withoutExtension } from '../../data/paths';
import { decodeText, narrowText } from '../../formats/text/encoding';
import { filesParamOf } from '../../graph/definition';
import { appendGraph, mapFilePaths, setParams } from '../../graph/edits';
import { GRAPH_SUFFIX, isGraphFile, parseGraph } from '../../graph/file';
import { nodeNamed, type Graph, type GraphNode } from '../../graph/graph';
import { storedPaths } from '../../graph/params';
import { CATALOGUE } from '../../nodes/catalogue';
import { NODE_PITCH, starterGraph } from '../../nodes/chain';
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
  const { kind, settings } = await inspectFiles(paths);
  const starter = starterGraph({ ...settings, path: fromGraphFolder(paths) }, kind);
  if (isDirty()) {
    const lowest = Math.max(-2 * NODE_PITCH.y, ...graph().nodes.map(({ position }) => position.y));
    edit((old) => appendGraph(old, starter, { x: 0, y: lowest + 1.5 * NODE_PITCH.y }));
    return announceArrival();
  }
  const name = withoutExtension(baseName(paths[0]!)) + GRAPH_SUFFIX;
  replaceGraph(starter, { path: joinPath(graphFolder(), name) });
  const onDisk = await Promise.all(
    paths.map(async (path) => server?.fingerprint(path).catch(() => undefined)),
  );
  showInAddress(onDisk.every(Boolean) ? paths : []);
  select();
}

export async function openPaths(paths: readonly string[]): Promise<void> {
  const graphPath = paths.find(isGraphFile);
  if (graphPath !== undefined) await openGraph(graphPath);
  else if (paths.length > 0) await openData(paths);
}

export function swapFiles(readerId: string, paths: readonly string[]): void {
  edit((old) => {
    const name = filesParamOf(CATALOGUE.get(nodeNamed(old, readerId).type))!;
    return setParams(old, readerId, { [name]: fromGraphFolder(paths) });
  });
}

/** The reader that a click on a file feeds: the selected one, else the first. */
export const activeReader = (): GraphNode | undefined =>
  [selectedNode(), ...graph().nodes].find(isReader);

export async function activateFile(path: string): Promise<void> {
  const reader = activeReader();
  if (reader && !isGraphFile(path)) swapFiles(reader.id, [path]);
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
export async function receiveFiles(files: readonly File[], readerId?: string): Promise<void> {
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
  } else if (readerId !== undefined && held.size > 0) swapFiles(readerId, [...held.values()]);
  else await openPaths([...held.values()]);
}

export function openFromAddress(): Promise<void> {
  const paths = server ? pathsInAddress() : [];
  return paths.length > 0 ? openPaths(paths) : openExample(EXAMPLES[0].file);
}
