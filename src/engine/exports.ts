import { firstValueFrom, from, mergeAll, mergeMap, type Observable } from 'rxjs';
import { diagnose, Problem, type Diagnostic } from '../data/diagnostics';
import { folderOf, joinPath, relativePath } from '../data/paths';
import type { OutputFile } from '../data/values';
import type { Engine } from './engine';
import { isReady } from './entries';
import { inputOf, lineageOf } from './lineage';
import type { Entry, ReadyEntry } from './types';

/** Beside the graph file, unless the user names another. */
export const OUTPUT_FOLDER = 'exports';

export interface ExportOutcome {
  readonly node: string;
  /** Relative to the output folder. */
  readonly name: string;
  /** Absent if the file was written. */
  readonly error?: Diagnostic;
}

/** Draws and stores one file. */
export type WriteFile = (name: string, content: OutputFile['content']) => Promise<void>;

/** The path of an input file from the folder of the export `name`, for a file that refers to it. */
export type PathFrom = (name: string, input: string) => string;

/** For an output folder that starts where the inputs' paths do, and does not climb out of there. */
export const pathFromFolder =
  (folder: string): PathFrom =>
  (name, input) =>
    relativePath(folderOf(joinPath(folder, name)), input);

/** Names the files of one export node. Failed items count, so a bad file does not rename the others. */
export function exportName(entries: readonly Entry[]): (entry: ReadyEntry) => string {
  const inSet = new Set(entries.map(({ tags }) => JSON.stringify(tags))).size > 1;
  if (!inSet) return ({ summary }) => summary.fileNames!.name;
  const all = entries.filter(isReady).map(({ summary }) => summary.fileNames!.nameInSet);
  const nameWith = (
    tags: readonly string[],
    { stem, suffixes, ending }: OutputFile['nameInSet'],
  ): string => stem + tags.map((tag) => suffixes[tag] ?? '').join('') + ending;
  const distinct = (tags: readonly string[]): number =>
    new Set(all.map((each) => nameWith(tags, each))).size;
  // A solution carries all of its biases, and most of them tell nothing apart.
  const needed = [...new Set(all.flatMap(({ suffixes }) => Object.keys(suffixes)))]
    .filter((tag) => tag !== 'name')
    .reduce(
      (tags, tag) => (distinct([...tags, tag]) > distinct(tags) ? [...tags, tag] : tags),
      ['name'],
    );
  return ({ summary }) => nameWith(needed, summary.fileNames!.nameInSet);
}

/**
 * Writes what the settled export nodes describe, a few files at a time. One failure stops
 * nothing else. Failed and blocked entries are skipped; their nodes report them.
 */
export function writeExports(
  engine: Engine,
  settled: ReadonlyMap<string, readonly Entry[]>,
  write: WriteFile,
  pathFrom: PathFrom,
): Observable<ExportOutcome> {
  const wanted = [...settled].flatMap(([node, entries]) => {
    const nameOf = exportName(entries);
    return entries.filter(isReady).map((entry) => ({ node, entry, name: nameOf(entry) }));
  });
  // Folded, because Windows and macOS take names that differ only in case for one file.
  const owners = new Map(wanted.toReversed().map((file) => [file.name.toLowerCase(), file]));

  async function writeOne(file: (typeof wanted)[number]): Promise<ExportOutcome[]> {
    const { node, entry } = file;
    const written: ExportOutcome[] = [];
    let { name } = file;
    const claim = (): void => {
      const owner = owners.get(name.toLowerCase()) ?? file;
      if (owner === file) return void owners.set(name.toLowerCase(), file);
      throw new Problem(
        `"${owner.node}" already exports a file of this name, so this one is not written.`,
        'Give each its own name.',
        { file: name },
      );
    };
    try {
      claim();
      // The export comes last, so that it never refers to a file that could not be written.
      for (const part of (await partsOf(engine, entry, name, pathFrom)).toReversed()) {
        name = part.name;
        claim();
        await write(name, part.content);
        written.unshift({ node, name });
      }
      return written;
    } catch (error) {
      return [{ node, name, error: diagnose(error) }, ...written];
    }
  }
  return from(wanted).pipe(mergeMap(writeOne, 2), mergeAll());
}

/** An export, and then the files that go beside it. */
async function partsOf(
  engine: Engine,
  entry: ReadyEntry,
  name: string,
  pathFrom: PathFrom,
): Promise<Pick<OutputFile, 'name' | 'content'>[]> {
  const { definition } = entry.job;
  if (!definition.filesAt) {
    const { content } = (await firstValueFrom(engine.load(entry))) as OutputFile;
    return [{ name, content }];
  }
  const lineage = await lineageOf(inputOf(entry.job), engine);
  return definition
    .filesAt(lineage, { name, pathTo: (input) => pathFrom(name, input) })
    .map((file) => ({
      name: file.name,
      content: { format: 'text', text: file.text, unmarked: true },
    }));
}
