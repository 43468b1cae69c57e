import { decodeText } from '../text/encoding';
import { isBlank } from '../text/lines';
import { isDigit, POINT } from '../text/numbers';
import type { TextLine } from './header';
import { LineList } from './line-list';
import { ChosenLines, type Source } from './source';
import { isNumberText } from './spellings';

const SPACE = 32;
const QUOTE = 34;
const [OPENING_BRACE, CLOSING_BRACE] = [123, 125];
const RECENT_COMMENTS = 20;
const LONGEST_CELL = 2000;
const code = (character: string): number => character.charCodeAt(0);
const COMMENT_MARKS = new Set(['!', '#', '%'].map(code));
const CELL_ENDS = new Set([',', ';', '\t', '\r', '\n'].map(code));

export interface CommentRules {
  /** Not where semicolons separate cells. */
  readonly semicolon: boolean;
  /** Rows start with labels, of which C may be one. */
  readonly labelled: boolean;
}

/** The lines of a table that are neither comments nor switched off. Blank lines are among them. */
export class TableLines extends ChosenLines {
  blank = false;
  /** How many blank lines in a row end here. */
  blanks = 0;
  /** The line of an .OFF that no .ON has followed yet. */
  offSince: number | undefined;
  readonly comments = new LineList();
  readonly switchedOff = new LineList();
  private readonly recentComments: { number: number; start: number; end: number }[] = [];
  private nextQuote = -1;
  private readonly header: number;
  private readonly example = (): string => this.text();

  constructor(
    source: Source,
    private readonly rules: CommentRules,
  ) {
    super(source);
    this.header = Math.max(source.options.nameLine ?? 0, source.options.unitLine ?? 0);
  }

  override next(): boolean {
    const { bytes } = this;
    while (super.next()) {
      if (this.number <= this.header) continue;
      let at = this.start;
      while (at < this.end && isBlank(bytes[at]!)) at++;
      this.blank = at === this.end;
      if (this.switches(at)) continue;
      if (this.offSince !== undefined) {
        if (!this.blank) this.switchedOff.add(this.number, this.example);
        continue;
      }
      this.blanks = this.blank ? this.blanks + 1 : 0;
      if (bytes[at] === OPENING_BRACE && this.dropBraces(at)) return true;
      if (this.blank || !this.isComment(at)) return this.joinWrappedCells();
      this.comments.add(this.number, this.example);
      this.recentComments.push({ number: this.number, start: this.start, end: this.end });
      if (this.recentComments.length > RECENT_COMMENTS) this.recentComments.shift();
    }
    return false;
  }

  /** The most recent ones, from below that line. */
  commentsAfter(line: number): TextLine[] {
    return this.recentComments
      .filter(({ number }) => number > line)
      .map(({ number, start, end }) => ({
        number,
        text: decodeText(this.bytes, start, end),
        hasNumbers: false,
      }));
  }

  /** Tcl programs such as FLOOXS put each row in braces. */
  private dropBraces(opening: number): boolean {
    const line = this.bytes.subarray(opening, this.end);
    const closing = line.indexOf(CLOSING_BRACE);
    if (closing < 0 || !line.subarray(closing + 1).every(isBlank)) return false;
    [this.start, this.end] = [opening + 1, opening + closing];
    return true;
  }

  /** A spreadsheet saves a cell of several lines in quotes, with its line ends. */
  private joinWrappedCells(): true {
    const { bytes, start } = this;
    for (let at = this.quoteFrom(start); at < this.end; at = this.quoteFrom(at + 1)) {
      // A quote that stands alone in its cell is a ditto mark.
      if ((at > start && !CELL_ENDS.has(bytes[at - 1]!)) || CELL_ENDS.has(bytes[at + 1]!)) continue;
      let close = this.quoteFrom(at + 1);
      while (bytes[close + 1] === QUOTE) close = this.quoteFrom(close + 2);
      const endsCell = close + 1 === bytes.length || CELL_ENDS.has(bytes[close + 1]!);
      if (!endsCell || close - at > LONGEST_CELL) break;
      while (this.end < close && super.next());
      at = close;
    }
    this.start = start;
    return true;
  }

  private quoteFrom(at: number): number {
    if (this.nextQuote < at) {
      const found = this.bytes.indexOf(QUOTE, at);
      this.nextQuote = found < 0 ? Infinity : found;
    }
    return this.nextQuote;
  }

  private switches(at: number): boolean {
    if (this.bytes[at] !== POINT || isDigit(this.bytes[at + 1]!)) return false;
    const [, word] = /^\s*\.(off|on)\b/i.exec(this.text()) ?? [];
    if (word === undefined) return false;
    this.offSince = word.toLowerCase() === 'off' ? (this.offSince ?? this.number) : undefined;
    return true;
  }

  private isComment(at: number): boolean {
    const first = this.bytes[at]!;
    const second = at + 1 < this.end ? this.bytes[at + 1]! : SPACE;
    if (isDigit(first)) return false;
    if (first === code(';')) return this.rules.semicolon;
    if (first === code('/')) return second === code('*') || second === code('/');
    if (first === code('C') || first === code('c')) {
      // "C (pF),V" heads a table and "Current" is a name.
      if (second !== SPACE || /^\s*c +[([]/i.test(this.text())) return false;
      const words = this.text()
        .trim()
        .split(/[\s,=]+/);
      return !(this.rules.labelled && words.length > 1 && words.slice(1).every(isNumberText));
    }
    // A spreadsheet's #N/A in the first column is a cell.
    return COMMENT_MARKS.has(first) && !/^\s*#(N\/A|[A-Z/0]+[!?])[,;\t]/.test(this.text());
  }
}
