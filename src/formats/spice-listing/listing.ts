import { GrowingColumn, toColumn } from '../../data/columns';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { warnUnfinished } from '../circuit/curves';
import { ScaledTokens } from '../circuit/numbers';
import { isBlank, Lines, quote } from '../text/lines';
import { COMMA } from '../text/numbers';

/** Walks a listing's lines, and reads the numbers that each begins with. */
export class Listing {
  readonly lines: Lines;
  /** Up to the first word that is none. */
  readonly numbers: number[] = [];
  /** For each number: a comma follows it at once. */
  readonly commas: boolean[] = [];
  /** The line holds numbers and nothing else. */
  isNumeric = false;
  isBlank = false;
  /** How many nan and inf the tables hold. */
  missing = 0;
  private readonly tokens: ScaledTokens;
  private hasWarned = false;

  constructor(
    private readonly bytes: Uint8Array,
    readonly warn: Warn,
  ) {
    this.lines = new Lines(bytes);
    this.tokens = new ScaledTokens(bytes);
  }

  next(): boolean {
    const { lines, tokens, numbers, commas } = this;
    if (!lines.next()) return false;
    numbers.length = commas.length = 0;
    this.isBlank = this.isNumeric = true;
    // Within a run of blank lines, the next word has been found already.
    let isFound = tokens.start >= lines.start && tokens.end > tokens.start;
    if (!isFound) {
      tokens.end = Math.max(lines.start, tokens.start);
      isFound = tokens.next();
    }
    for (; isFound && tokens.start < lines.end; isFound = tokens.next()) {
      this.isBlank = false;
      const value = tokens.value();
      if (value === undefined) {
        this.isNumeric = false;
        break;
      }
      numbers.push(value);
      commas.push(this.bytes[tokens.end] === COMMA);
    }
    this.isNumeric &&= !this.isBlank;
    return true;
  }

  get text(): string {
    return this.lines.text();
  }

  /** Adds the line to a table, unless the file stops within it. Any other misfit is a Problem. */
  addRow(table: Rows): void {
    const fits = this.isNumeric && this.numbers.length === table.width;
    if (!this.lines.terminated && (!fits || !isBlank(this.bytes.at(-1)!))) {
      this.warnUnfinished(table);
      return;
    }
    if (!fits) throw this.notARow(table);
    for (const value of this.numbers) if (Number.isNaN(value)) this.missing++;
    table.add(this.numbers);
  }

  notARow({ width }: Rows): Problem {
    return new Problem(
      `Expected a row of ${count(width, 'number')}, but found ${quote(this.text)}.`,
      'Mend or remove the line, or run the simulator again.',
      this.lines.place,
    );
  }

  warnUnfinished({ length }: Rows): void {
    if (!this.hasWarned) warnUnfinished(length, this.lines.place, this.warn);
    this.hasWarned = true;
  }
}

export class Rows {
  length = 0;
  private readonly growing: GrowingColumn[];

  constructor(readonly width: number) {
    this.growing = Array.from({ length: width }, () => new GrowingColumn());
  }

  add(numbers: readonly number[]): void {
    for (let at = 0; at < this.width; at++) this.growing[at]!.push(numbers[at]!);
    this.length++;
  }

  column(at: number): Float64Array {
    return toColumn(this.growing[at]!.view());
  }
}
