import { isTemperature } from '../circuit/analysis';
import { sameValues, temperatureFact, type Run } from '../circuit/run';
import { restartsOf, splitAt, tagSteps, tagValue } from '../circuit/steps';

/** One table as it is printed: all of a run, some of its columns, or several sweeps end to end. */
export interface Printed extends Run {
  readonly temperature?: number;
  /** Tables in different sections are never parts of one. */
  readonly section?: number;
  readonly joinsSweeps?: boolean;
}

/** ngspice cuts longer names to this, so two signals can share a heading. */
const LONGEST_NGSPICE_NAME = 15;

export function runsOf(tables: readonly Printed[]): Run[] {
  const temperatures = new Set(tables.map(({ temperature }) => temperature));
  temperatures.delete(undefined);
  return joinColumnGroups(tables).flatMap((table) => {
    const { analysis, traces, temperature, joinsSweeps } = table;
    // The banner goes on showing the nominal temperature while the run sweeps it.
    const isSwept = [traces[0]!.name, ...Object.keys(table.tags)].some(isTemperature);
    const isKnown = temperature !== undefined && !isSwept;
    const run = {
      analysis,
      traces,
      facts: [...table.facts, ...(isKnown ? [temperatureFact(temperature)] : [])],
      tags: {
        ...(isKnown && temperatures.size > 1 && { temp: tagValue(temperature, '°C') }),
        ...table.tags,
      },
    };
    return joinsSweeps ? tagSteps(splitAt(run, restartsOf(traces[0]!.values))) : [run];
  });
}

/** A wide .PRINT comes out as several tables, each with the whole axis. */
function joinColumnGroups(tables: readonly Printed[]): Printed[] {
  const joined: Printed[] = [];
  for (const table of tables) {
    const last = joined.at(-1);
    const wider = last && isSameRun(last, table) && widened(last, table);
    if (wider) joined[joined.length - 1] = wider;
    else joined.push(table);
  }
  return joined;
}

function isSameRun(a: Printed, b: Printed): boolean {
  const identity = ({ analysis, section, temperature, tags, traces }: Printed): string =>
    JSON.stringify([analysis, section, temperature, tags, traces[0]!.name]);
  return identity(a) === identity(b) && sameValues(a.traces[0]!.values, b.traces[0]!.values);
}

/** Undefined if the table brings no new signal, which makes it another run. */
function widened(before: Printed, table: Printed): Printed | undefined {
  const known = new Map(before.traces.map(({ name, values }) => [name, values]));
  const added = table.traces.filter(({ name, values }) => {
    const earlier = known.get(name);
    return !earlier || !sameValues(earlier, values);
  });
  const mayBeCut = (name: string): boolean =>
    table.section !== undefined && name.length === LONGEST_NGSPICE_NAME;
  return added.some(({ name }) => !known.has(name) || mayBeCut(name))
    ? { ...before, traces: [...before.traces, ...added] }
    : undefined;
}
