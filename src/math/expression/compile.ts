import type { Dataset, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { offerChoices } from '../../data/names';
import { count, typedNumber } from '../../data/text';
import { displayUnit } from '../../data/units';
import type { Meaning } from './meaning';
import { knownNames, lookUp } from './names';
import { FUNCTIONS, OPERATORS, type Kernel, type Operation } from './operations';
import { parseTokens, type Syntax } from './parse';
import { endOfBrackets, problemAt, tokenize, type Token } from './tokens';

/** A constant, a quantity, or a kernel with its operands. */
export interface Term extends Meaning {
  readonly quantity?: Quantity;
  readonly run?: Kernel;
  readonly operands?: readonly Term[];
}

export interface Program {
  readonly root: Term;
  /** The quantities that it reads: all on vertices or all on cells. */
  readonly inputs: readonly Quantity[];
}

const constant = (value: number): Term => ({ unit: '1', hints: {}, constant: value });

export function compile(dataset: Dataset, text: string, warn: Warn): Program {
  const inputs = new Set<Quantity>();

  function compileName({ text: name, column }: Token): Term {
    const quantity = placed(column, () => lookUp(dataset, name));
    if (!quantity) {
      if (name.toLowerCase() === 'pi') return constant(Math.PI);
      const remedy = FUNCTIONS.has(name.toLowerCase())
        ? `To call the function, write ${name}(...).`
        : offerChoices(name, knownNames(dataset));
      throw problemAt(column, `There is no quantity "${name}".`, remedy);
    }
    const [first = quantity] = inputs;
    if (!first.onCells !== !quantity.onCells) throw mixedPlaces(first, quantity, column);
    inputs.add(quantity);
    return { unit: quantity.unit, hints: quantity.hints, quantity };
  }

  function compileTerm(syntax: Syntax): Term {
    const { token, operator } = syntax;
    if (!operator && token.kind === 'number') return constant(typedNumber(token.text)!);
    if (!operator && token.kind === 'name') return compileName(token);
    const { run, rule } = operator ? OPERATORS.get(operator)! : functionOf(syntax);
    const operands = syntax.operands.map(compileTerm);
    if (operands.every((operand) => operand.constant !== undefined)) {
      const out = new Float64Array(1);
      run(
        out,
        operands.map((operand) => Float64Array.of(operand.constant!)),
      );
      return constant(out[0]!);
    }
    const { unit, hints } = rule(operands, (a, b) =>
      warn({
        cause: `Values in ${nameUnit(a)} and in ${nameUnit(b)} are combined as they stand, with no conversion.`,
        remedy: 'Check that the expression means what you intend.',
        place: `column ${token.column}`,
      }),
    );
    return { unit, hints, run, operands };
  }

  const tokens = tokenize(text, {
    isFunction: (name) => FUNCTIONS.has(name.toLowerCase()),
    isQuantity: (name) => lookUp(dataset, name) !== undefined,
  });
  // Ahead of parsing, since a mistyped signal such as v(n+) is not valid syntax either.
  const stranger = tokens.find(
    ({ kind, text }) => kind === 'function' && !FUNCTIONS.has(text.toLowerCase()),
  );
  if (stranger) throw unknownCall(dataset, text, stranger);
  const root = compileTerm(parseTokens(tokens));
  return { root, inputs: [...inputs] };
}

const nameUnit = (unit: string): string => displayUnit(unit) || 'no unit';

function placed<T>(column: number, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw problemAt(column, error.diagnostic.cause, error.diagnostic.remedy ?? '');
  }
}

function functionOf({ token, operands }: Syntax): Operation {
  const operation = FUNCTIONS.get(token.text.toLowerCase())!;
  const { fewest, most } = operation;
  if (operands.length >= fewest && operands.length <= most) return operation;
  throw problemAt(
    token.column,
    `${token.text} is given ${count(operands.length, 'argument')}.`,
    `It takes ${most > fewest ? 'at least ' : ''}${fewest}.`,
  );
}

function unknownCall(dataset: Dataset, text: string, { text: name, column }: Token): Problem {
  const names = knownNames(dataset);
  if (names.some((known) => known.toLowerCase().startsWith(`${name.toLowerCase()}(`))) {
    const signal = text.slice(column - 1, endOfBrackets(text, column - 1));
    return problemAt(column, `There is no quantity "${signal}".`, offerChoices(signal, names));
  }
  const remedy = lookUp(dataset, name)
    ? `To multiply by ${name}, write ${name}*(...).`
    : offerChoices(name, [...FUNCTIONS.keys()]);
  return problemAt(column, `There is no function "${name}".`, remedy);
}

function mixedPlaces(a: Quantity, b: Quantity, column: number): Problem {
  const [onCells, onVertices] = a.onCells ? [a, b] : [b, a];
  return problemAt(
    column,
    `${onCells.name} has a value for each cell and ${onVertices.name} one for each vertex, so they cannot be combined.`,
    'Take a cutline first: along it they share their samples.',
  );
}
