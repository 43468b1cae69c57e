import { toColumn } from '../../data/columns';
import type { Curve, Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import type { Format, ReadOptions } from '../format';
import { quote } from '../text/lines';
import type { Block } from './block';
import { isDelimiter, type Separator } from './cells';
import { thousandsMark } from './decimal-marks';
import { checkWidths, warnOfCells, warnOfNames, warnOfStrays } from './faults';
import { findHeader, splitName, type Header } from './header';
import { findLayout, noRows } from './layout';
import { scanTable } from './scan';

export const ascii: Format = { id: 'ascii', recognises: () => true, read: readTables };

function readTables(bytes: Uint8Array, warn: Warn, options: ReadOptions): Curve[] {
  const layout = findLayout(bytes, options, warn);
  const { separator } = layout;
  let scan = scanTable(bytes, layout);
  const thousands = thousandsMark(scan.markUses, separator, options, warn);
  if (thousands) scan = scanTable(bytes, layout, thousands);

  const blocks = scan.blocks.filter((block) => block.columns.some(({ numbers }) => numbers > 0));
  if (blocks.length === 0) throw noRows(scan.strays[0]);
  const strays = [...scan.strays];
  let previous: Header | undefined;
  const tables = blocks.map((block, index) => {
    const fits = fitsColumns(block, separator);
    const own = findHeader(block.above, separator, fits);
    const header = own ?? (previous && fits(previous.names.length) ? previous : undefined);
    previous = header;
    if (own || !header) warnOfNames(block, own, warn);
    // Settings come before the first header. Elsewhere, a line with numbers may be a damaged row.
    for (const line of block.above) {
      const inHeader = own && line.number >= own.line.number && line.number <= own.lastLine;
      const inPreamble = index === 0 && line.number < (own?.line.number ?? Infinity);
      if (line.hasNumbers && !inHeader && !inPreamble) strays.push(line);
    }
    checkWidths(block, header, separator, warn);
    return toTable(block, header, blocks.length > 1 ? `table ${index + 1}` : 'table', warn);
  });
  warnOfStrays(strays, warn);
  scan.warnings.forEach((warning) => warn(warning));
  return tables;
}

/** Columns at the end may be empty throughout, or hold only notes and have no name. */
function fitsColumns(block: Block, separator: Separator): (count: number) => boolean {
  const usual = block.usualWidth;
  const numeric = block.columns.findLastIndex(({ numbers }) => numbers > 0) + 1;
  const least = Math.min(usual, numeric);
  return isDelimiter(separator)
    ? (count) => count >= least && count <= block.mostCells
    : (count) => count === least || block.widths.has(count);
}

function toTable(block: Block, header: Header | undefined, name: string, warn: Warn): Curve {
  const names = uniqueNames(block, header, warn);
  warnOfCells(block, names, warn);
  const quantities: Quantity[] = [];
  const measured: Quantity[] = [];
  names.forEach((own, index) => {
    const column = block.columns[index];
    const hasNumbers = column !== undefined && column.numbers > 0;
    if (!hasNumbers && (!header?.names[index] || (column?.texts.count ?? 0) > 0)) return;
    const { bare, unit } = splitName(header?.names[index] || own);
    const quantity = {
      name: own,
      aliases: [...new Set([bare, `col${index + 1}`])].filter((alias) => alias !== own),
      ...(unit !== '' && { label: bare }),
      unit: header?.units[index] || unit,
      values: toColumn(hasNumbers ? column.values.view() : new Float64Array(block.rows).fill(NaN)),
      hints: {},
    };
    quantities.push(quantity);
    if (hasNumbers) measured.push(quantity);
  });
  const x = measured[0]!;
  const current = (measured[1] ?? x).name;
  return { kind: 'curve', name, format: ascii.id, points: block.rows, x, quantities, current };
}

function uniqueNames(block: Block, header: Header | undefined, warn: Warn): string[] {
  const given = header?.names ?? [];
  const taken = new Set<string>();
  const renamed: string[] = [];
  for (let index = 0; index < Math.max(given.length, block.columns.length); index++) {
    let name = given[index] || `col${index + 1}`;
    if (taken.has(name)) {
      while (taken.has(name)) name += `_${index + 1}`;
      renamed.push(name);
    }
    taken.add(name);
  }
  if (renamed.length > 0) {
    warn({
      place: `line ${header!.line.number}`,
      cause: `Some columns share a name, so the later ones have their number added: ${quote(renamed.join(', '))}.`,
    });
  }
  return [...taken];
}
