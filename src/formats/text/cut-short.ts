import type { Tokens } from './tokens';

const exponentDigits = (text: string): number => /[-+](\d+)$/.exec(text.slice(1))?.[1]?.length ?? 0;

/**
 * Whether the file stops inside its current number, judged by a model that is known to be whole.
 * Only a missing or short exponent shows that, and only that changes a number by much.
 */
export const isCutShort = (tokens: Tokens, model: string): boolean =>
  tokens.unterminated && exponentDigits(tokens.text()) < Math.min(exponentDigits(model), 2);
