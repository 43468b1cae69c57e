import { decodeText } from './encoding';

const LINE_FEED = 10;
const RETURN = 13;
const LONGEST_QUOTE = 40;

/** Blank, tab, or padding that carries no meaning: NUL, form feed, the DOS end-of-file mark. */
export const isBlank = (byte: number): boolean => byte <= 32;

/** Walks the lines of a file in place. Lines end in LF, CR LF, CR CR LF or CR. */
export class Lines {
  /** From 1. */
  number = 0;
  start = 0;
  end = 0;
  private following = 0;

  constructor(readonly bytes: Uint8Array) {}

  next(): boolean {
    const { bytes } = this;
    let at = this.following;
    if (at >= bytes.length) return false;
    this.start = at;
    while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
    this.end = at;
    if (bytes[at] === RETURN && bytes[at + 1] === LINE_FEED) at += 1;
    else if (bytes[at] === RETURN && bytes[at + 1] === RETURN && bytes[at + 2] === LINE_FEED)
      at += 2;
    this.following = at + 1;
    this.number++;
    return true;
  }

  /** False for a last line that stops with no line end. */
  get terminated(): boolean {
    return this.end < this.bytes.length;
  }

  get place(): { place: string } {
    return { place: `line ${this.number}` };
  }

  text(): string {
    return decodeText(this.bytes, this.start, this.end);
  }
}

/** File content, made safe and short enough to show in a message. */
export function quote(text: string): string {
  const printable = text.trim().replace(/\p{Cc}+/gu, ' ');
  return `"${printable.length > LONGEST_QUOTE ? `${printable.slice(0, LONGEST_QUOTE)}…` : printable}"`;
}
