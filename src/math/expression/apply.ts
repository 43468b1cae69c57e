import { Problem, type Warn } from '../../data/diagnostics';
import { displayUnit } from '../../data/units';
import type { Operation } from './operations';
import { asRandom, computedTerm, constantTerm, evaluateTerm, type Block, type Term } from './term';

const nameUnit = (unit: string): string => displayUnit(unit) || 'no unit';

export const notForComplex = (subject: string): Problem =>
  new Problem(
    `${subject} needs a real value, and this one is complex.`,
    'Take its mag(...), real(...), imag(...) or phase(...) first.',
  );

/** An operation on its operands. `subject` names it in an error. */
export function applyOperation(
  { rule, real, complex, realOperands = [] }: Operation,
  operands: readonly Term[],
  subject: string,
  warn: Warn,
): Term {
  const inComplex = !real || operands.some(({ isComplex }) => isComplex);
  if (inComplex && (!complex || realOperands.some((place) => operands[place]!.isComplex))) {
    throw notForComplex(subject);
  }
  const ruled = rule(operands, (a, b) =>
    warn({
      cause: `Values in ${nameUnit(a)} and in ${nameUnit(b)} are combined as they stand, with no conversion.`,
      remedy: 'Check that the expression means what you intend.',
    }),
  );
  // What is made from a bare magnitude has no phase either.
  const meaning = operands.some(({ hints }) => hints.magnitudeOnly)
    ? { ...ruled, hints: { ...ruled.hints, magnitudeOnly: !(inComplex && complex!.givesComplex) } }
    : ruled;
  const fillReal = (out: Block, blocks: readonly Block[]): void =>
    real!(
      out.re,
      blocks.map(({ re }) => re),
    );
  const term = inComplex
    ? computedTerm(meaning, complex!.givesComplex, operands, complex!.fill)
    : computedTerm(meaning, false, operands, fillReal);
  if (operands.some(({ constant }) => constant === undefined)) return term;
  if (operands.some(({ isRandom }) => isRandom)) return asRandom(term);
  const { re, im } = evaluateTerm(term, 1);
  return constantTerm(re[0]!, im?.[0]);
}
