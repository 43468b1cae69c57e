import {
  catchError,
  concatMap,
  defer,
  forkJoin,
  from,
  map,
  merge,
  mergeMap,
  of,
  ReplaySubject,
  tap,
  toArray,
  type Observable,
} from 'rxjs';
import { diagnose } from '../data/diagnostics';
import type { Tags, Value } from '../data/values';
import { blockedBy, failedEntry, isReady } from './entries';
import type { FileIndex } from './file-index';
import { tagFiles } from './glob';
import { makeJob, tasksFor, type Task } from './jobs';
import type { Plan, RunnableStep, Step } from './plan';
import type { Produced, Runner } from './runner';
import type { Entry, NodeState } from './types';

export interface PassOptions {
  readonly runner: Runner;
  readonly files: FileIndex;
  /** How many items are under way at once, and so in memory. */
  readonly lanes: number;
  /** Told which files a reader has this time, before any of them is read. */
  readonly onFiles: (id: string, keys: readonly string[]) => void;
}

export interface Update {
  readonly id: string;
  readonly state: NodeState;
}

/** What one node made of one item of its driver. */
interface LaneResult {
  readonly id: string;
  readonly entries: readonly Entry[];
}

/**
 * One evaluation of the needed nodes; unsubscribing cancels it.
 *
 * A node that reads files or needs whole series is a driver, and each of its runs opens a lane.
 * The nodes that follow it item by item are finished within the lane, so a file is done with
 * before later ones are read.
 */
export function evaluate(
  plan: Plan,
  needed: ReadonlySet<string>,
  { runner, files, lanes, onFiles }: PassOptions,
): Observable<Update> {
  const steps = [...plan.values()].filter(({ id }) => needed.has(id));
  const settled = new Map(steps.map(({ id }) => [id, new ReplaySubject<readonly Entry[]>(1)]));
  const followers = new Map<string, RunnableStep[]>(steps.map(({ id }) => [id, []]));
  const drivers: Step[] = [];
  for (const step of steps) {
    if ('error' in step || step.follows === undefined) drivers.push(step);
    else followers.get(step.follows)!.push(step);
  }

  const produce = (task: Task, inHand?: Value) =>
    'status' in task ? of<Produced>({ entries: [task] }) : runner.produce(task, inHand);

  function follow(step: RunnableStep, { entries, values }: Produced): Observable<Produced> {
    const port = Object.keys(step.sources)[0]!;
    const produced = entries.map((entry, index) => {
      if (!isReady(entry)) return produce(blockedBy(entry));
      const job = makeJob(step, { tags: entry.tags, inputs: { [port]: [entry] } });
      return produce(job, values?.[index]);
    });
    return forkJoin(produced).pipe(
      map((parts) => ({
        entries: parts.flatMap((part) => part.entries),
        values: parts.every((part) => part.values?.length === part.entries.length)
          ? parts.flatMap((part) => part.values!)
          : undefined,
      })),
    );
  }

  function lane(id: string, produced$: Observable<Produced>): Observable<LaneResult> {
    return produced$.pipe(
      mergeMap((produced) =>
        merge(
          of({ id, entries: produced.entries }),
          ...followers.get(id)!.map((step) => lane(step.id, follow(step, produced))),
        ),
      ),
    );
  }

  async function fileTask(step: RunnableStep, path: string, tags: Tags): Promise<Task> {
    try {
      const file = await files.versionOf(path);
      const others = (await step.definition.companions?.(path, step.params, files)) ?? [];
      const companions = await Promise.all(others.map((other) => files.versionOf(other)));
      return makeJob(step, { tags, file, companions });
    } catch (error) {
      return { ...failedEntry(step.id, diagnose(error), tags), path };
    }
  }

  function fileTasks(step: RunnableStep, patterns: readonly string[]): Observable<Task[]> {
    return defer(() => files.expand(patterns)).pipe(
      concatMap((paths) =>
        from(tagFiles(paths)).pipe(
          mergeMap(async (tags, index) => {
            const task = await fileTask(step, paths[index]!, tags);
            return { task, index };
          }, lanes),
          toArray(),
        ),
      ),
      map((found) => found.sort((a, b) => a.index - b.index).map(({ task }) => task)),
      catchError((error: unknown) => of([failedEntry(step.id, diagnose(error))])),
      tap((tasks) =>
        onFiles(
          step.id,
          tasks.map(({ key }) => key),
        ),
      ),
    );
  }

  function tasksOf(step: Step): Observable<Task[]> {
    if ('error' in step) return of([failedEntry(step.id, step.error)]);
    if (step.patterns) return fileTasks(step, step.patterns);
    const ports = Object.entries(step.sources);
    if (ports.length === 0) return of([makeJob(step, { tags: {} })]);
    const wires = ports.map(
      ([port, ids]) => [port, forkJoin(ids.map((id) => settled.get(id)!))] as const,
    );
    return forkJoin(Object.fromEntries(wires)).pipe(map((entries) => tasksFor(step, entries)));
  }

  function drive(driver: Step, tasks: readonly Task[]): Observable<Update> {
    const results = new Map<string, { done: number; byLane: (readonly Entry[])[] }>();
    return from(tasks).pipe(
      mergeMap(
        (task, index) =>
          // Starting from a promise keeps a long run of cached lanes from nesting on the stack.
          lane(driver.id, from(Promise.resolve(task)).pipe(mergeMap((each) => produce(each)))).pipe(
            map((result) => ({ ...result, index })),
          ),
        lanes,
      ),
      map(({ id, entries, index }): Update => {
        const result = results.get(id) ?? { done: 0, byLane: [] };
        results.set(id, result);
        result.byLane[index] = entries;
        const done = ++result.done;
        return done < tasks.length
          ? { id, state: { status: 'pending', done, total: tasks.length } }
          : { id, state: { status: 'settled', entries: result.byLane.flat() } };
      }),
    );
  }

  return merge(
    ...drivers.map((driver) => tasksOf(driver).pipe(concatMap((tasks) => drive(driver, tasks)))),
  ).pipe(
    tap(({ id, state }) => {
      if (state.status !== 'settled') return;
      settled.get(id)!.next(state.entries);
      settled.get(id)!.complete();
    }),
  );
}
