import { decodeText } from '../text/encoding';
import { isBlank } from '../text/lines';
import { COMMA, isDigit } from '../text/numbers';

/**
 * One delimiter, between which cells may be empty; or runs of blanks, commas and equals signs.
 * In `blanks`, unlike `runs`, a comma before a digit belongs to the number.
 */
export type Separator = ';' | '\t' | ',' | '|' | 'runs' | 'blanks';

export const isDelimiter = (separator: Separator): boolean => separator.length === 1;

const QUOTE = 34;
const EQUALS = 61;
const HASH = 35;
const BANG = 33;

/** The cells of one line at a time, as spans of the file, trimmed and unquoted. */
export class Cells {
  count = 0;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  private readonly delimiter: number | undefined;

  constructor(
    private readonly bytes: Uint8Array,
    readonly separator: Separator,
  ) {
    this.delimiter = isDelimiter(separator) ? separator.charCodeAt(0) : undefined;
  }

  split(start: number, end: number): void {
    this.count = 0;
    if (this.delimiter === undefined) this.splitAtRuns(start, end);
    else this.splitAt(this.delimiter, start, end);
  }

  texts(): string[] {
    return Array.from({ length: this.count }, (_, cell) =>
      decodeText(this.bytes, this.starts[cell], this.ends[cell]).replaceAll('""', '"').trim(),
    );
  }

  private splitAt(delimiter: number, start: number, end: number): void {
    const { bytes } = this;
    for (let at = start; at <= end; at++) {
      while (at < end && bytes[at] !== delimiter && isBlank(bytes[at]!)) at++;
      const first = at;
      at = this.pastQuotes(at, end);
      while (at < end && bytes[at] !== delimiter) at++;
      this.add(first, at);
    }
  }

  private splitAtRuns(start: number, end: number): void {
    const { bytes } = this;
    const keepsCommas = this.separator === 'blanks';
    for (let at = start; at < end; at++) {
      if (this.count > 0 && this.startsRemark(at, end)) return;
      const first = at;
      for (at = this.pastQuotes(at, end); at < end; at++) {
        const byte = bytes[at]!;
        if (isBlank(byte) || byte === EQUALS) break;
        if (byte === COMMA && !(keepsCommas && isDigit(bytes[at + 1]!))) break;
      }
      if (at > first) this.add(first, at);
    }
  }

  /** A lone mark only: #N/A is a cell. */
  private startsRemark(at: number, end: number): boolean {
    const { bytes } = this;
    return (
      (bytes[at] === HASH || bytes[at] === BANG) && (at + 1 === end || isBlank(bytes[at + 1]!))
    );
  }

  private pastQuotes(start: number, end: number): number {
    const { bytes } = this;
    if (bytes[start] !== QUOTE) return start;
    for (let at = start + 1; at < end; at++) {
      if (bytes[at] !== QUOTE) continue;
      if (bytes[++at] !== QUOTE) return at;
    }
    return start;
  }

  private add(start: number, end: number): void {
    const { bytes } = this;
    while (end > start && isBlank(bytes[end - 1]!)) end--;
    if (end - start >= 2 && bytes[start] === QUOTE && bytes[end - 1] === QUOTE) {
      start++;
      end--;
      while (start < end && isBlank(bytes[start]!)) start++;
      while (end > start && isBlank(bytes[end - 1]!)) end--;
    }
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
  }
}

export function splitText(text: string, separator: Separator): string[] {
  const bytes = new TextEncoder().encode(text);
  const cells = new Cells(bytes, separator);
  cells.split(0, bytes.length);
  return cells.texts();
}
