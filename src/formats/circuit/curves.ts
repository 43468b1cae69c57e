import type { Curve } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { ANALYSIS_NAMES } from './analysis';
import { quantitiesOf } from './quantities';
import { rowsOf, type Run, type Trace } from './run';
import { restartsOf } from './steps';
import { suggestSignals } from './suggest';
import { withWholeSignals } from './whole-signals';

/** A file's runs as datasets, named in the same way whichever simulator wrote them. */
export function curvesOf(format: string, runs: readonly Run[], trustsDegrees = false): Curve[] {
  const named = runs.map((run) => {
    const stored = run.traces.map(withReadableName);
    const traces = run.analysis === 'ac' ? withWholeSignals(stored, trustsDegrees) : stored;
    const quantities = quantitiesOf(traces, run.analysis);
    const kind = [run.analysis, ...traces.map(({ name }) => name)].join('\n');
    return { run, traces, quantities, kind };
  });

  const kinds = new Map<string, typeof named>();
  for (const each of named) {
    if (!kinds.has(each.kind)) kinds.set(each.kind, []);
    kinds.get(each.kind)!.push(each);
  }
  const suggestions = new Map(
    [...kinds].map(([kind, alike]) => {
      const steps = alike.map(({ quantities }) => quantities);
      return [kind, suggestSignals(alike[0]!.traces, steps, alike[0]!.run.analysis)];
    }),
  );

  return named.map(({ run, quantities, kind }) => {
    const x = quantities[0]!;
    const signals = suggestions.get(kind)!;
    const holdsFamily = restartsOf(x.values).length > 1;
    return {
      kind: 'curve',
      name: ANALYSIS_NAMES[run.analysis],
      format,
      points: rowsOf(run),
      x,
      quantities,
      current: signals[0] ?? x.name,
      suggested: { quantities: signals, ...(holdsFamily && { family: true }) },
      facts: run.facts,
      tags: { analysis: run.analysis, ...run.tags },
    };
  });
}

/** A node's bare number would read as a constant in an expression, and as nothing in a legend. */
const withReadableName = (trace: Trace): Trace =>
  trace.spelling && /^\d+$/.test(trace.name)
    ? { ...trace, name: trace.spelling, storedAs: trace.name }
    : trace;

export function warnUnfinished(rows: number, where: { place: string }, warn: Warn): void {
  warn({
    ...where,
    cause: `The file ends before its last run does; that run has ${count(rows, 'whole row')} so far.`,
    remedy: 'Let the simulator finish, or copy the file again.',
  });
}
