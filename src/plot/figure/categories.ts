import { mapColumn } from '../../data/columns';
import type { Quantity } from '../../data/dataset';

/** Columns of words, renumbered so that a word has one place on their shared axis. */
export function shareCategories(
  columns: readonly Quantity[],
): { columns: Quantity[]; names: string[] } | undefined {
  if (!columns.every(({ categories }) => categories)) return undefined;
  const wordsOf = ({ values, categories }: Quantity) =>
    Array.from(values, (value) => categories![value - 1]);
  // In order of the rows, so that sorting a table sorts the axis.
  const names = [...new Set(columns.flatMap(wordsOf))].filter((name) => name !== undefined);
  const places = new Map<string | undefined, number>(names.map((name, at) => [name, at + 1]));
  return {
    names,
    columns: columns.map((column) => ({
      ...column,
      label: column.name,
      values: mapColumn(column.values, (value) => places.get(column.categories![value - 1]) ?? NaN),
    })),
  };
}
