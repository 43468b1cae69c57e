import type { Curve, Quantity } from '../../../data/dataset';
import { Problem, type Warn } from '../../../data/diagnostics';
import { count } from '../../../data/text';
import { quote, type Lines } from '../../text/lines';
import type { Block } from '../block';
import { isDelimiter, type Separator } from '../cells';
import type { ComplexCells } from '../complex-cells';
import { doubtOfLastCell, RowShapes, warnOfCutRow } from '../last-row';
import { setting } from '../options';
import { curveOf, hasAmounts, quantitiesOf, type Heading } from '../quantities';
import { Row } from '../row';
import type { Source } from '../source';

/** Rows that a program wrote under names of its own: one of another width is damage. */
export class StrictRows {
  private readonly row: Row;
  private readonly shapes = new RowShapes();

  constructor(
    private readonly source: Source,
    private readonly separator: Separator,
    complex?: ComplexCells,
  ) {
    const starIsZero = source.options.star === 'zero';
    this.row = new Row(source.bytes, separator, { complex, starIsZero });
  }

  /** With `unfinished`, the file says that more should follow this row. */
  add(
    block: Block,
    width: number,
    lines: Lines,
    { start = lines.start, end = lines.end, unfinished = false } = {},
  ): void {
    const { row, source, shapes } = this;
    row.read({ start, end, number: lines.number });
    const cells =
      isDelimiter(this.separator) && row.count > width ? Math.max(row.filled, width) : row.count;
    if (!lines.terminated) {
      const isCut = unfinished || cells < width || row.kinds[width - 1] === 'text';
      if (isCut || shapes.isCut(row, width)) return warnOfCutRow(lines, source.warn);
      if (shapes.mayBeCut(row, width)) source.warn(doubtOfLastCell(row, lines, width));
    }
    if (cells !== width) {
      throw damaged(
        `${quote(lines.text())} has ${count(cells, 'cell')}, but there ${width === 1 ? 'is' : 'are'} ${count(width, 'column')}.`,
        lines,
      );
    }
    shapes.add(row, width);
    block.add(row, lines.number);
  }
}

export const damaged = (cause: string, { place }: Lines): Problem =>
  new Problem(
    cause,
    `Correct the line or export the file again; or set ${setting('dialect')} to plain.`,
    place,
  );

/** Compares the rows that were read with the count that the file declares. */
export function checkCount(
  what: string,
  found: number,
  declared: number,
  line: number,
  warn: Warn,
): void {
  if (found === declared || Number.isNaN(declared)) return;
  warn({
    place: `line ${line}`,
    cause: `The file declares ${count(declared, what)} here, but ${found === 1 ? 'one was' : `${found} were`} read.`,
    remedy: 'Check that the run finished and that the file is whole.',
  });
}

export function tableOf(
  name: string,
  block: Block,
  headings: readonly Heading[],
  source: Source,
): Curve {
  const quantities: Quantity[] = quantitiesOf(block, headings, source);
  if (quantities.some(hasAmounts)) return curveOf(name, quantities);
  throw new Problem('The rows that start here hold no numbers.', 'Export the file again.', {
    place: `line ${block.firstLine}`,
  });
}

export function someOf<T>(tables: T[], what: string, lines: Lines): T[] {
  if (tables.length > 0) return tables;
  throw new Problem(
    `This is ${what}, but it ends before any whole row of data.`,
    'Check that the run finished and that the file is whole.',
    lines.place,
  );
}
