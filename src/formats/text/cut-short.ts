import type { Warn } from '../../data/diagnostics';
import { isBlank } from './lines';
import type { Tokens } from './tokens';

const exponentDigits = (text: string): number => /[-+](\d+)$/.exec(text.slice(1))?.[1]?.length ?? 0;

/**
 * Whether the file stops inside its current number, judged by a model that is known to be whole.
 * Only a missing or short exponent shows that, and only that changes a number by much.
 */
export const isCutShort = (tokens: Tokens, model: string): boolean =>
  tokens.unterminated && exponentDigits(tokens.text()) < Math.min(exponentDigits(model), 2);

/** Where a format does not mark its end, only a missing line end hints at a last number cut short. */
export function warnOfOpenEnd(tokens: Tokens, warn: Warn): void {
  if (isBlank(tokens.bytes.at(-1) ?? 0)) return;
  warn({
    ...tokens.place,
    cause: 'The file stops without a line end, so its last number may be cut short.',
    remedy: 'Check that its writer has finished.',
  });
}
