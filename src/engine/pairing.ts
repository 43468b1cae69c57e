import { Problem } from '../data/diagnostics';
import type { Tags } from '../data/values';

interface Tagged {
  readonly tags: Tags;
}

const valuesOf = (series: readonly Tagged[], tag: string): Set<string | undefined> =>
  new Set(series.map(({ tags }) => tags[tag]));

/**
 * One row for each run, holding one item of each series. A single item goes with every other;
 * longer series pair by the tags that they share, else by position.
 */
export function pairSeries<T extends Tagged>(all: readonly (readonly T[])[]): T[][] {
  const lead = all.reduce((longest, series) => (series.length > longest.length ? series : longest));
  const partners = all.map((series) => (series === lead ? lead : partnersIn(series, lead)));
  return lead.map((_, row) => partners.map((series) => series[row]!));
}

function partnersIn<T extends Tagged>(series: readonly T[], lead: readonly T[]): readonly T[] {
  if (series.length === 1) return lead.map(() => series[0]!);
  // A tag is shared if it tells this series' items apart and the two sides have values in common.
  const shared = Object.keys(series[0]?.tags ?? {}).filter((tag) => {
    const [own, theirs] = [valuesOf(series, tag), valuesOf(lead, tag)];
    return own.size > 1 && [...own].some((value) => value !== undefined && theirs.has(value));
  });
  if (shared.length === 0) {
    if (series.length === lead.length) return series;
    throw new Problem(
      `A series of ${series.length} items cannot be paired with one of ${lead.length}.`,
      'They must share a tag such as the file, be equally long, or one must be a single item.',
    );
  }
  const label = ({ tags }: Tagged): string => shared.map((tag) => `${tag} ${tags[tag]}`).join(', ');
  const byLabel = new Map(series.map((item) => [label(item), item]));
  const leadLabels = new Set(lead.map(label));
  const odd =
    lead.find((item) => !byLabel.has(label(item))) ??
    series.find((item) => !leadLabels.has(label(item)) || byLabel.get(label(item)) !== item);
  if (odd) {
    throw new Problem(
      `The item with ${label(odd)} does not have exactly one partner in the other series.`,
      'Give both inputs the same files and steps.',
    );
  }
  return lead.map((item) => byLabel.get(label(item))!);
}

/** For each run, the items whose tags do not contradict its own. An item that fits no run goes to all. */
export function shareOut<T extends Tagged>(items: readonly T[], runs: readonly Tags[]): T[][] {
  const fits = ({ tags }: Tagged, run: Tags): boolean =>
    Object.entries(run).every(([tag, value]) => (tags[tag] ?? value) === value);
  const strays = new Set(items.filter((item) => !runs.some((run) => fits(item, run))));
  return runs.map((run) => items.filter((item) => strays.has(item) || fits(item, run)));
}

export interface Group<T> {
  readonly tags: Tags;
  readonly members: readonly T[];
}

/**
 * Gathered wires, in one group for each value of each tag in turn. A wire on which a tag does not
 * vary joins every group, so that one reference curve can stand in each figure of a set.
 */
export function splitByTags<T extends Tagged>(
  wires: readonly (readonly T[])[],
  [tag, ...rest]: readonly string[],
): Group<T>[] {
  if (tag === undefined) return [{ tags: {}, members: wires.flat() }];
  const varies = wires.map((series) => valuesOf(series, tag).size > 1);
  const firsts = new Map<string, Tags>();
  for (const { tags } of wires.filter((_, wire) => varies[wire]).flat()) {
    const value = tags[tag];
    if (value !== undefined && !firsts.has(value)) firsts.set(value, tags);
  }
  if (firsts.size === 0) return splitByTags(wires, rest);
  return [...firsts].flatMap(([value, { name }]) => {
    // A file's bare name goes with it, for naming what is exported.
    const own = tag === 'file' && name !== undefined ? { file: value, name } : { [tag]: value };
    const kept = wires.map((series, wire) =>
      varies[wire] ? series.filter(({ tags }) => (tags[tag] ?? value) === value) : series,
    );
    return splitByTags(kept, rest).map(({ tags, members }) => ({
      tags: { ...own, ...tags },
      members,
    }));
  });
}
