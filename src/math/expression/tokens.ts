import { Problem } from '../../data/diagnostics';
import { typedNumber } from '../../data/text';

export interface Token {
  readonly kind: 'number' | 'name' | 'function' | 'symbol';
  /** As typed, but a name is without its quotes. */
  readonly text: string;
  /** From 1. */
  readonly column: number;
}

export interface Vocabulary {
  readonly isFunction: (name: string) => boolean;
  readonly isQuantity: (name: string) => boolean;
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?/iy;
const NAME = /[\p{L}_][\p{L}\p{N}_]*/uy;
const QUOTED = /"(?:[^"]|"")*"/y;
const SYMBOL = /\*\*|&&|\|\||[<>=!/]=|[-−+*/^<>!?:(),]/y;
const OPENING = /\s*\(/y;
const BLANKS = /\s*/y;

const MISTAKES = new Map([
  ['=', 'Write == to compare.'],
  ['&', 'Write && for "and".'],
  ['|', 'Write || for "or", or abs(...) for a magnitude.'],
  ['"', 'Close the name with a second double quote.'],
]);
const OPERATORS =
  'The operators are + - * / ** ^ < <= > >= == != && || ! and ?:. Put a name with other characters in double quotes.';

export const problemAt = (column: number, cause: string, remedy: string): Problem =>
  new Problem(cause, remedy, { place: `expression column ${column}` });

export function tokenize(text: string, vocabulary: Vocabulary): Token[] {
  const tokens: Token[] = [];
  let at = matchAt(BLANKS, text, 0)!.length;
  while (at < text.length) {
    const { length, ...token } = readToken(text, at, vocabulary);
    tokens.push({ ...token, column: at + 1 });
    at += length;
    at += matchAt(BLANKS, text, at)!.length;
  }
  return tokens;
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

type Reading = Omit<Token, 'column'> & { readonly length: number };

function readToken(text: string, at: number, vocabulary: Vocabulary): Reading {
  const number = matchAt(NUMBER, text, at);
  if (number) {
    if (typedNumber(number) === undefined) {
      throw problemAt(at + 1, `The number ${number} is too large.`, 'The largest is 1.79e308.');
    }
    return { kind: 'number', text: number, length: number.length };
  }
  const name = matchAt(NAME, text, at);
  if (name) return readName(text, at, name, vocabulary);
  const quoted = matchAt(QUOTED, text, at);
  if (quoted) {
    return { kind: 'name', text: quoted.slice(1, -1).replaceAll('""', '"'), length: quoted.length };
  }
  const symbol = matchAt(SYMBOL, text, at);
  if (symbol) return { kind: 'symbol', text: symbol, length: symbol.length };
  const character = String.fromCodePoint(text.codePointAt(at)!);
  throw problemAt(
    at + 1,
    `The character ${character} cannot stand here.`,
    MISTAKES.get(character) ?? OPERATORS,
  );
}

/** Brackets after a name make a call, or belong to a signal such as i(vdd#branch). */
function readName(text: string, at: number, name: string, vocabulary: Vocabulary): Reading {
  const { length } = name;
  if (!matchAt(OPENING, text, at + length)) return { kind: 'name', text: name, length };
  if (!vocabulary.isFunction(name)) {
    const signal = text.slice(at, endOfBrackets(text, at));
    const spelling = [signal, signal.replace(/\s/g, '')].find(vocabulary.isQuantity);
    if (spelling) return { kind: 'name', text: spelling, length: signal.length };
  }
  return { kind: 'function', text: name, length };
}

/** The place after the bracket that closes the first one opened from `at` on. */
export function endOfBrackets(text: string, at: number): number {
  for (let depth = 0; at < text.length; at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return at + 1;
  }
  return text.length;
}
