import { Problem } from '../../data/diagnostics';
import { typedNumber } from '../../data/text';

/** With the band above the last, as many as the screen can draw. */
export const MOST_TYPED_LEVELS = 199;
/** Enough to keep what was typed, and few enough to drop the rounding in 0.1 + 0.2. */
const DIGITS = 14;
const SLACK = 1e-9;

const NOTATIONS = new Map([
  ['e', { first: 'count', logarithmic: false, example: 'e 5 1 5' }],
  ['s', { first: 'step', logarithmic: false, example: 's 0.5 0 2' }],
  ['l', { first: 'count', logarithmic: true, example: 'l 5 1e14 1e18' }],
  ['d', { first: 'factor', logarithmic: true, example: 'd 10 1e4 1e6' }],
]);

/** Rising and distinct levels from numbers and ranges in POSTMINI's e, s, l, d notation. */
export function parseLevels(text: string): number[] {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const levels = new Set<number>();
  for (let at = 0; at < words.length; at++) {
    const word = words[at]!;
    const value = typedNumber(word);
    if (value !== undefined) levels.add(value + 0);
    else if (NOTATIONS.has(word.toLowerCase())) {
      for (const level of expand(words.slice(at, at + 4))) levels.add(level);
      at += 3;
    } else {
      throw new Problem(
        `The level "${word}" is neither a number nor one of e, s, l and d.`,
        'Write numbers and ranges with spaces between them, such as: 0 0.5 e 5 1 5',
      );
    }
  }
  checkCount(levels.size, 'The level values make');
  return [...levels].sort((a, b) => a - b);
}

function checkCount(count: number, subject: string): void {
  if (count <= MOST_TYPED_LEVELS) return;
  throw new Problem(
    `${subject} ${count} levels, and a map holds ${MOST_TYPED_LEVELS}.`,
    'Ask for fewer, or take a larger step.',
  );
}

function expand(words: readonly string[]): number[] {
  const letter = words[0]!.toLowerCase();
  const { first, logarithmic, example } = NOTATIONS.get(letter)!;
  const subject = `The range "${words.join(' ')}"`;
  const fault = (cause: string): Problem =>
    new Problem(
      `${subject} ${cause}.`,
      `Write ${letter}, the ${first}, the minimum and the maximum, as in: ${example}`,
    );
  const [amount, from, to] = words.slice(1).map((word) => typedNumber(word));
  if (amount === undefined || from === undefined || to === undefined) {
    throw fault('needs three numbers');
  }
  if (logarithmic && Math.sign(from) * Math.sign(to) <= 0) {
    throw fault('is logarithmic, so its ends must have one sign and cannot be zero');
  }
  const decades = (value: number): number => Math.log10(Math.abs(value));
  const span = logarithmic ? decades(to) - decades(from) : to - from;

  let [count, step] = [amount, span / Math.max(amount - 1, 1)];
  if (first !== 'count') {
    const size = Math.abs(logarithmic ? Math.log10(amount) : amount);
    if (!(size > 0 && size < Infinity)) throw fault(`cannot advance by a ${first} of ${amount}`);
    [count, step] = [Math.floor(Math.abs(span) / size + SLACK) + 1, size * Math.sign(span)];
  } else if (!Number.isInteger(count) || count < (from === to ? 1 : 2)) {
    throw fault('needs a whole count of 2 or more');
  }
  checkCount(count, `${subject} makes`);

  return Array.from({ length: count }, (_, index) => {
    if (index === 0) return from + 0;
    if (logarithmic) return Number((from * 10 ** (step * index)).toPrecision(DIGITS - 1));
    // Rounded at the size of the ends, so that a level meant to be zero is zero.
    const decade = Math.ceil(Math.max(decades(from), decades(to))) - DIGITS;
    return span === 0
      ? from
      : Number(`${Math.round((from + step * index) / 10 ** decade)}e${decade}`);
  });
}
