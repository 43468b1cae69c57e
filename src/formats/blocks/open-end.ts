import type { Warn } from '../../data/diagnostics';
import { isBlank } from '../text/lines';
import type { Tokens } from '../text/tokens';

/** Neither format marks its end, so only a missing line end hints at a last number cut short. */
export function warnOfOpenEnd(tokens: Tokens, warn: Warn): void {
  if (isBlank(tokens.bytes.at(-1) ?? 0)) return;
  warn({
    ...tokens.place,
    cause: 'The file stops without a line end, so its last number may be cut short.',
    remedy: 'Check that its writer has finished.',
  });
}
