import { userInfo } from 'node:os';
import type { Stamp } from '../plot/text/stamp';
import { UsageError } from './arguments';

/** In seconds since 1970, if the environment fixes the time for reproducible output. */
export function fixedEpoch(): number | undefined {
  const text = process.env.SOURCE_DATE_EPOCH;
  if (!text) return undefined;
  if (/^\d{1,11}$/.test(text)) return Number(text);
  throw new UsageError(
    `SOURCE_DATE_EPOCH cannot be "${text}".`,
    'Set it to a whole number of seconds since 1970, or unset it.',
  );
}

export function userName(): string {
  try {
    return process.env.USER || process.env.USERNAME || userInfo().username;
  } catch {
    // A container may run under an id that has no account.
    return '';
  }
}

export function currentStamp(): Stamp {
  const epoch = fixedEpoch();
  const date = epoch === undefined ? new Date() : new Date(epoch * 1000);
  return { date, user: userName(), utc: epoch !== undefined };
}
