import type { Block } from './block';
import { isDelimiter, type Separator } from './cells';
import { warnOfNames } from './faults';
import { givenHeader, type GivenLines } from './given-header';
import { findHeader, type Fits, type Header } from './header';
import { isSet } from './options';
import type { Source } from './source';

export interface HeadedBlock {
  readonly block: Block;
  readonly header: Header | undefined;
  /** The same, unless it is inherited from the table before. */
  readonly own: Header | undefined;
}

export function withHeaders(
  blocks: readonly Block[],
  given: GivenLines,
  separator: Separator,
  source: Source,
): HeadedBlock[] {
  const { options, warn } = source;
  const isGiven = isSet(options, 'nameLine') || isSet(options, 'unitLine');
  let previous: Header | undefined;
  return blocks.map((block, index) => {
    const fits = fitsColumns(block, separator);
    const repeats = block.above.some(({ text }) => text === previous?.line.text);
    const isSettled = options.nameLine === 0 || (isGiven && (index === 0 || repeats));
    let own: Header | undefined;
    if (!isSettled) own = findHeader(block.above, separator, fits);
    else if (index === 0) own = givenHeader(block, given, { separator, fits }, source);
    const inherits = previous && fits(previous.names.length || previous.units.length);
    const header = own ?? (inherits ? previous : undefined);
    if (!(isSettled && isSet(options, 'nameLine')) && (own || !header))
      warnOfNames(block, own, warn);
    previous = header;
    return { block, header, own };
  });
}

/** Columns at the end may be empty throughout, or hold only notes and have no name. */
export function fitsColumns(block: Block, separator: Separator): Fits {
  const usual = block.usualWidth;
  const numeric = block.columns.findLastIndex(({ numbers }) => numbers > 0) + 1;
  const least = Math.min(usual, numeric);
  return isDelimiter(separator)
    ? (count) => count >= least && count <= block.mostCells
    : (count) => count === least || block.widths.has(count);
}
