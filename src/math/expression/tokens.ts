import { Problem } from '../../data/diagnostics';
import { typedNumber } from '../../data/text';

export interface Token {
  readonly kind: 'number' | 'name' | 'function' | 'symbol';
  /** As typed, but a name is without its quotes. */
  readonly text: string;
  /** From 1. */
  readonly column: number;
  /** How many characters it takes up. */
  readonly length: number;
  /** For a name, the other input that it is from. Empty text is then that input's value. */
  readonly input?: string;
}

export interface Vocabulary {
  readonly isFunction: (name: string) => boolean;
  readonly isInput: (name: string) => boolean;
  readonly isName: (name: string, input?: string) => boolean;
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?/iy;
/** With the marks of circuit simulators, none of which is an operator: @m1[id], vdd#branch. */
const NAME = /[\p{L}_@][\p{L}\p{N}_@#$]*(?:\[[^\]]*\])?/uy;
const DOTTED_NAME = /[\p{L}_@][\p{L}\p{N}_@#$.]*(?:\[[^\]]*\])?/uy;
const QUOTED = /"(?:[^"]|"")*"/y;
const SYMBOL = /\*\*|&&|\|\||[<>=!/]=|[-−+*/^<>!?:(),&|]/y;
const OPENING = /\s*\(/y;
const BLANKS = /\s*/y;

const MISTAKES = new Map([
  ['=', 'Write == to compare.'],
  ['"', 'Close the name with a second double quote.'],
]);
const OPERATORS =
  'The operators are + - * / ** ^ < <= > >= == != & | && || ! and ?:. Put a name with other characters in double quotes.';

export const placeOf = (column: number): string => `expression column ${column}`;

export const problemAt = (column: number, cause: string, remedy?: string): Problem =>
  new Problem(cause, remedy, { place: placeOf(column) });

/** Gives a column to any problem that does not have a place yet. */
export function placed<T>(column: number, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    if (!(error instanceof Problem) || error.diagnostic.place) throw error;
    throw problemAt(column, error.diagnostic.cause, error.diagnostic.remedy);
  }
}

export function tokenize(text: string, vocabulary: Vocabulary): Token[] {
  const tokens: Token[] = [];
  let at = matchAt(BLANKS, text, 0)!.length;
  while (at < text.length) {
    const token = placed(at + 1, () => readToken(text, at, vocabulary));
    tokens.push({ ...token, column: at + 1 });
    at += token.length;
    at += matchAt(BLANKS, text, at)!.length;
  }
  return tokens;
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

type Reading = Omit<Token, 'column'>;

function readToken(text: string, at: number, vocabulary: Vocabulary): Reading {
  const number = matchAt(NUMBER, text, at);
  if (number) {
    if (typedNumber(number) === undefined) {
      throw problemAt(at + 1, `The number ${number} is too large.`, 'The largest is 1.79e308.');
    }
    return { kind: 'number', text: number, length: number.length };
  }
  const word = matchAt(NAME, text, at);
  if (word && !matchAt(OPENING, text, at + word.length) && vocabulary.isInput(word)) {
    return readInput(text, at, word, vocabulary);
  }
  const name = readQuoted(text, at) ?? readName(text, at, vocabulary);
  if (name) return name;
  const symbol = matchAt(SYMBOL, text, at);
  if (symbol) return { kind: 'symbol', text: symbol, length: symbol.length };
  const character = String.fromCodePoint(text.codePointAt(at)!);
  throw problemAt(
    at + 1,
    `The character ${character} cannot stand here.`,
    MISTAKES.get(character) ?? OPERATORS,
  );
}

/** The name of another input, with the dot and the name that may follow it. */
function readInput(text: string, at: number, input: string, vocabulary: Vocabulary): Reading {
  const dot = at + input.length;
  if (text[dot] !== '.') return { kind: 'name', text: '', input, length: input.length };
  const member = readQuoted(text, dot + 1) ?? readName(text, dot + 1, vocabulary, input);
  if (!member) {
    throw problemAt(
      dot + 1,
      `A name is missing after "${input}.".`,
      `Write ${input}.NAME, or ${input}."NAME" if it has odd characters.`,
    );
  }
  return { ...member, input, length: input.length + 1 + member.length };
}

function readQuoted(text: string, at: number): Reading | undefined {
  const quoted = matchAt(QUOTED, text, at);
  if (!quoted) return undefined;
  return { kind: 'name', text: quoted.slice(1, -1).replaceAll('""', '"'), length: quoted.length };
}

/** Brackets after a name make a call, or belong to a signal such as i(vdd#branch). */
function readName(
  text: string,
  at: number,
  vocabulary: Vocabulary,
  input?: string,
): Reading | undefined {
  const isKnown = (name: string): boolean => vocabulary.isName(name, input);
  const dotted = matchAt(DOTTED_NAME, text, at);
  const name = dotted?.includes('.') && isKnown(dotted) ? dotted : matchAt(NAME, text, at);
  if (!name) return undefined;
  const { length } = name;
  if (!matchAt(OPENING, text, at + length)) return { kind: 'name', text: name, length };
  if (input || !vocabulary.isFunction(name)) {
    const signal = text.slice(at, endOfBrackets(text, at));
    const spelling = [signal, signal.replace(/\s/g, '')].find(isKnown) ?? (input && signal);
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
