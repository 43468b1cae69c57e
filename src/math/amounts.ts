import type { Quantity } from '../data/dataset';
import { Problem } from '../data/diagnostics';

/** The numbers that stand for words can be copied, but not computed with. */
export function checkAmounts(...columns: readonly Quantity[]): void {
  const words = columns.find(({ categories }) => categories);
  if (!words) return;
  throw new Problem(`${words.name} holds words, not amounts.`, 'Choose a column of numbers.');
}
