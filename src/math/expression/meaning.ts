import type { QuantityHints } from '../../data/dataset';
import { conversionFactor, multiplyUnits } from '../../data/units';

/** What is known of a part of an expression before it is evaluated. */
export interface Meaning {
  readonly unit: string;
  readonly hints: QuantityHints;
  /** Set when the part is a bare number, which adopts the unit of whatever it meets. */
  readonly constant?: number;
}

/** Gives an operation's meaning. `clash` hears of two units that should have been the same. */
export type Rule = (operands: readonly Meaning[], clash: (a: string, b: string) => void) => Meaning;

const varies = ({ constant }: Meaning): boolean => constant === undefined;
const isLogarithmic = ({ hints }: Meaning): boolean =>
  hints.scale === 'log' || hints.scale === 'signed-log';

const logHints = (signed: boolean, floor: number | undefined): QuantityHints => ({
  scale: signed ? 'signed-log' : 'log',
  ...(floor ? { floor } : {}),
});

export const inUnit =
  (unit: string): Rule =>
  () => ({ unit, hints: {} });
export const unknown = inUnit('');
export const pureNumber = inUnit('1');

/** The real or imaginary part. */
export const part: Rule = ([a]) => ({ unit: a!.unit, hints: {} });

/** For sums, min, max and the like, whose operands measure one thing. */
export const alike: Rule = (operands, clash) => {
  const varying = operands.filter(varies);
  const [first, ...others] = varying.map(({ unit }) => unit).filter((unit) => unit !== '');
  if (first === undefined)
    return { unit: varying.length > 0 ? '' : '1', hints: hintsOfSum(operands) };
  const odd = others.find((unit) => unit !== first && conversionFactor(unit, first) !== 1);
  if (odd !== undefined) {
    clash(first, odd);
    return { unit: '', hints: {} };
  }
  return { unit: varying.every(({ unit }) => unit) ? first : '', hints: hintsOfSum(operands) };
};

function hintsOfSum(operands: readonly Meaning[]): QuantityHints {
  const varying = operands.filter(varies);
  if (varying.length === 0 || !varying.every(isLogarithmic)) return {};
  const signed = operands.some(
    ({ hints, constant = 0 }) => hints.scale === 'signed-log' || constant < 0,
  );
  return logHints(signed, Math.max(...varying.map(({ hints }) => hints.floor ?? 0)));
}

function scaled(operand: Meaning, factor: number): Meaning {
  const { unit, hints, constant } = operand;
  if (constant !== undefined) return { unit, hints, constant: constant * factor };
  if (!isLogarithmic(operand) || factor === 0 || !Number.isFinite(factor))
    return { unit, hints: {} };
  const signed = hints.scale === 'signed-log' || factor < 0;
  return { unit, hints: logHints(signed, hints.floor && hints.floor * Math.abs(factor)) };
}

export const negative: Rule = ([a]) => scaled(a!, -1);
export const difference: Rule = ([a, b], clash) => alike([a!, scaled(b!, -1)], clash);

export const magnitude: Rule = ([a]) => ({
  unit: a!.unit,
  hints: isLogarithmic(a!) ? logHints(false, a!.hints.floor) : {},
});

export const product: Rule = ([a, b]) => {
  if (b!.constant !== undefined) return scaled(a!, b!.constant);
  if (a!.constant !== undefined) return scaled(b!, a!.constant);
  return { unit: multiplyUnits(a!.unit, b!.unit), hints: {} };
};

export const quotient: Rule = ([a, b]) =>
  b!.constant === undefined
    ? { unit: multiplyUnits(a!.unit, b!.unit, -1), hints: {} }
    : scaled(a!, 1 / b!.constant);

const raised = ({ unit }: Meaning, exponent: number | undefined): Meaning => ({
  unit: exponent === undefined ? '' : multiplyUnits('1', unit, exponent),
  hints: {},
});

export const power: Rule = ([a, b]) => raised(a!, b!.constant);
export const root: Rule = ([a]) => raised(a!, 0.5);

export const comparison: Rule = (operands, clash) => {
  alike(operands, clash);
  return pureNumber(operands, clash);
};
