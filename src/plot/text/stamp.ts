import type { Figure } from '../../data/figure';
import { fillStamps, type StampTexts } from './mathmode';

/** What `\date`, `\time` and `\user` stand for. It is handed in, so that nodes stay pure. */
export interface Stamp {
  readonly date: Date;
  readonly user: string;
  /** In place of local time, for a fixed date that must read the same everywhere. */
  readonly utc?: boolean;
}

/** A figure's only texts that come from files and are not mathmode. */
const PLAIN_WORDS = new Set(['categories', 'material']);
const MINUTE = 60_000;

/** The figure with its stamps filled in. Parts that have none are the same objects as before. */
export function withStamp<F extends Figure>(figure: F, { date, user, utc }: Stamp): F {
  const clock = new Date(date.getTime() - (utc ? 0 : date.getTimezoneOffset() * MINUTE));
  const [day, time] = clock.toISOString().split('T') as [string, string];
  return stamped(figure, { date: day, time: time.slice(0, 5), user }) as F;
}

function stamped(part: unknown, texts: StampTexts): unknown {
  if (typeof part === 'string') return part.includes('\\') ? fillStamps(part, texts) : part;
  if (typeof part !== 'object' || part === null || ArrayBuffer.isView(part)) return part;
  let copy: object | undefined;
  for (const [key, before] of Object.entries(part)) {
    const after: unknown = PLAIN_WORDS.has(key) ? before : stamped(before, texts);
    if (Object.is(after, before)) continue;
    copy ??= Array.isArray(part) ? part.slice() : { ...part };
    Object.assign(copy, { [key]: after });
  }
  return copy ?? part;
}
