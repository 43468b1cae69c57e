import type { Dataset } from '../../data/dataset';
import type { Item } from '../../data/values';
import type { Volume } from '../../data/volume';
import type { Params } from '../../graph/params';

export type DataItem = Item<Dataset | Volume>;

/** Those datasets of a file that belong in one plot, such as the steps of its AC run. */
export interface Analysis {
  readonly first: Dataset | Volume;
  readonly size: number;
  /** The settings of a Pick node that takes them from the rest, if there is a rest. */
  readonly picked?: Params;
}

function shapeOf(data: Dataset | Volume): string {
  if (data.kind !== 'curve') return data.kind;
  const { x, suggested, quantities } = data;
  return JSON.stringify([
    suggested?.against ?? x.name,
    quantities.some(({ parts }) => parts),
    x.values.length === 1,
  ]);
}

/** A tag with a meaning outlasts a change of file, where a dataset's number may not. */
function pickOf(members: readonly DataItem[], all: readonly DataItem[]): Params {
  const [tag, value] = Object.entries(members[0]!.tags).find(
    ([name, text]) =>
      name !== 'dataset' &&
      all.every((item) => members.includes(item) === (item.tags[name] === text)),
  ) ?? ['dataset', members.map(({ tags }) => tags.dataset).join(', ')];
  return { tag, value };
}

/** Structures come first. An operating point is left out, unless there is nothing else to draw. */
export function analysesOf(items: readonly DataItem[]): Analysis[] {
  const groups = new Map<string, DataItem[]>();
  for (const item of items) {
    const shape = shapeOf(item.value);
    groups.set(shape, [...(groups.get(shape) ?? []), item]);
  }
  const all = [...groups.values()].map((members) => ({
    first: members[0]!.value,
    size: members.length,
    picked: groups.size > 1 ? pickOf(members, items) : undefined,
  }));
  const drawable = all.filter(({ first }) => first.x.values.length > 1);
  return (drawable.length > 0 ? drawable : all.slice(0, 1)).toSorted(
    (a, b) => Number(a.first.kind === 'curve') - Number(b.first.kind === 'curve'),
  );
}
