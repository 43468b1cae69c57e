import type { Dataset } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import type { InputFile, Surroundings } from '../data/files';
import { offerChoices } from '../data/names';
import { extensionOf } from '../data/paths';
import type { Volume } from '../data/volume';
import { ascii } from './ascii';
import { withElectricField } from './device/electric-field';
import type { Format, ReadOptions } from './format';
import { FORMATS } from './formats';
import { unpack, unpackStart } from './gzip';
import { naming } from './naming';
import { refusalByType, refusalOfFile, REFUSED_TYPES, reservedRefusal } from './refusals';
import { decodeText, narrowText } from './text/encoding';
import { isBlank } from './text/lines';

export { FORMATS };

/** Instruments write hundreds of settings before the line that gives them away. */
const HEAD_BYTES = 65536;

export interface FileOptions extends ReadOptions {
  /** The name for messages. */
  readonly file: string;
  /** A format id. Empty or "auto" recognises the format from the content. */
  readonly type?: string;
}

/** The type that a word spells or abbreviates, in any case. It may be one that is refused. */
export function matchFormatName(word: string): string | undefined {
  const start = word.trim().toLowerCase();
  const types = [
    ...FORMATS.flatMap(({ id, otherTypes = [] }) => [id, ...otherTypes]),
    ...REFUSED_TYPES,
  ];
  const found = types.includes(start)
    ? [start]
    : types.filter((type) => start !== '' && type.startsWith(start));
  const ids = new Set(
    found.map((type) => FORMATS.find((format) => format.otherTypes?.includes(type))?.id ?? type),
  );
  return ids.size === 1 ? [...ids][0] : undefined;
}

export interface OpenedFile {
  /** To be awaited before `read`. */
  prepare(): Promise<void>;
  /** At least one dataset, or a Problem. */
  read(): (Dataset | Volume)[];
}

/** Unpacks a file and finds its format. Every error and warning names the file. */
export function openFile(packed: Uint8Array, options: FileOptions, warnAnywhere: Warn): OpenedFile {
  const file = { path: options.file, bytes: packed };
  const warnOf =
    ({ path }: InputFile): Warn =>
    (warning) =>
      warnAnywhere({ file: path, ...warning });
  const unpacked = (each: InputFile): Uint8Array =>
    naming(each, () => unpack(each.bytes, warnOf(each)));
  const bytes = unpacked(file);
  const format = naming(file, () => chooseFormat(bytes, options));
  return {
    prepare: async () => format.prepare?.(bytes),
    read: () =>
      naming(file, () =>
        format.read(format.binary ? bytes : narrowText(bytes), warnOf(file), {
          ...options,
          companions: options.companions?.map((each) => ({ ...each, bytes: unpacked(each) })),
        }),
      ).map((data) => (format.derivesField ? withElectricField(data, options.lengthUnit) : data)),
  };
}

/** The other files that a file needs. One that cannot be read needs none: reading it will say why. */
export async function findCompanions(
  {
    file: path,
    type,
    named,
  }: Pick<FileOptions, 'file' | 'type'> & { readonly named: readonly string[] },
  around: Surroundings,
): Promise<readonly string[]> {
  const unpacked = (each: InputFile): InputFile => ({ ...each, bytes: unpackStart(each.bytes) });
  const file = unpacked(await around.peek(path));
  const head = headOf(file.bytes);
  const format =
    namedFormat(type) ?? FORMATS.find((candidate) => candidate.recognises(head, file.bytes));
  if (!format?.companions) return [];
  const others = (files: readonly InputFile[]): InputFile[] =>
    files.filter((each) => each.path !== path).map(unpacked);
  return format.companions({
    file,
    named: others(await Promise.all(named.map((each) => around.peek(each)))),
    beside: async () => others(await around.peekBeside(path)),
    peek: (other) => around.peek(other).then(unpacked, () => undefined),
    whole: async (other = path) => unpack((await around.read(other)).bytes, () => {}),
  });
}

const headOf = (bytes: Uint8Array): string => decodeText(narrowText(bytes.subarray(0, HEAD_BYTES)));

function chooseFormat(bytes: Uint8Array, { file, type }: FileOptions): Format {
  const named = namedFormat(type);
  if (
    narrowText(bytes.subarray(0, HEAD_BYTES)).every(isBlank) &&
    narrowText(bytes).every(isBlank)
  ) {
    throw new Problem('The file is empty.', 'Check that the program writing it has finished.');
  }
  if (named === ascii) return ascii;
  const head = headOf(bytes);
  const format = named ?? FORMATS.find((candidate) => candidate.recognises(head, bytes)) ?? ascii;
  const extension = extensionOf(file.replace(/\.gz$/i, ''));
  const refusal = format === ascii ? refusalOfFile(head, extension) : reservedRefusal(head);
  if (refusal) throw refusal;
  return format;
}

/** Undefined for "auto". A type that cannot be read is refused by name. */
export function namedFormat(given = ''): Format | undefined {
  const type = given.trim().toLowerCase();
  if (type === '' || type === 'auto') return undefined;
  const id = matchFormatName(type) ?? type;
  const format = FORMATS.find((candidate) => candidate.id === id);
  if (format) return format;
  const choices = offerChoices(type, ['auto', ...FORMATS.map((candidate) => candidate.id)]);
  throw refusalByType(id, choices) ?? new Problem(`There is no file type "${type}".`, choices);
}
