import { Problem } from '../../data/diagnostics';
import { FortranRecords } from '../binary/records';
import { decodeText, narrowText } from '../text/encoding';
import { BinarySource, TextSource, type Source } from './source';

export type Kind = 'mesh' | 'solution' | 'iv-log' | 'ac-log' | 'geometry';

const HEAD_BYTES = 8192;
const [TITLE, DATE] = [60, 20];
const [MESH_COUNTS, SOLUTION_COUNTS] = [32, 44];
const MOST_CONTACTS = 10;

const isInteger = (word = ''): boolean => /^\d+$/.test(word);
const isReal = (word = ''): boolean => /^(\d+\*)?[-+]?\d*\.\d*([ED]?[-+]?\d+)?$/i.test(word);
const isLogged = (word: string): boolean =>
  /^[-+]?(\d?\.\d{5,}[ED]?[-+]\d+|NaN|Infinity)$/i.test(word);
const wordsOf = (line = ''): string[] => line.split(/[\s,]+/).filter(Boolean);

function binaryKind(bytes: Uint8Array): Kind | undefined {
  const records = FortranRecords.open(bytes, TITLE, DATE);
  if (!records) return undefined;
  const first = records.next('the title');
  const [kind, second] =
    first.length === TITLE
      ? (['mesh', MESH_COUNTS] as const)
      : (['solution', SOLUTION_COUNTS] as const);
  if (records.nextLength !== undefined) return records.nextLength === second ? kind : undefined;
  // Of a file that is cut this early, there is only its opening text to go by.
  return first.bytes(first.length).every((byte) => byte >= 32) ? kind : undefined;
}

function isMeshHeading(words: readonly string[]): boolean {
  if (words.length < 8 || !words.slice(0, 8).every(isInteger)) return false;
  const [nodes = 0, triangles = 0, contactNodes = 0, , regions = 0] = words.slice(2).map(Number);
  if (nodes < 3 || regions < 1) return false;
  const isPlanar = nodes <= 3 * triangles && triangles < 2 * nodes && contactNodes <= nodes;
  return isPlanar && (words.length === 8 ? Number(words[7]) > triangles : isReal(words[8]));
}

function logKind([first = '', ...rest]: readonly string[]): Kind | undefined {
  const contacts = isInteger(first.trim()) ? Number(first) : 0;
  if (contacts < 1 || contacts > MOST_CONTACTS) return undefined;
  // With no rows, only the width of the field tells it from a table of one number.
  if (rest.length === 0) return first.startsWith('  ') ? 'iv-log' : undefined;
  if (/^\s*\*\s*\d+\s+\d?\.\d/.test(rest[0]!)) return 'ac-log';
  const row = wordsOf(rest[0]);
  if (row.length === 1 + 3 * contacts && row.slice(0, -1).every(isLogged)) return 'iv-log';
  const isCutRow = rest.length === 1 && /^ \d\.\d{5}E[-+]\d\d [- ]\d\.\d{8}E/.test(rest[0]!);
  return isCutRow ? 'iv-log' : undefined;
}

function textKind(head: string): Kind | undefined {
  const all = head.split(/\r*\n|\r/);
  const lines = all.filter((line) => line.trim() !== '');
  if (/^(\s*c(\s+-?\d\.\d+E[-+]\d+){2}\s+\d+[ \t]*[\r\n]){3}/i.test(head)) return 'geometry';
  const words = wordsOf(all.slice(1, 12).join(' ').slice(0, 400));
  const hasSolutionCounts =
    words.slice(0, 4).every(isInteger) && isReal(words[4]) && isReal(words[5]);
  if (/^\s*\d\d?-[a-z]{3}-\d+\s+\d+:\d\d/i.test(all[0]!) && hasSolutionCounts) return 'solution';
  // A table of whole numbers can hold the same counts, but its lines are all alike.
  const rows = lines.length > 2 ? lines.slice(1, 12) : lines;
  const isTable = new Set(rows.map((line) => wordsOf(line).length)).size === 1;
  return !isTable && isMeshHeading(words) ? 'mesh' : logKind(lines);
}

/** Which of PISCES's files this is, if any. Their names say nothing: a sweep alters the extension. */
export const kindOf = (bytes: Uint8Array): Kind | undefined =>
  binaryKind(bytes) ?? textKind(decodeText(narrowText(bytes.subarray(0, HEAD_BYTES))));

export function sourceOf(bytes: Uint8Array): Source {
  const records = FortranRecords.open(bytes, TITLE, DATE);
  return records ? new BinarySource(records, bytes.length) : new TextSource(narrowText(bytes));
}

/** For a file that was said to be PISCES's, but starts like none of its files. */
export function unknownKind(bytes: Uint8Array): Problem {
  const remedy =
    'Only the layout of Stanford PISCES-IIB 9009 is known. From another program, export TIF or columns of text.';
  const records = [true, false]
    .map((littleEndian) => new FortranRecords(bytes, littleEndian))
    .find(({ nextLength }) => nextLength);
  if (!records) {
    return new Problem('This does not start like a PISCES mesh, solution or log.', remedy, {
      place: 'byte 0',
    });
  }
  const lengths: number[] = [];
  while (lengths.length < 4 && records.nextLength !== undefined) {
    lengths.push(records.next('a record').length);
  }
  return new Problem(
    `The first records have ${lengths.join(', ')} bytes, but a PISCES mesh starts with ${TITLE}, ${MESH_COUNTS} and a solution with ${DATE}, ${SOLUTION_COUNTS}.`,
    remedy,
    { place: 'byte 0' },
  );
}
