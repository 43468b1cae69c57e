import type { Fact } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { typedNumber } from '../../data/text';
import type { Triple } from '../blocks/block';
import { CELL } from '../blocks/cell-types';
import { quote } from '../text/lines';
import type { Syntax } from './syntax';

export interface ElementKind {
  readonly type: number;
  readonly corners: number;
  readonly dimension: number;
}

const ELEMENTS: ReadonlyMap<string, ElementKind> = new Map([
  ['LINESEG', { type: CELL.line, corners: 2, dimension: 1 }],
  ['TRIANGLE', { type: CELL.triangle, corners: 3, dimension: 2 }],
  ['QUADRILATERAL', { type: CELL.quadrilateral, corners: 4, dimension: 2 }],
  ['TETRAHEDRON', { type: CELL.tetrahedron, corners: 4, dimension: 3 }],
  ['BRICK', { type: CELL.hexahedron, corners: 8, dimension: 3 }],
]);

const OLD_NAMES: ReadonlyMap<string, string> = new Map([
  ['N', 'NODES'],
  ['E', 'ELEMENTS'],
  ['F', 'DATAPACKING'],
]);

export function auxiliaryFact(syntax: Syntax): Fact {
  const [name, text] = syntax.setting();
  return { name, value: typedNumber(text) ?? text, unit: '' };
}

/** The settings after ZONE, in their old and new spellings. Variables and zones count from 1. */
export class ZoneHeader {
  readonly facts: Fact[] = [];
  private readonly settings = new Map<string, string>();
  private readonly start: number;

  constructor(private readonly syntax: Syntax) {
    this.start = syntax.start;
    while (syntax.peek() === 'setting') {
      if (syntax.word('a setting').toUpperCase() === 'AUXDATA') {
        this.facts.push(auxiliaryFact(syntax));
        continue;
      }
      syntax.back();
      const [name, value] = syntax.setting();
      this.settings.set(OLD_NAMES.get(name.toUpperCase()) ?? name.toUpperCase(), value);
    }
  }

  get place(): { place: string } {
    return this.syntax.placeOf(this.start);
  }

  fault(cause: string, remedy = 'Correct its header, or write the file again.'): Problem {
    return new Problem(cause, remedy, this.place);
  }

  text(name: string): string {
    return this.settings.get(name) ?? '';
  }

  number(name: string): number | undefined {
    if (!this.settings.has(name)) return undefined;
    const value = typedNumber(this.text(name));
    if (value === undefined)
      throw this.fault(`${name} must be a number, not ${quote(this.text(name))}.`);
    return value;
  }

  count(name: string, least = 1): number | undefined {
    const value = this.number(name);
    if (value === undefined || (Number.isSafeInteger(value) && value >= least)) return value;
    throw this.fault(`${name} must be a whole number from ${least}, not ${value}.`);
  }

  /** Undefined for an ordered zone. */
  get element(): ElementKind | undefined {
    const type = (this.text('ZONETYPE') || this.text('ET')).toUpperCase();
    if (type === 'ORDERED') return undefined;
    // Tecplot's oldest files leave out the element type when it is this one.
    if (type === '')
      return /^FE/i.test(this.text('DATAPACKING')) ? ELEMENTS.get('QUADRILATERAL') : undefined;
    const name = type.replace(/^FE/, '');
    const known = [...ELEMENTS].find(([whole]) => name.length >= 3 && whole.startsWith(name));
    if (known) return known[1];
    throw this.fault(
      `Zones of the type ${quote(type)} are not read.`,
      `The types that are: ORDERED, ${[...ELEMENTS.keys()].map((each) => `FE${each}`).join(', ')}.`,
    );
  }

  /** Undefined for a list of rows that does not state its length. */
  get sizes(): Triple | undefined {
    const [i, j, k] = ['I', 'J', 'K'].map((name) => this.count(name));
    return (i ?? j ?? k) ? [i ?? 1, j ?? 1, k ?? 1] : undefined;
  }

  /** Undefined if the zone does not say. */
  get packing(): 'point' | 'block' | undefined {
    const packing = this.text('DATAPACKING').toLowerCase().replace(/^fe/, '');
    if (packing === 'point' || packing === 'block' || packing === '') return packing || undefined;
    throw this.fault(`The packing must be POINT or BLOCK, not ${quote(packing)}.`);
  }

  isOnCells(variable: number): boolean {
    const text = this.text('VARLOCATION');
    // Without brackets it is a word for each variable.
    const location = text.includes('[') ? listed(text, variable) : text.split(' ')[variable - 1];
    return /^CELL/i.test(location ?? '');
  }

  isPassive(variable: number): boolean {
    return listed(this.text('PASSIVEVARLIST'), variable) !== undefined;
  }

  /** The zone that holds a variable's values, if this one shares them. */
  sharedFrom(variable: number, previous: number): number | undefined {
    if (this.text('D').split(' ').includes(String(variable))) return previous;
    const zone = listed(this.text('VARSHARELIST'), variable);
    return zone === undefined ? undefined : zone === '' ? previous : Number(zone);
  }

  elementsFrom(previous: number): number | undefined {
    return /FECONNECT/i.test(this.text('D')) ? previous : this.count('CONNECTIVITYSHAREZONE');
  }
}

/** What a list such as `[1 3-5] = A [2]` gives a variable: its word, empty, or undefined if not there. */
function listed(text: string, variable: number): string | undefined {
  for (const [, ranges, word = ''] of text.matchAll(/\[([^[\]]*)\](?: = (\w+))?/g)) {
    for (const [, first, last = first] of ranges!.matchAll(/(\d+)(?: ?- ?(\d+))?/g))
      if (variable >= Number(first) && variable <= Number(last)) return word;
  }
  return undefined;
}
