import type { Fact } from '../../data/dataset';
import { typedNumber } from '../../data/text';
import { isKnownUnit, normalUnit } from '../../data/units';
import { quote } from '../text/lines';
import type { Separator } from './cells';
import type { MarkUses } from './decimal-marks';
import { splitName } from './header';
import type { LineList } from './line-list';
import { isSet, type TableOptions } from './options';

/** Facts about the reading are words, so that the Show node lists only the file's own numbers. */
export const textFact = (name: string, value: string): Fact => ({ name, value, unit: '' });

export const choiceFact = (name: string, value: string, isChosen: boolean): Fact =>
  textFact(name, `${value} (${isChosen ? 'set' : 'detected'})`);

const SEPARATOR_WORDS: Record<Separator, string> = {
  ',': 'comma',
  ';': 'semicolon',
  '\t': 'tab',
  '|': 'bar',
  runs: 'blanks',
  blanks: 'blanks',
};

export function punctuationFacts(
  separator: Separator,
  uses: MarkUses,
  options: TableOptions,
  thousands?: string,
): Fact[] {
  const marks = (['.', ','] as const)
    .filter((mark) => uses[mark].decimal || (uses[mark].doubtful && mark !== thousands))
    .map((mark) => (mark === '.' ? 'point' : 'comma'));
  return [
    choiceFact('Separator', SEPARATOR_WORDS[separator], isSet(options, 'separator')),
    choiceFact('Decimal mark', marks.join(' and ') || 'none', isSet(options, 'decimal')),
  ];
}

export const describeLines = (first: number, last: number): string =>
  first === last ? `line ${first}` : `lines ${first} to ${last}`;

/** Nothing if there are no such lines. */
export const linesFacts = (name: string, lines: LineList): Fact[] =>
  lines.count === 0
    ? []
    : [
        textFact(
          name,
          `${lines.span}${lines.count > 1 ? ', the first' : ''}: ${quote(lines.example)}`,
        ),
      ];

/** A setting as a number with its unit if it is one, as in "0.02 A", and else as it stands. */
export function recordedFact(key: string, text: string): Fact {
  const { bare, unit: ownUnit } = splitName(key);
  const [first = '', ...rest] = text.trim().split(/\s+/);
  // A serial number keeps its zeros, and 1,234 could be either of two numbers.
  const value = /^0\d/.test(first) ? undefined : typedNumber(first);
  const unit = rest.join(' ');
  if (value === undefined || (unit !== '' && !rest.every(isKnownUnit))) {
    return textFact(key, text.trim());
  }
  return { name: ownUnit ? bare : key, value, unit: normalUnit(unit) || ownUnit };
}

/** Lines such as "Area [cm2]: 0.16" and "T = 300 K". A name that has two values has none. */
export function settingFacts(lines: readonly { readonly text: string }[]): Fact[] {
  const facts = lines.flatMap(({ text }) => {
    const [, key, value] =
      /^[\s#!%]*(\p{L}[^:=\t]{0,60})[:=][\s,;]*(.{1,40}?)[\s,;]*$/u.exec(text) ?? [];
    return key && value ? recordedFact(key.trim(), value) : [];
  });
  const uses = new Map<string, number>();
  for (const { name } of facts) uses.set(name, (uses.get(name) ?? 0) + 1);
  return facts.filter(({ name, value }) => typeof value === 'number' && uses.get(name) === 1);
}
