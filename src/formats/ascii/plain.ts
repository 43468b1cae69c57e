import type { Curve, Fact } from '../../data/dataset';
import type { Block } from './block';
import type { Separator } from './cells';
import { thousandsMark } from './decimal-marks';
import { choiceFact, describeLines, linesFacts, punctuationFacts, textFact } from './facts';
import { checkWidths, warnOfStrays } from './faults';
import { givenLines, uncommentedCells } from './given-header';
import { fitsColumns, withHeaders } from './headed-blocks';
import type { Header } from './header';
import { findLayout, noRows } from './layout';
import { isSet, OPTION_NAMES, setting } from './options';
import { curveOf, headingOfCell, quantitiesOf, type Heading } from './quantities';
import { scanTable } from './scan';
import { setAside } from './set-aside';
import type { Source } from './source';
import { isNumberText } from './spellings';
import { varyingTags } from './tags';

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
  const headed = withHeaders(blocks, given, separator, source);
  const tables = headed.map(({ block, header }, index) => {
    checkWidths(block, header, separator, warn);
    const { names = [], units = [] } = header ?? {};
    const headings =
      conventions.headings?.(names, block) ??
      Array.from({ length: Math.max(names.length, units.length) }, (_, column) =>
        headingOfCell(names[column] ?? '', units[column]),
      );
    const quantities = quantitiesOf(block, headings, source, header?.line.number);
    const curve = curveOf(blocks.length > 1 ? `table ${index + 1}` : 'table', quantities);
    return {
      ...labelsAsAbscissa(curve, source),
      facts: tableFacts(block, header, separator, source),
    };
  });

  const { text, doubtful, settings } = setAside(scan, headed, separator, conventions.summary);
  warnOfStrays(doubtful, warn);
  scan.warnings.forEach((warning) => warn(warning));
  const punctuation = punctuationFacts(separator, scan.markUses, options, thousands);
  const leftOut = [
    ...linesFacts('Text set aside', text),
    ...linesFacts('Rows left out', doubtful),
    ...linesFacts('Comments', scan.comments),
    ...linesFacts('Switched off', scan.switchedOff),
  ];
  const tags = varyingTags(settings);
  return tables.map((table, index) => ({
    ...table,
    facts: [...settings[index]!, ...punctuation, ...table.facts, ...leftOut],
    tags: tags[index],
  }));
}

/** A comment is never taken for the header unasked, since a remark may have as many words. */
function commentedNames(block: Block, separator: Separator): string {
  const line = block.commentsAbove.at(-1);
  const cells = line && uncommentedCells(line.text, separator, fitsColumns(block, separator));
  if (!line || !cells || cells.some(isNumberText)) return '';
  return `; for those in the comment, set ${setting('nameLine')} to ${line.number}`;
}

function tableFacts(
  block: Block,
  header: Header | undefined,
  separator: Separator,
  { options }: Source,
) {
  const lineFact = (option: 'nameLine' | 'unitLine', line?: number | false): Fact =>
    choiceFact(OPTION_NAMES[option].label, line ? String(line) : 'none', isSet(options, option));
  const nameLine = header?.names.length ? header.line.number : false;
  const names = lineFact('nameLine', nameLine);
  const hint = isSet(options, 'nameLine') ? '' : commentedNames(block, separator);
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
