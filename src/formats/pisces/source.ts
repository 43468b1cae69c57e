import { newColumn } from '../../data/columns';
import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import type { FortranRecord, FortranRecords } from '../binary/records';
import { decodeText } from '../text/encoding';
import { Lines } from '../text/lines';
import { Tokens } from '../text/tokens';

/**
 * The types of a row's fields, a letter each: `i` integer, `x` index (16 or 32 bits, by the build),
 * `f` single and `d` double precision.
 */
type Layout = string;

/** The records of a mesh or a solution, which are the same in binary and in text. */
export interface Source {
  /** Of the last record read. */
  readonly place: { place: string };
  readonly atEnd: boolean;
  text(what: string): string;
  /** One record of `rows` rows, as a column for each field. */
  table(what: string, layout: Layout, rows: number): Float64Array[];
  /** The same, with a record for each row. */
  rowByRow(what: string, layout: Layout, rows: number): Float64Array[];
  /** Passes over a record that starts with its number of rows. */
  skipCounted(what: string, layout: Layout): void;
  /** A record of logicals and two reals. */
  flags(what: string): boolean[];
}

const OTHER_PISCES =
  'Only the layout of Stanford PISCES-IIB 9009 is known. From another version, export TIF or columns of text.';
const FLAG_COUNTS = [12, 11];

const columnsFor = (layout: Layout, rows: number): Float64Array[] =>
  Array.from(layout, () => newColumn(rows));

const sizeOf = (layout: Layout, indexSize = 4): number =>
  Array.from(layout).reduce(
    (sum, type) => sum + (type === 'x' ? indexSize : type === 'd' ? 8 : 4),
    0,
  );

export class BinarySource implements Source {
  place = { place: 'byte 0' };
  private indexSizes = [4, 2];

  constructor(
    private readonly records: FortranRecords,
    private readonly fileSize: number,
  ) {}

  get atEnd(): boolean {
    return this.records.atEnd;
  }

  text(what: string): string {
    const record = this.next(what);
    return decodeText(record.bytes(record.length)).replaceAll('\0', ' ').trim();
  }

  table(what: string, layout: Layout, rows: number): Float64Array[] {
    const record = this.next(what);
    const lengths = this.indexSizes.map((size) => rows * sizeOf(layout, size));
    const fitting = this.lengthAmong(record, what, lengths);
    if (layout.includes('x') && rows > 0) this.indexSizes = [this.indexSizes[fitting]!];
    const columns = columnsFor(layout, rows);
    this.fill(columns, layout, record, 0, rows);
    return columns;
  }

  rowByRow(what: string, layout: Layout, rows: number): Float64Array[] {
    const length = sizeOf(layout);
    const columns = columnsFor(layout, Math.min(rows, Math.floor(this.fileSize / length)));
    for (let row = 0; row < rows; row++) {
      const record = this.next(what);
      this.lengthAmong(record, what, [length]);
      this.fill(columns, layout, record, row, row + 1);
    }
    return columns;
  }

  skipCounted(what: string, layout: Layout): void {
    const record = this.next(what);
    this.lengthAmong(record, what, [4 + record.int32() * sizeOf(layout)]);
  }

  flags(what: string): boolean[] {
    const record = this.next(what);
    const lengths = FLAG_COUNTS.map((flags) => 4 * flags + 8);
    const length = FLAG_COUNTS[this.lengthAmong(record, what, lengths)]!;
    return Array.from({ length }, () => record.int32() !== 0);
  }

  private next(what: string): FortranRecord {
    this.place = { place: `byte ${this.records.offset}` };
    return this.records.next(what);
  }

  private lengthAmong({ length }: FortranRecord, what: string, lengths: readonly number[]): number {
    if (lengths.includes(length)) return lengths.indexOf(length);
    throw new Problem(
      `The record of ${what} has ${count(length, 'byte')}, where PISCES writes ${[...new Set(lengths)].join(' or ')}.`,
      OTHER_PISCES,
      this.place,
    );
  }

  private fill(
    columns: Float64Array[],
    layout: Layout,
    record: FortranRecord,
    first: number,
    end: number,
  ): void {
    const readers = Array.from(layout, (type) => {
      if (type === 'f') return record.float32;
      if (type === 'd') return record.float64;
      return type === 'x' && this.indexSizes[0] === 2 ? record.int16 : record.int32;
    });
    for (let row = first; row < end; row++) {
      for (let field = 0; field < readers.length; field++) columns[field]![row] = readers[field]!();
    }
  }
}

/** Fortran's list-directed output: a record starts a line, but may run over several. */
export class TextSource implements Source {
  private readonly tokens: Tokens;
  private recordStart = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.tokens = new Tokens(bytes, { separators: ',', repeats: true });
  }

  get place(): { place: string } {
    const lines = new Lines(this.bytes);
    while (lines.next() && lines.end < this.recordStart);
    return lines.place;
  }

  get atEnd(): boolean {
    return this.peek() === this.bytes.length;
  }

  /** The first line, which may be blank, or else the next with anything on it. */
  text(): string {
    const start = this.tokens.end === 0 ? 0 : this.peek();
    const lines = new Lines(this.bytes.subarray(start));
    lines.next();
    this.tokens.end = start + lines.end;
    return lines.text().trim();
  }

  table(what: string, layout: Layout, rows: number): Float64Array[] {
    const { tokens } = this;
    this.recordStart = this.peek();
    tokens.checkRoom(rows * layout.length, what);
    const columns = columnsFor(layout, rows);
    const isWhole = Array.from(layout, (type) => type === 'i' || type === 'x');
    for (let row = 0; row < rows; row++) {
      for (let field = 0; field < columns.length; field++) {
        columns[field]![row] = isWhole[field]
          ? tokens.whole(what, -(2 ** 31))
          : tokens.number(what);
      }
    }
    this.endRecord(what);
    return columns;
  }

  rowByRow(what: string, layout: Layout, rows: number): Float64Array[] {
    return this.table(what, layout, rows);
  }

  skipCounted(what: string, layout: Layout): void {
    this.table(what, layout, this.tokens.whole(what));
  }

  flags(what: string): boolean[] {
    const { tokens } = this;
    const flags: boolean[] = [];
    while (flags.length < FLAG_COUNTS[0]!) {
      const match = /^(?:(\d\d?)\*)?([TF])$/i.exec(tokens.word(what));
      if (!match) throw tokens.unexpected(`${what}, each T or F`);
      flags.push(...Array<boolean>(Number(match[1] ?? 1)).fill(match[2]!.toUpperCase() === 'T'));
    }
    this.table(what, 'ff', 1);
    return flags;
  }

  /** The file stops without a line end, so its last number may have lost digits. */
  get unterminated(): boolean {
    return this.tokens.unterminated;
  }

  private peek(): number {
    const { end } = this.tokens;
    this.tokens.next();
    this.tokens.end = end;
    return this.tokens.start;
  }

  /** A lost or added number would shift all later ones, and shows as a record that ends mid-line. */
  private endRecord(what: string): void {
    const gap = this.bytes.subarray(this.tokens.end, this.peek());
    if (this.atEnd || gap.includes(10) || gap.includes(13)) return;
    throw new Problem(
      `The record of ${what} does not have as many numbers as PISCES writes.`,
      OTHER_PISCES,
      this.place,
    );
  }
}
