import {
  create,
  parseDependencies,
  type ConditionalNode,
  type FunctionNode,
  type MathNode,
  type OperatorNode,
  type ParenthesisNode,
  type RelationalNode,
  type SymbolNode,
} from 'mathjs/number';
import { problemAt, type Token } from './tokens';

/** A number or a name, or an operator or function with its operands. */
export interface Syntax {
  /** For an operator, the first token of its first operand. */
  readonly token: Token;
  /** The operator, by mathjs's name for it. */
  readonly operator?: string;
  readonly operands: readonly Syntax[];
}

/** Parsing and evaluation recurse, so these keep the stack from overflowing. */
const MOST_TOKENS = 600;
const MOST_NESTING = 50;

const SPELLINGS = new Map([
  ['**', '^'],
  ['&&', 'and'],
  ['||', 'or'],
  ['!', 'not'],
  ['/=', '!='],
  ['−', '-'],
  // Unbracketed, mathjs reads the end of a ? b ? c : d : e as the range d:e.
  ['?', '? ('],
  [':', ') :'],
]);
const PREFIXES = new Set(['(', '+', '-', '−', '!']);
const CONNECTIVES = new Set(['and', 'or', 'bitAnd', 'bitOr']);
const CHOICE = 'Write test ? a : b.';

let parser: ((source: string) => MathNode) | undefined;

/**
 * mathjs sees only our operators, and a placeholder for each other token. So its own ideas of
 * numbers, names, units and constants never apply, and every leaf knows its column.
 */
export function parseTokens(tokens: readonly Token[]): Syntax {
  checkOrder(tokens);
  checkBrackets(tokens);
  const words = tokens.map(({ kind, text }, index) =>
    kind === 'symbol' ? (SPELLINGS.get(text) ?? text) : `t${index}`,
  );
  parser ??= create({ parseDependencies: parseDependencies! }).parse;
  return convert(parser(words.join(' ')), tokens);
}

const tooLong = ({ column }: Token): Error =>
  problemAt(column, 'The expression is too long or too deeply nested.', 'Split it into steps.');

/** Values and operators must take turns. This refuses 2 x, 2e and 3!, which mathjs would accept. */
function checkOrder(tokens: readonly Token[]): void {
  if (tokens.length > MOST_TOKENS) throw tooLong(tokens[MOST_TOKENS]!);
  let wantsValue = true;
  for (const { kind, text, column } of tokens) {
    const isSymbol = kind === 'symbol';
    if (wantsValue && isSymbol && !PREFIXES.has(text)) {
      throw problemAt(column, `A value is missing before "${text}".`, 'Add a number or a name.');
    }
    if (!wantsValue && (!isSymbol || text === '(' || text === '!')) {
      throw problemAt(
        column,
        `An operator is missing before "${text}".`,
        'Write * to multiply, and put a name with odd characters in double quotes.',
      );
    }
    wantsValue = isSymbol ? text !== ')' : kind === 'function';
  }
  if (wantsValue) {
    const { column, text } = tokens.at(-1)!;
    throw problemAt(column, `A value is missing after "${text}".`, 'Add a number or a name.');
  }
}

/** "?" and ":" pair up like brackets. With this and the order right, mathjs finds no fault. */
function checkBrackets(tokens: readonly Token[]): void {
  const open: { token: Token; isCall: boolean }[] = [];
  const unclosed = ({ text, column }: Token): Error =>
    text === '?'
      ? problemAt(column, 'This "?" has no ":" after it.', CHOICE)
      : problemAt(column, 'This "(" is never closed.', 'Add a ")".');
  tokens.forEach((token, index) => {
    if (token.kind !== 'symbol') return;
    const { text, column } = token;
    const inner = open.at(-1);
    if (text === '(' || text === '?') {
      const isCall = tokens[index - 1]?.kind === 'function';
      if (open.push({ token, isCall }) > MOST_NESTING) throw tooLong(token);
    } else if (text === ':' && open.pop()?.token.text !== '?') {
      throw problemAt(column, 'This ":" has no "?" before it.', CHOICE);
    } else if ((text === ')' || text === ',') && inner?.token.text === '?') {
      throw unclosed(inner.token);
    } else if (text === ')' && !open.pop()) {
      throw problemAt(column, 'This ")" closes nothing.', 'Remove it, or add a "(".');
    } else if (text === ',' && !inner?.isCall) {
      throw problemAt(
        column,
        'A comma belongs between the arguments of a function.',
        'Write decimals with a point.',
      );
    }
  });
  if (open.length > 0) throw unclosed(open.at(-1)!.token);
}

function convert(node: MathNode, tokens: readonly Token[]): Syntax {
  const tokenOf = ({ name }: SymbolNode): Token => tokens[Number(name.slice(1))]!;
  const convertAll = (nodes: readonly MathNode[]): Syntax[] =>
    nodes.map((part) => convert(part, tokens));
  const applied = (operator: string, nodes: readonly MathNode[]): Syntax => {
    const operands = convertAll(nodes);
    return { token: operands[0]!.token, operator, operands };
  };
  const firstColumn = (part: MathNode): number =>
    tokenOf(part.filter(({ type }) => type === 'SymbolNode')[0] as SymbolNode).column;

  switch (node.type) {
    case 'SymbolNode':
      return { token: tokenOf(node as SymbolNode), operands: [] };
    case 'ParenthesisNode':
      return convert((node as ParenthesisNode).content, tokens);
    case 'FunctionNode': {
      const { fn, args } = node as FunctionNode;
      return { token: tokenOf(fn), operands: convertAll(args) };
    }
    case 'ConditionalNode': {
      const { condition, trueExpr, falseExpr } = node as ConditionalNode;
      return applied('choose', [condition, trueExpr, falseExpr]);
    }
    case 'OperatorNode': {
      const { fn, args } = node as OperatorNode;
      // C reads !a > b as (!a) > b and Fortran as !(a > b), so neither is guessed.
      if (args.length === 2 && !CONNECTIVES.has(fn) && isNot(args[0]!)) {
        throw problemAt(
          firstColumn(node),
          'It is unclear how far the "!" reaches.',
          'Add brackets: !(a > b) or (!a) > b.',
        );
      }
      return applied(fn, args);
    }
    case 'RelationalNode':
      throw problemAt(
        firstColumn((node as RelationalNode).params[1]!),
        'Comparisons cannot be chained.',
        'Write a < b && b < c.',
      );
    default:
      throw new Error(`the parser gave a ${node.type}`);
  }
}

const isNot = (node: MathNode): boolean =>
  node.type === 'OperatorNode' && (node as OperatorNode).fn === 'not';
