import type { Diagnostic } from '../../data/diagnostics';
import { Block } from './block';
import { splitText } from './cells';
import type { MarkUses } from './decimal-marks';
import type { GivenLines } from './given-header';
import { withoutEmptyEnd, type TextLine } from './header';
import { doubtOfLastCell, RowShapes, warnOfCutRow } from './last-row';
import { declaredSeparator, type Layout } from './layout';
import type { LineList } from './line-list';
import { Row } from './row';
import type { Source } from './source';
import { isNumberText, startsLikeNumber, type Mark } from './spellings';
import { TableLines } from './table-lines';

export interface Scan {
  readonly blocks: readonly Block[];
  /** Lines of text among and after the rows, and titles that could be taken for rows. */
  readonly strays: readonly TextLine[];
  /** Words after the last row, and headers repeated within a table. */
  readonly footer: readonly TextLine[];
  readonly comments: LineList;
  readonly switchedOff: LineList;
  readonly markUses: MarkUses;
  readonly warnings: readonly Diagnostic[];
}

/** How far down to look for the width of a table, before judging its first lines by it. */
const ROWS_AHEAD = 9;

/** Sorts the lines of a file into rows and text, and the rows into datasets. */
export function scanTable(
  source: Source,
  layout: Layout,
  given: GivenLines,
  thousands?: Mark,
): Scan {
  const { nameLine, star, newTable = 'auto' } = source.options;
  const { separator, labelCell } = layout;
  const lines = openLines(source, layout);
  const row = new Row(source.bytes, separator, {
    thousands,
    labelCell,
    starIsZero: star === 'zero',
  });
  const firstRowLine = nameLine === undefined ? findFirstRow(source, layout) : 0;
  const breakingRows = newTable === 'blank-line' ? 1 : 2;
  const blocks: Block[] = [];
  const strays: TextLine[] = [];
  const footer: TextLine[] = [];
  const warnings: Diagnostic[] = [];
  let block: Block | undefined;
  let pending: TextLine[] = [];
  let emptyRows = 0;
  let ended = false;
  let shapes = new RowShapes();
  const heading = ({ text }: TextLine): string =>
    withoutEmptyEnd(splitText(text, separator)).join('\n');
  const headings = new Set([given.names, given.units].flatMap((line) => line ?? []).map(heading));

  while (lines.next()) {
    row.read(lines);
    const { lead } = row;
    if (lead === row.count) {
      emptyRows = lines.blank ? 0 : emptyRows + 1;
      ended ||= lines.blanks >= breakingRows || emptyRows >= breakingRows;
      continue;
    }
    emptyRows = 0;
    const isRow = isDataRow(row, lead, layout);
    if (!isRow || lines.number < firstRowLine) {
      const text = lines.text();
      const overflowed = block !== undefined && row.countOf('overflow') > 1;
      if (isDecoration(text) && !overflowed) continue;
      const hasNumbers = overflowed || hasNumber(row) || startsLikeNumber(row.text(lead));
      const line = { number: lines.number, text, hasNumbers };
      (isRow ? strays : pending).push(line);
      ended ||= headings.has(heading(line));
      continue;
    }
    const isNewTable = !block || (ended && newTable !== 'never');
    if (!lines.terminated && !isNewTable && shapes.isCut(row)) {
      warnOfCutRow(lines, (warning) => warnings.push(warning));
      break;
    }
    if (!lines.terminated && shapes.mayBeCut(row)) warnings.push(doubtOfLastCell(row, lines));
    if (!block || isNewTable) {
      shapes = new RowShapes();
      block = new Block(pending, lines.commentsAfter(block?.lastLine ?? 0));
      blocks.push(block);
      // The names, and the units if they have a line of their own.
      for (const line of pending.slice(-2)) headings.add(heading(line));
    } else {
      for (const line of pending) (headings.has(heading(line)) ? footer : strays).push(line);
    }
    ended = false;
    pending = [];
    block.add(row, lines.number);
    shapes.add(row);
  }
  for (const line of pending) {
    (line.hasNumbers || headings.has(heading(line)) ? strays : footer).push(line);
  }
  if (lines.offSince !== undefined) {
    warnings.push({
      place: `line ${lines.offSince}`,
      cause: 'No .ON follows this .OFF, so the rest of the file is left out.',
    });
  }
  const { comments, switchedOff } = lines;
  const { markUses } = row;
  return { blocks, strays, footer, comments, switchedOff, markUses, warnings };
}

const openLines = (source: Source, { separator, labelCell }: Layout): TableLines =>
  new TableLines(source, { semicolon: separator !== ';', labelled: labelCell === 0 });

/** Rules, the separator's declaration, and comments where semicolons also separate cells. */
const isDecoration = (text: string): boolean =>
  !/[\p{L}\d]/u.test(text) ||
  declaredSeparator(text) !== undefined ||
  (/^ ?; [^;]*$/.test(text) && !isNumberText(text.slice(2).trim()));

const hasNumber = (row: Row): boolean => row.countOf('number') + row.countOf('complex') > 0;

function isDataRow(row: Row, lead: number, { labelCell }: Layout): boolean {
  const kind = row.kinds[lead];
  if (kind === 'number' || kind === 'complex') return true;
  if (labelCell !== undefined || kind === 'date') return hasNumber(row);
  if (row.countOf('text') > 0) return false;
  // A row of NaN is a gap in the data; a row of dashes or asterisks is a rule.
  return hasNumber(row) || /[a-z]/i.test(row.text(lead));
}

/** A title or a count can start with a number too. It differs from the rows that follow. */
function findFirstRow(source: Source, layout: Layout): number {
  const lines = openLines(source, layout);
  const row = new Row(source.bytes, layout.separator, { labelCell: layout.labelCell });
  const rows: { line: number; numbers: number; texts: number; cells: number; headed: boolean }[] =
    [];
  let headed = false;
  while (rows.length < ROWS_AHEAD && lines.next()) {
    row.read(lines);
    const { lead } = row;
    if (lines.blanks >= 2 && rows.some(({ numbers }) => numbers > 1)) break;
    if (lead === row.count) continue;
    if (isDataRow(row, lead, layout)) {
      const [numbers, texts] = [row.countOf('number'), row.countOf('text')];
      rows.push({ line: lines.number, numbers, texts, cells: row.count, headed });
      headed = false;
    } else headed = !hasNumber(row) && row.count > 1 && !isDecoration(lines.text());
  }
  const usual = rows.toSorted((a, b) => a.numbers - b.numbers)[Math.floor(rows.length / 2)];
  if (!usual) return 0;
  const isTitle = ({ numbers, texts, cells, headed }: typeof usual, index: number): boolean => {
    if (numbers >= usual.numbers && texts <= usual.texts) return false;
    if (rows[index + 1]?.headed) return true;
    if (headed || numbers >= usual.numbers) return false;
    return cells === 1 || (texts > usual.texts && (numbers === 1 || cells !== usual.cells));
  };
  return rows.find((candidate, index) => !isTitle(candidate, index))!.line;
}
