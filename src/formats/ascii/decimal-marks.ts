import { Problem, type Warn } from '../../data/diagnostics';
import { quote } from '../text/lines';
import type { Separator } from './cells';
import { setting, type TableOptions } from './options';
import { otherMark, type Mark } from './spellings';

interface Uses {
  /** As in 0,5 or 1.234,5. */
  decimal: boolean;
  /** As in 1,234,567 or 1,234.5. */
  grouping: boolean;
  /** The first number such as 1,234, which could be either. */
  doubtful?: { readonly line: number; readonly text: string };
}

export type MarkUses = Record<Mark, Uses>;

export const noMarkUses = (): MarkUses => ({
  '.': { decimal: false, grouping: false },
  ',': { decimal: false, grouping: false },
});

export const DECIMAL_REMEDY = `Set ${setting('decimal')} to point or comma to say which.`;

/** The mark that separates thousands in the doubtful numbers, going by the rest of the file. */
export function thousandsMark(
  uses: MarkUses,
  separator: Separator,
  { decimal = 'auto' }: TableOptions,
  warn: Warn,
): Mark | undefined {
  const groups = (mark: Mark): boolean => {
    const { doubtful, ...own } = uses[mark];
    const other = uses[otherMark(mark)];
    if (!doubtful) return false;
    if (decimal !== 'auto') return decimal === (mark === '.' ? 'comma' : 'point');
    if (own.decimal !== own.grouping && !(own.decimal && other.decimal)) return own.grouping;

    const { line, text } = doubtful;
    const place = `line ${line}`;
    const [small, large] = [text.replace(',', '.'), text.replace(mark, '')];
    const assume = (grouping: boolean): boolean => {
      const [taken, rejected] = grouping ? [large, small] : [small, large];
      const cause = `${quote(text)} was read as ${taken}, but could mean ${rejected}.`;
      warn({ place, cause, remedy: DECIMAL_REMEDY });
      return grouping;
    };
    if (!own.grouping) {
      if (own.decimal) return assume(false);
      if (mark === ',' && other.decimal) return assume(true);
      // Only semicolons hint at a country that groups digits with points.
      if (mark === '.' && !other.decimal && !other.doubtful)
        return separator === ';' && assume(false);
    }
    throw new Problem(`${quote(text)} could mean ${small} or ${large}.`, DECIMAL_REMEDY, { place });
  };
  return ([',', '.'] as const).filter(groups)[0];
}
