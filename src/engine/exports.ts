import { catchError, concatMap, from, map, mergeMap, of, type Observable } from 'rxjs';
import { diagnose, type Diagnostic } from '../data/diagnostics';
import type { OutputFile } from '../data/values';
import type { Engine } from './engine';
import { isReady } from './entries';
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
): Observable<ExportOutcome> {
  const wanted = [...settled].flatMap(([node, entries]) => {
    const nameOf = exportName(entries);
    return entries.filter(isReady).map((entry) => ({ node, entry, name: nameOf(entry) }));
  });
  // Folded, because Windows and macOS take names that differ only in case for one file.
  const firstUse = new Map(wanted.toReversed().map((file) => [file.name.toLowerCase(), file]));
  return from(wanted).pipe(
    mergeMap((file) => {
      const { node, entry, name } = file;
      const first = firstUse.get(name.toLowerCase())!;
      if (first !== file) {
        const cause = `"${first.node}" already exports a file of this name, so this one is not written.`;
        return of({ node, name, error: { file: name, cause, remedy: 'Give each its own name.' } });
      }
      return engine.load(entry).pipe(
        concatMap((value) => write(name, (value as OutputFile).content)),
        map((): ExportOutcome => ({ node, name })),
        catchError((error: unknown) => of({ node, name, error: diagnose(error) })),
      );
    }, 2),
  );
}
