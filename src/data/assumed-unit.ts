import type { DatasetBase } from './dataset';
import type { Warn } from './diagnostics';

/** The fact that a reader adds when a file leaves its length unit open. Facts follow the data downstream. */
export const ASSUMED_UNIT_FACT = 'assumed length unit';

/** Such as "cm (DEVSIM's convention)" or "none". */
export const assumedUnitOf = ({ facts }: DatasetBase): string | undefined =>
  facts?.find(({ name }) => name === ASSUMED_UNIT_FACT)?.value.toString();

/** For a result whose size depends on the unit of length. */
export function warnOfAssumedUnit(data: DatasetBase, warn: Warn): void {
  const assumed = assumedUnitOf(data);
  if (assumed === undefined) return;
  warn({
    cause: `The file does not state its length unit, so this result assumes ${assumed}.`,
    remedy: 'Set or confirm "Length unit" in the reader (--length-unit).',
  });
}
