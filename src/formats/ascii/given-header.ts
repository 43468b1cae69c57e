import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import { Lines, quote } from '../text/lines';
import type { Block } from './block';
import { isDelimiter, splitText, type Separator } from './cells';
import {
  fittingCells,
  isUnitsRow,
  unitAsWritten,
  unitOfCell,
  withoutEmptyEnd,
  type Fits,
  type Header,
  type TextLine,
} from './header';
import { setting } from './options';
import type { Source } from './source';

/** The lines that the user named as the header, wherever they stand and whatever they start with. */
export interface GivenLines {
  readonly names?: TextLine;
  readonly units?: TextLine;
  /** The last line above the units that is not blank. */
  readonly aboveUnits?: TextLine;
}

export function givenLines({ bytes, options }: Source): GivenLines {
  const { nameLine = 0, unitLine = 0 } = options;
  const given: { -readonly [Key in keyof GivenLines]: TextLine } = {};
  const lines = new Lines(bytes);
  while (lines.number < Math.max(nameLine, unitLine)) {
    if (!lines.next()) {
      throw new Problem(
        `There is no line ${Math.max(nameLine, unitLine)}: the file has ${count(lines.number, 'line')}.`,
        `Correct ${setting(nameLine > unitLine ? 'nameLine' : 'unitLine')}.`,
      );
    }
    const line = { number: lines.number, text: lines.text(), hasNumbers: false };
    if (line.number === nameLine) given.names = line;
    if (line.number === unitLine) given.units = line;
    else if (line.number < unitLine && line.text.trim() !== '') given.aboveUnits = line;
  }
  return given;
}

/** A line may be a comment, but its first column may also be called C or #. */
export function uncommentedCells(text: string, separator: Separator, fits: Fits) {
  const bare = text.replace(/^\s*(?:[#!%]+|\/[/*]|[cC] |; )/, '');
  const ways = /^\s*(c |#[,;\t])/i.test(text) ? [text, bare] : [bare, text];
  return ways.map((way) => fittingCells(way, separator, fits)).find(Boolean);
}

/** The header where the user has said something about it. What is not said is still guessed. */
export function givenHeader(
  block: Block,
  given: GivenLines,
  { separator, fits }: { readonly separator: Separator; readonly fits: Fits },
  { options: { nameLine, unitLine }, warn }: Source,
): Header | undefined {
  const cellsOf = (line: TextLine, option: 'nameLine' | 'unitLine'): string[] => {
    const exact = uncommentedCells(line.text, separator, fits);
    if (exact) return exact;
    const cells = isDelimiter(separator) ? withoutEmptyEnd(splitText(line.text, separator)) : [];
    if (option === 'unitLine' && cells.length > 0) return cells;
    const fault = {
      place: `line ${line.number}`,
      cause: `${quote(line.text)} does not have one cell for each of ${count(block.usualWidth, 'column')}.`,
      remedy: `Check ${setting(option)} and ${setting('separator')}.`,
    };
    if (cells.length < 2) throw new Problem(fault.cause, fault.remedy, { place: fault.place });
    warn(fault);
    return cells;
  };
  const fitting = (line: TextLine | undefined): string[] | undefined =>
    line && fittingCells(line.text, separator, fits);

  const guessed =
    nameLine === undefined ? (given.units ? given.aboveUnits : block.above.at(-1)) : undefined;
  const names = given.names ? cellsOf(given.names, 'nameLine') : fitting(guessed);
  const namesAt = names && (given.names ?? guessed);

  const [below] = unitLine === undefined && given.names ? block.above : [];
  const unitsAt = given.units ?? (isUnitsRow(fitting(below) ?? []) ? below : undefined);
  const units = given.units
    ? cellsOf(given.units, 'unitLine').map(unitAsWritten)
    : (fitting(unitsAt) ?? []).map(unitOfCell);

  const line = namesAt ?? unitsAt;
  if (!line) return undefined;
  const lastLine = Math.max(line.number, unitsAt?.number ?? 0);
  return { names: names ?? [], units, line, unitLine: unitsAt?.number, lastLine };
}
