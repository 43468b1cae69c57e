import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { EMPTY, merge, share, Subject } from 'rxjs';
import { Problem } from '../../data/diagnostics';
import { PEEK_BYTES } from '../../data/files';
import { baseName, folderOf, joinPath, withoutExtension } from '../../data/paths';
import type { FileStore } from '../../engine/types';
import { server } from './server';

/** Dropped and bundled files. They stay in memory, beside the served folder's, until a graph that uses them is saved. */
const held = new Map<string, Awaited<ReturnType<FileStore['read']>>>();
const heldChanges = new Subject<readonly string[]>();

export const fileChanges$ = merge(heldChanges, server?.changes$ ?? EMPTY).pipe(share());

function notDropped(file: string): never {
  throw new Problem('This file has not been opened here.', 'Drop it on this reader.', { file });
}

const namesOnDisk = async (folder: string): Promise<Set<string>> =>
  new Set((await server?.list(folder))?.map(({ name }) => name));

/** A file that has since appeared on disk wins, so that the app reads what `postmini run` would. */
async function heldAt(path: string) {
  if (held.has(path) && (await namesOnDisk(folderOf(path))).has(baseName(path))) held.delete(path);
  return held.get(path);
}

export const workspace: FileStore = {
  async list(folder) {
    const onDisk = (await server?.list(folder)) ?? [];
    const entries = new Map(onDisk.map((entry) => [entry.name, entry]));
    for (const file of held.keys()) {
      const path = folderOf(file) === folder ? file : folderOf(file);
      if (path && folderOf(path) === folder && !entries.has(baseName(path)))
        entries.set(baseName(path), { name: baseName(path), isFolder: path !== file });
    }
    return [...entries.values()];
  },
  fingerprint: async (path) =>
    (await heldAt(path))?.fingerprint ?? server?.fingerprint(path) ?? notDropped(path),
  peek: async (path) =>
    (await heldAt(path))?.bytes.subarray(0, PEEK_BYTES) ?? server?.peek(path) ?? notDropped(path),
  read: async (path) => (await heldAt(path)) ?? server?.read(path) ?? notDropped(path),
};

/** The workspace as a dropped `.pmi` sees it: the files that came with it answer to their names in any folder. */
export function workspaceWith(files: readonly File[]): FileStore {
  async function read(path: string) {
    const file = files.find(({ name }) => name.toLowerCase() === baseName(path).toLowerCase());
    if (!file) return undefined;
    const bytes = new Uint8Array(await file.arrayBuffer());
    return { bytes, fingerprint: await fingerprintOf(bytes) };
  }
  return {
    async list(folder) {
      const others = await workspace.list(folder).catch(() => []);
      return [
        ...files.map(({ name }) => ({ name, isFolder: false })),
        ...others.filter((other) => files.every(({ name }) => name !== other.name)),
      ];
    },
    fingerprint: async (path) => (await read(path))?.fingerprint ?? workspace.fingerprint(path),
    peek: async (path) => (await read(path))?.bytes.subarray(0, PEEK_BYTES) ?? workspace.peek(path),
    read: async (path) => (await read(path)) ?? workspace.read(path),
  };
}

/** For when a graph arrives with data of its own, which should get its own names. */
export function releaseHeldFiles(): void {
  const paths = [...held.keys()];
  held.clear();
  heldChanges.next(paths);
}

async function fingerprintOf(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  // The browser's own hash is faster, but a page on plain HTTP lacks it.
  const digest = isSecureContext
    ? new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))
    : sha256(bytes);
  return bytesToHex(digest);
}

/** Makes a file readable and resolves to its path, which is never that of a different file. */
export async function holdFile(
  folder: string,
  name: string,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<string> {
  const fingerprint = await fingerprintOf(bytes);
  const taken = new Set((await workspace.list(folder)).map((entry) => entry.name));
  const stem = withoutExtension(name);
  for (let copy = 1; ; copy++) {
    const candidate = copy === 1 ? name : `${stem}-${copy}${name.slice(stem.length)}`;
    const path = joinPath(folder, candidate);
    if (!taken.has(candidate)) {
      held.set(path, { bytes, fingerprint });
      heldChanges.next([path]);
      return path;
    }
    if (fingerprint === (await workspace.fingerprint(path).catch(() => undefined))) return path;
  }
}

/** Writes those of these files that exist only in memory, and resolves to them. */
export async function storeHeldFiles(paths: Iterable<string>): Promise<string[]> {
  const stored: string[] = [];
  for (const path of paths) {
    const file = await heldAt(path);
    if (!file || !server) continue;
    await server.write(path, file.bytes, 'nothing');
    held.delete(path);
    stored.push(path);
  }
  return stored;
}
