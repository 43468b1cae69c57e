import { dirname, join } from 'node:path';
import { firstValueFrom, lastValueFrom, tap, toArray } from 'rxjs';
import { describe, Problem, type Diagnostic } from '../data/diagnostics';
import type { Value } from '../data/values';
import { Engine } from '../engine/engine';
import { isReady } from '../engine/entries';
import { writeExports } from '../engine/exports';
import type { Entry, ReadyEntry } from '../engine/types';
import { upstreamOf, type Graph } from '../graph/graph';
import { CATALOGUE } from '../nodes/catalogue';
import type { Workforce } from '../workers/workforce';
import type { Arguments } from './arguments';
import { ConfinedFolder, realLocation } from './disk/confined-folder';
import { diskStore, routeFrom, withSlashes } from './disk/store';
import { complain, showProgress } from './terminal';
import { commandWorkforce } from './workforce';

export type Settled = ReadonlyMap<string, readonly Entry[]>;

export interface Message extends Diagnostic {
  readonly node: string;
}

interface Placing {
  /** Files that are not overwritten, beside those that were read. */
  readonly spared?: readonly string[];
  /** The name to write an export under, in place of its own. */
  readonly rename?: (name: string) => string;
}

/** One command's use of the engine: it prints each error and warning once, and writes the exports. */
export class Evaluation {
  readonly errors: Message[] = [];
  readonly warnings: Message[] = [];
  private readonly said = new Set<string>();
  private readonly inputs = new Set<string>();
  private readonly workforce: Workforce;
  private readonly engine: Engine;

  /** Messages name their node only if the user knows the graph. */
  private constructor(
    args: Arguments,
    private readonly namesNodes: boolean,
  ) {
    this.workforce = commandWorkforce(args.whole('workers', 0, 256));
    this.engine = new Engine({
      catalogue: CATALOGUE,
      files: diskStore(),
      heavy: this.workforce.execute,
      lanes: 8,
    });
    this.engine.runs$.subscribe(({ file }) => {
      if (!file) return;
      this.inputs.add(file.path);
      showProgress(`Reading ${file.path}`);
    });
  }

  /** Resolves to whether there was no error. */
  static async during(
    args: Arguments,
    work: (evaluation: Evaluation) => Promise<void>,
    { namesNodes = false } = {},
  ): Promise<boolean> {
    const evaluation = new Evaluation(args, namesNodes);
    try {
      await work(evaluation);
      return evaluation.errors.length === 0;
    } finally {
      evaluation.engine.dispose();
      evaluation.workforce.dispose();
    }
  }

  async settle(graph: Graph, ids: readonly string[]): Promise<Settled> {
    this.engine.setGraph(graph);
    const needed = upstreamOf(graph, ids);
    const all = await this.engine.settle(
      graph.nodes.map(({ id }) => id).filter((id) => needed.has(id)),
    );
    showProgress('');
    for (const [node, entries] of all) {
      for (const entry of entries) {
        if (isReady(entry))
          for (const { path } of entry.job.companions ?? []) this.inputs.add(path);
        for (const warning of entry.warnings) this.report('warning', node, warning);
        if (entry.status === 'failed') this.report('error', node, entry.error);
      }
    }
    return new Map(ids.map((id) => [id, all.get(id)!]));
  }

  /** The items of one node that did not fail. */
  async ready(graph: Graph, id: string): Promise<ReadyEntry[]> {
    return (await this.settle(graph, [id])).get(id)!.filter(isReady);
  }

  load(entry: ReadyEntry): Promise<Value> {
    return firstValueFrom(this.engine.load(entry));
  }

  /** Resolves to the paths written. */
  async write(
    exports: Settled,
    outputFolder: string,
    { spared = [], rename }: Placing = {},
  ): Promise<string[]> {
    const folder = new ConfinedFolder(
      outputFolder,
      'Exports stay in the output folder; remove the link.',
    );
    const inputs = new Set(await Promise.all([...this.inputs, ...spared].map(realLocation)));
    const realFolder = await realLocation(outputFolder);
    const renamed = new Map<string, string>();
    const shown = (name: string): string =>
      withSlashes(join(outputFolder, renamed.get(name) ?? name));
    const outcomes = await lastValueFrom(
      writeExports(
        this.engine,
        exports,
        async (own, content) => {
          const name = rename?.(own) ?? own;
          renamed.set(own, name);
          if (inputs.has(await folder.locate(name))) {
            throw new Problem(
              'This is an input, so it is not overwritten.',
              'Export under another name.',
            );
          }
          showProgress(`Writing ${shown(own)}`);
          await folder.write(name, await this.workforce.render(content));
        },
        (name, input) => routeFrom(dirname(join(realFolder, name)), input),
      ).pipe(
        tap(
          ({ node, name, error }) =>
            error && this.report('error', node, { ...error, file: shown(name) }),
        ),
        toArray(),
      ),
    );
    showProgress('');
    return outcomes
      .filter(({ error }) => !error)
      .map(({ name }) => shown(name))
      .sort();
  }

  report(level: 'error' | 'warning', node: string, diagnostic: Diagnostic): void {
    const named = this.namesNodes ? node : undefined;
    const text = `${named} ${describe(diagnostic)}`;
    if (this.said.has(text)) return;
    this.said.add(text);
    (level === 'error' ? this.errors : this.warnings).push({ node, ...diagnostic });
    complain(level, diagnostic, named);
  }
}
