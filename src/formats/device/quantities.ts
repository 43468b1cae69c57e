import { rangeOf } from '../../data/columns';
import type { Quantity } from '../../data/dataset';

export const hasCode = ({ name, aliases }: Quantity, code: string): boolean =>
  name === code || aliases.includes(code);

/** The quantity that has one of POSTMINI's names. */
export const withCode = (quantities: readonly Quantity[], code: string): Quantity | undefined =>
  quantities.find((quantity) => hasCode(quantity, code));

export function varies({ values }: Pick<Quantity, 'values'>): boolean {
  const range = rangeOf(values);
  return range !== undefined && range.min < range.max;
}

/** The second and later uses of a name get a number. */
export function freeName(wanted: string, taken: readonly Quantity[]): string {
  const isTaken = (name: string): boolean => taken.some((quantity) => quantity.name === name);
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted}_${number}`;
  return name;
}
