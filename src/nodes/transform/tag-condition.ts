import { Problem } from '../../data/diagnostics';
import { typedNumber } from '../../data/text';
import { conversionFactor, isKnownUnit } from '../../data/units';

interface Amount {
  readonly number: number;
  readonly unit: string;
}

const AMOUNT = /^([+\-−]?(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?)\s*(.*)$/i;
const COMPARISON = /^(<=|>=|!=|==?|<|>)\s*(.*)$/;
const RANGE = /^(.+?)\s*\.\.\s*(.+)$/;
/** A bias stored in single precision is this near to what was typed. */
const SAME_NUMBER = 1.2e-7;
/** Below this, whole numbers count things, and neighbours differ however close they are. */
const GREATEST_COUNT = 1e11;

function amountIn(text: string): Amount | undefined {
  const [, digits = '', unit = ''] = AMOUNT.exec(text.trim()) ?? [];
  const number = typedNumber(digits);
  return number === undefined ? undefined : { number, unit };
}

/** The sign of a tag less a typed amount, which is in the tag's unit unless it has its own. */
function compare(tagged: Amount | undefined, typed: Amount): number | undefined {
  if (!tagged) return undefined;
  const inTagsUnit = typed.unit === '' || typed.unit === tagged.unit;
  const factor = inTagsUnit ? 1 : conversionFactor(typed.unit, tagged.unit);
  if (factor === undefined) return undefined;
  const [a, b] = [tagged.number, typed.number * factor];
  const counts = [a, b].every((each) => Number.isInteger(each) && Math.abs(each) < GREATEST_COUNT);
  return Math.abs(a - b) <= (counts ? 0 : SAME_NUMBER * Math.abs(b)) ? 0 : Math.sign(a - b);
}

/** A tag such as "2 runs" or "1st" is text: only a known unit makes it a number. */
function measured(text: string): Amount | undefined {
  const amount = amountIn(text);
  return amount && (amount.unit === '' || isKnownUnit(amount.unit)) ? amount : undefined;
}

function order(text: string, bound: string): number {
  const typed = amountIn(bound);
  const sign = typed && compare(measured(text), typed);
  if (sign !== undefined) return sign;
  throw new Problem(
    `The tag's value "${text}" cannot be compared with "${bound}".`,
    'Compare numbers of one kind of unit, or pick by value or pattern.',
  );
}

function fitsPattern(text: string, pattern: string): boolean {
  const literal = pattern.replace(/[.+^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`^${literal.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 's').test(text);
}

function meetsTerm(text: string, term: string): boolean {
  const [, operator, bound = ''] = COMPARISON.exec(term) ?? [];
  if (operator === '!=') return !meetsTerm(text, bound);
  if (operator?.startsWith('=')) return meetsTerm(text, bound);
  if (operator) {
    const sign = order(text, bound);
    return sign === 0 ? operator.endsWith('=') : sign < 0 === operator.startsWith('<');
  }
  const [, from = '', to = ''] = RANGE.exec(term) ?? [];
  const [start, end] = [measured(from), measured(to)];
  // In "50..100 mV" the unit is that of both ends.
  if (start && end)
    return order(text, start.unit ? from : `${from} ${end.unit}`) * order(text, to) <= 0;
  const typed = measured(term);
  return fitsPattern(text, term) || (typed !== undefined && compare(measured(text), typed) === 0);
}

/** Whether a tag's value is any of a list of values, patterns and ranges, or meets a comparison. */
export function meetsCondition(text: string, condition: string): boolean {
  if (text === condition) return true;
  const terms = condition
    .split(',')
    .map((term) => term.trim())
    .filter(Boolean);
  if (terms.filter((term) => /^(<|>|!=)/.test(term)).length > 1) {
    throw new Problem(
      `"${condition}" could mean that all of the comparisons hold, or any of them.`,
      'Write a range such as 0.1..0.5, or use two Pick nodes.',
    );
  }
  return terms.some((term) => meetsTerm(text, term));
}
