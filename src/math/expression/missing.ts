import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { isBlank } from '../rows';
import type { Program } from './compile';
import type { Scope } from './scope';
import { evaluateTerm, type Block } from './term';

/** Makes all that is not finite missing, and warns of the rows that had no reason to be. */
export function markMissing(
  { re, im }: Block,
  text: string,
  scope: Scope,
  { selections, tokens }: Program,
  warn: Warn,
): void {
  const data = scope.main.value;
  const inputs = [...scope.columns];
  const tests = selections.map((test) => evaluateTerm(test, re.length).re);
  let [failed, kept] = [0, 0];
  for (let row = 0; row < re.length; row++) {
    const isGap = data.kind === 'curve' && isBlank(data, row);
    if (!isGap && Number.isFinite(re[row]) && (!im || Number.isFinite(im[row]))) {
      kept++;
      continue;
    }
    re[row] = NaN;
    if (im) im[row] = NaN;
    const isExpected =
      isGap ||
      tests.some((test) => test[row] === 0) ||
      inputs.some(({ values }) => Number.isNaN(values[row]));
    if (!isExpected) failed++;
  }
  if (failed > 0) {
    const uses = (pattern: RegExp): boolean =>
      tokens.some((token) => token.kind !== 'name' && pattern.test(token.text));
    const remedies = [
      'Look for a division by zero, an overflow, or a log or root of a value out of range.',
      uses(/^[&|]$/) && '& and | take whole numbers.',
      uses(/^deriv$/i) && 'deriv needs a neighbouring row at another position.',
    ];
    warn({
      cause: `${text} has no finite result for ${count(failed, 'value')} of ${re.length}; those are treated as missing.`,
      remedy: remedies.filter(Boolean).join(' '),
    });
  } else if (kept === 0 && tests.length > 0) {
    warn({ cause: `${text} selects nothing, so every value is missing.` });
  }
}
