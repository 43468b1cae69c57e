import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';

export function warnOfMissing(missing: number, warn: Warn): void {
  if (missing > 0) {
    warn({ cause: `The file holds ${count(missing, 'value')} of nan or inf, read as missing.` });
  }
}
