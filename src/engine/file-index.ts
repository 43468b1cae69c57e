import { Problem } from '../data/diagnostics';
import { expandPatterns, filesBeside } from './glob';
import type { FileStore, FolderEntry } from './types';

function remembered<T>(memory: Map<string, Promise<T>>, key: string, ask: () => Promise<T>) {
  const known = memory.get(key);
  if (known) return known;
  const answer = ask();
  memory.set(key, answer);
  answer.catch(() => memory.get(key) === answer && memory.delete(key));
  return answer;
}

/** Remembers listings and fingerprints until told of a change, so an edit touches no disk. */
export class FileIndex {
  private readonly listings = new Map<string, Promise<readonly FolderEntry[]>>();
  private readonly fingerprints = new Map<string, Promise<string>>();

  constructor(private readonly store: FileStore) {}

  private readonly list = (folder: string): Promise<readonly FolderEntry[]> =>
    remembered(this.listings, folder, () => this.store.list(folder));

  expand(patterns: readonly string[]): Promise<string[]> {
    return expandPatterns(patterns, this.list);
  }

  async fingerprint(path: string): Promise<string> {
    try {
      return await remembered(this.fingerprints, path, () => this.store.fingerprint(path));
    } catch (error) {
      if (!(error instanceof Problem) || error.diagnostic.remedy) throw error;
      throw new Problem(error.diagnostic.cause, await filesBeside(path, this.list), { file: path });
    }
  }

  /** Forgets these files or folders, or everything. */
  forget(paths?: readonly string[]): void {
    this.listings.clear();
    for (const known of this.fingerprints.keys()) {
      const changed = paths?.some((path) => known === path || known.startsWith(`${path}/`));
      if (changed ?? true) this.fingerprints.delete(known);
    }
  }
}
