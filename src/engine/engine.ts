import {
  BehaviorSubject,
  distinctUntilChanged,
  filter,
  firstValueFrom,
  map,
  Observable,
  Subject,
  switchMap,
  tap,
  timer,
  type Subscription,
} from 'rxjs';
import type { Value } from '../data/values';
import type { Catalogue } from '../graph/definition';
import { EMPTY_GRAPH, upstreamOf, type Graph } from '../graph/graph';
import { FileIndex } from './file-index';
import { evaluate, type Update } from './pass';
import { dependantsOf, planGraph, type Plan } from './plan';
import { inlineExecutor } from './run-node';
import { Runner } from './runner';
import type { Entry, Executor, FileStore, Job, NodeState, ReadyEntry } from './types';

export interface EngineOptions {
  readonly catalogue: Catalogue;
  readonly files: FileStore;
  /** Runs the heavy nodes. Without it they run on this thread like the others. */
  readonly heavy?: Executor;
  /** Bytes of values to keep. */
  readonly memoryBudget?: number;
  /** How many items of a series are under way at once. */
  readonly lanes?: number;
}

const PENDING: NodeState = { status: 'pending', done: 0, total: 0 };

const identityOf = (entries: readonly Entry[]): string =>
  entries.map(({ key, warnings }) => `${key}${warnings.map(({ cause }) => cause).join()}`).join();

/** Keeps the watched nodes of a graph up to date, running as little as it can. */
export class Engine {
  /** Each run as it starts. A result from the cache is not a run. */
  readonly runs$: Observable<Job>;
  /** True from a change until everything watched has settled. */
  readonly busy$: Observable<boolean>;

  private graph: Graph = EMPTY_GRAPH;
  private plan: Plan = new Map();
  private readonly states = new Map<string, BehaviorSubject<NodeState>>();
  private readonly watchers = new Map<string, number>();
  private readonly fileKeys = new Map<string, string>();
  private readonly changes = new Subject<void>();
  private readonly busy = new BehaviorSubject(false);
  private readonly files: FileIndex;
  private readonly runner: Runner;
  private readonly passes: Subscription;

  constructor(private readonly options: EngineOptions) {
    const { catalogue, files, memoryBudget = 2 ** 30 } = options;
    const inline = inlineExecutor(catalogue);
    const heavy = options.heavy ?? inline;
    this.files = new FileIndex(files);
    this.runner = new Runner({
      files,
      memoryBudget,
      execute: (request, signal) =>
        (catalogue.get(request.type)!.heavy ? heavy : inline)(request, signal),
      onStaleFile: (path) => this.refreshFiles([path]),
    });
    this.runs$ = this.runner.runs$.asObservable();
    this.busy$ = this.busy.pipe(distinctUntilChanged());
    this.passes = this.changes
      .pipe(
        // A change drops the pass in flight at once; the next starts when the burst is over.
        switchMap(() => timer(0).pipe(switchMap(() => this.pass()))),
      )
      .subscribe((update) => this.publish(update));
  }

  get cachedBytes(): number {
    return this.runner.cachedBytes;
  }

  /** Whatever the edit could affect turns pending before this returns, so old never meets new. */
  setGraph(graph: Graph): void {
    const before = this.plan;
    this.graph = graph;
    this.plan = planGraph(graph, this.options.catalogue);
    const changed = [...new Set([...before.keys(), ...this.plan.keys()])].filter(
      (id) => before.get(id)?.signature !== this.plan.get(id)?.signature,
    );
    if (changed.length === 0) return;
    this.schedule();
    this.markPending(changed);
  }

  /** Looks at these files, or all, again. Only a change of content reruns anything. */
  refreshFiles(paths?: readonly string[]): void {
    this.files.forget(paths);
    this.schedule();
  }

  /** A node is computed only while it, or something that it feeds, is watched. */
  watch(id: string): Observable<NodeState> {
    return new Observable<NodeState>((subscriber) => {
      const others = this.watchers.get(id) ?? 0;
      this.watchers.set(id, others + 1);
      if (others === 0) this.schedule();
      subscriber.add(this.stateOf(id).subscribe(subscriber));
      return () => {
        const left = this.watchers.get(id)! - 1;
        if (left > 0) return void this.watchers.set(id, left);
        this.watchers.delete(id);
        if (this.busy.value) this.schedule();
      };
    });
  }

  /** The entries of these nodes once all of them are up to date. */
  async settle(ids: readonly string[]): Promise<Map<string, readonly Entry[]>> {
    const watching = ids.map((id) => this.watch(id).subscribe());
    try {
      return await firstValueFrom(
        this.busy$.pipe(
          filter((busy) => !busy),
          map(() => new Map(ids.map((id) => [id, this.entriesOf(id)]))),
        ),
      );
    } finally {
      for (const subscription of watching) subscription.unsubscribe();
    }
  }

  /** The value behind an entry, computed again if it has left the cache. */
  load(entry: ReadyEntry): Observable<Value> {
    return this.runner.load(entry);
  }

  dispose(): void {
    this.passes.unsubscribe();
  }

  private entriesOf(id: string): readonly Entry[] {
    const state = this.stateOf(id).value;
    return state.status === 'settled' ? state.entries : [];
  }

  private stateOf(id: string): BehaviorSubject<NodeState> {
    const state = this.states.get(id) ?? new BehaviorSubject(PENDING);
    this.states.set(id, state);
    return state;
  }

  private schedule(): void {
    this.changes.next();
    this.busy.next(true);
  }

  private markPending(ids: Iterable<string>): void {
    for (const id of ids) {
      const state = this.stateOf(id);
      if (state.value !== PENDING) state.next(PENDING);
    }
  }

  private pass(): Observable<Update> {
    const needed = upstreamOf(this.graph, this.watchers.keys());
    // Nothing checks the files behind a node that is not needed, so its state cannot be trusted.
    this.markPending([...this.plan.keys()].filter((id) => !needed.has(id)));
    return evaluate(this.plan, needed, {
      runner: this.runner,
      files: this.files,
      lanes: this.options.lanes ?? 4,
      onFiles: (id, keys) => {
        if (this.fileKeys.get(id) === keys.join()) return;
        this.fileKeys.set(id, keys.join());
        this.markPending(dependantsOf(this.plan, id));
      },
    }).pipe(tap({ complete: () => this.busy.next(false) }));
  }

  private publish({ id, state }: Update): void {
    const subject = this.stateOf(id);
    const old = subject.value;
    // A node that the change did not touch stays quiet while the pass confirms it.
    if (old.status === 'settled') {
      if (state.status === 'pending' || identityOf(old.entries) === identityOf(state.entries))
        return;
    }
    subject.next(state);
  }
}
