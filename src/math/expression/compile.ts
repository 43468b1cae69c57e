import { warnOfAssumedUnit } from '../../data/assumed-unit';
import { Problem, type Warn } from '../../data/diagnostics';
import { count, typedNumber } from '../../data/text';
import { applyOperation, notForComplex } from './apply';
import { applyCalculus, type Calculus } from './calculus';
import { FUNCTIONS, OPERATORS } from './operations';
import { parseTokens, type Syntax } from './parse';
import { randomTerm } from './random';
import type { Scope } from './scope';
import { lacksPhase, NEED_PHASE } from './signals';
import { constantTerm, type Term } from './term';
import { placed, placeOf, tokenize, type Token } from './tokens';
import { unknownFunction, unknownName } from './unknown';

export interface Program {
  readonly root: Term;
  readonly tokens: readonly Token[];
  /** The test of each `select`. Rows that fail one are missing on purpose. */
  readonly selections: readonly Term[];
  /** Takes the magnitude of a real value somewhere. */
  readonly dropsSign: boolean;
  /** The plain number by which the whole result is multiplied; 1 if there is none. */
  readonly factor: number;
}

/** Every function, with how many arguments it takes. */
const ARITIES = new Map<string, { readonly fewest: number; readonly most: number }>([
  ...FUNCTIONS,
  ['select', { fewest: 2, most: 2 }],
  ['integrate', { fewest: 2, most: 2 }],
  ['deriv', { fewest: 2, most: 2 }],
  ['ran', { fewest: 1, most: 1 }],
]);
const FUNCTION_NAMES = [...ARITIES.keys()];

const KEEP_FACTOR = new Set(['unaryMinus', 'unaryPlus', 'abs', 'mag', 'real', 'imag']);
const ORDERINGS = new Set(['smaller', 'smallerEq', 'larger', 'largerEq']);

export function compile(scope: Scope, text: string, seeds: readonly number[], warn: Warn): Program {
  const selections: Term[] = [];
  const factors = new Map<Term, number>();
  let draws = 0;
  let dropsSign = false;

  function compileLeaf(token: Token, warnHere: Warn): Term {
    if (token.kind === 'number') return constantTerm(typedNumber(token.text)!);
    const term = scope.termFor(token.text, token.input, warnHere);
    if (term) return term;
    throw unknownName(scope, text, token, FUNCTION_NAMES);
  }

  function compileCalculus(name: Calculus, y: Term, x: Term, warnHere: Warn): Term {
    const data = scope.main.value;
    if (data.kind !== 'curve') {
      throw new Problem(
        `${name} works along a curve, and this is a ${data.kind}.`,
        `Put a Cutline node first (on the command line, give a line such as --x X), or use the ${name === 'deriv' ? 'Gradient' : 'Integrate'} node.`,
      );
    }
    if (x.isComplex) throw notForComplex(`The variable of ${name}`);
    if (x.constant !== undefined) {
      throw new Problem(`The variable of ${name} is a constant.`, `Write ${name}(y, x).`);
    }
    warnOfAssumedUnit(data, warnHere);
    return applyCalculus(name, data, y, x, warnHere);
  }

  function compileCall(written: string, operands: readonly Term[], warnHere: Warn): Term {
    const name = written.toLowerCase();
    checkArity(written, operands.length);
    if (name === 'ran') return randomTerm([...seeds, draws++]);
    const [first, second] = operands as [Term, Term];
    if (name === 'integrate' || name === 'deriv') {
      return compileCalculus(name, first, second, warnHere);
    }
    if (NEED_PHASE.has(name) && first.hints.magnitudeOnly) throw lacksPhase('this signal');
    dropsSign ||= (name === 'abs' || name === 'mag') && !first.isComplex;
    if (name !== 'select') return applyOperation(FUNCTIONS.get(name)!, operands, written, warnHere);
    selections.push(second);
    const branches = [first, constantTerm(NaN), second];
    return applyOperation(FUNCTIONS.get('merge')!, branches, `The test of ${written}`, warnHere);
  }

  function compileTerm(syntax: Syntax): Term {
    const { token, operator } = syntax;
    const operands = syntax.operands.map(compileTerm);
    const warnHere: Warn = (warning) => warn({ ...warning, place: placeOf(token.column) });
    const term = placed(token.column, () => {
      if (operator) {
        const subject = ORDERINGS.has(operator) ? 'A comparison of size' : 'A logical operator';
        return applyOperation(OPERATORS.get(operator)!, operands, subject, warnHere);
      }
      return token.kind === 'function'
        ? compileCall(token.text, operands, warnHere)
        : compileLeaf(token, warnHere);
    });
    const sizes = operands.map((operand) => operand.constant ?? factors.get(operand)!);
    factors.set(term, factorOf(operator ?? token.text.toLowerCase(), operands, sizes));
    return term;
  }

  const isFunction = (name: string): boolean => ARITIES.has(name.toLowerCase());
  const tokens = tokenize(text, {
    isFunction,
    isInput: (name) => scope.isInput(name),
    isName: (name, input) => scope.isName(name, input),
  });
  // Ahead of parsing, since a mistyped signal such as id(m1.a) is not valid syntax either.
  const stranger = tokens.find(({ kind, text: name }) => kind === 'function' && !isFunction(name));
  if (stranger) throw unknownFunction(scope, text, stranger, FUNCTION_NAMES);
  const root = compileTerm(parseTokens(tokens));
  return { root, tokens, selections, dropsSign, factor: factors.get(root)! };
}

/** `sizes` holds the value of each operand that is a number, and the factor of each other. */
function factorOf(operation: string, operands: readonly Term[], sizes: readonly number[]): number {
  const [a = 1, b = 1] = sizes;
  const [isFirstPlain, isSecondPlain] = operands.map(({ constant }) => constant !== undefined);
  if (operation === 'multiply' && (isFirstPlain || isSecondPlain)) return a * b;
  if (operation === 'divide' && isSecondPlain) return a / b;
  return KEEP_FACTOR.has(operation) ? a : 1;
}

function checkArity(name: string, given: number): void {
  const { fewest, most } = ARITIES.get(name.toLowerCase())!;
  if (given >= fewest && given <= most) return;
  throw new Problem(
    `${name} is given ${count(given, 'argument')}.`,
    `It takes ${most > fewest ? 'at least ' : ''}${fewest}.`,
  );
}
