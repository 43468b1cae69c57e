import type { Dataset, Fact, Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { matchQuantity, pickQuantity } from '../../data/names';
import { typedNumber } from '../../data/text';
import { isKnownUnit, normalUnit } from '../../data/units';
import type { Item, Result, Tags } from '../../data/values';
import { coordinatesOf, type Volume } from '../../data/volume';

export type Data = Dataset | Volume;
export type Input = Item<Data | Result>;

const AXES = ['x', 'y', 'z'];

/** What a name stands for: a quantity, a coordinate, a fact or a tag, in that order. */
export function lookUp({ value, tags }: Input, name: string): Quantity | Fact | undefined {
  const own = value.kind === 'result' ? measured(value, name) : columnNamed(value, name);
  return own ?? matchFact(factsOf(value), name) ?? matchFact(tagFacts(tags), name);
}

export function knownNames({ value, tags }: Input): string[] {
  const numbers = [...factsOf(value), ...tagFacts(tags)].filter(
    (fact) => typeof fact.value === 'number',
  );
  const columns = value.kind === 'result' ? [] : [...value.quantities, ...coordinatesOf(value)];
  return [
    ...new Set([...[...columns, ...numbers].map(({ name }) => name), ...generalNames(value)]),
  ];
}

function generalNames(value: Data | Result): string[] {
  if (value.kind === 'result') return ['value'];
  if (value.quantities.length === 0) return [];
  if (value.kind !== 'curve') return [...AXES, 'value'];
  return value.along ? ['position', 'value'] : ['x', 'y', 'position', 'value'];
}

export function columnNamed(data: Data, name: string): Quantity | undefined {
  // A field made from a table keeps its columns' names, and its y may be the one called x.
  const match = (wanted: string): Quantity | undefined =>
    matchQuantity(data.quantities, wanted) ?? matchQuantity(coordinatesOf(data), wanted);
  const named = match(name);
  if (named) return named;
  const word = name.toLowerCase();
  if (/^y\d+$/.test(word)) return match(`col${word.slice(1)}`);
  if (word === 'value') return currentOf(data);
  if (word === 'position' && data.kind === 'curve') return data.x;
  return AXES.includes(word) ? axisNamed(data, word) : undefined;
}

const currentOf = (data: Data): Quantity | undefined =>
  data.quantities.length > 0 ? pickQuantity(data) : undefined;

/** The letters go to the coordinates in turn, and the next one to the current quantity. */
function axisNamed(data: Data, letter: string): Quantity | undefined {
  // Before the cut the same word meant a coordinate, so either reading could be silently wrong.
  if (data.kind === 'curve' && data.along !== undefined) {
    throw new Problem(
      `"${letter}" is ambiguous on the cut along ${data.along}.`,
      `Write ${data.x.name} or position for the place on the cut, and value for the current quantity.`,
    );
  }
  const coordinates = coordinatesOf(data);
  const names = coordinates.map(({ name }) => name.toLowerCase());
  if (data.kind === 'field' && names.some((name, at) => AXES.includes(name) && name !== AXES[at])) {
    throw new Problem(
      `"${letter}" is ambiguous on a field whose coordinates are ${names.join(' and ')}.`,
      'Write those names for the coordinates, and value for the current quantity.',
    );
  }
  const place = AXES.indexOf(letter);
  return place === coordinates.length ? currentOf(data) : coordinates[place];
}

function measured({ name, unit, values, absent }: Result, wanted: string): Fact | undefined {
  if (wanted.toLowerCase() !== 'value') return undefined;
  if (values.length === 1) return { name, unit, value: values[0]! };
  throw values.length === 0
    ? new Problem(`${name} has no value to compute with.`, absent)
    : new Problem(`${name} has ${values.length} values.`, 'Set its node to give just one.');
}

const factsOf = (value: Data | Result): readonly Fact[] =>
  (value.kind === 'result' ? value.at : value.facts) ?? [];

/** A unit must follow a blank: in SPICE, 1m is a thousandth and not a metre. */
const tagFacts = (tags: Tags): Fact[] =>
  Object.entries(tags).map(([name, text]) => {
    const [first = '', ...rest] = text.trim().split(/\s+/);
    const [value, unit] = [typedNumber(first), rest.join(' ')];
    const isNumber = value !== undefined && (unit === '' || isKnownUnit(unit));
    return isNumber ? { name, value, unit: normalUnit(unit) } : { name, value: text, unit: '' };
  });

/** By the rules for quantities, ties included. */
function matchFact(facts: readonly Fact[], name: string): Fact | undefined {
  const values = new Float64Array();
  const standIns: Quantity[] = facts.map((fact) => ({ ...fact, aliases: [], hints: {}, values }));
  const found = matchQuantity(standIns, name);
  return found && facts[standIns.indexOf(found)];
}

/** The quantities that hold a complex one's real and imaginary parts. */
export function partsOf(data: Data, { name, parts }: Quantity): [Quantity, Quantity] | undefined {
  if (!parts) return undefined;
  const [real, imaginary] = [parts.real, parts.imaginary].map((part) =>
    data.quantities.find((quantity) => quantity.name === part),
  );
  if (real && imaginary) return [real, imaginary];
  throw new Problem(
    `${name} is complex, but its real and imaginary parts are no longer with it.`,
    'Put the expression earlier in the graph.',
  );
}
