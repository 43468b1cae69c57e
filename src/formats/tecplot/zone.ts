import { GrowingColumn, toColumn } from '../../data/columns';
import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import {
  cellCount,
  columnsOf,
  NO_CELLS,
  pointCount,
  type Block,
  type DataArray,
  type ListedCells,
} from '../blocks/block';
import { directionsOf } from '../blocks/ordered';
import type { Syntax } from './syntax';
import type { ElementKind, ZoneHeader } from './zone-header';

export interface Zone {
  readonly header: ZoneHeader;
  /** 0 for rows of a table. */
  readonly dimension: number;
  readonly cells: Block['cells'];
  /** One for each variable; undefined for a passive one. */
  readonly arrays: readonly (DataArray | undefined)[];
}

/** Reads the numbers that follow a zone's header. */
export class ZoneReader {
  /** The variables, from 1, whose values the zone holds itself. */
  private readonly own: readonly number[];
  private readonly packing: 'point' | 'block';

  constructor(
    private readonly syntax: Syntax,
    private readonly header: ZoneHeader,
    private readonly variables: readonly string[],
    private readonly earlier: readonly Zone[],
    private readonly warn: Warn,
  ) {
    this.own = variables
      .map((_, at) => at + 1)
      .filter(
        (variable) =>
          !header.isPassive(variable) && header.sharedFrom(variable, earlier.length) === undefined,
      );
    this.packing = this.packingOf();
  }

  read(): Zone {
    const { header } = this;
    const { element, sizes } = header;
    if (element) {
      const needed = (name: string, old: string): number => {
        const amount = header.count(name, 0) ?? header.count(old);
        if (amount !== undefined) return amount;
        throw header.fault(
          `The zone does not give its number of ${name.toLowerCase()}.`,
          `Add ${name}= to its header.`,
        );
      };
      const [nodes, elements] = [needed('NODES', 'I'), needed('ELEMENTS', 'J')];
      const arrays = this.readArrays(nodes, elements);
      return {
        header,
        dimension: element.dimension,
        arrays,
        cells: this.readElements(element, nodes, elements),
      };
    }
    const dimension = sizes ? directionsOf(sizes).length : 0;
    if (sizes && dimension > 1) {
      const arrays = this.readArrays(pointCount(sizes), cellCount(sizes));
      return { header, dimension, arrays, cells: { kind: 'ordered', sizes } };
    }
    const rows = sizes && pointCount(sizes);
    if (rows === undefined && this.packing === 'block')
      throw header.fault('The zone does not give its size.', 'Add I= to its header.');
    const arrays =
      this.packing === 'point' ? this.readRows(rows) : this.readArrays(rows!, rows! - 1);
    const hasCells = sizes && arrays.some((array) => array?.onCells);
    return hasCells
      ? { header, dimension, arrays, cells: { kind: 'ordered', sizes } }
      : { header, dimension: 0, arrays, cells: NO_CELLS };
  }

  private packingOf(): 'point' | 'block' {
    const { header, own, syntax } = this;
    const onCells = own.some((variable) => header.isOnCells(variable));
    if (header.packing === 'point' && onCells)
      throw header.fault('Values on cells need BLOCK packing, but the zone has POINT.');
    if (header.packing || onCells) return header.packing ?? 'block';
    if (own.length < 2 || numbersOnLine(syntax) === own.length) return 'point';
    // Tecplot's default changed when ZONETYPE came in.
    const packing = header.text('ZONETYPE') ? 'block' : 'point';
    this.warn({
      ...header.place,
      cause: `The zone does not state its packing, and is read as ${packing.toUpperCase()}.`,
      remedy: 'Add DATAPACKING=POINT or DATAPACKING=BLOCK to its header.',
    });
    return packing;
  }

  private readArrays(points: number, cells: number): (DataArray | undefined)[] {
    const { syntax, header, variables, own } = this;
    const lengthOf = (onCells: boolean): number => (onCells ? cells : points);
    const columns =
      this.packing === 'point'
        ? columnsOf(syntax.numbers(points * own.length, "the zone's values"), own.length)
        : own.map((variable) =>
            syntax.numbers(
              lengthOf(header.isOnCells(variable)),
              `the values of ${variables[variable - 1]}`,
            ),
          );
    return this.assemble(columns, lengthOf);
  }

