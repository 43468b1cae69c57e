import { diagnose, Problem, type Diagnostic } from '../data/diagnostics';
import { summarize } from '../data/summary';
import type { Catalogue } from '../graph/definition';
import type { Executor, RunRequest, RunResult } from './types';

/** Never rejects: an error loses its fields between threads, so it travels as data. */
export async function runNode(catalogue: Catalogue, request: RunRequest): Promise<RunResult> {
  const { type, params, inputs, ...context } = request;
  const warnings: Diagnostic[] = [];
  try {
    const warn = (warning: Diagnostic): void => void warnings.push(warning);
    const made = await catalogue.get(type)!.run(inputs, params, { ...context, warn });
    const items = 'kind' in made ? [{ tags: {}, value: made }] : made;
    if (items.length === 0) throw new Problem('This node gave no items.', 'Check its input.');
    return {
      outputs: items.map((item) => ({ ...item, summary: summarize(item.value) })),
      warnings,
    };
  } catch (error) {
    return { outputs: [], warnings, error: diagnose(error) };
  }
}

export const inlineExecutor =
  (catalogue: Catalogue): Executor =>
  (request) =>
    runNode(catalogue, request);
