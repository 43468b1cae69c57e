import { Problem } from '../../data/diagnostics';
import type { InputFile } from '../../data/files';
import { baseName, folderOf, joinPath, withoutExtension } from '../../data/paths';
import type { CompanionSearch } from '../format';
import { naming } from '../naming';
import { decodeText, narrowText } from '../text/encoding';
import { Lines } from '../text/lines';
import { XmlFile, type Element } from './xml';

/** A file that a collection, a multi-block file or a parallel file lists. */
export interface Part {
  readonly file: string;
  /** Empty for the pieces of one dataset. */
  readonly name: string;
  readonly time?: number;
  readonly step?: number;
}

const XML_LIST =
  /<VTKFile\b[^>]*\btype\s*=\s*["'](Collection|vtk(MultiBlock|Partitioned)\w+|P(\w+Grid|PolyData|ImageData))["']/;
export const VISIT_LIST = /^\s*!NBLOCKS\s+(\d+)\s+[^]*\.vt[ikprsu]\s/;

const headOf = (bytes: Uint8Array): string => decodeText(narrowText(bytes.subarray(0, 8192)));

export const isList = (bytes: Uint8Array): boolean =>
  [XML_LIST, VISIT_LIST].some((signature) => signature.test(headOf(bytes)));

const stemOf = (file: string): string => withoutExtension(baseName(file));
const withSlashes = (file: string): string => file.trim().replaceAll('\\', '/');

export function partsOf(bytes: Uint8Array): Part[] {
  const perStep = VISIT_LIST.exec(headOf(bytes))?.[1];
  const parts = perStep ? visitParts(bytes, Number(perStep) || 1) : xmlParts(new XmlFile(bytes));
  if (parts.length > 0) return parts;
  throw new Problem('The collection lists no files.', 'Let its writer finish, or save it again.');
}

function visitParts(bytes: Uint8Array, perStep: number): Part[] {
  const files: string[] = [];
  for (const lines = new Lines(bytes); lines.next();) {
    const file = withSlashes(lines.text());
    if (file !== '' && !/^[!#]/.test(file)) files.push(file);
  }
  return files.map((file, at) => ({
    file,
    name: stemOf(files[at % perStep]!),
    ...(files.length > perStep && { step: Math.floor(at / perStep) + 1 }),
  }));
}

function xmlParts(xml: XmlFile): Part[] {
  const walk = (element: Element, inherited: string): Part[] => {
    const { attributes, children } = element;
    const name = attributes.get('name') || inherited;
    const file = withSlashes(attributes.get('file') ?? attributes.get('Source') ?? '');
    if (file === '') return children.flatMap((child) => walk(child, name));
    if (attributes.has('Source')) return [{ file, name }];
    const time = attributes.get('timestep')?.trim()
      ? xml.numbers(element, 'timestep', 1)[0]
      : undefined;
    const part = attributes.get('part');
    // A part keeps its name from step to step, which its file does not.
    const unnamed =
      time === undefined ? stemOf(file) : part && Number(part) > 0 ? `part ${part}` : '';
    return [{ file, name: name || unnamed, time }];
  };
  return walk(xml.root, '');
}

/** Every file that a list needs, each followed by those that it lists in turn. */
export async function findParts(search: CompanionSearch): Promise<string[]> {
  const below = async (list: InputFile, above: readonly string[]): Promise<string[]> => {
    if (!isList(list.bytes)) return [];
    if (above.includes(list.path))
      throw new Problem('The collection lists itself.', 'Remove that entry.', { file: list.path });
    const bytes = narrowText(await search.whole(list.path));
    const parts = naming(list, () => partsOf(bytes));
    const paths: string[] = [];
    for (const { file } of parts) {
      const isAlone = (): boolean =>
        parts.every((other) => other.file === file || baseName(other.file) !== baseName(file));
      const found = await findPart(search, list.path, file, isAlone);
      paths.push(found.path, ...(await below(found, [...above, list.path])));
    }
    return paths;
  };
  return below(search.file, []);
}

/** Dropped files lose their folders, and DEVSIM lists paths as its script saw them. */
async function findPart(
  { named, peek }: CompanionSearch,
  list: string,
  file: string,
  isAlone: () => boolean,
): Promise<InputFile> {
  const [listed, beside] = [file, baseName(file)].map((path) => joinPath(folderOf(list), path));
  const namesakes = named.filter(({ path }) => baseName(path) === baseName(file));
  const peekPacked = async (path: string) => (await peek(path)) ?? peek(`${path}.gz`);
  const found =
    named.find(({ path }) => path === listed) ??
    (namesakes.length === 1 && isAlone() ? namesakes[0] : undefined) ??
    (await peekPacked(listed!)) ??
    (isAlone() ? await peekPacked(beside!) : undefined);
  if (found) return found;
  throw new Problem(
    `The part ${file} is missing.`,
    'Open the file together with its parts, or name them under "Read with" (--with FILE).',
    { file: list },
  );
}
