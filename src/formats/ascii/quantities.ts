import { mapColumn, newColumn, toColumn } from '../../data/columns';
import type { Curve, Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { quote } from '../text/lines';
import type { Block } from './block';
import { warnOfCells } from './faults';
import { splitName } from './header';
import type { Source } from './source';

export const FORMAT_ID = 'ascii';

/** What a file says of a column. Without a name it is called by its number. */
export interface Heading extends Partial<Pick<Quantity, 'aliases' | 'label' | 'unit' | 'hints'>> {
  readonly name: string;
  /** The column of its imaginary part. */
  readonly imaginary?: number;
  /** It only repeats another column, or is part of one. */
  readonly hidden?: boolean;
}

/** For a cell of a header such as "I_DS (A)". A unit from elsewhere wins. */
export function headingOfCell(name: string, givenUnit = ''): Heading {
  const { bare, unit } = splitName(name);
  return { name, aliases: [bare], unit: givenUnit || unit, ...(unit !== '' && { label: bare }) };
}

/** The columns that hold numbers or labels, and the named ones that hold nothing. */
export function quantitiesOf(
  block: Block,
  headings: readonly Heading[],
  source: Source,
  headerLine?: number,
): Quantity[] {
  const names = uniqueNames(block, headings, headerLine, source.warn);
  warnOfCells(block, names, source);
  const valuesOf = (index: number): Float64Array => {
    const column = block.columns[index];
    return column ? toColumn(column.values.view()) : newColumn(block.rows).fill(NaN);
  };
  return names.flatMap((name, index) => {
    const heading = headings[index] ?? { name: '' };
    const { aliases = [], label, unit = '', hints = {}, imaginary, hidden } = heading;
    const column = block.columns[index];
    const isBare = !column || (column.numbers === 0 && !column.labels);
    if (hidden || (isBare && (!heading.name || (column?.texts.count ?? 0) > 0))) return [];
    const quantity: Quantity = {
      name,
      aliases: [...new Set([...aliases, `col${index + 1}`])].filter((one) => one && one !== name),
      ...(label && { label }),
      unit,
      values: valuesOf(index),
      hints,
    };
    if (column?.labels) {
      return { ...quantity, label: `${name} number`, categories: [...column.labels.keys()] };
    }
    if (imaginary !== undefined) return withParts(quantity, valuesOf(imaginary), names);
    return column?.imaginary
      ? withParts(quantity, toColumn(column.imaginary.view()), names)
      : quantity;
  });
}

function withParts(real: Quantity, imaginary: Float64Array, taken: readonly string[]): Quantity[] {
  const { name, unit } = real;
  const free = (wanted: string): string => (taken.includes(wanted) ? free(`${wanted}_`) : wanted);
  const parts = { real: free(`real(${name})`), imaginary: free(`imag(${name})`) };
  const values = mapColumn(imaginary, (part, row) => Math.hypot(real.values[row]!, part));
  const part = { aliases: [], unit, hints: {} };
  return [
    { ...real, values, parts },
    { ...part, name: parts.real, values: real.values },
    { ...part, name: parts.imaginary, values: imaginary },
  ];
}

function uniqueNames(
  block: Block,
  headings: readonly Heading[],
  line: number | undefined,
  warn: Warn,
): string[] {
  const taken = new Set<string>();
  const renamed: string[] = [];
  const length = Math.max(headings.length, block.columns.length);
  const names = Array.from({ length }, (_, index) => {
    let name = headings[index]?.name || `col${index + 1}`;
    if (headings[index]?.hidden) return name;
    if (taken.has(name)) {
      while (taken.has(name)) name += `_${index + 1}`;
      renamed.push(name);
    }
    taken.add(name);
    return name;
  });
  if (renamed.length > 0) {
    warn({
      ...(line !== undefined && { place: `line ${line}` }),
      cause: `Some columns share a name, so the later ones have their number added: ${quote(renamed.join(', '))}.`,
    });
  }
  return names;
}

export const hasAmounts = ({ values, categories }: Quantity): boolean =>
  !categories && values.some((value) => !Number.isNaN(value));

/** The first column of numbers is x and the next is current. A lone one goes against its labels. */
export function curveOf(name: string, quantities: readonly Quantity[]): Curve {
  const [first = quantities[0]!, second] = quantities.filter(hasAmounts);
  const x = (second ? undefined : quantities.find(({ categories }) => categories)) ?? first;
  const [points, current] = [x.values.length, (second ?? first).name];
  return { kind: 'curve', name, format: FORMAT_ID, points, x, quantities, current };
}
