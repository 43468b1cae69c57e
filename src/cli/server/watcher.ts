import { watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { buffer, debounceTime, filter, map, merge, share, Subject, auditTime } from 'rxjs';
import { folderOf, joinPath } from '../../data/paths';

/** A simulator writes in bursts; reading in the middle of one would only show a cut-off file. */
const QUIET_MS = 150;
/** A log that never falls quiet must not hide other changes. */
const LONGEST_WAIT_MS = 2000;

/** Watches only the folders that the app has asked about, so a huge tree costs nothing. */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  /** The other names that the app knows a file by: links, and absolute or roundabout paths. */
  private readonly aliases = new Map<string, Set<string>>();
  private readonly changed = new Subject<string>();

  /** Paths from the root, in batches. */
  readonly changes$ = this.changed.pipe(
    buffer(
      merge(
        this.changed.pipe(debounceTime(QUIET_MS)),
        this.changed.pipe(auditTime(LONGEST_WAIT_MS)),
      ),
    ),
    filter((paths) => paths.length > 0),
    map((paths) => [...new Set(paths)]),
    share(),
  );

  constructor(private readonly root: string) {}

  /** `places` are the paths from the root at which a change to the file would show. */
  followFile(asked: string, places: readonly string[]): void {
    for (const place of places) {
      this.followFolder(folderOf(place));
      if (place !== asked)
        this.aliases.set(place, (this.aliases.get(place) ?? new Set<string>()).add(asked));
    }
  }

  /** Its parents too, which is how a folder that is made later, or made anew, gets noticed. */
  followFolder(folder: string): void {
    if (folder !== folderOf(folder)) this.followFolder(folderOf(folder));
    if (this.watchers.has(folder)) return;
    try {
      const watcher = watch(join(this.root, folder), (_, name) =>
        this.notice(joinPath(folder, name ?? '')),
      );
      this.watchers.set(folder, watcher.on('error', () => this.notice(folder)).unref());
    } catch {
      // It does not exist yet, and its parent will tell when it does.
    }
  }

  private notice(path: string): void {
    for (const [folder, watcher] of this.watchers) {
      if (folder !== path && !folder.startsWith(`${path}/`)) continue;
      // The name may now be another folder. The app's next question about it starts a new watch.
      watcher.close();
      this.watchers.delete(folder);
    }
    for (const name of [path, ...(this.aliases.get(path) ?? [])]) this.changed.next(name);
  }
}
