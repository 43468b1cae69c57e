import { matchQuantity } from '../../data/names';
import { count } from '../../data/text';
import { columnsOf } from '../../math/table';
import type { Fields } from '../fields';
import type { Findings } from '../document';
import type { Source } from './source';

/** A name as an expression takes it. */
export const inExpression = (name: string): string =>
  /^[a-z_]\w*$/i.test(name) ? name : `"${name.replaceAll('"', '""')}"`;

/** The name of a table's nth column. Undefined, with an error at `key`, if it has none. */
export function columnName(
  { data }: Source,
  number: number,
  [section, key]: readonly [Fields, string],
  findings: Findings,
): string | undefined {
  const name = `col${number}`;
  if (data?.kind !== 'curve') return name;
  const columns = columnsOf(data);
  if (matchQuantity(columns, name)) return name;
  const isNumbered = columns.some((column) => [column.name, ...column.aliases].some(isNumber));
  const nth = isNumbered ? undefined : columns[number - 1];
  if (nth) return nth.name;
  findings.fail(
    section.at(key, 'DATAFILE'),
    `${section.text('DATAFILE')} has no numbers in column ${number}.`,
    `Set ${key} to one of its ${count(columns.length, 'column')}: ${columns.map((column) => column.name).join(', ')}.`,
  );
  return undefined;
}

const isNumber = (name: string): boolean => /^col\d+$/.test(name);

/** Whether subkeys that count columns apply: to column text, and to other tables where they are given. */
export const countsColumns = ({ data, isColumnText }: Source, section: Fields): boolean =>
  isColumnText || (data?.kind === 'curve' && !data.materials && !section.text('DATAFILE_QUANTITY'));
