import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { isKnownUnit } from '../../data/units';
import { quote } from '../text/lines';
import type { Block } from './block';
import { isDelimiter, type Separator } from './cells';
import type { Header } from './header';
import type { LineList } from './line-list';
import { isSet, setting } from './options';
import type { Source } from './source';
import { startsLikeNumber } from './spellings';

/** What SCPI instruments return for an overflow, and for no reading at all. */
const OVER_RANGE = [9.9e37, -9.9e37, 9.91e37];
const SUMMARY = /^(total|sum|mean|average|avg|median|min|max|std ?dev)\W*$/i;

export function warnOfStrays(lines: LineList, warn: Warn): void {
  if (lines.count === 0) return;
  warn({
    ...lines.where,
    cause: `Left out ${count(lines.count, 'line')} not shaped like the rows of the table: ${quote(lines.example)}.`,
    remedy: `Correct a line that is data; start one that is not with #. For rows with labels, set ${setting('labelColumn')}; for a second table, ${setting('newTable')}.`,
  });
}

export function warnOfNames(block: Block, header: Header | undefined, warn: Warn): void {
  const line = header?.line ?? block.above.at(-1);
  if (!line || (header && !line.hasNumbers)) return;
  warn({
    place: `line ${line.number}`,
    cause: header
      ? `${quote(line.text)} holds numbers but was read as the names of the columns.`
      : `${quote(line.text)} is not one name for each of ${count(block.usualWidth, 'column')}, so they are called col1, col2 and so on.`,
    remedy: `Set ${setting('nameLine')}, to 0 if there is none, or check ${setting('separator')}.`,
  });
}

/** A cell too few or too many moves every later value of its row into another column. */
export function checkWidths(
  block: Block,
  header: Header | undefined,
  separator: Separator,
  warn: Warn,
): void {
  const usual = block.usualWidth;
  const lastNumeric = block.columns.findLastIndex((column) => column.numbers > 0) + 1;
  const named = header?.names.length ?? 0;
  for (const [width, lines] of block.widths) {
    if (Math.min(width, lastNumeric) === Math.min(usual, lastNumeric)) continue;
    if (separator === ',' && named > 0 && Math.min(width, lastNumeric) > named) {
      throw new Problem(
        `The row has ${count(width, 'cell')} but the header names ${named}.`,
        `Remove the commas inside numbers, or put those numbers in quotes. If the header is wrong, set ${setting('nameLine')} to 0.`,
        lines.where,
      );
    }
    const shift = isDelimiter(separator) ? 'a separator' : 'a value in mid-row';
    warn({
      ...lines.where,
      cause: `Found ${count(width, 'cell')} where most rows have ${usual}, and filled the columns from the left.`,
      remedy: `If ${shift} is ${width < usual ? 'missing' : 'extra'}, those after it are in the wrong columns: correct the row.`,
    });
  }
}

export function warnOfCells(
  block: Block,
  names: readonly string[],
  { options, warn }: Source,
): void {
  block.columns.forEach(({ values, numbers, texts, overflows, stars, hasDates, labels }, index) => {
    const column = `column ${quote(names[index]!)}`;
    const remedy = 'Write plain numbers, with any unit in the header.';
    if (texts.count > 0 && numbers > 0) {
      const cause = `${quote(texts.example)} in ${column} is not a number, and was read as missing.`;
      warn({ ...texts.where, cause, remedy });
    } else if (texts.count > 0 && !hasDates && startsLikeNumber(texts.example)) {
      const cause = `Left out ${column}, because ${quote(texts.example)} is not a number.`;
      warn({ ...texts.where, cause, remedy });
    }
    const [label = ''] = labels?.keys() ?? [];
    if (startsLikeNumber(label) && !isSet(options, 'labelColumn')) {
      warn({
        place: `line ${block.firstLine}`,
        cause: `${quote(label)} is not a number, so ${column} was read as labels.`,
        remedy: `${remedy} If they are labels, set ${setting('labelColumn')} to ${index + 1}.`,
      });
    }
    const summary = [...(labels?.keys() ?? [])].slice(1).find((each) => SUMMARY.test(each));
    if (summary !== undefined && !isSet(options, 'labelColumn')) {
      warn({
        cause: `The row ${quote(summary)} looks like a summary of the others, but was read as data.`,
        remedy: `Stop before it with ${setting('readLines')}, or keep it by setting ${setting('labelColumn')} to ${index + 1}.`,
      });
    }
    const followsNumbers = (block.columns[index - 1]?.numbers ?? 0) > 0;
    const unnamed = names[index] === `col${index + 1}`;
    if (numbers === 0 && followsNumbers && unnamed && isKnownUnit(texts.example)) {
      const cause = `${quote(texts.example)} looks like a unit, but was not applied to the number before it.`;
      warn({ ...texts.where, cause, remedy });
    }
    if (overflows.count > 0) {
      const cause = `${quote(overflows.example)} in ${column} was read as missing.`;
      warn({ ...overflows.where, cause });
    }
    if (stars.count > 0 && numbers > 0 && !isSet(options, 'star')) {
      const cause = `A lone * in ${column} was read as missing, but POSTMINI reads it as zero.`;
      warn({ ...stars.where, cause, remedy: `Set ${setting('star')} to missing or zero.` });
    }
    const code = OVER_RANGE.find((each) => values.view().includes(each));
    if (code !== undefined) {
      warn({
        cause: `Data row ${values.view().indexOf(code) + 1} has ${code} in ${column}, which instruments write when a reading fails. It was kept as a number.`,
        remedy: 'Empty such cells, or write NaN in them.',
      });
    }
  });
}
