import { LRUCache } from 'lru-cache';
import {
  catchError,
  concatMap,
  defer,
  finalize,
  from,
  map,
  mergeMap,
  Observable,
  of,
  share,
  Subject,
  take,
  tap,
  timer,
  toArray,
} from 'rxjs';
import { byteSize } from '../data/columns';
import { diagnose, Problem } from '../data/diagnostics';
import type { InputFile } from '../data/files';
import type { Item, Value } from '../data/values';
import type { Inputs } from '../graph/definition';
import { aboutItem, failedEntry } from './entries';
import { inputOf, lineageOf } from './lineage';
import type {
  Entry,
  Executor,
  FileStore,
  FileVersion,
  Job,
  ReadyEntry,
  RunRequest,
  RunResult,
} from './types';

/** Long enough for the next pass to take over a run that it still needs. */
const HANDOVER_MS = 20;
/** The part of the memory budget that goes to summaries. */
const OUTCOME_SHARE = 1 / 16;
const LEAST_FOR_OUTCOMES = 4e6;

/** A result without its values. */
type Outcome = Omit<RunResult, 'outputs'> & {
  readonly outputs: readonly Omit<RunResult['outputs'][number], 'value'>[];
};

export interface Produced {
  readonly entries: readonly Entry[];
  /** Present when the job has just run, so that its followers need not rely on the cache. */
  readonly values?: readonly Value[];
}

export interface RunnerOptions {
  readonly execute: Executor;
  readonly files: FileStore;
  readonly memoryBudget: number;
  readonly onStaleFile: (path: string) => void;
}

const budgeted = <V extends object>(maxSize: number) =>
  new LRUCache<string, V>({ maxSize, sizeCalculation: (value) => byteSize(value) });

/** Runs each job at most once at a time, and remembers results within a memory budget. */
export class Runner {
  /** Each job as it starts. */
  readonly runs$ = new Subject<Job>();
  private readonly outcomes: LRUCache<string, Outcome>;
  private readonly values: LRUCache<string, readonly Value[]>;
  private readonly inFlight = new Map<string, Observable<RunResult>>();

  constructor(private readonly options: RunnerOptions) {
    const { memoryBudget } = options;
    this.values = budgeted(memoryBudget);
    this.outcomes = budgeted(Math.max(Math.ceil(memoryBudget * OUTCOME_SHARE), LEAST_FOR_OUTCOMES));
  }

  get cachedBytes(): number {
    return this.values.calculatedSize;
  }

  produce(job: Job, inHand?: Value): Observable<Produced> {
    return defer(() => {
      const known = this.outcomes.get(job.key);
      if (known) return of({ entries: entriesOf(job, known) });
      return this.run(job, inHand).pipe(
        map((result) => ({
          entries: entriesOf(job, result),
          values: result.outputs.map(({ value }) => value),
        })),
      );
    });
  }

  load({ job, index }: ReadyEntry): Observable<Value> {
    return defer(() => {
      const cached = this.values.get(job.key)?.[index];
      if (cached) return of(cached);
      return this.run(job).pipe(
        map(({ outputs, error }) => {
          if (error) throw new Problem(error.cause, error.remedy, error);
          return outputs[index]!.value;
        }),
      );
    });
  }

  private run(job: Job, inHand?: Value): Observable<RunResult> {
    const running = this.inFlight.get(job.key);
    if (running) return running;
    const started: Observable<RunResult> = this.requestFor(job, inHand).pipe(
      concatMap((request) => this.execute(job, request)),
      catchError((error: unknown) =>
        of({ outputs: [], warnings: [], error: diagnose(error), transient: true }),
      ),
      tap((result) => {
        this.inFlight.delete(job.key);
        this.remember(job, result);
      }),
      finalize(() => this.inFlight.get(job.key) === started && this.inFlight.delete(job.key)),
      share({ resetOnRefCountZero: () => timer(HANDOVER_MS) }),
      take(1),
    );
    this.inFlight.set(job.key, started);
    return started;
  }

  private execute(job: Job, request: RunRequest): Observable<RunResult> {
    return new Observable<RunResult>((subscriber) => {
      const controller = new AbortController();
      let finished = false;
      this.runs$.next(job);
      from(
        this.options.execute(request, controller.signal).finally(() => (finished = true)),
      ).subscribe(subscriber);
      return () => finished || controller.abort();
    });
  }

  private remember(job: Job, result: RunResult): void {
    if (result.transient) return;
    const outputs = result.outputs.map(({ tags, summary }) => ({ tags, summary }));
    const values = result.outputs.map(({ value }) => value);
    this.outcomes.set(job.key, { ...result, outputs });
    if (!result.error) this.values.set(job.key, values);
  }

  private requestFor(job: Job, inHand?: Value): Observable<RunRequest> {
    const { definition, params, tags } = job;
    const itemOf = (entry: ReadyEntry): Observable<Item> =>
      (inHand ? of(inHand) : this.load(entry)).pipe(
        map((value) => ({ tags: entry.tags, value, source: entry.job.nodeId })),
      );
    return from(Object.entries(job.inputs)).pipe(
      concatMap(([port, entries]) =>
        from(entries).pipe(
          // One at a time, in case each must be read again; the promise keeps the stack shallow.
          concatMap((entry) => from(Promise.resolve(entry)).pipe(mergeMap(itemOf))),
          toArray(),
          map((items) => [port, definition.inputs[port]!.gathers ? items : items[0]!] as const),
        ),
      ),
      toArray(),
      concatMap(async (ports) => {
        const unwired = Object.entries(definition.inputs).flatMap(([port, { gathers }]) =>
          gathers ? [[port, []] as const] : [],
        );
        const inputs: Inputs = Object.fromEntries([...unwired, ...ports]);
        const file = job.file && (await this.readFile(job.file));
        const companions = await Promise.all(
          (job.companions ?? []).map((each) => this.readFile(each)),
        );
        const lineage = definition.filesAt && (await lineageOf(inputOf(job), this));
        return { type: definition.type, params, inputs, tags, file, companions, lineage };
      }),
    );
  }

  private async readFile(file: FileVersion): Promise<InputFile> {
    const { path } = file;
    const { bytes, fingerprint } = await this.options.files.read(path);
    if (fingerprint === file.fingerprint) return { path, bytes };
    // The new content must not be cached under the old content's key.
    this.options.onStaleFile(path);
    throw new Problem('The file changed while it was being read.', 'Let its writer finish.', {
      file: path,
    });
  }
}

function entriesOf(job: Job, outcome: Outcome): Entry[] {
  const warnings = [...job.warnings, ...outcome.warnings].map((each) => aboutItem(each, job.tags));
  if (outcome.error)
    return [
      { ...failedEntry(job.nodeId, outcome.error, job.tags), warnings, path: job.file?.path },
    ];
  return outcome.outputs.map(({ tags, summary }, index) => ({
    status: 'ready',
    key: `${job.key}/${index}`,
    tags: { ...job.tags, ...tags },
    warnings: index === 0 ? warnings : [],
    summary,
    job,
    index,
  }));
}
