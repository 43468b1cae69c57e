import type { Fact } from '../../data/dataset';
import { typedNumber } from '../../data/text';
import { dopantWithCode } from './quantities';
import type { Records } from './records';

/** By the code on the "M" line, as a deck writes them. */
const ORIENTATIONS = [100, 110, 111];

/** What the file says about the run. Only Stanford's "M" and "I" lines have a known meaning. */
export function factsOf({ notes, codes = [] }: Records, fromStanford: boolean): Fact[] {
  const facts: Fact[] = [];
  const record = (name: string, value: Fact['value'] | undefined, unit = ''): void => {
    if (value) facts.push({ name, value, unit });
  };
  record('simulator', notes.get('v')?.join(' '));
  if (!fromStanford) return facts;

  const [orientation = NaN, temperature] = notes.get('M')?.map(typedNumber) ?? [];
  record('orientation', ORIENTATIONS[orientation]);
  // Zero until the first thermal step, which is no temperature.
  record('process_temperature', temperature, 'K');

  const flags = notes.get('I')?.slice(1) ?? [];
  if (flags.length === codes.length) {
    const implanted = codes.filter((_, column) => flags[column] === '1').flatMap(dopantWithCode);
    record('implanted', [...new Set(implanted)].toSorted().join(', '));
  }
  return facts;
}
