import type { Graph } from './graph';

const DEEPEST = 500;

/** Immutable undo history. Graphs share what an edit leaves alone, so whole states are cheap. */
export interface History {
  readonly past: readonly Graph[];
  readonly present: Graph;
  readonly future: readonly Graph[];
  readonly gesture?: symbol;
}

export const startHistory = (graph: Graph): History => ({ past: [], present: graph, future: [] });

/** Edits in a row with the same gesture, such as the moves of one drag, undo as one step. */
export function record(history: History, graph: Graph, gesture?: symbol): History {
  if (graph === history.present) return history;
  const continues = gesture !== undefined && gesture === history.gesture;
  const past = continues ? history.past : [...history.past, history.present].slice(-DEEPEST);
  return { past, present: graph, future: [], gesture };
}

export function undo(history: History): History {
  const { past, present, future } = history;
  const earlier = past.at(-1);
  if (!earlier) return history;
  return { past: past.slice(0, -1), present: earlier, future: [present, ...future] };
}

export function redo(history: History): History {
  const [later, ...future] = history.future;
  return later ? { past: [...history.past, history.present], present: later, future } : history;
}

/** Rewrites every state alike, without adding a step. */
export const mapHistory = (history: History, rewrite: (graph: Graph) => Graph): History => ({
  past: history.past.map(rewrite),
  present: rewrite(history.present),
  future: history.future.map(rewrite),
});
