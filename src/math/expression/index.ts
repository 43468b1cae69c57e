import type { Dataset, Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { matchQuantity, pickQuantity } from '../../data/names';
import { count } from '../../data/text';
import { isBlank } from '../rows';
import { compile } from './compile';
import { evaluateTerm } from './evaluate';
import { spellOut } from './names';

/** A quantity from its name or from an expression. Empty text gives the current one. */
export function evaluateExpression(dataset: Dataset, text: string, warn: Warn): Quantity {
  const name = text.trim();
  const named = name === '' ? pickQuantity(dataset) : matchQuantity(dataset.quantities, name);
  if (named && (name === '' || !named.namedByFormula)) return named;

  if (name.toLowerCase() === 'value') return pickQuantity(dataset);

  const { root, inputs } = compile(dataset, text, warn);
  const values = evaluateTerm(root, (inputs[0] ?? dataset.x).values.length);
  let failed = 0;
  for (let row = 0; row < values.length; row++) {
    if (dataset.kind === 'curve' && isBlank(dataset, row)) {
      values[row] = NaN;
    } else if (!Number.isFinite(values[row])) {
      values[row] = NaN;
      if (!inputs.some((input) => Number.isNaN(input.values[row]))) failed++;
    }
  }
  if (failed > 0) {
    warn({
      cause: `${name} has no finite result for ${count(failed, 'value')} of ${values.length}; those are treated as missing.`,
      remedy: 'Look for a division by zero, an overflow, or a log or root of a value out of range.',
    });
  }
  const { unit } = root;
  const folded = /\babs\s*\(/i.test(text) || inputs.some((input) => input.hints.folded);
  const hints = folded ? { ...root.hints, folded } : root.hints;
  const onCells = inputs[0]?.onCells && { onCells: true };
  return {
    name: spellOut(dataset, name),
    namedByFormula: true,
    aliases: [],
    unit,
    hints,
    values,
    ...onCells,
  };
}
