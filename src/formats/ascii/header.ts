import { isKnownUnit, normalUnit } from '../../data/units';
import { isDelimiter, splitText, type Separator } from './cells';
import { isNumberText } from './spellings';

export interface TextLine {
  readonly number: number;
  readonly text: string;
  /** Whether some cell of it is a number. */
  readonly hasNumbers: boolean;
}

export interface Header {
  readonly names: readonly string[];
  readonly units: readonly string[];
  /** The line of the names, or of the units if they stand alone. */
  readonly line: TextLine;
  readonly unitLine?: number;
  /** The last line that belongs to it. */
  readonly lastLine: number;
}

/** Whether a line of so many cells can head the rows. */
export type Fits = (count: number) => boolean;

const BRACKETED = /^(?:\((.*)\)|\[(.*)\])$/;
const WORD = /(?:\([^()]*\)|\[[^[\]]*\]|\S)+/g;
const WORD_WITH_UNIT = /(?:\([^()]*\)|\[[^[\]]*\]|\S| (?=[([]))+/g;
const BETWEEN_COMMAS = /(?:\([^()]*\)|[^,])+/g;

/** East Asian keyboards type full-width brackets. */
const plainBrackets = (cell: string): string =>
  cell.replace(/[（）［］]/g, (bracket) => bracket.normalize('NFKC'));

export function withoutEmptyEnd(cells: readonly string[]): string[] {
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

/** Names hold blanks and commas of their own, so the count of columns decides how a line splits. */
export function fittingCells(text: string, separator: Separator, fits: Fits): string[] | undefined {
  const line = text.replaceAll('\0', '');
  const matches = (pattern: RegExp): string[] => line.match(pattern) ?? [];
  const words = /[([]/.test(line) ? [] : splitText(line, 'runs');
  const guesses = [
    line.includes('"') ? splitText(line, 'runs') : [],
    splitText(line, '\t').filter(Boolean),
    matches(BETWEEN_COMMAS),
    line.trim().split(/\s{2,}/),
    matches(WORD_WITH_UNIT),
    matches(WORD).every((word) => BRACKETED.test(word)) ? matches(WORD) : [],
    words,
  ];
  const ways = [
    isDelimiter(separator) ? splitText(line, separator) : [],
    separator === ',' ? matches(BETWEEN_COMMAS) : [],
    // Programs often print the names with blanks over rows with tabs.
    ...(!isDelimiter(separator) || (separator === '\t' && !line.includes('\t')) ? guesses : []),
  ];
  return ways
    .map((cells) => withoutEmptyEnd(cells.map((cell) => cell.trim().replace(/\s*[\r\n]\s*/g, ' '))))
    .find((cells) => cells.length > 0 && fits(cells.length));
}

/** Looks up from the first row through `above`, the lines of text before it. */
export function findHeader(
  above: readonly TextLine[],
  separator: Separator,
  fits: Fits,
): Header | undefined {
  const cellsAt = (index: number): string[] | undefined =>
    index < 0 ? undefined : fittingCells(above[index]!.text, separator, fits);
  // Names can be numbers, but under a line of words such a line is a damaged first row.
  const words = above.findLastIndex((line) => !line.hasNumbers);
  const last = (cellsAt(words)?.length ?? 0) > 0 ? words : above.length - 1;
  if (last < 0) return undefined;
  const lastLine = above[last]!.number;

  const cells = cellsAt(last);
  const names = cellsAt(last - 1);
  const units = cells ?? (isDelimiter(separator) ? splitText(above[last]!.text, separator) : []);
  if (names && !names.some(isNumberText) && isUnitsRow(units)) {
    return {
      names,
      units: units.map(unitOfCell),
      line: above[last - 1]!,
      unitLine: lastLine,
      lastLine,
    };
  }
  if (!cells) return undefined;
  return mostlyBracketed(cells)
    ? { names: [], units: cells.map(unitOfCell), line: above[last]!, unitLine: lastLine, lastLine }
    : { names: cells, units: [], line: above[last]!, lastLine };
}

function mostlyBracketed(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  return filled.filter((cell) => BRACKETED.test(plainBrackets(cell))).length * 2 > filled.length;
}

export const isUnitsRow = (cells: readonly string[]): boolean =>
  mostlyBracketed(cells) ||
  (cells.some(unitOfCell) && cells.every((cell) => /^-?$/.test(cell) || unitOfCell(cell) !== ''));

function unbracketed(cell: string): string {
  const [, round, square] = BRACKETED.exec(plainBrackets(cell)) ?? [];
  return (round ?? square ?? cell).trim();
}

/** For a cell that is known to be a unit. */
export const unitAsWritten = (cell: string): string =>
  normalUnit(unbracketed(cell).replace(/^-$/, ''));

/** Empty unless the cell is a unit that we know. */
export function unitOfCell(cell: string): string {
  const text = unbracketed(cell);
  return text.split(/\s+/).every(isKnownUnit) ? normalUnit(text) : '';
}

/** What stands in SPICE's brackets is a node or a device, even one called "s" or "V1". */
function isProbe(name: string, inside: string): boolean {
  if (/^(V,.?V|I,.?A)$/.test(`${name},${inside}`)) return false;
  return /^([vi](m|p|r|i|db|x)?|db|mag|ph)$/i.test(name) || /^\p{L}+\d+$/u.test(inside);
}

/** "I_DS (A)" as I_DS and A. The unit is empty unless the brackets hold a known one. */
export function splitName(cell: string): { bare: string; unit: string } {
  const [, bare, gap, round, square] =
    /^(.*\S)(\s*)(?:\(([^()]+)\)|\[([^[\]]+)\])$/.exec(plainBrackets(cell)) ?? [];
  if (bare === undefined) return { bare: cell, unit: '' };
  const attached = round !== undefined && gap === '';
  const unit = attached && isProbe(bare, round) ? '' : unitOfCell(round ?? square!);
  return { bare: attached && unit === '' ? cell : bare, unit };
}
