import { rangeOf } from '../../data/columns';
import type { Dataset, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { coordinatesOf } from '../../data/volume';
import { describeExtent } from '../cells';

const MOST_VALUES = 100_000_000;
/** The part of a quantity's range that may be lost without a word. */
const TOLERATED_LOSS = 0.05;

export function checkSize({ quantities }: Dataset, points: number): void {
  if (points * (quantities.length + 2) <= MOST_VALUES) return;
  throw new Problem(
    `${count(points, 'point')} of ${count(quantities.length, 'quantity', 'quantities')} are too many to hold.`,
    'Use fewer points.',
  );
}

export const allOutside = (source: Dataset): Problem =>
  new Problem(
    'All of the new points lie outside the data.',
    `It has ${coordinatesOf(source).map(describeExtent).join(' and ')}.`,
  );

/** Reads the result back at the source's own points, to see whether a peak fell between the steps. */
export function warnOfLoss(source: Quantity, readBack: (row: number) => number, warn: Warn): void {
  const { min = 0, max = 0 } = rangeOf(source.values) ?? {};
  const loss = source.values.reduce(
    (worst, value, row) => Math.max(worst, Math.abs(readBack(row) - value) || 0),
    0,
  );
  if (max === min || loss <= TOLERATED_LOSS * (max - min)) return;
  warn({
    cause: `The new points miss detail: ${source.name} is off by up to ${Math.round((100 * loss) / (max - min))}% of its range between them.`,
    remedy: 'Use more points or a smaller range, and measure before resampling.',
  });
}
