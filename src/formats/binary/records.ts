import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';

const MARK = 4;
const RECOPY = 'Copy the file again in binary mode, or let its writer finish.';

/** The payload of one Fortran record, read from front to back. */
export class FortranRecord {
  /** Within the payload. */
  at = 0;

  constructor(
    private readonly view: DataView,
    private readonly littleEndian: boolean,
    /** Of the payload within the file. */
    readonly offset: number,
  ) {}

  get length(): number {
    return this.view.byteLength;
  }

  get place(): { place: string } {
    return { place: `byte ${this.offset + this.at}` };
  }

  /** Passes over bytes and gives where they began. */
  skip(size: number): number {
    if (size < 0 || this.at + size > this.length) {
      throw new Problem(
        `A record of ${count(this.length, 'byte')} is too short for its content.`,
        RECOPY,
        this.place,
      );
    }
    return (this.at += size) - size;
  }

  bytes(size: number): Uint8Array {
    return new Uint8Array(this.view.buffer, this.view.byteOffset + this.skip(size), size);
  }

  int16 = (): number => this.view.getInt16(this.skip(2), this.littleEndian);
  int32 = (): number => this.view.getInt32(this.skip(4), this.littleEndian);
  float32 = (): number => this.view.getFloat32(this.skip(4), this.littleEndian);
  float64 = (): number => this.view.getFloat64(this.skip(8), this.littleEndian);
}

/** A Fortran sequential file: each record has its length before and after it. */
export class FortranRecords {
  offset = 0;
  private readonly view: DataView;

  constructor(
    bytes: Uint8Array,
    readonly littleEndian: boolean,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** In the byte order in which the first record is whole and has one of these lengths. */
  static open(bytes: Uint8Array, ...firstLengths: number[]): FortranRecords | undefined {
    return [true, false]
      .map((littleEndian) => new FortranRecords(bytes, littleEndian))
      .find((records) => firstLengths.includes(records.nextLength ?? -1));
  }

  get atEnd(): boolean {
    return this.offset >= this.view.byteLength;
  }

  /** Undefined unless a whole record with agreeing marks follows. */
  get nextLength(): number | undefined {
    const length = this.markAt(this.offset);
    return length !== undefined && this.markAt(this.offset + MARK + length) === length
      ? length
      : undefined;
  }

  /** `what` names the record in messages, such as "the nodes". */
  next(what: string): FortranRecord {
    const length = this.nextLength;
    if (length === undefined) throw this.fault(what);
    const start = this.offset + MARK;
    this.offset = start + length + MARK;
    return new FortranRecord(
      new DataView(this.view.buffer, this.view.byteOffset + start, length),
      this.littleEndian,
      start,
    );
  }

  private markAt(offset: number): number | undefined {
    return offset + MARK <= this.view.byteLength
      ? this.view.getUint32(offset, this.littleEndian)
      : undefined;
  }

  private fault(what: string): Problem {
    const length = this.markAt(this.offset);
    const cutShort = length === undefined || this.markAt(this.offset + MARK + length) === undefined;
    return new Problem(
      cutShort
        ? `The file ends before the end of ${what}.`
        : `The two length marks around ${what} differ.`,
      RECOPY,
      { place: `byte ${this.offset}` },
    );
  }
}
