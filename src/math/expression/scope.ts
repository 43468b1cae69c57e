import type { Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { offerChoices } from '../../data/names';
import type { Item } from '../../data/values';
import { checkAligned } from './alignment';
import { applyOperation } from './apply';
import { columnNamed, knownNames, lookUp, partsOf, type Data, type Input } from './names';
import { FUNCTIONS, OPERATORS } from './operations';
import { columnsOfSignal, parseSignal, type Signal } from './signals';
import { columnTerm, constantTerm, scalarTerm, type Term } from './term';

/** All that an expression can reach, and a record of what it did. */
export class Scope {
  /** The columns read so far: all on vertices or all on cells. */
  readonly columns = new Set<Quantity>();
  private readonly aligned = new Set<string>();

  constructor(
    readonly main: Item<Data>,
    private readonly others: ReadonlyMap<string, Input>,
  ) {}

  isInput(name: string): boolean {
    return this.others.has(name.toLowerCase());
  }

  isName(name: string, input?: string): boolean {
    return parseSignal(name) !== undefined || lookUp(this.itemOf(input), name) !== undefined;
  }

  names(input?: string): string[] {
    const own = knownNames(this.itemOf(input));
    return input ? own : [...own, ...this.others.keys(), 'pi'];
  }

  /** Undefined for a name that means nothing. */
  termFor(name: string, input: string | undefined, warn: Warn): Term | undefined {
    if (input && name === '') return this.currentOf(input, warn);
    const item = this.itemOf(input);
    const found = lookUp(item, name);
    const signal = parseSignal(name);
    const { value } = item;
    const isStale = found && 'values' in found && found.namedByFormula;
    if (signal && value.kind !== 'result' && (!found || isStale)) {
      return this.signalTerm(value, signal, input, warn);
    }
    if (!found) return !input && name.toLowerCase() === 'pi' ? constantTerm(Math.PI) : undefined;
    if ('values' in found) return this.quantityTerm(value as Data, found, input);
    if (typeof found.value === 'number') return scalarTerm(found.unit, found.value);
    throw new Problem(
      `${found.name} is the text "${found.value}", which is not a number.`,
      offerChoices(name, this.names(input)),
    );
  }

  private itemOf(input?: string): Input {
    return input ? this.others.get(input.toLowerCase())! : this.main;
  }

  private currentOf(input: string, warn: Warn): Term | undefined {
    if (columnNamed(this.main.value, input)) {
      throw new Problem(
        `"${input}" names both an input and a quantity.`,
        `Write ${input}.value for the input, or "${input}" in quotes for the quantity.`,
      );
    }
    return this.termFor('value', input, warn);
  }

  private quantityTerm(data: Data, quantity: Quantity, input?: string): Term {
    if (input && !this.aligned.has(input)) {
      checkAligned(this.main.value, data, input);
      this.aligned.add(input);
    }
    const [first = quantity] = this.columns;
    if (!first.onCells !== !quantity.onCells) throw mixedPlaces(first, quantity);
    const [real = quantity, imaginary] = partsOf(data, quantity) ?? [];
    this.columns.add(real).add(imaginary ?? real);
    // The parts' own unit, which stays true if only the magnitude was converted.
    const meaning = { unit: real.unit, hints: quantity.hints };
    return columnTerm(meaning, { re: real.values, im: imaginary?.values });
  }

  private signalTerm(data: Data, signal: Signal, input: string | undefined, warn: Warn): Term {
    const sides = columnsOfSignal(data, signal).map((column) =>
      column ? this.quantityTerm(data, column, input) : constantTerm(0),
    );
    const subtract = OPERATORS.get('subtract')!;
    const term = sides.length === 2 ? applyOperation(subtract, sides, '-', warn) : sides[0]!;
    const { measure } = signal;
    return measure ? applyOperation(FUNCTIONS.get(measure)!, [term], measure, warn) : term;
  }
}

function mixedPlaces(a: Quantity, b: Quantity): Problem {
  const [onCells, onVertices] = a.onCells ? [a, b] : [b, a];
  return new Problem(
    `${onCells.name} has a value for each cell and ${onVertices.name} one for each vertex, so they cannot be combined.`,
    'Take a cutline first: along it they share their samples.',
  );
}
