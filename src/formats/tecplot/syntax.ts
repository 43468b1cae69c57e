import { Problem } from '../../data/diagnostics';
import { Tokens } from '../text/tokens';

const RECORD = /^(TITLE|FILETYPE|VARIABLES|ZONE|TEXT|GEOMETRY|CUSTOMLABELS|(DATASET|VAR)AUXDATA)$/i;
const [DOUBLE_QUOTE, BACKSLASH] = [34, 92];

/** Tecplot's records: a keyword, then settings such as `I=3`, then numbers. */
export class Syntax extends Tokens {
  constructor(bytes: Uint8Array) {
    super(bytes, {
      separators: ',',
      punctuation: '=()[]',
      comment: '#',
      quotes: true,
      repeats: true,
    });
  }

  get isQuoted(): boolean {
    return this.bytes[this.start] === DOUBLE_QUOTE;
  }

  fault(cause: string, remedy = 'Write or copy the file again.'): Problem {
    return new Problem(cause, remedy, this.place);
  }

  /** What comes next, without taking it. */
  peek(): 'end' | 'record' | 'setting' | 'number' | 'word' {
    const { start, end } = this;
    const kind = this.classify();
    [this.start, this.end] = [start, end];
    return kind;
  }

  hasNumber(): boolean {
    if (this.isRepeating) return true;
    const { start, end } = this;
    const isPlain = this.next() && this.value() !== undefined;
    [this.start, this.end] = [start, end];
    return isPlain || this.peek() === 'number';
  }

  takes(mark: string): boolean {
    const { start, end } = this;
    const isNext = this.next() && !this.isQuoted && this.text() === mark;
    if (!isNext) [this.start, this.end] = [start, end];
    return isNext;
  }

  /** A word, or text in either kind of quotes. */
  string(what: string): string {
    const word = this.word(what);
    const { bytes, start } = this;
    const isSingle = word.startsWith("'") && !this.isQuoted;
    if (!isSingle && !this.isQuoted) return word;
    const mark = bytes[start]!;
    let at = bytes.indexOf(mark, start + 1);
    while (at > 0 && bytes[at - 1] === BACKSLASH) at = bytes.indexOf(mark, at + 1);
    if (at < 0) throw this.fault(`The quotes round ${what} are not closed.`);
    this.end = at + 1;
    return this.text()
      .replace(isSingle ? /^'|'$/g : /^$/, '')
      .replaceAll('\\"', '"')
      .trim();
  }

  /** A variable's name, which may have a unit in brackets even without quotes. */
  name(): string {
    const name = this.string('the name of a variable');
    for (const [opening, closing] of this.isQuoted ? [] : ['()', '[]']) {
      if (this.takes(opening!))
        return `${name}${opening}${this.wordsUpTo(closing!, name)}${closing}`;
    }
    return name;
  }

  /** `name=value`. A list in brackets is given as its words with blanks between. */
  setting(): [string, string] {
    const name = this.word('a setting');
    if (!this.takes('=')) throw this.fault(`The setting ${name} has no value.`);
    if (this.takes('(')) return [name, this.wordsUpTo(')', name)];
    if (this.takes('[')) return [name, `[ ${this.wordsUpTo(']', name)} ]`];
    return [name, this.string(`the value of ${name}`)];
  }

  private wordsUpTo(closing: string, owner: string): string {
    const words: string[] = [];
    while (!this.takes(closing)) words.push(this.word(`the brackets after ${owner}`));
    return words.join(' ');
  }

  private classify(): ReturnType<Syntax['peek']> {
    if (!this.next()) return 'end';
    if (this.isQuoted) return 'word';
    const text = this.text();
    if (RECORD.test(text)) return 'record';
    if (/^[-+.\d]/.test(text) || this.value() !== undefined) return 'number';
    return /^AUXDATA$/i.test(text) || this.takes('=') ? 'setting' : 'word';
  }
}
