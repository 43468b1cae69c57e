import type { Fact } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { narrowText, transcode, unicodeEncodingOf } from '../text/encoding';
import { Lines, quote } from '../text/lines';
import { choiceFact } from './facts';
import { setting, type TableOptions } from './options';

/** Names and units, which are all that a code page can change, stand at the top. */
const JUDGED_BYTES = 65536;

/** The file as narrow text, and the fact of its encoding. A byte-order mark overrules the user. */
export function decodeFile(
  raw: Uint8Array,
  { encoding = 'auto' }: TableOptions,
  warn: Warn,
): { bytes: Uint8Array; fact: Fact } {
  const unicode = unicodeEncodingOf(raw);
  const fact = (name: string, isChosen = false): Fact =>
    choiceFact('Encoding', name.toUpperCase(), isChosen);
  if (encoding !== 'auto' && !unicode?.marked) {
    const bytes = transcode(raw, encoding);
    const line = firstLine(bytes, (text) => text.includes('\uFFFD'));
    if (line) {
      const cause = `${quote(line.text())} is not valid ${encoding}.`;
      warn({ ...line.place, cause, remedy: `Choose another ${setting('encoding')}.` });
    }
    return { bytes, fact: fact(encoding, true) };
  }
  const bytes = narrowText(raw);
  if (unicode || isUtf8(bytes)) return { bytes, fact: fact(unicode?.name ?? 'utf-8') };
  const line = firstLine(bytes, looksForeign);
  if (line) {
    warn({
      ...line.place,
      cause: `${quote(line.text())} was read as Western European text, but looks like another script. The numbers are not affected.`,
      remedy: `Set ${setting('encoding')}.`,
    });
  }
  return { bytes, fact: fact('windows-1252') };
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    const head = new Uint8Array(bytes.subarray(0, JUDGED_BYTES));
    new TextDecoder('utf-8', { fatal: true }).decode(head, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** Western words have an accent here and there; other scripts come out as little else. */
function looksForeign(text: string): boolean {
  const isMostlyAccents = (word: string): boolean => {
    const accents = word.replace(/\p{ASCII}/gu, '').length;
    return accents >= 3 && accents * 2 > word.length;
  };
  // These pairs are the Greek mu of the East Asian code pages.
  return /¦Ì|¥ì|£g|[ƒ\u0083]Ê/.test(text) || text.split(/[\s,;"()[\]]+/).some(isMostlyAccents);
}

function firstLine(bytes: Uint8Array, isIt: (text: string) => boolean): Lines | undefined {
  const lines = new Lines(bytes);
  while (lines.next() && lines.start < JUDGED_BYTES) {
    if (isIt(lines.text())) return lines;
  }
  return undefined;
}
