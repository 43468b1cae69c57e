import { Problem } from '../../data/diagnostics';
import { Tokens } from '../text/tokens';

export const REWRITE = 'Write or copy the file again.';
const [OPENING_BRACE, CLOSING_BRACE] = [123, 125];

/** A block's `key = value` and `key = [ values ]` entries. */
export type Settings = ReadonlyMap<string, readonly string[]>;

/** Reads the inside of a block and its closing brace. `argument` is what stood in brackets before it. */
export type BlockReader = (argument: string, earlier: Settings) => void;

export const settingOf = (settings: Settings, key: string): string => settings.get(key)?.[0] ?? '';

export class Syntax extends Tokens {
  constructor(bytes: Uint8Array) {
    super(bytes, { punctuation: '{}[]()=', comment: '#', quotes: true });
  }

  /** Reads from the top of the file to the opening brace of `Data`, and gives `Info`. */
  header(): Settings {
    for (const word of ['DF-ISE', 'text', 'Info', '{']) this.expect(word);
    const info = this.entries('the Info block');
    for (const word of ['Data', '{']) this.expect(word);
    return info;
  }

  expect(word: string): void {
    const what = `"${word}"`;
    if (!this.next())
      throw this.fault(`The file ends before ${what}.`, 'Let its writer finish, or copy it again.');
    if (this.text() !== word) throw this.unexpected(what);
  }

  get atClosingBrace(): boolean {
    return this.bytes[this.start] === CLOSING_BRACE;
  }

  /** Reads up to a closing brace. Blocks that have no reader are passed over. */
  entries(what: string, readers: Readonly<Record<string, BlockReader>> = {}): Settings {
    const settings = new Map<string, string[]>();
    for (let name = this.word(what); !this.atClosingBrace; name = this.word(what)) {
      if (!/^[a-z]/i.test(name)) throw this.unexpected(`a name or "}" in ${what}`);
      const following = this.word(what);
      if (following === '=') {
        settings.set(name, this.setting(what));
        continue;
      }
      const argument = following === '(' ? this.word(what) : '';
      if (following === '(') this.expect(')');
      else this.back();
      this.expect('{');
      if (Object.hasOwn(readers, name)) readers[name]!(argument, settings);
      else this.skipBlock(`the ${name} block`);
    }
    return settings;
  }

  /** A block's count of items, each of which takes at least `numbers` numbers. */
  countIn(argument: string, what: string, numbers = 1): number {
    if (!/^\d{1,10}$/.test(argument))
      throw this.fault(`The count of ${what} is not a whole number.`);
    this.checkRoom(Number(argument) * numbers, what);
    return Number(argument);
  }

  /** Nothing may follow the Data block: a second file joined to the first would be lost. */
  finish(): void {
    if (this.next()) throw this.unexpected('the end of the file');
  }

  fault(cause: string, remedy = REWRITE): Problem {
    return new Problem(cause, remedy, this.place);
  }

  private setting(what: string): string[] {
    const first = this.word(what);
    if (first !== '[') return [first];
    const values: string[] = [];
    for (let value = this.word(what); value !== ']'; value = this.word(what)) {
      if (this.atClosingBrace) throw this.unexpected('"]"');
      values.push(value);
    }
    return values;
  }

  private skipBlock(what: string): void {
    for (let depth = 1; depth > 0;) {
      if (!this.next()) throw this.unexpected(what);
      if (this.atClosingBrace) depth--;
      else if (this.bytes[this.start] === OPENING_BRACE) depth++;
    }
  }
}
