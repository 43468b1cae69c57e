import { newColumn } from '../../data/columns';
import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import { decodeText } from './encoding';
import { Lines, quote } from './lines';
import { NumberScanner } from './numbers';

const [PART, GAP, SINGLE] = [0, 1, 2];
const DOUBLE_QUOTE = 34;
const STAR = 42;
const isLineEnd = (byte: number | undefined): boolean => byte === 10 || byte === 13;

export interface TokenRules {
  /** Characters that separate like blanks. */
  readonly separators?: string;
  /** Characters that are each a token. */
  readonly punctuation?: string;
  /** Starts a comment that runs to the end of the line. */
  readonly comment?: string;
  /** Text in double quotes is one token. */
  readonly quotes?: boolean;
  /** "3*0.5" is three numbers. */
  readonly repeats?: boolean;
}

/** Walks a file's words and numbers in place, whatever its line breaks. */
export class Tokens {
  /** The span of the current token. Set `end` to go on from elsewhere. */
  start = 0;
  end = 0;
  private readonly classes = new Uint8Array(256).fill(GAP, 0, 33);
  private readonly scanner: NumberScanner;
  private readonly commentMark: number;
  private repeated = 0;
  private repeatsLeft = 0;

  constructor(
    readonly bytes: Uint8Array,
    private readonly rules: TokenRules = {},
  ) {
    for (const character of rules.separators ?? '') this.classes[character.charCodeAt(0)] = GAP;
    for (const character of rules.punctuation ?? '') this.classes[character.charCodeAt(0)] = SINGLE;
    this.commentMark = rules.comment?.charCodeAt(0) ?? -1;
    this.scanner = new NumberScanner(bytes);
  }

  /** False at the end of the file. */
  next(): boolean {
    const { bytes, classes } = this;
    const { length } = bytes;
    let at = this.end;
    for (; at < length; at++) {
      if (bytes[at] === this.commentMark) while (at < length - 1 && !isLineEnd(bytes[at])) at++;
      else if (classes[bytes[at]!] !== GAP) break;
    }
    this.start = at;
    if (at >= length) return ((this.end = length), false);
    if (bytes[at] === DOUBLE_QUOTE && this.rules.quotes)
      at = bytes.indexOf(DOUBLE_QUOTE, at + 1) + 1 || length;
    else if (classes[bytes[at]!] === SINGLE) at++;
    else while (at < length && classes[bytes[at]!] === PART) at++;
    this.end = at;
    return true;
  }

  /** Makes `next` give the current token again. */
  back(): void {
    this.end = this.start;
  }

  /** The token reaches the end of the file, so its writer may not have finished it. */
  get unterminated(): boolean {
    return this.end === this.bytes.length;
  }

  /** A repeat count has numbers left to give. */
  get isRepeating(): boolean {
    return this.repeatsLeft > 0;
  }

  /** Without its quotes. */
  text(): string {
    const text = decodeText(this.bytes, this.start, this.end);
    return this.rules.quotes ? text.replace(/^"|"$/g, '') : text;
  }

  /** The current token as a number. "nan" and "inf" are missing; any other word is undefined. */
  value(): number | undefined {
    const value = this.scanner.whole(this.start, this.end);
    if (Number.isFinite(value)) return value;
    return !Number.isNaN(value) ||
      /^[-+]?(nan(\(\w*\))?|inf(inity)?|1\.#\w+(e\+0+)?)$/i.test(this.text())
      ? NaN
      : undefined;
  }

  /** The next token. `what` names it in messages, such as "the node count". */
  word(what: string): string {
    if (!this.next()) throw this.unexpected(what);
    return this.text();
  }

  number(what: string): number {
    if (this.repeatsLeft > 0) return (this.repeatsLeft--, this.repeated);
    const value = this.next() ? (this.value() ?? this.beginRepeat()) : undefined;
    if (value === undefined) throw this.unexpected(what);
    return value;
  }

  /** A whole number from `least` to `most`. */
  whole(what: string, least = 0, most = 2 ** 31 - 1): number {
    const value = this.number(what);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw this.unexpected(`${what}, a whole number from ${least} to ${most}`);
  }

  /** Refuses a count that the rest of the file cannot hold, before anything is allocated for it. */
  checkRoom(amount: number, what: string): void {
    const left = this.bytes.length - this.end;
    // A repeat count packs many numbers into a few bytes.
    const mayRepeat =
      this.rules.repeats &&
      amount <= 2 ** 26 &&
      (this.repeatsLeft > 0 || this.bytes.includes(STAR, this.end));
    if (amount * 2 <= left || mayRepeat) return;
    throw new Problem(
      `The file promises ${count(amount, 'number')} for ${what}, but has only ${count(left, 'byte')} left.`,
      'Let its writer finish, or copy it again.',
      this.place,
    );
  }

  numbers(amount: number, what: string): Float64Array {
    this.checkRoom(amount, what);
    const values = newColumn(amount);
    for (let at = 0; at < amount; at++) values[at] = this.number(what);
    return values;
  }

  /** Counts lines from the top, so it is for messages only. */
  get place(): { place: string } {
    return this.placeOf(this.start);
  }

  placeOf(offset: number): { place: string } {
    const lines = new Lines(this.bytes);
    while (lines.next() && lines.end < offset);
    return lines.place;
  }

  unexpected(what: string): Problem {
    return this.start >= this.bytes.length
      ? new Problem(
          `The file ends in ${what}.`,
          'Let its writer finish, or copy it again.',
          this.place,
        )
      : new Problem(
          `Expected ${what}, but found ${quote(this.text())}.`,
          'Write or copy the file again.',
          this.place,
        );
  }

  private beginRepeat(): number | undefined {
    if (!this.rules.repeats) return undefined;
    const times = this.scanner.scan(this.start, this.end);
    const star = this.scanner.stop;
    if (this.bytes[star] !== STAR || !Number.isInteger(times) || times < 1) return undefined;
    this.repeated = this.scanner.whole(star + 1, this.end);
    if (Number.isNaN(this.repeated)) return undefined;
    this.repeatsLeft = times - 1;
    return this.repeated;
  }
}
