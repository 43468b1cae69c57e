import { withMicro } from '../../data/units';
import type { FontSwitch } from './faces';

export type Script = 'base' | 'super' | 'sub';

/** What holds up to the closing brace. */
interface Scope extends FontSwitch {
  readonly script: Script;
}

export interface Glyph extends Scope {
  readonly character: string;
}

const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho ' +
  'sigma tau upsilon phi chi psi omega';
const GREEK_LETTERS = 'αβγδεζηθικλμνξοπρστυφχψω';

const SWITCHES = new Map<string, FontSwitch>([
  ...['rm', 'roman'].map((name) => [name, { bold: false, italic: false }] as const),
  ...['bf', 'bold'].map((name) => [name, { bold: true }] as const),
  ...['it', 'italic'].map((name) => [name, { italic: true }] as const),
  ['Times', { family: 'times' }],
  ['Helvetica', { family: 'helvetica' }],
  ['Courier', { family: 'courier' }],
]);

/** They stay as typed until a figure is stamped. */
const STAMPS = ['date', 'time', 'user'] as const;
export type StampTexts = Readonly<Record<(typeof STAMPS)[number], string>>;
const isStamp = (name?: string): name is keyof StampTexts => STAMPS.some((each) => each === name);

/** Set as true scripts, since the fonts have only some of them, and those in several sizes. */
const UNICODE_SCRIPTS = new Map<string, Script>([
  ...Array.from('⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿ', (character) => [character, 'super'] as const),
  ...Array.from('₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ', (character) => [character, 'sub'] as const),
]);

const COMMANDS = new Map<string, string>([
  ...GREEK_NAMES.split(' ').flatMap((name, index): [string, string][] => [
    [name, GREEK_LETTERS[index]!],
    [name[0]!.toUpperCase() + name.slice(1), GREEK_LETTERS[index]!.toUpperCase()],
  ]),
  ...Object.entries({ cdot: '·', times: '×', pm: '±', leq: '≤', geq: '≥', approx: '≈', neq: '≠' }),
  ...Object.entries({ int: '∫', oint: '∮', sum: '∑', partial: '∂', nabla: '∇', surd: '√' }),
  ...Object.entries({ infty: '∞', prime: '′', bot: '⊥', AA: 'Å', degree: '°' }),
]);

const TOKEN = /\\[A-Za-z]+ ?|\\[\\_^{};]|[_^]\{|./gsu;
const commandIn = (token: string): string | undefined => /^\\([A-Za-z]+)/.exec(token)?.[1];

/** Never fails: what it does not understand stays as typed. */
export function parseMathmode(source: string): Glyph[] {
  const glyphs: Glyph[] = [];
  const outer: Scope[] = [];
  let scope: Scope = { script: 'base' };
  const within = (script: Script): Scope =>
    scope.script === 'base' ? { ...scope, script } : scope;
  // Composed, an accent is part of its letter, and the angstrom sign is one that every font has.
  for (const token of printable(source).normalize().trim().match(TOKEN) ?? []) {
    const change = SWITCHES.get(commandIn(token) ?? '');
    const script = UNICODE_SCRIPTS.get(token);
    if (change) scope = { ...scope, ...change };
    else if (script) glyphs.push({ ...within(script), character: token.normalize('NFKC') });
    else if (token === '{' || token === '^{' || token === '_{') {
      outer.push(scope);
      if (token !== '{') scope = within(token === '^{' ? 'super' : 'sub');
    } else if (token === '}' && outer.length > 0) scope = outer.pop()!;
    else {
      const text = token === '-' && scope.script === 'super' ? '−' : meaningOf(token);
      for (const character of text) glyphs.push({ ...scope, character });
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
    (name) => !COMMANDS.has(name) && !SWITCHES.has(name) && !isStamp(name),
  );
}

export const fillStamps = (source: string, texts: StampTexts): string =>
  (source.match(TOKEN) ?? [])
    .map((token, at, all) => {
      const command = commandIn(token);
      if (!isStamp(command)) return token;
      // A blank ends the command before it, which would otherwise swallow the first letters.
      const before = all[at - 1] ?? '';
      const runsOn = /^\\[A-Za-z]+$/.test(before) && !isStamp(commandIn(before));
      return (runsOn ? ' ' : '') + texts[command].replace(/[\\{}_^]/g, '\\$&');
    })
    .join('');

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
