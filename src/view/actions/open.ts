import { Problem } from '../../data/diagnostics';
import { baseName, joinPath, relativePath, withoutExtension } from '../../data/paths';
import { FileIndex } from '../../engine/file-index';
import { decodeText, narrowText } from '../../formats/text/encoding';
import { filesParamOf } from '../../graph/definition';
import { appendGraph, setParams } from '../../graph/edits';
import { GRAPH_SUFFIX, isGraphFile, parseGraph } from '../../graph/file';
import { nodeNamed, type Graph, type GraphNode } from '../../graph/graph';
import { storedPaths, type Params } from '../../graph/params';
import { CATALOGUE } from '../../nodes/catalogue';
import { NODE_PITCH } from '../../nodes/chain';
import { pairFiles, type Pairing } from '../../nodes/input/pairing';
import type { DataItem } from '../../nodes/starter/analyses';
import { starterGraph } from '../../nodes/starter';
import { isDocument, isPmiFile } from '../../pmi/file-name';
import { withHardcopy } from '../../pmi/hardcopy';
import { server } from '../files/server';
import { workspace } from '../files/workspace';
import { loadDefaults, withNewNodeDefaults } from '../state/defaults';
import {
  announceArrival,
  edit,
  graph,
  graphFolder,
  isDirty,
  replaceGraph,
} from '../state/document';
import { select, selectedNode } from '../state/selection';
import { openingInAddress, pathsInAddress, showInAddress, type Opening } from './address';
import { EXAMPLES, openExample } from './examples';
import { openPmi, relinkAndReport } from './open-pmi';
import { isFreshImport, missingFiles } from './relink';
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
export async function openData(paths: readonly string[], opening: Opening = {}): Promise<void> {
  const { type, image = {} } = opening;
  const pairing = await paired(paths);
  const items = await inspectFiles(pairing, type);
  await loadDefaults();
  // A file that needs a setting, such as its mesh or its decimal mark, needs a reader to set it on.
  const lacksSetting =
    items instanceof Problem && /[( ]--[a-z]/.test(items.diagnostic.remedy ?? '');
  if (items instanceof Problem && !lacksSetting) throw items;
  const plain = starterGraph(
    { ...readerSettings(pairing), type },
    lacksSetting ? [] : (items as DataItem[]),
  );
  const starter = withHardcopy(withNewNodeDefaults(plain), image);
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
  showInAddress(onDisk.every(Boolean) ? paths : [], opening);
  select(lacksSetting ? starter.nodes[0]!.id : undefined);
}

export async function openPaths(paths: readonly string[], opening: Opening = {}): Promise<void> {
  const pmiPath = paths.find((path) => (opening.type ? opening.type === 'pmi' : isPmiFile(path)));
  const graphPath = paths.find(isGraphFile);
  if (graphPath !== undefined) await openGraph(graphPath);
  else if (pmiPath !== undefined) await openPmi(pmiPath, opening);
  else if (paths.length > 0) await openData(paths, opening);
}

/** `setting` names another of the reader's lists of files than its main one. */
export async function swapFiles(
  readerId: string,
  paths: readonly string[],
  setting = 'path',
): Promise<void> {
  const old = nodeNamed(graph(), readerId).params[setting];
  if (typeof old === 'string' && paths.length === 1 && isFreshImport()) {
    if ((await missingFiles()).includes(old)) return relinkAndReport(new Map([[old, paths[0]!]]));
  }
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
  if (reader && !isDocument(path)) await swapFiles(reader.id, [path]);
  else await openPaths([path]);
}

export function openFromAddress(): Promise<void> {
  const paths = server ? pathsInAddress() : [];
  return paths.length > 0 ? openPaths(paths, openingInAddress()) : openExample(EXAMPLES[0].file);
}
