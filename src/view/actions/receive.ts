import { baseName, joinPath } from '../../data/paths';
import { mapFilePaths } from '../../graph/edits';
import { isGraphFile } from '../../graph/file';
import type { Graph } from '../../graph/graph';
import { CATALOGUE } from '../../nodes/catalogue';
import { isDocument, isPmiFile } from '../../pmi/file-name';
import { server } from '../files/server';
import { holdFile, releaseHeldFiles, workspaceWith } from '../files/workspace';
import { graphFolder, replaceGraph } from '../state/document';
import { showInAddress } from './address';
import { openPaths, readGraph, swapFiles } from './open';
import { decodePmi, graphPathFor, readPmi, relinkAndReport, reportImport } from './open-pmi';
import { matchByName, missingFiles, rememberImport } from './relink';
import { mayLeaveGraph } from './save';

/** Points a dropped graph at the files that came with it, wherever a name alone says which is meant. */
function pointedAt(held: ReadonlyMap<string, string>, dropped: Graph, flattens = false): Graph {
  const wanted = new Set<string>();
  mapFilePaths(dropped, CATALOGUE, (path) => (wanted.add(path), path));
  const found = matchByName([...wanted], held);
  return mapFilePaths(dropped, CATALOGUE, (path) => {
    const name = baseName(path);
    const isUnique = [...wanted].filter((other) => baseName(other) === name).length === 1;
    return found.has(path) || (isUnique && flattens) ? baseName(found.get(path) ?? name) : path;
  });
}

const contentOf = async (file: File) => new Uint8Array(await file.arrayBuffer());

/** Makes data files from the user's computer readable. Gives their paths by their names. */
export async function holdFiles(files: readonly File[]): Promise<Map<string, string>> {
  const held = new Map<string, string>();
  for (const file of files.filter(({ name }) => !isDocument(name))) {
    held.set(file.name, await holdFile(graphFolder(), file.name, await contentOf(file)));
  }
  return held;
}

/** Each of these reads its file before anything is replaced, so a broken one costs nothing. */
async function receiveGraph(file: File, all: readonly File[]): Promise<void> {
  const dropped = readGraph(await contentOf(file), file.name);
  if (!(await mayLeaveGraph())) return;
  releaseHeldFiles();
  // A static host has no folders, so there patterns too must look among the dropped files.
  const found = pointedAt(await holdFiles(all), dropped, !server);
  replaceGraph(found, { path: joinPath(graphFolder(), file.name) });
  showInAddress([]);
}

async function receivePmi(file: File, all: readonly File[]): Promise<void> {
  const path = (): string => joinPath(graphFolder(), file.name);
  const text = decodePmi(await contentOf(file));
  const dropped = await readPmi(text, path(), workspaceWith(all));
  if (!dropped || !(await mayLeaveGraph())) return;
  releaseHeldFiles();
  const held = await holdFiles(all);
  replaceGraph(pointedAt(held, dropped.graph), { path: graphPathFor(path()) });
  rememberImport(text, async (relinked) => {
    const read = await readPmi(relinked, path(), workspaceWith(all));
    return read && { ...read, graph: pointedAt(held, read.graph) };
  });
  showInAddress([]);
  await reportImport(file.name, dropped.warnings);
}

/** Files from the user's computer. A graph or a `.pmi` among them finds the others by their names. */
export async function receiveFiles(
  files: readonly File[],
  readerId?: string,
  setting?: string,
): Promise<void> {
  const graphFile = files.find(({ name }) => isGraphFile(name));
  if (graphFile) return receiveGraph(graphFile, files);
  const pmiFile = files.find(({ name }) => isPmiFile(name));
  if (pmiFile) return receivePmi(pmiFile, files);
  const missing = await missingFiles();
  const held = await holdFiles(files);
  const found = matchByName(missing, held);
  if (readerId !== undefined && held.size > 0)
    await swapFiles(readerId, [...held.values()], setting);
  else if (found.size > 0) await relinkAndReport(found);
  else await openPaths([...held.values()]);
}
