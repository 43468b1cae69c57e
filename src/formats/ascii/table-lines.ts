import { isBlank, Lines } from '../text/lines';
import { isDigit, POINT } from '../text/numbers';

const SPACE = 32;
const code = (character: string): number => character.charCodeAt(0);
const COMMENT_MARKS = new Set(['!', '#', '%'].map(code));

export interface CommentRules {
  /** Not where semicolons separate cells. */
  readonly semicolon: boolean;
  /** Not where rows start with labels, of which C may be one. */
  readonly letterC: boolean;
}

/** The lines of a table that are neither comments nor switched off. Blank lines are among them. */
export class TableLines extends Lines {
  blank = false;
  /** How many blank lines in a row end here. */
  blanks = 0;
  /** The line of an .OFF that no .ON has followed yet. */
  offSince: number | undefined;

  constructor(
    bytes: Uint8Array,
    private readonly comments: CommentRules,
  ) {
    super(bytes);
  }

  override next(): boolean {
    const { bytes } = this;
    while (super.next()) {
      let at = this.start;
      while (at < this.end && isBlank(bytes[at]!)) at++;
      this.blank = at === this.end;
      if (this.switches(at) || this.offSince !== undefined) continue;
      this.blanks = this.blank ? this.blanks + 1 : 0;
      if (this.blank || !this.isComment(at)) return true;
    }
    return false;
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
    if (first === code(';')) return this.comments.semicolon;
    if (first === code('/')) return second === code('*') || second === code('/');
    if (first === code('C') || first === code('c')) {
      // "C (pF),V" heads a table and "Current" is a name.
      return this.comments.letterC && second === SPACE && !/^\s*c +[([]/i.test(this.text());
    }
    // A spreadsheet's #N/A in the first column is a cell.
    return COMMENT_MARKS.has(first) && !/^\s*#(N\/A|[A-Z/0]+[!?])[,;\t]/.test(this.text());
  }
}
