import { describe, type Diagnostic } from '../data/diagnostics';

const CLEAR_LINE = '\r\u001b[K';

/** Names come from files, and must not be able to send commands to the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\t\n]/gu, '?');

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export const printJson = (value: unknown): void =>
  void process.stdout.write(`${JSON.stringify(value)}\n`);

export function complain(level: 'error' | 'warning', diagnostic: Diagnostic, node?: string): void {
  showProgress('');
  const line = `${level}: ${node ? `node "${node}": ` : ''}${describe(diagnostic)}`;
  process.stderr.write(`${printable(line)}\n`);
}

/** Shown on a terminal only, and replaced by whatever comes next. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + printable(text));
}

export function alignColumns(rows: readonly (readonly string[])[], indent = ''): string {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  return rows
    .map(
      (row) =>
        indent +
        row
          .map((cell, at) => cell.padEnd(widths[at]!))
          .join('  ')
          .trimEnd(),
    )
    .join('\n');
}
