import { Problem } from '../../data/diagnostics';
import { Lines } from './lines';
import { Tokens } from './tokens';

const PLUS = 43;

/** Walks a file that has one record a line, named by its first word. Blank lines are passed over. */
export class TaggedLines {
  tag = '';
  readonly tokens: Tokens;
  private readonly lines: Lines;

  /** With `continued`, a lone "+" at the end of a line joins the next to it. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly continued = false,
  ) {
    this.tokens = new Tokens(bytes);
    this.lines = new Lines(bytes);
  }

  get line(): number {
    return this.lines.number;
  }

  get place(): { place: string } {
    return this.lines.place;
  }

  /** Leaves what is unread of this line, and is false at the end of the file. */
  next(): boolean {
    const { tokens, bytes } = this;
    tokens.end = this.lines.end;
    if (!tokens.next()) return false;
    this.catchUp();
    this.tag =
      tokens.end - tokens.start === 1 ? String.fromCharCode(bytes[tokens.start]!) : tokens.text();
    return true;
  }

  /** Whether the record has another field. */
  more(): boolean {
    const { tokens, lines } = this;
    if (!tokens.next() || tokens.start >= lines.end) return (tokens.back(), false);
    const { start, end } = tokens;
    if (this.continued && end - start === 1 && this.bytes[start] === PLUS) {
      if (!tokens.next()) return false;
      if (tokens.start >= lines.end) return (this.catchUp(), tokens.back(), this.more());
    }
    tokens.end = start;
    return true;
  }

  word(what: string): string {
    return this.field(what).word(what);
  }

  number(what: string): number {
    return this.field(what).number(what);
  }

  whole(what: string, least?: number): number {
    return this.field(what).whole(what, least);
  }

  /** The remaining fields. */
  words(): string[] {
    const words: string[] = [];
    while (this.more()) words.push(this.tokens.word('a word'));
    return words;
  }

  private field(what: string): Tokens {
    if (this.more()) return this.tokens;
    throw new Problem(
      `The "${this.tag}" line ends before ${what}.`,
      'Let its writer finish, or copy the file again.',
      this.place,
    );
  }

  private catchUp(): void {
    while (this.lines.end <= this.tokens.start && this.lines.next());
  }
}
