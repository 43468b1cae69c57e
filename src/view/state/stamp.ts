import type { Stamp } from '../../plot/text/stamp';

/** Empty when the page comes from a static host. */
const fromServer = (name: string): string =>
  document.querySelector<HTMLMetaElement>(`meta[name="postmini-${name}"]`)?.content ?? '';

export function currentStamp(): Stamp {
  const epoch = fromServer('epoch');
  const date = epoch ? new Date(Number(epoch) * 1000) : new Date();
  return { date, user: fromServer('user'), utc: epoch !== '' };
}
