const ZERO = 48;
const PLUS = 43;
const MINUS = 45;
export const POINT = 46;
export const COMMA = 44;

/** Each is exact in double precision, so one multiplication by it rounds correctly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
const isSign = (byte: number): boolean => byte === PLUS || byte === MINUS;
const isTypographicMinus = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === 0xe2 && bytes[at + 1] === 0x88 && bytes[at + 2] === 0x92;
const isExponentLetter = (byte: number): boolean => (byte | 32) === 101 || (byte | 32) === 100;

/** Reads decimal numbers straight from bytes, correctly rounded, in C's and Fortran's spellings. */
export class NumberScanner {
  /** Where the last number ended. */
  stop = 0;
  hadDecimalMark = false;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly decimalMark = POINT,
  ) {}

  /** The number that fills the span exactly, else NaN. */
  whole(start: number, end: number): number {
    const value = this.scan(start, end);
    return this.stop === end ? value : NaN;
  }

  /** The number that begins at `start`, else NaN. */
  scan(start: number, end: number): number {
    const { bytes } = this;
    let at = start;
    const typographicMinus = isTypographicMinus(bytes, at);
    const negative = typographicMinus || bytes[at] === MINUS;
    if (typographicMinus) at += 3;
    else if (isSign(bytes[at]!)) at++;

    const digitsStart = at;
    let mantissa = 0;
    let decimals = -1;
    for (; at < end; at++) {
      const byte = bytes[at]!;
      if (isDigit(byte)) {
        mantissa = mantissa * 10 + (byte - ZERO);
        if (decimals >= 0) decimals++;
      } else if (byte === this.decimalMark && decimals < 0) decimals = 0;
      else break;
    }
    const digitsEnd = at;
    this.hadDecimalMark = decimals >= 0;
    this.stop = at;
    if (digitsEnd - digitsStart <= (this.hadDecimalMark ? 1 : 0)) return NaN;

    const exponent = this.scanExponent(at, end) - Math.max(decimals, 0);
    let size: number;
    if (mantissa > Number.MAX_SAFE_INTEGER || Math.abs(exponent) >= POWERS_OF_TEN.length) {
      size = this.roundLong(digitsStart, digitsEnd, exponent);
    } else if (exponent < 0) size = mantissa / POWERS_OF_TEN[-exponent]!;
    else size = mantissa * POWERS_OF_TEN[exponent]!;
    return negative ? -size : size;
  }

  private scanExponent(start: number, end: number): number {
    const { bytes } = this;
    if (start >= end) return 0;
    const lettered = isExponentLetter(bytes[start]!);
    let at = lettered ? start + 1 : start;
    const typographicMinus = lettered && isTypographicMinus(bytes, at);
    const negative = typographicMinus || bytes[at] === MINUS;
    if (typographicMinus) at += 3;
    else if (isSign(bytes[at]!)) at++;
    else if (!lettered) return 0;
    const first = at;
    let exponent = 0;
    for (; at < end && isDigit(bytes[at]!); at++) {
      exponent = Math.min(exponent * 10 + (bytes[at]! - ZERO), 1e6);
    }
    // Fortran drops the letter to make room for a third digit: 1.062818-187.
    const complete = lettered
      ? at > first
      : this.hadDecimalMark && at - first === 3 && (at === end || bytes[at] !== this.decimalMark);
    if (!complete) return 0;
    this.stop = at;
    return negative ? -exponent : exponent;
  }

  private roundLong(start: number, end: number, exponent: number): number {
    let digits = '';
    for (let at = start; at < end; at++) {
      if (isDigit(this.bytes[at]!)) digits += String.fromCharCode(this.bytes[at]!);
    }
    return Number(`${digits}e${exponent}`);
  }
}
