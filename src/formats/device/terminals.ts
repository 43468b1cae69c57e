import type { Fact } from '../../data/dataset';
import { shortNumber } from '../../data/text';

export interface Terminal {
  /** What follows V, VA and I in its names, such as "1" or "(drain)". */
  readonly suffix: string;
  readonly applied: number;
  /** At the contact itself, behind any series resistor. */
  readonly voltage: number;
  readonly current: number;
}

export const terminalFacts = (terminals: readonly Terminal[], currentUnit: string): Fact[] =>
  terminals.flatMap(({ suffix, applied, voltage, current }) => [
    { name: `V${suffix}`, value: voltage, unit: 'V' },
    { name: `VA${suffix}`, value: applied, unit: 'V' },
    { name: `I${suffix}`, value: current, unit: currentUnit },
  ]);

/** Biases are stepped in single precision, so anything below a microvolt is noise. */
const voltsText = (volts: number): string => `${shortNumber(Number(volts.toFixed(6)), 6)} V`;

/** Each contact's voltage, and its applied bias where that differs. */
export function biasTags(terminals: readonly Terminal[]): Record<string, string> {
  const tags: Record<string, string> = {};
  for (const { suffix, applied, voltage } of terminals) {
    tags[`V${suffix}`] = voltsText(voltage);
    if (voltsText(applied) !== voltsText(voltage)) tags[`VA${suffix}`] = voltsText(applied);
  }
  return tags;
}
