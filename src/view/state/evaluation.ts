import {
  batch,
  createComputed,
  createMemo,
  createRoot,
  createSignal,
  mapArray,
  onCleanup,
} from 'solid-js';
import { joinPath } from '../../data/paths';
import type { Summary } from '../../data/summary';
import { Engine } from '../../engine/engine';
import { isReady } from '../../engine/entries';
import type { Entry, NodeState, ReadyEntry } from '../../engine/types';
import { mapFilePaths } from '../../graph/edits';
import { wiresInto } from '../../graph/graph';
import { CATALOGUE } from '../../nodes/catalogue';
import { spawnBrowserWorker } from '../../workers/browser/spawn';
import { pooledWorkforce, stamping } from '../../workers/workforce';
import { fileChanges$, workspace } from '../files/workspace';
import { graph, graphFolder } from './document';
import { currentStamp } from './stamp';

/** The engine's view of one node, as signals. */
export interface NodeStatus {
  readonly state: () => NodeState;
  /** The last settled entries. They stay while new ones are computed, so that nothing flickers. */
  readonly entries: () => readonly Entry[];
  /** How often the node has run since it appeared. */
  readonly runs: () => number;
}

const WORKERS = Math.min(Math.max(navigator.hardwareConcurrency - 1, 2), 6);
const STARTING: NodeState = { status: 'pending', done: 0, total: 0 };
const UNWATCHED: NodeStatus = { state: () => STARTING, entries: () => [], runs: () => 0 };

export const workforce = stamping(pooledWorkforce(spawnBrowserWorker, WORKERS), currentStamp);
export const newEngine = (): Engine =>
  new Engine({
    catalogue: CATALOGUE,
    files: workspace,
    heavy: workforce.execute,
    lanes: WORKERS + 1,
  });
export const engine = newEngine();

const [isBusy, setBusy] = createSignal(false);
export { isBusy };
engine.busy$.subscribe(setBusy);
fileChanges$.subscribe((paths) => engine.refreshFiles(paths));

function watchNode(id: string): [string, NodeStatus] {
  const [state, setState] = createSignal<NodeState>(STARTING);
  const [entries, setEntries] = createSignal<readonly Entry[]>([]);
  const [runs, setRuns] = createSignal(0);
  const watching = engine.watch(id).subscribe((next) =>
    batch(() => {
      setState(next);
      if (next.status === 'settled') setEntries(next.entries);
    }),
  );
  watching.add(
    engine.runs$.subscribe(({ nodeId }) => nodeId === id && setRuns((count) => count + 1)),
  );
  onCleanup(() => watching.unsubscribe());
  return [id, { state, entries, runs }];
}

// Every node shows its result, so every node is watched.
const statuses = createRoot(() => {
  createComputed(() =>
    engine.setGraph(mapFilePaths(graph(), CATALOGUE, (path) => joinPath(graphFolder(), path))),
  );
  const ids = createMemo(() => graph().nodes.map(({ id }) => id), [], {
    equals: (a, b) => a.join() === b.join(),
  });
  const watched = mapArray(ids, watchNode);
  return createMemo(() => new Map(watched()));
});

export const statusOf = (id: string): NodeStatus => statuses().get(id) ?? UNWATCHED;

/** What arrives at a node; for a reader, which has no input, what it reads. */
export function incomingEntries(id: string): ReadyEntry[] {
  const sources = wiresInto(graph(), id).map(({ from }) => from.node);
  return (sources.length ? sources : [id]).flatMap((source) =>
    statusOf(source).entries().filter(isReady),
  );
}

export const incomingSummary = (id: string): Summary | undefined => incomingEntries(id)[0]?.summary;

/** The files that the graph reads, as paths from the served folder. */
export const filesInUse = createRoot(() =>
  createMemo(() => {
    const entries = [...statuses().values()].flatMap((status) => status.entries());
    return new Set(
      entries.flatMap((entry) =>
        isReady(entry)
          ? [entry.job.file ?? [], entry.job.companions ?? []].flat().map(({ path }) => path)
          : (entry.path ?? []),
      ),
    );
  }),
);
