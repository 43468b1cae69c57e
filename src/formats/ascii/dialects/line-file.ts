import type { Curve, Quantity } from '../../../data/dataset';
import { readPlain } from '../plain';
import { headingOfCell } from '../quantities';
import { ChosenLines, type Source } from '../source';
import type { Dialect } from './dialect';

/** Our own LINE and PRINT files, which name their columns in comments so that POSTMINI can read them. */
export const lineFile: Dialect = {
  name: 'a LINE or PRINT file',
  signatures: [/^! Quantity: [^]*^! Column 1: /m],
  isPlain: true,
  read,
};

function read(source: Source): Curve[] {
  const cells = new Map<string, string>();
  const lines = new ChosenLines(source);
  while (lines.next() && lines.text().startsWith('!')) {
    const [, number, cell] = /^! Column (\d+): (.*\S)/.exec(lines.text()) ?? [];
    if (cell) cells.set(`col${number}`, cell);
  }
  if (new Set(cells.values()).size < cells.size) cells.clear();
  const named = (column: Quantity): Quantity => {
    const cell = cells.get(column.name);
    if (cell === undefined) return column;
    const { aliases = [], ...heading } = headingOfCell(cell, column.unit);
    return {
      ...column,
      ...heading,
      aliases: [...aliases.filter((alias) => alias !== cell), column.name],
    };
  };
  return readPlain(source).map((table) => {
    const quantities = table.quantities.map(named);
    const x = quantities[table.quantities.indexOf(table.x)]!;
    return { ...table, quantities, x, current: cells.get(table.current) ?? table.current };
  });
}
