import type { Warn } from '../../data/diagnostics';
import { shortNumber, typedNumber } from '../../data/text';
import { conversionFactor, displayUnit, integralUnit } from '../../data/units';
import type { Program } from './compile';
import type { Token } from './tokens';

const FEWEST_DECADES = 2;

const calls = (tokens: readonly Token[], name: string): boolean =>
  tokens.some(({ kind, text }) => kind === 'function' && text.toLowerCase() === name);

const usesCalculus = (tokens: readonly Token[]): boolean =>
  calls(tokens, 'integrate') || calls(tokens, 'deriv');

/** A bare power of ten is usually meant to change the unit, which it does not. */
export function warnOfFactor({ root, tokens, factor }: Program, warn: Warn): void {
  const [decades, unit] = [Math.log10(Math.abs(factor)), displayUnit(root.unit)];
  const isPowerOfTen = Math.round(decades) !== 0 && Math.abs(decades - Math.round(decades)) < 1e-12;
  if (!unit || !isPowerOfTen || usesCalculus(tokens)) return;
  warn({
    cause: `The result is multiplied by ${shortNumber(factor)} and still labelled ${unit}.`,
    remedy:
      'If the factor converts the unit, set the new unit, or use "Convert to" in a Scale node.',
  });
}

/** Integrals and slopes are in the data's own units, where people often expect cm. */
export function warnOfCalculusUnit(unit: string, tokens: readonly Token[], warn: Warn): void {
  if (!displayUnit(unit) || !usesCalculus(tokens)) return;
  const factor = tokens.find((_, at) => looksLikeConversion(tokens, at));
  const lengths = unit.match(/\p{L}+/gu)?.filter((symbol) => conversionFactor(symbol, 'm')) ?? [];
  if (factor) {
    warn({
      cause: `The result is labelled ${displayUnit(unit)}, whatever the factor ${factor.text} stands for.`,
      remedy: 'If it converts a unit, set the unit of the result.',
    });
  } else if (calls(tokens, 'integrate') && lengths.length > 1) {
    const wanted = integralUnit(unit, []).unit;
    warn({
      cause: `The result is in ${displayUnit(unit)} and not ${displayUnit(wanted) || 'a pure number'}: integrate does not convert lengths.`,
      remedy: `A Scale node can convert it to ${wanted}.`,
    });
  }
}

function looksLikeConversion(tokens: readonly Token[], at: number): boolean {
  const { kind, text } = tokens[at]!;
  const decades = kind === 'number' ? Math.abs(Math.log10(typedNumber(text)!)) : 0;
  const isFactor = [at - 1, at + 1].some((beside) => /^[*/]$/.test(tokens[beside]?.text ?? ''));
  return isFactor && Number.isInteger(decades) && decades >= FEWEST_DECADES;
}
