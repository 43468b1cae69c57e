import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { EMPTY, merge, share, Subject } from 'rxjs';
import { Problem } from '../../data/diagnostics';
import { baseName, folderOf, joinPath, withoutExtension } from '../../data/paths';
import type { FileStore } from '../../engine/types';
import { server } from './server';

/** Dropped and bundled files. They stay in memory, over the served folder, until a graph that uses them is saved. */
const held = new Map<string, Awaited<ReturnType<FileStore['read']>>>();
const heldChanges = new Subject<readonly string[]>();

export const fileChanges$ = merge(heldChanges, server?.changes$ ?? EMPTY).pipe(share());

function notDropped(file: string): never {
  throw new Problem('This file has not been opened here.', 'Drop it on this reader.', { file });
}

export const workspace: FileStore = {
  async list(folder) {
    const onDisk = (await server?.list(folder)) ?? [];
    const names = [...held.keys()].filter((path) => folderOf(path) === folder).map(baseName);
    return [
      ...onDisk.filter(({ name }) => !names.includes(name)),
      ...names.map((name) => ({ name, isFolder: false })),
    ];
  },
  fingerprint: async (path) =>
    held.get(path)?.fingerprint ?? server?.fingerprint(path) ?? notDropped(path),
  read: async (path) => held.get(path) ?? server?.read(path) ?? notDropped(path),
};

async function fingerprintOf(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  // The browser's own hash is faster, but a page on plain HTTP lacks it.
  const digest = isSecureContext
    ? new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))
    : sha256(bytes);
  return bytesToHex(digest);
}

/** Makes a file readable and resolves to its path, which never hides a different file on disk. */
export async function holdFile(
  folder: string,
  name: string,
  bytes: Uint8Array<ArrayBuffer>,
): Promise<string> {
  const fingerprint = await fingerprintOf(bytes);
  const onDisk = new Set((await server?.list(folder))?.map((entry) => entry.name));
  const stem = withoutExtension(name);
  for (let copy = 1; ; copy++) {
    const candidate = copy === 1 ? name : `${stem}-${copy}${name.slice(stem.length)}`;
    const path = joinPath(folder, candidate);
    if (!onDisk.has(candidate)) {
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
    const file = held.get(path);
    if (!file || !server) continue;
    await server.write(path, file.bytes, 'nothing');
    held.delete(path);
    stored.push(path);
  }
  return stored;
}
