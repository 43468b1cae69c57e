import { isKnownUnit, withMicro } from '../../data/units';
import { plainText } from '../../plot/text/mathmode';
import type { Blame } from '../document';
import type { Fields } from '../fields';
import type { Step } from './builder';
import type { Context } from './context';

export type Letter = 'X' | 'Y' | 'Z';

/** Quoted names, and the nodes of a signal such as V(x), are not variables. */
const VARIABLES =
  /"(?:[^"]|"")*"|\b[vi](?:[rimp]|db)?\s*\([^()]*\)|(?<![\w.#@])([xyz]|y\d+)(?![\w#[]|\.[a-z])/gi;

/** An expression with each of a `.pmi`'s variables under the name that it has in the graph. */
export const renamed = (text: string, nameOf: (variable: string) => string | undefined): string =>
  text.replace(VARIABLES, (whole, variable?: string) =>
    variable ? (nameOf(variable.toLowerCase()) ?? whole) : whole,
  );

/** One node holds all of a section's expressions, and says which axis a fault is on. */
export const blameExpression =
  (section: Fields, ofValue: Letter): Blame =>
  ({ place = '' }) => {
    const letter = /^[xy](?= )/.exec(place)?.[0].toUpperCase() ?? ofValue;
    return section.at(`${letter}_EXPRESSION`, 'DATAFILE_QUANTITY');
  };

/** The factor and shift of an axis, which an expression overrides. */
export function linearOf(section: Fields, letter: Letter) {
  const applies = !section.text(`${letter}_EXPRESSION`);
  const multiply = (applies ? section.number(`M${letter}`) : undefined) ?? 1;
  const add = (applies ? section.number(`A${letter}`) : undefined) ?? 0;
  return { abs: section.flag(`${letter}ABS`) ?? false, multiply, add };
}

/** Numbers that were multiplied or computed are in the unit that their axis names, or in none. */
export function unitOnAxis(axis: Fields | undefined): string {
  const unit = plainText(axis?.text('UNITS') ?? '').replace(/^microns?$/i, withMicro('um'));
  return isKnownUnit(unit) ? unit : '1';
}

/** The absolute value, then the factor, then the shift, if any of them changes anything. */
export function addScale(
  from: Step,
  section: Fields,
  letter: Letter,
  { unit, ...settings }: { unit: string; target?: string; quantity?: string },
  { builder }: Context,
): Step {
  const linear = linearOf(section, letter);
  if (!linear.abs && linear.multiply === 1 && linear.add === 0) return from;
  const params = {
    ...settings,
    ...linear,
    unit: Math.abs(linear.multiply) === 1 ? undefined : unit,
  };
  const at = section.at(`M${letter}`, `A${letter}`, `${letter}ABS`);
  return builder.step(from, 'scale', `scale ${letter.toLowerCase()}`, params, at);
}
