import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import { decodeText } from '../text/encoding';
import { quote } from '../text/lines';

export const END_MARK = '$&%#';
const VERSIONS = ['9007', '9601', '2001', '2013'];
const WORDS_START = 256;
const NAME_CELL = 16;

export interface Header {
  readonly version: string;
  readonly title: string;
  readonly date: string;
  readonly tables: number;
  /** The axis comes first. Automatic variables are complex in an AC file, and probed ones are not. */
  readonly variables: readonly { name: string; code: number; automatic: boolean }[];
  readonly sweeps: readonly string[];
}

/** One character a byte, so that columns can be counted whatever the title's encoding. */
export function byteText(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

const decoded = (text: string): string =>
  decodeText(Uint8Array.from(text, (character) => character.charCodeAt(0)));

/** `text` is from `byteText`, and runs up to the end mark. */
export function parseHeader(text: string, where: { place: string }): Header {
  const fault = (cause: string) => new Problem(cause, 'Write or copy the file again.', where);
  if (!/^\d{20}/.test(text)) throw fault('The header does not begin with its counts.');
  const version = /^\d{4}$/.test(text.slice(20, 24)) ? text.slice(20, 24) : text.slice(16, 20);
  if (!VERSIONS.includes(version)) {
    throw new Problem(
      `This HSPICE file has the post version ${quote(version)}, whose layout is not known.`,
      'Run HSPICE with .option post_version=2001.',
      where,
    );
  }
  const countAt = (column: number): number => Number(text.slice(column, column + 4));
  const [automatic, sweeps] = [countAt(0), countAt(8)];
  const total = automatic + countAt(4);

  const list = text.slice(WORDS_START);
  const namesStart = Math.max(list.search(/(?<!\S)[^\d\s]/), 0);
  const codes = wordsOf(list.slice(0, namesStart));
  const names = namesIn(list.slice(namesStart), total + sweeps).map(decoded);
  if (total === 0 || codes.length !== total || names.length !== total + sweeps) {
    throw fault(
      `The header promises ${count(total, 'variable')} and ${count(sweeps, 'sweep')}, but lists ${count(codes.length, 'type')} and ${count(names.length, 'name')}.`,
    );
  }
  return {
    version,
    title: decoded(text.slice(24, 88)),
    date: text.slice(88, 112).replace(/(?=\d\d:\d\d:)/, ' '),
    tables: Number(/\d*$/.exec(text.slice(180, 188))![0]) || 1,
    variables: codes.map((code, at) => ({
      name: closed(names[at]!),
      code: Number(code),
      automatic: at < automatic,
    })),
    sweeps: names.slice(total),
  };
}

const wordsOf = (text: string): string[] => text.match(/[^ \t\0]+/g) ?? [];

/** A name that fills its cell touches the next one. */
function namesIn(text: string, expected: number): string[] {
  const words = wordsOf(text);
  if (words.length === expected) return words;
  const cells = text.trimEnd().match(new RegExp(`.{1,${NAME_CELL}}`, 'gs')) ?? [];
  return cells.length === expected ? cells.map((cell) => cell.trim()) : words;
}

/** HSPICE leaves off the closing bracket. */
const closed = (name: string): string =>
  name + ')'.repeat(Math.max(name.split('(').length - name.split(')').length, 0));
