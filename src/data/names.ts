import type { DatasetBase, Quantity } from './dataset';
import { Problem } from './diagnostics';
import { standardCodeOf } from './standard-names';

const LONGEST_LIST = 40;

/**
 * A name matches exactly first, then in any case, then as an alias, then as another simulator's word
 * for the same quantity. A tie is an error.
 */
export function matchQuantity(quantities: readonly Quantity[], name: string): Quantity | undefined {
  const folded = name.toLowerCase();
  const code = standardCodeOf(name);
  const rounds: ((quantity: Quantity) => boolean)[] = [
    (quantity) => quantity.name === name,
    (quantity) => quantity.name.toLowerCase() === folded,
    (quantity) => quantity.aliases.some((alias) => alias.toLowerCase() === folded),
    (quantity) => code !== undefined && [quantity.name, ...quantity.aliases].includes(code),
  ];
  for (const round of rounds) {
    const found = quantities.filter(round);
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      throw new Problem(
        `"${name}" could mean several quantities.`,
        `Write one of: ${found.map((quantity) => quantity.name).join(', ')}.`,
      );
    }
  }
  return undefined;
}

/** The named quantity; the dataset's current one when the name is empty. */
export function pickQuantity(dataset: DatasetBase, name = ''): Quantity {
  const found = matchQuantity(dataset.quantities, name || dataset.current);
  if (found) return found;
  if (dataset.quantities.length === 0) {
    throw new Problem(
      'The data holds a mesh but no quantities.',
      'Open a solution on this mesh, or a structure saved after a process step.',
    );
  }
  const names = dataset.quantities.map((quantity) => quantity.name);
  throw new Problem(`There is no quantity "${name}".`, offerChoices(name, names));
}

/** A remedy that suggests the nearest choice, then lists them all. */
export function offerChoices(given: string, choices: readonly string[]): string {
  const nearest = nearestName(given, choices);
  const rest = choices.length > LONGEST_LIST ? ` and ${choices.length - LONGEST_LIST} more` : '';
  const list = `Choose from: ${choices.slice(0, LONGEST_LIST).join(', ')}${rest}.`;
  return nearest === undefined ? list : `Did you mean ${nearest}? ${list}`;
}

export function nearestName(given: string, choices: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let best = Math.floor(given.length / 3) + (given.length > 2 ? 1.5 : 0.5);
  for (const choice of choices) {
    const distance = editDistance(given.toLowerCase(), choice.toLowerCase());
    if (distance < best) [nearest, best] = [choice, distance];
  }
  return nearest;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length]!;
}

/** Without the unit that a file's heading had in it, which a conversion would make untrue. */
export function bareName({ name, aliases }: Quantity): string {
  const isUnitAfter = (alias: string): boolean =>
    name.startsWith(alias) && /^\s*[([（].*[)\]）]$/.test(name.slice(alias.length));
  return aliases.find(isUnitAfter) ?? name;
}

export const headingOf = (name: string, unit: string): string =>
  unit === '' || unit === '1' ? name : `${name} (${unit})`;

export const columnHeading = (column: Quantity): string => headingOf(bareName(column), column.unit);
