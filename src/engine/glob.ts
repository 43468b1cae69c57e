import picomatch from 'picomatch/posix';
import { Problem } from '../data/diagnostics';
import { offerChoices } from '../data/names';
import { baseName, folderOf, joinPath, withoutExtension } from '../data/paths';
import type { Tags } from '../data/values';
import type { FileStore } from './types';

type List = FileStore['list'];

/** Keeps "**" finite where folders link to their own parents. */
const DEEPEST = 16;

/** Brackets alone make no pattern, or a missing "run[1].dat" would quietly read "run1.dat". */
const isPattern = (text: string): boolean => /[*?{]/.test(text);
const naturally = new Intl.Collator('en', { numeric: true }).compare;

/** run2 before run10, and nmos.str before nmos_b.str. */
export const inNaturalOrder = (a: string, b: string): number =>
  naturally(withoutExtension(a), withoutExtension(b)) || naturally(a, b);

/** The files that paths and patterns name, each once. A pattern's files come in natural order. */
export async function expandPatterns(patterns: readonly string[], list: List): Promise<string[]> {
  const found = await Promise.all(patterns.map((pattern) => expandPattern(pattern, list)));
  return [...new Set(found.flat())];
}

async function expandPattern(pattern: string, list: List): Promise<string[]> {
  // A missing file is then the error of its own item, and the others carry on.
  if (!isPattern(pattern)) return [pattern];
  const segments = pattern.split('/').filter(Boolean);
  const paths = await descend(pattern.startsWith('/') ? '/' : '', segments, list, 0);
  if (paths.length > 0) return paths.sort(inNaturalOrder);
  throw new Problem('No file matches this pattern.', await filesBeside(pattern, list), {
    file: pattern,
  });
}

async function descend(
  folder: string,
  [segment, ...rest]: readonly string[],
  list: List,
  depth: number,
): Promise<string[]> {
  if (segment === undefined) return [folder];
  const inside = (name: string): string => joinPath(folder, name);
  if (!isPattern(segment) && rest.length > 0) return descend(inside(segment), rest, list, depth);
  const entries = await list(folder);
  const branches: Promise<string[]>[] = [];
  if (segment === '**') {
    branches.push(descend(folder, rest.length ? rest : ['*'], list, depth));
    for (const { name, isFolder } of depth < DEEPEST ? entries : []) {
      if (!isFolder || name.startsWith('.')) continue;
      branches.push(descend(inside(name), [segment, ...rest], list, depth + 1));
    }
  } else {
    const candidates = entries.filter(({ isFolder }) => isFolder === rest.length > 0);
    // A real name wins over its reading as a pattern: "lot{a,b}.dat".
    const literal = candidates.filter(({ name }) => name === segment);
    const matches = picomatch(segment.replace(/[()|]/g, '\\$&'), { nonegate: true });
    for (const { name } of literal.length ? literal : candidates.filter((e) => matches(e.name))) {
      branches.push(descend(inside(name), rest, list, depth));
    }
  }
  return (await Promise.all(branches)).flat();
}

/** A remedy for a path that names nothing. */
export async function filesBeside(path: string, list: List): Promise<string> {
  const entries = await list(folderOf(path)).catch(() => []);
  const names = entries
    .filter(({ name, isFolder }) => !isFolder && !name.startsWith('.'))
    .map(({ name }) => name);
  return names.length
    ? offerChoices(baseName(path), names.sort(inNaturalOrder))
    : 'Check the path.';
}

/** Tags for each file: its name, with as much of its path as it takes to tell the files apart. */
export function tagFiles(paths: readonly string[]): Tags[] {
  const distinct = (names: readonly string[]): boolean => new Set(names).size === names.length;
  const parts = paths.map((path) => path.split('/'));
  const longest = parts.reduce((most, each) => Math.max(most, each.length), 0);
  let files = paths.map(baseName);
  for (let kept = 2; !distinct(files) && kept <= longest; kept++) {
    files = parts.map((each) => each.slice(-kept).join('/'));
  }
  const stems = files.map(withoutExtension);
  const names = distinct(stems) ? stems : files;
  return files.map((file, index) => ({ file, name: names[index]!.replaceAll('/', '_') }));
}
