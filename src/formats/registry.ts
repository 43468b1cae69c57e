import type { Dataset } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { offerChoices } from '../data/names';
import { extensionOf } from '../data/paths';
import { ascii } from './ascii';
import type { Format, ReadOptions } from './format';
import { refusalByType, refusalOfFile, reservedRefusal } from './refusals';
import { suprem4 } from './suprem4';
import { decodeText, narrowText } from './text/encoding';
import { isBlank } from './text/lines';

/** In the order in which they are tried. Column text has no signature, so it comes last. */
export const FORMATS: readonly Format[] = [suprem4, ascii];

/** Instruments write hundreds of settings before the line that gives them away. */
const HEAD_BYTES = 65536;

export interface FileOptions extends ReadOptions {
  /** The name for messages. */
  readonly file: string;
  /** A format id. Empty or "auto" recognises the format from the content. */
  readonly type?: string;
}

/** The id that a word abbreviates, in any case, if there is exactly one. */
export function matchFormatName(word: string): string | undefined {
  const start = word.trim().toLowerCase();
  const found = FORMATS.filter(({ id }) => start !== '' && id.startsWith(start));
  return found.length === 1 ? found[0]!.id : undefined;
}

/** At least one dataset, or a Problem. Every error and warning names the file. */
export function readDatasets(bytes: Uint8Array, options: FileOptions, warn: Warn): Dataset[] {
  const { file } = options;
  try {
    const text = narrowText(bytes);
    const format = chooseFormat(text, file, options.type?.trim().toLowerCase() ?? '');
    return format.read(text, (warning) => warn({ ...warning, file }), options);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const { cause, remedy, place } = error.diagnostic;
    throw new Problem(cause, remedy, place === undefined ? { file } : { file, place });
  }
}

function chooseFormat(text: Uint8Array, file: string, type: string): Format {
  const named = type === '' || type === 'auto' ? undefined : namedFormat(type);
  if (text.every(isBlank)) {
    throw new Problem('The file is empty.', 'Check that the program writing it has finished.');
  }
  if (named === ascii) return ascii;
  const head = decodeText(text, 0, HEAD_BYTES);
  const format = named ?? FORMATS.find((candidate) => candidate.recognises(head)) ?? ascii;
  const refusal = format === ascii ? refusalOfFile(head, extensionOf(file)) : reservedRefusal(head);
  if (refusal) throw refusal;
  return format;
}

function namedFormat(type: string): Format {
  const id = matchFormatName(type);
  const format = FORMATS.find((candidate) => candidate.id === id);
  if (format) return format;
  const choices = offerChoices(type, ['auto', ...FORMATS.map((candidate) => candidate.id)]);
  throw refusalByType(type, choices) ?? new Problem(`There is no file type "${type}".`, choices);
}
