import { conversionOf } from '../data/units';
import type { Item, Result, Tags } from '../data/values';

export interface ResultColumn {
  /** The node's name, and what tells this column from its others: "junction", "peak_max_x". */
  readonly key: string;
  readonly source: string;
  readonly name: string;
  readonly unit: string;
  /** NaN where a row lacks this number. */
  readonly values: number[];
}

/** These tell apart the numbers of one measurement, so they make columns instead of rows. */
const COLUMN_TAGS = ['extreme', 'fact', 'measure'];

/** Results side by side, with one row for each combination of tags. */
export function tabulate(items: readonly Item<Result>[]): {
  rows: Tags[];
  columns: ResultColumn[];
} {
  const rows: Tags[] = [];
  const rowOf = new Map<string, number>();
  // By node first, so that a column that only a later file has still stands with its kin.
  const bySource = new Map<string, Map<string, ResultColumn[]>>();
  for (const { tags, value, source = '' } of items) {
    const own = Object.entries(tags).filter(([tag]) => !COLUMN_TAGS.includes(tag));
    const rowKey = JSON.stringify(own.toSorted(([a], [b]) => (a < b ? -1 : 1)));
    if (!rowOf.has(rowKey)) rowOf.set(rowKey, rows.push(Object.fromEntries(own)) - 1);
    const columns = bySource.get(source) ?? new Map<string, ResultColumn[]>();
    bySource.set(source, columns);
    const stem = [source, ...COLUMN_TAGS.flatMap((tag) => tags[tag] ?? [])].join('_');
    const put = (key: string, name: string, unit: string, number: number): void => {
      const namesakes = columns.get(key) ?? [];
      columns.set(key, namesakes);
      // A number takes the unit of its column; one that cannot starts another.
      let column = namesakes.find((each) => conversionOf(unit, each.unit));
      if (!column) namesakes.push((column = { key, source, name, unit, values: [] }));
      const { factor, offset } = conversionOf(unit, column.unit)!;
      column.values[rowOf.get(rowKey)!] = number * factor + offset;
    };
    (value.values.length ? value.values : [NaN]).forEach((number, at) =>
      put(at ? `${stem}_${at + 1}` : stem, value.name, value.unit, number),
    );
    for (const place of value.at ?? []) {
      put(`${stem}_${place.name}`, `${place.name} at ${value.name}`, place.unit, place.value);
    }
  }
  const all = [...bySource.values()].flatMap((each) => [...each.values()].flat());
  const hasNumbers = ({ values }: ResultColumn): boolean =>
    values.some((value) => !Number.isNaN(value));
  // An absent result may not know its unit, and must not get a column of its own for that.
  const columns = all.filter(
    (column) =>
      hasNumbers(column) || !all.some((other) => other.key === column.key && hasNumbers(other)),
  );
  return {
    rows,
    columns: columns.map((column) => ({
      ...column,
      values: rows.map((_, row) => column.values[row] ?? NaN),
    })),
  };
}
