import type { ColourScale } from '../../data/figure';
import { parseFormat } from '../text/c-format';
import { decadeLabels, evenLabels, shifted } from '../text/numbers';
import { formatted } from '../tick-labels';

const MOST_DIGITS = 15;
/** A level with more digits than this was computed, as the steps from 1 to 10 in thirds are. */
const MOST_TYPED_DIGITS = 7;

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** Mathmode for each level. Long ones are rounded, to well within the gap to their neighbours. */
export function levelLabels({ levels, exponent = 0, format }: ColourScale): string[] {
  const scaled = levels.map((level) => shifted(level, -exponent));
  if (format) {
    // Levels may be uneven, so a label must be true both for its size and for its gap.
    const parsed = parseFormat(format);
    const bySize = formatted(scaled, parsed, false);
    return formatted(scaled, parsed, true).map((byGap, at) => byGap && bySize[at]!);
  }
  const gaps = scaled.slice(1).map((level, at) => level - scaled[at]!);
  const shown = scaled.map((level, at) => {
    if (rounded(level, MOST_TYPED_DIGITS) === level) return level;
    const gap = Math.min(gaps[at - 1] ?? Infinity, gaps[at] ?? Infinity);
    const needed = Math.ceil(Math.log10(Math.abs(level) / gap)) + 2;
    return rounded(level, Math.min(Math.max(needed, 3), MOST_DIGITS));
  });
  // The outer gaps are irregular when the user typed the limits.
  const inner = gaps.length > 3 ? gaps.slice(1, -1) : gaps;
  const even = Math.max(...inner) <= 1.5 * Math.min(...inner) && gaps.length > 2;
  return even ? evenLabels(shown) : decadeLabels(shown);
}
