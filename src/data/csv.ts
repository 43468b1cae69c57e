import { exactNumber } from './text';

export type Cell = string | number | undefined;

/** Columns of equal length under their headings. */
export type Block = ReadonlyMap<string, ArrayLike<Cell>>;

function cellText(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? exactNumber(cell!) : '';
  // A spreadsheet would run text that starts like a formula.
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** The blocks one under another, with every heading that any of them has. Numbers keep all digits. */
export function toCsv(blocks: readonly Block[]): string {
  const headings = [...new Set(blocks.flatMap((block) => [...block.keys()]))];
  const lines = [headings.map(cellText).join(',')];
  for (const block of blocks) {
    const columns = headings.map((heading) => block.get(heading));
    const rows = Math.max(...columns.map((column) => column?.length ?? 0));
    for (let row = 0; row < rows; row++) {
      lines.push(columns.map((column) => cellText(column?.[row])).join(','));
    }
  }
  return `${lines.join('\n')}\n`;
}
