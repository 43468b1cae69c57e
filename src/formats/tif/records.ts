import { GrowingColumn } from '../../data/columns';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { isCutShort } from '../text/cut-short';
import { decodeText } from '../text/encoding';
import type { TaggedLines } from '../text/tagged-lines';

export const DAMAGED = 'Let its writer finish, or copy the file again.';

export interface RegionRecord {
  readonly material: string;
  readonly name: string;
  /** Rows of points, three a triangle. */
  readonly triangles: number[];
}

export interface ElectrodeRecord {
  readonly name: string;
  /** 0 if it is only a line. */
  readonly region: number;
  readonly edges: number[];
}

/** The records of a structure. A point is known by its row among the "c" lines. */
export class StructureRecords {
  readonly x = new GrowingColumn();
  readonly y = new GrowingColumn();
  readonly idOfPoint = new GrowingColumn();
  readonly edges = new Map<number, readonly [number, number]>();
  readonly regions = new Map<number, RegionRecord>();
  readonly electrodes: ElectrodeRecord[] = [];
  /** The words after the tag, for those records that stand once. */
  readonly single = new Map<string, { readonly words: string[]; readonly place: string }>();
  names: string[] = [];
  units: string[] = [];
  values: GrowingColumn[] = [];
  /** For each material, or in the older form each region number: the row of values at each point. */
  readonly rowsOf = new Map<string, Map<number, number>>();
  rows = 0;
  elements = 0;
  /** The highest number that an element gives for a neighbour. */
  lastNeighbour = 0;
  flattened = 0;
  private readonly pointOfId = new Map<number, number>();
  private lastValue = { start: 0, end: 0 };

  constructor(
    private readonly lines: TaggedLines,
    private readonly warn: Warn,
  ) {}

  /** Takes the current line, if it is one of a structure's. */
  take(): void {
    const { lines } = this;
    const { tag } = lines;
    if (tag === 'n') this.takeValues();
    else if (tag === 'c') this.takePoint();
    else if (tag === 't' || tag === 'q') this.takeElement(tag === 't' ? 3 : 4);
    else if (tag === 'e')
      this.edges.set(lines.whole('an edge number'), [this.point(), this.point()]);
    else if (tag === 'r') this.takeRegion();
    else if (tag === 'i') this.takeElectrode();
    else if (tag === 'j')
      this.electrodes.at(-1)?.edges.push(Math.abs(lines.whole('an edge number', -(2 ** 31))));
    else if (tag === 's') this.takeNames();
    else if (tag === 'u') this.units = lines.words().slice(1);
    else if (['h', 'cd', 'cg', 'db'].includes(tag)) {
      this.single.set(tag, { ...lines.place, words: lines.words() });
    }
  }

  private fault(cause: string): Problem {
    return new Problem(cause, DAMAGED, this.lines.place);
  }

  private point(id = this.lines.whole('a point number')): number {
    const row = this.pointOfId.get(id);
    if (row === undefined) throw this.fault(`No "c" line above defines point ${id}.`);
    return row;
  }

  private takePoint(): void {
    const { lines } = this;
    const id = lines.whole('a point number');
    if (this.pointOfId.has(id)) throw this.fault(`Point ${id} is defined twice.`);
    const [x, y] = [lines.number('x'), lines.more() ? lines.number('y') : 0];
    if (Number.isNaN(x + y)) throw this.fault(`Point ${id} has no position.`);
    this.pointOfId.set(id, this.x.length);
    this.idOfPoint.push(id);
    this.x.push(x);
    this.y.push(y);
  }

  private takeRegion(): void {
    const id = this.lines.whole('a region number');
    if (this.regions.has(id)) throw this.fault(`Region ${id} is defined twice.`);
    const material = this.lines.word('a material');
    const name = this.lines.words().join(' ') || `region${id}`;
    this.regions.set(id, { material, name, triangles: [] });
  }

  private takeElectrode(): void {
    const [id = '', , name = id, region] = this.lines.words();
    this.electrodes.push({ name, region: Number(region ?? 0), edges: [] });
  }

  private takeElement(size: number): void {
    const { lines } = this;
    this.elements++;
    lines.whole('an element number');
    const id = lines.whole('a region number');
    const ids = Array.from({ length: size }, () => lines.whole('a point number'));
    for (let side = 0; side < size && lines.more(); side++) {
      this.lastNeighbour = Math.max(this.lastNeighbour, lines.number('a neighbour'));
    }
    if (ids.includes(0) && !this.pointOfId.has(0)) {
      this.flattened++;
      return;
    }
    const triangles = this.regions.get(id)?.triangles;
    if (!triangles) throw this.fault(`No "r" line above defines region ${id}.`);
    const corners = ids.map((point) => this.point(point));
    triangles.push(...(size === 3 ? corners : this.halves(corners)));
  }

  /** Splits a quadrilateral along a diagonal that lies inside it. */
  private halves([a = 0, b = 0, c = 0, d = 0]: readonly number[]): number[] {
    const [x, y] = [this.x.view(), this.y.view()];
    const side = (p: number): number =>
      (x[c]! - x[a]!) * (y[p]! - y[a]!) - (y[c]! - y[a]!) * (x[p]! - x[a]!);
    return side(b) * side(d) < 0 ? [a, b, c, a, c, d] : [a, b, d, b, c, d];
  }

  private takeNames(): void {
    if (this.rows > 0) throw this.fault('A second "s" line follows values of the first.');
    const promised = this.lines.whole('the number of quantities');
    this.names = this.lines.words();
    if (this.names.length !== promised) {
      throw this.fault(
        `The "s" line promises ${count(promised, 'name')}, but has ${this.names.length}.`,
      );
    }
    this.values = this.names.map(() => new GrowingColumn());
  }

  private takeValues(): void {
    const { lines, values } = this;
    const { tokens } = lines;
    const id = lines.whole('a point number');
    const [point, key] = [this.point(id), lines.word('a material')];
    const rows = this.rowsOf.get(key) ?? new Map<number, number>();
    this.rowsOf.set(key, rows);
    for (const column of values) column.push(lines.number('all values that the "s" line names'));
    const { start, end } = this.lastValue;
    if (tokens.unterminated && isCutShort(tokens, decodeText(tokens.bytes, start, end))) {
      this.warn({ ...lines.place, cause: 'The last value may be cut short.', remedy: DAMAGED });
    }
    this.lastValue = { start: tokens.start, end: tokens.end };
    if (lines.more()) {
      throw this.fault(
        `The line has more than the ${count(values.length, 'value')} that the "s" line names.`,
      );
    }
    const earlier = rows.get(point);
    if (
      earlier !== undefined &&
      values.some((column) => !Object.is(column.view()[earlier], column.view()[this.rows]))
    ) {
      throw this.fault(`Point ${id} has a second, different set of values in ${key}.`);
    }
    rows.set(point, this.rows++);
  }
}
