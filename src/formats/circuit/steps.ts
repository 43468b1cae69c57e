import { rangeOf, toColumn } from '../../data/columns';
import { withUnit } from '../../data/text';
import { rowsOf, type Run, type Trace } from './run';
import { unitOf } from './spellings';

/** All that a single-precision number holds. */
const TAG_DIGITS = 7;

export const tagValue = (value: number, unit = ''): string => withUnit(value, unit, TAG_DIGITS);

/** The rows at which the axis comes back to its first value. Sweeps may fall as well as rise. */
export function restartsOf(axis: Float64Array, onlyRises = false): number[] {
  const starts = [0];
  const first = axis[0]!;
  for (let row = 1; row < axis.length; row++) {
    const [before, now] = [axis[row - 1]!, axis[row]!];
    // Steps that are saved from a given time onward need not share their first time point.
    const fellBack = onlyRises && before > first && now - first < (before - first) / 2;
    if ((now === first && before !== first) || fellBack) starts.push(row);
  }
  return starts;
}

/** One run for each of the first rows given. */
export function splitAt(run: Run, starts: readonly number[]): Run[] {
  if (starts.length < 2) return [run];
  return starts.map((start, at) => {
    const slice = (values: Float64Array) => toColumn(values.subarray(start, starts[at + 1]));
    const traces = run.traces.map((trace) => ({
      ...trace,
      values: slice(trace.values),
      imaginary: trace.imaginary && slice(trace.imaginary),
    }));
    return { ...run, traces };
  });
}

/**
 * Tags the steps of one sweep with what was stepped: `known` if it is given, else the parameters
 * stored with them, else for a DC sweep a signal that shows the outer source, else their number.
 */
export function tagSteps(steps: readonly Run[], known?: readonly Run['tags'][]): Run[] {
  if (steps.length < 2 && !known) return [...steps];
  const tags = known ?? tagsFromTraces(steps);
  const distinct = new Set(tags.map((each) => JSON.stringify(each))).size === steps.length;
  return steps.map((step, at) => ({
    ...step,
    tags: { ...step.tags, ...(!distinct && { step: String(at + 1) }), ...tags[at] },
  }));
}

function tagsFromTraces(steps: readonly Run[]): Run['tags'][] {
  const { traces, analysis } = steps[0]!;
  const levels = traces
    .map((trace, at) => ({ trace, at, unit: unitOf(trace, analysis) }))
    .filter(({ trace, at }) => at > 0 && !trace.imaginary && (trace.parameter || analysis === 'dc'))
    .filter(({ at }) => isStepped(steps.map((step) => step.traces[at]!)));
  const parameters = levels.filter(({ trace }) => trace.parameter);
  // In a step of one row, every signal looks constant.
  const sources = steps.some((step) => rowsOf(step) > 1) ? levels : [];
  const source = sources.find(({ unit }) => unit === 'V') ?? sources[0];
  const shown = parameters.length > 0 || !source ? parameters : [source];
  return steps.map((step) =>
    Object.fromEntries(
      shown.map(({ trace, at, unit }) => [trace.name, tagValue(step.traces[at]!.values[0]!, unit)]),
    ),
  );
}

/** Constant in each step, but for the solver's rounding, and not the same in all. */
function isStepped(traces: readonly Trace[]): boolean {
  const levels = traces.map(({ values }) => values[0]!);
  const { min = 0, max = 0 } = rangeOf(levels) ?? {};
  const noise = (max - min) * 1e-9;
  return (
    max - min > 1e-9 * Math.abs(max) &&
    traces.every(({ values }, at) =>
      values.every((value) => Math.abs(value - levels[at]!) <= noise),
    )
  );
}
