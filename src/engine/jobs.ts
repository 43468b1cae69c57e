import { diagnose, Problem, type Diagnostic } from '../data/diagnostics';
import { offerChoices } from '../data/names';
import { count } from '../data/text';
import { commonTags, type Tags } from '../data/values';
import { adviceOnKinds, describeKinds } from '../graph/definition';
import { defaultOf } from '../graph/params';
import { blockedBy, failedEntry, isReady, keyOf } from './entries';
import { pairSeries, shareOut, splitByTags } from './pairing';
import type { RunnableStep } from './plan';
import type { Entry, FailedEntry, Job } from './types';

/** A run to make, or the reason why there is none. */
export type Task = Job | FailedEntry;

/** The setting that asks for no split. */
const ALL_TOGETHER = 'none';

export function makeJob(
  { id, definition, params }: RunnableStep,
  { tags, inputs = {}, file, companions, warnings = [] }: Pick<Job, 'tags'> & Partial<Job>,
): Task {
  for (const [port, entries] of Object.entries(inputs)) {
    const { accepts } = definition.inputs[port]!;
    const misfit = entries.find(({ summary }) => !accepts.includes(summary.kind));
    if (!misfit) continue;
    const given = [misfit.summary.kind];
    const cause = `This node takes ${describeKinds(accepts)}, but got ${describeKinds(given)}.`;
    return failedEntry(id, { cause, remedy: adviceOnKinds(given, accepts) }, misfit.tags);
  }
  const inputKeys = Object.keys(definition.inputs).map((port) =>
    // A gathering node may label its items with the names of their nodes.
    inputs[port]?.map(({ key, job }) =>
      definition.inputs[port]!.gathers ? [key, job.nodeId] : key,
    ),
  );
  const key = keyOf(definition.type, params, tags, inputKeys, file, companions);
  return { key, nodeId: id, definition, params, tags, inputs, file, companions, warnings };
}

/** The runs of a node, given the entries on each wire into each of its ports. */
export function tasksFor(
  step: RunnableStep,
  wires: Readonly<Record<string, readonly (readonly Entry[])[]>>,
): Task[] {
  try {
    const accompanies = (port: string): boolean | undefined =>
      step.definition.inputs[port]!.gathers && step.definition.inputs[port]!.optional;
    const ports = Object.keys(wires).filter((port) => !accompanies(port));
    const series = ports.map((port) =>
      step.definition.inputs[port]!.gathers
        ? gather(step, wires[port]!)
        : selected(step, wires[port]![0]!).map((entry) => ({ tags: entry.tags, members: [entry] })),
    );
    // Where tags disagree, those of the longest series win, and then those of the first port.
    const byRank = [...ports.keys()].sort((a, b) => series[a]!.length - series[b]!.length || b - a);
    const rows = pairSeries(series);
    const rowTags = rows.map((row): Tags =>
      Object.assign({}, ...byRank.map((port) => row[port]!.tags)),
    );
    const extras = Object.keys(wires)
      .filter(accompanies)
      .map((port) => [port, shareOut(wires[port]!.flat(), rowTags)] as const);
    return rows.map((row, at) => {
      const tags = rowTags[at]!;
      const stopped = row.find(({ members }) => !members.some(isReady))?.members[0];
      if (stopped && !isReady(stopped)) return blockedBy(stopped, tags);
      const given = [
        ...ports.map((port, index) => [port, row[index]!.members] as const),
        ...extras.map(([port, shares]) => [port, shares[at]!] as const),
      ];
      const inputs = Object.fromEntries(
        given.map(([port, members]) => [port, members.filter(isReady)]),
      );
      return makeJob(step, {
        tags,
        inputs,
        warnings: leftOut(given.flatMap(([, members]) => members)),
      });
    });
  } catch (error) {
    return [failedEntry(step.id, diagnose(error))];
  }
}

function selected(
  { definition, params }: RunnableStep,
  entries: readonly Entry[],
): readonly Entry[] {
  if (!definition.selects) return entries;
  // A failure of the whole input is passed on, since it has no tags to select by.
  const kept = entries.filter(
    (entry) => definition.selects!(entry.tags, params) || (!isReady(entry) && entries.length === 1),
  );
  if (kept.length > 0) return kept;
  const tags = [
    ...new Set(
      entries.flatMap((entry) =>
        Object.entries(entry.tags).map(([tag, value]) => `${tag} = ${value}`),
      ),
    ),
  ];
  throw new Problem('No item is selected.', offerChoices('', tags));
}

function gather({ id, definition, params }: RunnableStep, wires: readonly (readonly Entry[])[]) {
  const setting = definition.splitBy === undefined ? ALL_TOGETHER : params[definition.splitBy];
  const wanted = setting === ALL_TOGETHER ? [] : String(setting).split(/\s*,\s*/);
  const ready = wires.flat().filter(isReady);
  const known = [...new Set(ready.flatMap(({ tags }) => Object.keys(tags)))];
  const unknown = wanted.find((tag) => !known.includes(tag));
  // The usual split by file must not fail on data that comes from no file.
  const isUsual = () => setting === defaultOf(definition.params[definition.splitBy!]!, id);
  if (unknown !== undefined && known.length > 0 && !isUsual()) {
    throw new Problem(
      `The items have no tag "${unknown}".`,
      offerChoices(unknown, [...known, ALL_TOGETHER]),
    );
  }
  const groups = splitByTags(wires, wanted);
  return groups.map(({ tags, members }) => ({
    tags: { ...commonTags(members.filter(isReady).map((member) => member.tags)), ...tags },
    members,
  }));
}

function leftOut(members: readonly Entry[]): Diagnostic[] {
  const failed = members.filter((entry) => !isReady(entry));
  if (failed.length === 0) return [];
  const origins = [...new Set(failed.map(({ origin }) => `"${origin}"`))].join(', ');
  return [{ cause: `This leaves out ${count(failed.length, 'item')} that failed at ${origins}.` }];
}
