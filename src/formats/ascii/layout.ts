import { Problem, type Warn } from '../../data/diagnostics';
import type { ReadOptions } from '../format';
import { quote } from '../text/lines';
import { splitText, type Separator } from './cells';
import { groupedNumber, isDateOrTime, isNumberText, startsLikeNumber } from './spellings';
import { TableLines } from './table-lines';

const SAMPLE_ROWS = 500;
const SAMPLE_WORDY = 5000;
const DELIMITERS = [';', '\t', '|', ','] as const;

export interface Layout {
  readonly separator: Separator;
  /** Rows start with a word instead of a number. */
  readonly labelled: boolean;
}

interface Sample {
  /** Lines led by a number or a date. */
  readonly rows: string[];
  readonly wordy: string[];
  /** The line above the first row. */
  heading?: string;
  firstRowLine?: number;
  declared?: Separator;
  /** The first line led by something like "1.5V". */
  almostRow?: { number: number; text: string };
}

export const declaredSeparator = (line: string): Separator | undefined =>
  DELIMITERS.find((mark) => /^\s*"?sep=(.)/i.exec(line)?.[1] === mark);

/** Decides once for the file how its lines split into cells. */
export function findLayout(bytes: Uint8Array, { decimal }: ReadOptions, warn: Warn): Layout {
  const sample = takeSample(bytes);
  const labelled = labelledLayout(sample, decimal);
  if (labelled) return labelled;
  if (sample.rows.length === 0) throw noRows(sample.almostRow);
  const separator = sample.declared ?? chooseSeparator(sample.rows, sample.heading, decimal);
  if (separator === ',' && !sample.declared && decimal !== 'point') warnOfLoneComma(sample, warn);
  return { separator, labelled: false };
}

export function noRows(nearest?: { readonly number: number; readonly text: string }): Problem {
  if (nearest) {
    return new Problem(
      `The file has no rows of numbers: ${quote(nearest.text)} does not start with a plain number.`,
      'Write numbers such as 1.5e-3, with any unit in the header.',
      { place: `line ${nearest.number}` },
    );
  }
  return new Problem(
    'The file has no rows of numbers and is in no known format.',
    'A table needs lines of numbers separated by blanks, tabs, commas or semicolons.',
  );
}

function takeSample(bytes: Uint8Array): Sample {
  const sample: Sample = { rows: [], wordy: [] };
  const lines = new TableLines(bytes, { semicolon: false, letterC: true });
  while (sample.rows.length < SAMPLE_ROWS && lines.next()) {
    const text = lines.text();
    if (!/[\p{L}\d]/u.test(text) || /^ ?; /.test(text)) continue;
    const declared = sample.rows.length === 0 ? declaredSeparator(text) : undefined;
    if (declared) sample.declared = declared;
    else if (isLedByNumber(text)) {
      sample.firstRowLine ??= lines.number;
      sample.rows.push(text);
    } else {
      if (sample.rows.length === 0) sample.heading = text;
      if (startsLikeNumber(text)) sample.almostRow ??= { number: lines.number, text };
      if (sample.wordy.length < SAMPLE_WORDY) sample.wordy.push(text);
    }
  }
  return sample;
}

function isLedByNumber(line: string): boolean {
  const text = line.replace(/^[\s\0",;|]+/, '');
  const [first = ''] = text.split(/[\s",;|=]/, 1);
  return isNumberText(first) || isDateOrTime(first) || isDateOrTime(text.split(/[";\t]/, 1)[0]!);
}

/** Any text has numbers in it somewhere, so nearly every line must have them in the same cells. */
function labelledLayout(sample: Sample, decimal: ReadOptions['decimal']): Layout | undefined {
  const { rows, wordy } = sample;
  if (rows.length > 0 || wordy.length < 2) return undefined;
  const body = wordy.slice(wordy.length > 2 ? 1 : 0, SAMPLE_ROWS);
  const separator = sample.declared ?? chooseSeparator(body, undefined, decimal);
  const shapes = body.map((line) => splitText(line, separator).findIndex(isNumberText));
  const widths = body.map((line) => splitText(line, separator).length);
  const middle = Math.floor(body.length / 2);
  const alike = body.filter(
    (_, row) =>
      shapes[row]! > 0 && shapes[row] === shapes[middle] && widths[row] === widths[middle],
  );
  return alike.length >= Math.max(2, body.length * 0.75)
    ? { separator, labelled: true }
    : undefined;
}

function chooseSeparator(
  rows: readonly string[],
  heading: string | undefined,
  decimal: ReadOptions['decimal'],
): Separator {
  const delimiter = DELIMITERS.find((mark) => delimits(mark, rows, decimal));
  if (delimiter && !(delimiter === '\t' && tabsOnlyAlign(rows, heading))) return delimiter;
  return commasAreInNumbers(rows, decimal) ? 'blanks' : 'runs';
}

function delimits(
  mark: Separator,
  rows: readonly string[],
  decimal: ReadOptions['decimal'],
): boolean {
  const split = rows.map((row) => splitText(row, mark));
  if (split.filter((cells) => cells.length > 1).length * 2 < rows.length) return false;
  if (mark === ',' && decimal === 'comma' && !rows.some((row) => /[".]/.test(row))) return false;
  const isOneNumber = (cell: string): boolean => {
    // "100 200" is two numbers, except where semicolons or a decimal comma speak for one.
    if (mark !== ';' && cell.includes(' ') && !cell.includes(',')) return false;
    const commaSeparates = mark === '\t' && decimal === 'point' && cell.includes(',');
    return commaSeparates ? groupedNumber(cell) !== undefined : isNumberText(cell);
  };
  const holdsSeveral = (cell: string): boolean => {
    const parts = cell.split(/[\s,=]+/).filter(Boolean);
    return parts.length > 1 && parts.every(isNumberText) && !isOneNumber(cell);
  };
  // Several numbers in a cell show that the file mixes separators, as the manual allows.
  const mixed = split.filter((cells) => cells.some(holdsSeveral)).length;
  const keepsPlaces = mark === ';' || mark === '|' || split.some((cells) => cells.includes(''));
  return keepsPlaces ? mixed * 2 < rows.length : mixed === 0;
}

/** Whether doubled tabs are padding, as opposed to empty cells. */
function tabsOnlyAlign(rows: readonly string[], heading: string | undefined): boolean {
  const split = rows.map((row) => splitText(row.trimEnd(), '\t'));
  const filled = (cells: string[]): number => cells.filter(Boolean).length;
  const width = filled(split[0]!);
  if (split.some((cells) => filled(cells) !== width)) return false;
  if (split.every((cells) => cells.length === width)) return false;
  const names = heading === undefined ? [] : splitText(heading.trimEnd(), '\t');
  if (filled(names) > width) return false;
  const lengths =
    filled(names) === width
      ? [names, ...split].map((cells) => cells.length)
      : rows.map((row) => row.split('\t').length);
  return new Set(lengths).size > 1;
}

/** Between blanks, "0,5 1,25" and "1,234.5 2.0" are two numbers each. */
function commasAreInNumbers(rows: readonly string[], decimal: ReadOptions['decimal']): boolean {
  if (decimal === 'comma') return true;
  const cells = rows.flatMap((row) => splitText(row, 'blanks'));
  const withCommas = cells.filter((cell) => /^[-+−]?[\d.]*,\d/.test(cell));
  if (withCommas.length === 0) return false;
  const isEven = (separator: Separator): boolean =>
    new Set(rows.map((row) => splitText(row, separator).length)).size === 1;
  if (isEven('runs') && !isEven('blanks')) return false;
  if (withCommas.every((cell) => groupedNumber(cell))) return true;
  const hasPoints = cells.some((cell) => /^[^,]*\.[^,]*$/.test(cell) && isNumberText(cell));
  return decimal !== 'point' && !hasPoints && withCommas.every(isNumberText);
}

function warnOfLoneComma({ rows, heading, firstRowLine }: Sample, warn: Warn): void {
  if (heading?.includes(',')) return;
  if (!rows.every((row) => /^[-+−]?\d+(,\d+([ed][-+]?\d+)?)?$/i.test(row.trim()))) return;
  warn({
    place: `line ${firstRowLine}`,
    cause: `${quote(rows.find((row) => row.includes(','))!)} was read as two numbers, but could be one with a decimal comma.`,
    remedy: 'Set the decimal mark to point or comma to say which.',
  });
}
