import { count } from '../../data/text';
import { describeTags } from '../../data/values';
import { isReady } from '../../engine/entries';
import type { Entry } from '../../engine/types';

export interface NodeReport {
  readonly level: 'ok' | 'warning' | 'error' | 'blocked';
  readonly line: string;
}

const MOST_NUMBERS = 2;

/** A node's entries in one line. */
export function reportOn(entries: readonly Entry[]): NodeReport {
  const ready = entries.filter(isReady);
  const stopped = entries.filter((entry) => !isReady(entry));
  const failure = stopped.find(({ status }) => status === 'failed');
  if (failure) {
    const others = stopped.length > 1 ? ` and ${stopped.length - 1} more` : '';
    const share = entries.length > 1 ? `${describeTags(failure.tags)}${others}: ` : '';
    return { level: 'error', line: share + failure.error.cause };
  }
  if (stopped[0] && ready.length === 0)
    return { level: 'blocked', line: `Waiting for ${stopped[0].origin}` };
  const level = ready.some(({ warnings }) => warnings.length) ? 'warning' : 'ok';
  const [first] = ready;
  if (!first) return { level, line: '' };
  if (entries.length === 1) return { level, line: first.summary.line };
  if (first.summary.kind === 'result' && stopped.length === 0 && ready.length <= MOST_NUMBERS)
    return { level, line: ready.map(({ summary }) => summary.line).join('; ') };
  const skipped = stopped.length ? `, ${stopped.length} skipped` : '';
  return { level, line: count(ready.length, first.summary.kind) + skipped };
}
