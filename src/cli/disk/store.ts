import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, readdir, stat } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { newBytes } from '../../data/columns';
import { Problem } from '../../data/diagnostics';
import { PEEK_BYTES } from '../../data/files';
import type { FileStore } from '../../engine/types';
import { fileProblem, isMissing } from './errors';

export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** `path`, which starts from the working folder, as seen from a folder that has no links in it. */
export const routeFrom = (folder: string, path: string): string =>
  withSlashes(relative(folder, path));

/** Turns a path as the graph has it into one that the system takes. */
export type Locate = (path: string) => Promise<string>;

const LARGEST_READ = 2 ** 30;

export function diskStore(locate: Locate = async (path) => path || '.'): FileStore {
  async function withFile<T>(path: string, use: (real: string, size: number) => Promise<T>) {
    try {
      const real = await locate(path);
      const status = await stat(real);
      if (status.isFile()) return await use(real, status.size);
      throw status.isDirectory()
        ? new Problem('This is a folder.', `Name a file, or a pattern such as ${path}/*.`, {
            file: path,
          })
        : new Problem('This is a pipe or a device.', 'Save its data to a file.', { file: path });
    } catch (error) {
      throw fileProblem(error, 'read', path);
    }
  }

  return {
    async list(folder) {
      try {
        const real = await locate(folder);
        const entries = await readdir(real, { withFileTypes: true });
        return await Promise.all(
          entries.map(async (entry) => {
            const { name } = entry;
            const target = entry.isSymbolicLink()
              ? stat(join(real, name)).catch(() => entry)
              : entry;
            return { name, isFolder: (await target).isDirectory() };
          }),
        );
      } catch (error) {
        if (isMissing(error)) return [];
        throw fileProblem(error, 'read', folder);
      }
    },

    fingerprint: (path) =>
      withFile(path, async (real) => {
        const hash = createHash('sha256');
        for await (const chunk of createReadStream(real)) hash.update(chunk as Buffer);
        return hash.digest('hex');
      }),

    peek: (path) =>
      withFile(path, (real) => buffer(createReadStream(real, { end: PEEK_BYTES - 1 }))),

    read: (path) =>
      withFile(path, async (real, size) => {
        // Straight into shared memory, so that a worker gets the bytes without a copy.
        const whole = newBytes(size);
        const hash = createHash('sha256');
        const handle = await open(real);
        let filled = 0;
        try {
          while (filled < size) {
            const { bytesRead } = await handle.read(
              whole,
              filled,
              Math.min(size - filled, LARGEST_READ),
            );
            if (bytesRead === 0) break;
            hash.update(whole.subarray(filled, (filled += bytesRead)));
          }
        } finally {
          await handle.close();
        }
        return { bytes: whole.subarray(0, filled), fingerprint: hash.digest('hex') };
      }),
  };
}