  /** A table may leave out its length, or still be growing. */
  private readRows(stated: number | undefined): (DataArray | undefined)[] {
    const { syntax, header, own } = this;
    const numbers = new GrowingColumn();
    const most = (stated ?? Infinity) * own.length;
    while (numbers.length < most && syntax.hasNumber()) numbers.push(syntax.number('a number'));
    const isAtEnd = syntax.peek() === 'end';
    const isShort = stated === undefined ? numbers.length % own.length > 0 : numbers.length < most;
    const whole = numbers.length - Number(isShort && isAtEnd && syntax.unterminated);
    const rows = own.length > 0 ? Math.floor(whole / own.length) : (stated ?? 0);
    if (isShort && syntax.peek() === 'word') syntax.number('a number');
    if (isShort && (!isAtEnd || rows < 1)) {
      const needs = stated === undefined ? `whole rows of ${own.length}` : count(most, 'number');
      throw header.fault(`The zone needs ${needs}, but has ${count(numbers.length, 'number')}.`);
    }
    if (isShort) {
      this.warn({
        ...syntax.place,
        cause: `The file stops early, so only ${count(rows, 'whole row')} of the zone can be read.`,
        remedy: 'Let its writer finish, or copy it again.',
      });
    }
    const values = toColumn(numbers.view().subarray(0, rows * own.length));
    return this.assemble(columnsOf(values, own.length), () => rows);
  }

  private assemble(
    columns: readonly Float64Array[],
    lengthOf: (onCells: boolean) => number,
  ): (DataArray | undefined)[] {
    const { header, earlier, own } = this;
    return this.variables.map((name, at) => {
      const zone = header.sharedFrom(at + 1, earlier.length);
      if (zone === undefined) {
        const values = columns[own.indexOf(at + 1)];
        return values && { name, components: 1, values, onCells: header.isOnCells(at + 1) };
      }
      const shared = this.zone(zone).arrays[at];
      if (!shared || shared.values.length === lengthOf(shared.onCells)) return shared;
      throw header.fault(`The zone shares ${name} with zone ${zone}, which is of another size.`);
    });
  }

  private zone(number: number): Zone {
    const zone = this.earlier[number - 1];
    if (zone) return zone;
    throw this.header.fault(
      `The zone shares data with zone ${number}, which does not come before it.`,
    );
  }

  private readElements(
    { type, corners }: ElementKind,
    nodes: number,
    elements: number,
  ): ListedCells {
    const { syntax, header } = this;
    const zone = header.elementsFrom(this.earlier.length);
    if (zone !== undefined) {
      const { cells } = this.zone(zone);
      if (cells.kind === 'listed' && cells.types.length === elements && cells.types[0] === type)
        return cells;
      throw header.fault(`The zone shares its elements with zone ${zone}, which has others.`);
    }
    syntax.checkRoom(elements * corners, 'the elements');
    const points = new Int32Array(elements * corners);
    for (let at = 0; at < points.length; at++)
      points[at] = syntax.whole('a node number', 1, nodes) - 1;
    const types = new Uint8Array(elements).fill(type);
    return {
      kind: 'listed',
      types,
      ends: new Int32Array(elements).map((_, at) => (at + 1) * corners),
      points,
    };
  }
}

/** How many numbers the next line of them has. */
export function numbersOnLine(syntax: Syntax): number {
  const { bytes, start, end } = syntax;
  let amount = 0;
  if (syntax.next()) {
    let lineEnd = syntax.end;
    while (lineEnd < bytes.length && bytes[lineEnd] !== 10 && bytes[lineEnd] !== 13) lineEnd++;
    for (amount = 1; syntax.next() && syntax.start < lineEnd;) amount++;
  }
  [syntax.start, syntax.end] = [start, end];
  return amount;
}
