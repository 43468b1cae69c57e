import { Problem } from '../data/diagnostics';
import type { InputFile, Surroundings } from '../data/files';
import { folderOf, joinPath } from '../data/paths';
import { expandPatterns, filesBeside } from './glob';
import type { FileStore, FileVersion, FolderEntry } from './types';

function remembered<T>(memory: Map<string, Promise<T>>, key: string, ask: () => Promise<T>) {
  const known = memory.get(key);
  if (known) return known;
  const answer = ask();
  memory.set(key, answer);
  answer.catch(() => memory.get(key) === answer && memory.delete(key));
  return answer;
}

/** A folder of thousands of files must not open them all at once. */
const PEEKS_AT_ONCE = 16;

/** Remembers what it has learnt of files until told of a change, so an edit touches no disk. */
export class FileIndex implements Surroundings {
  private readonly listings = new Map<string, Promise<readonly FolderEntry[]>>();
  private readonly fingerprints = new Map<string, Promise<string>>();
  private readonly starts = new Map<string, Promise<Uint8Array>>();
  private readonly folderStarts = new Map<string, Promise<readonly InputFile[]>>();
  private readonly contents = new Map<string, Promise<Uint8Array>>();

  constructor(private readonly store: FileStore) {}

  private readonly list = (folder: string): Promise<readonly FolderEntry[]> =>
    remembered(this.listings, folder, () => this.store.list(folder));

  expand(patterns: readonly string[]): Promise<string[]> {
    return expandPatterns(patterns, this.list);
  }

  async versionOf(path: string): Promise<FileVersion> {
    const fingerprint = remembered(this.fingerprints, path, () => this.store.fingerprint(path));
    return { path, fingerprint: await this.withRemedy(path, fingerprint) };
  }

  async peek(path: string): Promise<InputFile> {
    return {
      path,
      bytes: await this.withRemedy(
        path,
        remembered(this.starts, path, () => this.store.peek(path)),
      ),
    };
  }

  peekBeside(path: string): Promise<readonly InputFile[]> {
    const folder = folderOf(path);
    return remembered(this.folderStarts, folder, async () => {
      const paths = (await this.list(folder))
        .filter(({ name, isFolder }) => !isFolder && !name.startsWith('.'))
        .map(({ name }) => joinPath(folder, name));
      const found: InputFile[] = [];
      while (paths.length > 0) {
        const peeks = await Promise.allSettled(
          paths.splice(0, PEEKS_AT_ONCE).map((each) => this.peek(each)),
        );
        found.push(...peeks.flatMap((peek) => (peek.status === 'fulfilled' ? [peek.value] : [])));
      }
      return found;
    });
  }

  /** For small files that list others: the content is kept. */
  async read(path: string): Promise<InputFile> {
    return {
      path,
      bytes: await remembered(this.contents, path, async () => (await this.store.read(path)).bytes),
    };
  }

  /** Forgets these files or folders, or everything. */
  forget(paths?: readonly string[]): void {
    this.listings.clear();
    this.folderStarts.clear();
    for (const memory of [this.fingerprints, this.starts, this.contents]) {
      for (const known of memory.keys()) {
        const changed = paths?.some((path) => known === path || known.startsWith(`${path}/`));
        if (changed ?? true) memory.delete(known);
      }
    }
  }

  private async withRemedy<T>(path: string, answer: Promise<T>): Promise<T> {
    try {
      return await answer;
    } catch (error) {
      if (!(error instanceof Problem) || error.diagnostic.remedy) throw error;
      throw new Problem(error.diagnostic.cause, await filesBeside(path, this.list), { file: path });
    }
  }
}
