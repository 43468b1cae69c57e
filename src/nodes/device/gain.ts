import type { Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { conversionFactor, displayUnit } from '../../data/units';

export const readingParam = {
  kind: 'choice',
  label: 'Values are',
  help: '`auto` follows the unit, or the name where there is no unit. A `power` takes 10 log10.',
  choices: ['auto', 'magnitude', 'power', 'dB'],
} as const;

type Choice = (typeof readingParam.choices)[number];
export type Reading = Exclude<Choice, 'auto'>;

const POWERS = ['W', 'V A', 'V^2', 'A^2'].flatMap((unit) => [unit, `${unit}/Hz`, `${unit}/m^2`]);

function isNamedDecibels({ name, parts }: Quantity): boolean {
  // In v(out_db) the letters belong to a node, and in 10**(db(H)/20) they are undone.
  if (parts || /^[vi]\(|\*\*|\^|exp\(/i.test(name)) return false;
  return /^[vi]?db(?![a-z])|[^a-z]db(?![a-z])/i.test(name) || /[a-z]dB$/.test(name);
}

function usualReading(quantity: Quantity, warn: Warn): Reading {
  const { name, unit } = quantity;
  if (/^db/i.test(unit) || (unit === '' && isNamedDecibels(quantity))) return 'dB';
  if (isNamedDecibels(quantity)) {
    warn({
      cause: `${name} is ${unit === '1' ? 'a pure number' : `in ${displayUnit(unit)}`}, so it is not read as dB, whatever its name says.`,
      remedy: 'Set "values" to say which is right.',
    });
  }
  return POWERS.some((power) => conversionFactor(unit, power)) ? 'power' : 'magnitude';
}

/** What the values of a frequency response stand for. */
export function readingOf(quantity: Quantity, choice: Choice, warn: Warn): Reading {
  const { name, unit, values } = quantity;
  if (/^(deg|°|rad)/.test(unit)) {
    throw new Problem(`${name} is a phase, not a gain.`, 'Set the quantity.');
  }
  const reading = choice === 'auto' ? usualReading(quantity, warn) : choice;
  if (reading === 'dB' || !values.some((value) => value < 0)) return reading;
  throw new Problem(
    `${name} has negative values, so it is not a ${reading}.`,
    'If it is in decibels, set "values" to dB; else choose the complex quantity or its magnitude.',
  );
}
