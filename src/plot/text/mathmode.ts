import { withMicro } from '../../data/units';

export type Script = 'base' | 'super' | 'sub';

export interface Glyph {
  readonly character: string;
  readonly script: Script;
}

const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho ' +
  'sigma tau upsilon phi chi psi omega';
const GREEK_LETTERS = 'αβγδεζηθικλμνξοπρστυφχψω';
/** Scenes have one typeface, so these are accepted and change nothing. */
const TYPEFACES = 'rm bf it roman bold italic Times Courier Helvetica'.split(' ');

const COMMANDS = new Map<string, string>([
  ...GREEK_NAMES.split(' ').flatMap((name, index): [string, string][] => [
    [name, GREEK_LETTERS[index]!],
    [name[0]!.toUpperCase() + name.slice(1), GREEK_LETTERS[index]!.toUpperCase()],
  ]),
  ...TYPEFACES.map((name): [string, string] => [name, '']),
  ...Object.entries({ cdot: '·', times: '×', pm: '±', leq: '≤', geq: '≥', approx: '≈', neq: '≠' }),
  ...Object.entries({ int: '∫', oint: '∮', sum: '∑', partial: '∂', nabla: '∇', surd: '√' }),
  ...Object.entries({ infty: '∞', prime: '′', bot: '⊥', AA: 'Å', degree: '°' }),
]);

const TOKEN = /\\[A-Za-z]+ ?|\\[\\_^{};]|[_^]\{|./gsu;
const commandIn = (token: string): string | undefined => /^\\([A-Za-z]+)/.exec(token)?.[1];

/** Never fails: what it does not understand stays as typed. */
export function parseMathmode(source: string): Glyph[] {
  const glyphs: Glyph[] = [];
  const groups: Script[] = [];
  for (const token of printable(source).trim().match(TOKEN) ?? []) {
    const script = groups.at(-1) ?? 'base';
    if (token === '{') groups.push(script);
    else if (token === '^{' || token === '_{') {
      groups.push(script !== 'base' ? script : token === '^{' ? 'super' : 'sub');
    } else if (token === '}' && groups.length > 0) groups.pop();
    else {
      const text = token === '-' && script === 'super' ? '−' : meaningOf(token);
      for (const character of text) glyphs.push({ character, script });
    }
  }
  return glyphs;
}

function meaningOf(token: string): string {
  const command = commandIn(token);
  if (command !== undefined) return COMMANDS.get(command) ?? token;
  return token === '\\;' ? ' ' : token.replace(/^\\(?=.)/, '');
}

export function unknownCommands(source: string): string[] {
  const commands = (source.match(TOKEN) ?? []).map(commandIn);
  return [...new Set(commands.filter((name) => name !== undefined))].filter(
    (name) => !COMMANDS.has(name),
  );
}

/** Control characters and broken surrogates have no glyph, and XML forbids them. */
export const printable = (text: string): string =>
  text.replace(/[\t\n\r]/g, ' ').replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');

/** Mathmode that shows exactly this text. `_` and `^` act only before a brace, so they stay. */
export const escapeMathmode = (text: string): string => text.replace(/[\\{}]/g, '\\$&');

export function plainText(source: string): string {
  const marks = { base: '', super: '^', sub: '_' };
  return parseMathmode(source)
    .map(({ character, script }, at, all) =>
      script === all[at - 1]?.script ? character : marks[script] + character,
    )
    .join('');
}

/** A unit such as "cm^-3" in mathmode; empty for a pure number. */
export function unitMathmode(unit: string): string {
  if (unit === '1') return '';
  const bare = withMicro(unit).replace(/\^\{(-?\d+)\}/g, '^$1');
  return escapeMathmode(bare).replace(/\^(-?\d+(?:\.\d+)?)/g, '^{$1}');
}
