import type { Curve, Fact } from '../../data/dataset';
import type { Block } from './block';
import { isDelimiter, type Separator } from './cells';
import { thousandsMark } from './decimal-marks';
import {
  choiceFact,
  describeLines,
  linesFacts,
  punctuationFacts,
  settingFacts,
  textFact,
} from './facts';
import { checkWidths, warnOfNames, warnOfStrays } from './faults';
import { givenHeader, givenLines, uncommentedCells } from './given-header';
import { findHeader, type Fits, type Header, type TextLine } from './header';
import { findLayout, noRows } from './layout';
import { LineList } from './line-list';
import { isSet, OPTION_NAMES, setting } from './options';
import { curveOf, headingOfCell, quantitiesOf, type Heading } from './quantities';
import { scanTable, type Scan } from './scan';
import type { Source } from './source';
import { isNumberText } from './spellings';

/** What a dialect knows of a table that is otherwise plain. */
export interface Conventions {
  /** Footers that are no cause for doubt. */
  readonly summary?: RegExp;
  headings?(names: readonly string[], block: Block): Heading[];
}

/** The general table: any columns of numbers, with the text around them. */
export function readPlain(source: Source, conventions: Conventions = {}): Curve[] {
  const { options, warn } = source;
  const given = givenLines(source);
  const layout = findLayout(source, given);
  const { separator } = layout;
  let scan = scanTable(source, layout, given);
  const thousands = thousandsMark(scan.markUses, separator, options, warn);
  if (thousands) scan = scanTable(source, layout, given, thousands);

  const blocks = scan.blocks.filter((block) => block.columns.some(({ numbers }) => numbers > 0));
  if (blocks.length === 0) throw noRows(options, scan.strays[0]);
  const isGiven = isSet(options, 'nameLine') || isSet(options, 'unitLine');
  const strays = [...scan.strays];
  const around = [...scan.footer];
  let previous: Header | undefined;
  const tables = blocks.map((block, index) => {
    const fits = fitsColumns(block, separator);
    const obeys = isGiven && (index === 0 || options.nameLine === 0 || !!previous);
    const own = !obeys
      ? findHeader(block.above, separator, fits)
      : index === 0
        ? givenHeader(block, given, { separator, fits }, source)
        : headerUnlike(previous, block, separator, fits);
    const header = own ?? (previous && fits(namedWidth(previous)) ? previous : undefined);
    previous = header;
    const namesAreGiven = isSet(options, 'nameLine') && obeys;
    if (!namesAreGiven && (own || !header)) warnOfNames(block, own, warn);
    // Settings come before the first header. Elsewhere, a line with numbers may be a damaged row.
    for (const line of block.above) {
      if (own && line.number >= own.line.number && line.number <= own.lastLine) continue;
      const inPreamble = index === 0 && line.number < (own?.line.number ?? Infinity);
      (line.hasNumbers && !inPreamble ? strays : around).push(line);
    }
    checkWidths(block, header, separator, warn);
    const names = header?.names ?? [];
    const headings =
      conventions.headings?.(names, block) ??
      Array.from({ length: Math.max(names.length, header?.units.length ?? 0) }, (_, column) =>
        headingOfCell(names[column] ?? '', header?.units[column]),
      );
    const quantities = quantitiesOf(block, headings, source, header?.line.number);
    const curve = curveOf(blocks.length > 1 ? `table ${index + 1}` : 'table', quantities);
    const hint = index === 0 && !isGiven ? commentedNames(scan, separator, fits) : '';
    return { ...curve, facts: tableFacts(block, header, hint, source) };
  });

  const isSummary = ({ text }: TextLine): boolean => conventions.summary?.test(text) ?? false;
  const doubtful = LineList.of(strays.filter((line) => !isSummary(line)));
  warnOfStrays(doubtful, warn);
  scan.warnings.forEach((warning) => warn(warning));
  const punctuation = punctuationFacts(separator, scan.markUses, options, thousands);
  const setAside = [
    ...linesFacts('Text set aside', LineList.of([...around, ...strays.filter(isSummary)])),
    ...linesFacts('Rows left out', doubtful),
    ...linesFacts('Comments', scan.comments),
    ...linesFacts('Switched off', scan.switchedOff),
  ];
  // Among several tables, it is not clear which of them a setting belongs to.
  const settings = tables.length === 1 ? settingFacts([...around, ...strays]) : [];
  return tables.map((table) => ({
    ...labelsAsAbscissa(table, source),
    facts: [...settings, ...punctuation, ...table.facts, ...setAside],
  }));
}

const namedWidth = ({ names, units }: Header): number => names.length || units.length;

/** A later table keeps the header that the user gave, unless it has names of its own. */
function headerUnlike(given: Header | undefined, block: Block, separator: Separator, fits: Fits) {
  const repeats = block.above.some(({ text }) => text === given?.line.text);
  return repeats || !given?.names.length ? undefined : findHeader(block.above, separator, fits);
}

/** Columns at the end may be empty throughout, or hold only notes and have no name. */
function fitsColumns(block: Block, separator: Separator): Fits {
  const usual = block.usualWidth;
  const numeric = block.columns.findLastIndex(({ numbers }) => numbers > 0) + 1;
  const least = Math.min(usual, numeric);
  return isDelimiter(separator)
    ? (count) => count >= least && count <= block.mostCells
    : (count) => count === least || block.widths.has(count);
}

/** A comment is never taken for the header unasked, since a remark may have as many words. */
function commentedNames(
  { lastCommentAbove: line }: Scan,
  separator: Separator,
  fits: Fits,
): string {
  const cells = line && uncommentedCells(line.text, separator, fits);
  if (!line || !cells || cells.some(isNumberText)) return '';
  return `; for those in the comment, set ${setting('nameLine')} to ${line.number}`;
}

function tableFacts(block: Block, header: Header | undefined, hint: string, { options }: Source) {
  const lineFact = (option: 'nameLine' | 'unitLine', line?: number | false): Fact =>
    choiceFact(OPTION_NAMES[option].label, line ? String(line) : 'none', isSet(options, option));
  const nameLine = header?.names.length ? header.line.number : false;
  const names = lineFact('nameLine', nameLine);
  const labels = block.columns.findIndex((column) => column.labels) + 1;
  return [
    nameLine ? names : { ...names, value: `${names.value}${hint}` },
    lineFact('unitLine', header?.unitLine),
    ...(labels ? [choiceFact('Label column', String(labels), isSet(options, 'labelColumn'))] : []),
    textFact('Rows from', describeLines(block.firstLine, block.lastLine)),
  ];
}

function labelsAsAbscissa(table: Curve, { options }: Source): Curve {
  const labels = table.quantities.find(({ categories }) => categories);
  if (!labels || !options.labelColumn || table.x === labels) return table;
  return { ...table, x: labels, current: table.x.name };
}
