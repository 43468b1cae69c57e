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

/** In a table with no header, DATAFILE_QUANTITY can only be a caption. */
export function namesColumn({ data }: Source, section: Fields, key: string): boolean {
  const name = section.text('DATAFILE_QUANTITY');
  if (!name || section.number(key) || section.value(key) === 'all' || section.numbers(key))
    return false;
  return (
    !data || /\b(col|y)\d/i.test(name) || !data.quantities.every((column) => isNumber(column.name))
  );
}

/** Whether subkeys that count columns apply: to column text, and to other tables where they are given. */
export const countsColumns = ({ data, isColumnText }: Source, section: Fields): boolean =>
  isColumnText || (data?.kind === 'curve' && !data.materials && !section.text('DATAFILE_QUANTITY'));
