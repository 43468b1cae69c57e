import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import { decodeText } from '../text/encoding';
import { quote } from '../text/lines';
import { Tokens } from '../text/tokens';
import { decodeNumbers, NUMBER_TYPES, numberType, type NumberType } from './numbers';

const [LINE_FEED, RETURN] = [10, 13];

const C_TYPES: ReadonlyMap<string, NumberType> = new Map(
  Object.entries({
    char: NUMBER_TYPES.Int8,
    signed_char: NUMBER_TYPES.Int8,
    unsigned_char: NUMBER_TYPES.UInt8,
    short: NUMBER_TYPES.Int16,
    unsigned_short: NUMBER_TYPES.UInt16,
    int: NUMBER_TYPES.Int32,
    unsigned_int: NUMBER_TYPES.UInt32,
    vtkidtype: NUMBER_TYPES.Int32,
    long: NUMBER_TYPES.Int64,
    unsigned_long: NUMBER_TYPES.UInt64,
    float: NUMBER_TYPES.Float32,
    double: NUMBER_TYPES.Float64,
  }),
);

/** The keywords of a legacy file and its numbers, which are text or big-endian. */
export class LegacySource extends Tokens {
  binary = false;
  endsInMetadata = false;

  /** Lines cannot be counted through binary data. */
  override placeOf(offset: number): { place: string } {
    return this.binary ? { place: `byte ${offset}` } : super.placeOf(offset);
  }

  fault(cause: string, remedy = 'Write or copy the file again.'): Problem {
    return new Problem(cause, remedy, this.place);
  }

  /** Leaves the source at the start of the next line. */
  restOfLine(): string {
    const { bytes, end: start } = this;
    let at = start;
    while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
    const text = decodeText(bytes, start, at).trim();
    let returns = 0;
    while (bytes[at + returns] === RETURN) returns++;
    this.end = Math.min(at + (bytes[at + returns] === LINE_FEED ? returns + 1 : 1), bytes.length);
    return text;
  }

  /** Takes the next word if it is this keyword. In binary data, blanks may be a number's bytes. */
  takes(keyword: string): boolean {
    const { start, end } = this;
    const isNext =
      this.next() &&
      this.end - this.start === keyword.length &&
      this.text().toUpperCase() === keyword;
    if (!isNext) [this.start, this.end] = [start, end];
    return isNext;
  }

  name(what: string): string {
    const written = this.word(what);
    try {
      return decodeURIComponent(written);
    } catch {
      return written;
    }
  }

  /** The values that follow the current line. */
  values(amount: number, typeName: string, what: string): Float64Array {
    const lower = typeName.toLowerCase();
    const type = C_TYPES.get(lower) ?? numberType(lower.replace(/^vtktype/, ''));
    if (!type && lower !== 'bit') throw this.fault(`${quote(typeName)} is not a type of number.`);
    const values = !this.binary
      ? this.numbers(amount, what)
      : type
        ? decodeNumbers(this.data(amount * type.size, what), type, false)
        : bitsOf(this.data(Math.ceil(amount / 8), what), amount);
    this.skipMetadata();
    return values;
  }

  /** As text each has a line; in binary its length comes first, in as many bytes as two bits say. */
  skipStrings(amount: number, what: string): void {
    this.restOfLine();
    for (let left = amount; left > 0; left--) {
      if (this.end >= this.bytes.length) throw this.fault(`The file ends in ${what}.`);
      if (this.binary) {
        const first = this.bytes[this.end]!;
        const header = this.take(8 >> (first >> 6), what);
        this.take(
          header.subarray(1).reduce((sum, byte) => sum * 256 + byte, first & 63),
          what,
        );
      } else this.restOfLine();
    }
    this.skipMetadata();
  }

  /** Ends the keyword line, unless `restOfLine` has done so already. */
  private data(length: number, what: string): Uint8Array {
    if (this.bytes[this.end - 1] !== LINE_FEED) this.restOfLine();
    return this.take(length, what);
  }

  private take(length: number, what: string): Uint8Array {
    const left = this.bytes.length - this.end;
    if (length > left) {
      throw this.fault(
        `The file promises ${count(length, 'byte')} for ${what}, but has only ${count(left, 'byte')} left.`,
        'Let its writer finish, or copy it again.',
      );
    }
    return this.bytes.subarray(this.end, (this.end += length));
  }

  private skipMetadata(): void {
    if (!this.takes('METADATA')) return;
    // A component without a name leaves a blank line before the end.
    do {
      this.restOfLine();
      do this.endsInMetadata = this.end === this.bytes.length;
      while (this.restOfLine() !== '');
    } while (this.takes('INFORMATION'));
  }
}

const bitsOf = (bytes: Uint8Array, amount: number): Float64Array =>
  new Float64Array(amount).map((_, at) => (bytes[at >> 3]! >> (7 - (at & 7))) & 1);
