import { Problem, type Warn } from '../../data/diagnostics';
import { quote } from '../text/lines';
import { splitText, type Separator } from './cells';
import { DECIMAL_REMEDY } from './decimal-marks';
import type { GivenLines } from './given-header';
import { isSet, setting, type TableOptions } from './options';
import type { Source } from './source';
import {
  groupedNumber,
  isDateOrTime,
  isNumberText,
  meansMissing,
  meansOverflow,
  startsLikeNumber,
} from './spellings';
import { TableLines } from './table-lines';

const SAMPLE_ROWS = 500;
const SAMPLE_WORDY = 5000;
const DELIMITERS = [';', '\t', '|', ','] as const;

export interface Layout {
  readonly separator: Separator;
  /** The cell that holds a row's label. Rows need not start with a number then. */
  readonly labelCell?: number;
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

const NAMED_SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', bar: '|' } as const;

/** Decides once for the file how its lines split into cells. */
export function findLayout(source: Source, given: GivenLines): Layout {
  const { options, warn } = source;
  const { decimal, labelColumn, separator: named = 'auto' } = options;
  const sample = takeSample(source, (given.names ?? given.units)?.text);
  const { rows, wordy, heading } = sample;
  const separatorOf = (lines: readonly string[], above?: string): Separator => {
    if (named === 'auto') return sample.declared ?? chooseSeparator(lines, above, decimal);
    if (named !== 'blanks') return NAMED_SEPARATORS[named];
    return commasAreInNumbers(lines, decimal) ? 'blanks' : 'runs';
  };
  // In a label, \; is a blank.
  const body = wordy
    .slice(wordy.length > 2 ? 1 : 0, SAMPLE_ROWS)
    .map((l) => l.replaceAll('\\;', ''));
  if (labelColumn && rows.length + body.length > 0) {
    return { separator: separatorOf([...rows, ...body]), labelCell: labelColumn - 1 };
  }
  if (rows.length === 0 && body.length > 1 && labelColumn === undefined) {
    const separator = separatorOf(body);
    if (areLabelled(body, separator)) return { separator, labelCell: 0 };
  }
  if (rows.length === 0) throw noRows(options, sample.almostRow);
  const separator = separatorOf(rows, heading);
  const isGuess = named === 'auto' && !sample.declared;
  if (separator === ',' && isGuess && decimal !== 'point') warnOfLoneComma(sample, warn);
  return { separator };
}

export function noRows(
  options: TableOptions,
  nearest?: { readonly number: number; readonly text: string },
): Problem {
  const narrowing = [
    'separator',
    'skipLines',
    'readLines',
    'nameLine',
    'unitLine',
    'labelColumn',
  ] as const;
  const suspects = narrowing.filter((name) => isSet(options, name));
  if (suspects.length > 0) {
    return new Problem(
      'With these settings, the file has no rows of numbers.',
      `Check ${suspects.map(setting).join(' and ')}.`,
    );
  }
  if (nearest && /^"[^"]*[,;\t][^"]*"\s*$/.test(nearest.text)) {
    return new Problem(
      `The file has no rows of numbers: each line is one quoted cell, such as ${quote(nearest.text.replaceAll('"', ''))}.`,
      'Remove the quotes, or split the cells in the spreadsheet before saving it.',
      { place: `line ${nearest.number}` },
    );
  }
  if (nearest) {
    return new Problem(
      `The file has no rows of numbers: ${quote(nearest.text)} does not start with a plain number.`,
      `Write numbers such as 1.5e-3, with any unit in the header, or set ${setting('labelColumn')} to 1.`,
      { place: `line ${nearest.number}` },
    );
  }
  return new Problem(
    'The file has no rows of numbers and is in no known format.',
    `A table needs lines of numbers separated by blanks, tabs, commas or semicolons. If they start with words, set ${setting('labelColumn')} to 1.`,
  );
}

function takeSample(source: Source, names: string | undefined): Sample {
  const sample: Sample = { rows: [], wordy: [], heading: names };
  const lines = new TableLines(source, { semicolon: false, labelled: false });
  while (sample.rows.length < SAMPLE_ROWS && lines.next()) {
    const text = lines.text();
    if (!/[\p{L}\d]/u.test(text) || /^ ?; /.test(text)) continue;
    const declared = sample.rows.length === 0 ? declaredSeparator(text) : undefined;
    if (declared) sample.declared = declared;
    else if (isLedByNumber(text)) {
      sample.firstRowLine ??= lines.number;
      sample.rows.push(text);
    } else {
      if (sample.rows.length === 0) sample.heading = names ?? text;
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
function areLabelled(body: readonly string[], separator: Separator): boolean {
  const isValue = (cell: string, column: number): boolean =>
    isNumberText(cell) ||
    (column > 0 && (cell === '' || meansMissing(cell) || meansOverflow(cell)));
  const shapes = body.map((line) => {
    const cells = splitText(line, separator);
    return cells.some(isNumberText) ? cells.findIndex(isValue) : -1;
  });
  const widths = body.map((line) => splitText(line, separator).length);
  const middle = Math.floor(body.length / 2);
  const alike = body.filter(
    (_, row) =>
      shapes[row]! > 0 && shapes[row] === shapes[middle] && widths[row] === widths[middle],
  );
  return alike.length >= Math.max(2, body.length * 0.75);
}

function chooseSeparator(
  rows: readonly string[],
  heading: string | undefined,
  decimal: TableOptions['decimal'],
): Separator {
  const delimiter = DELIMITERS.find((mark) => delimits(mark, rows, decimal));
  if (delimiter && !(delimiter === '\t' && tabsOnlyAlign(rows, heading))) return delimiter;
  return commasAreInNumbers(rows, decimal) ? 'blanks' : 'runs';
}

function delimits(
  mark: Separator,
  rows: readonly string[],
  decimal: TableOptions['decimal'],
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
function commasAreInNumbers(rows: readonly string[], decimal: TableOptions['decimal']): boolean {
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
    remedy: DECIMAL_REMEDY,
  });
}
