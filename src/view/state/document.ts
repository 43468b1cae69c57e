import { batch, createMemo, createRoot, createSignal } from 'solid-js';
import { baseName, folderOf, joinPath, relativePath } from '../../data/paths';
import { mapFilePaths } from '../../graph/edits';
import { serializeGraph } from '../../graph/file';
import { EMPTY_GRAPH, type Graph } from '../../graph/graph';
import { mapHistory, record, redo, startHistory, undo } from '../../graph/history';
import { CATALOGUE } from '../../nodes/catalogue';
import { notice, setNotice, showError } from './notices';

/** Where the graph is stored. Without a fingerprint it is only a name to suggest. */
export interface GraphFile {
  readonly path: string;
  readonly fingerprint?: string;
}

const [history, setHistory] = createSignal(startHistory(EMPTY_GRAPH));
const [savedText, setSavedText] = createSignal(serializeGraph(EMPTY_GRAPH));
const [graphFile, setGraphFile] = createSignal<GraphFile>({ path: 'untitled.graph.json' });
/** Counts the times that the whole graph was replaced or a part of another added, for refitting views. */
const [arrivals, setArrivals] = createSignal(0);

export { arrivals, graphFile };
export const graph = createRoot(() => createMemo(() => history().present));
export const isDirty = createRoot(() => createMemo(() => serializeGraph(graph()) !== savedText()));
export const canUndo = (): boolean => history().past.length > 0;
export const canRedo = (): boolean => history().future.length > 0;
export const graphName = (): string => baseName(graphFile().path);
export const graphFolder = (): string => folderOf(graphFile().path);

/** The one path for edits. A refused edit changes nothing and says why. */
export function edit(change: (graph: Graph) => Graph, gesture?: symbol): boolean {
  try {
    const changed = change(graph());
    if (changed !== graph() && notice()) setNotice();
    setHistory(record(history(), changed, gesture));
    return true;
  } catch (error) {
    showError(error);
    return false;
  }
}

export const undoEdit = (): void => void setHistory(undo);
export const redoEdit = (): void => void setHistory(redo);
export const announceArrival = (): void => void setArrivals((count) => count + 1);

export function replaceGraph(next: Graph, file: GraphFile): void {
  batch(() => {
    setHistory(startHistory(next));
    setSavedText(serializeGraph(next));
    setGraphFile(file);
    setNotice();
    announceArrival();
  });
}

/** A graph with its data paths as seen from another folder. */
export function movedTo(folder: string, moving: Graph): Graph {
  if (folder === graphFolder()) return moving;
  return mapFilePaths(moving, CATALOGUE, (path) =>
    relativePath(folder, joinPath(graphFolder(), path)),
  );
}

export function markSaved(text: string, file: GraphFile): void {
  batch(() => {
    setHistory(mapHistory(history(), (state) => movedTo(folderOf(file.path), state)));
    setSavedText(text);
    setGraphFile(file);
  });
}
