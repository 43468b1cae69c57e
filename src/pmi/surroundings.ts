import type { Surroundings } from '../data/files';
import { baseName, folderOf, joinPath } from '../data/paths';

/** The same files, by paths that start from a command file's folder. */
export function seenFrom(folder: string, around: Surroundings): Surroundings {
  return {
    peek: async (path) => ({ ...(await around.peek(joinPath(folder, path))), path }),
    read: async (path) => ({ ...(await around.read(joinPath(folder, path))), path }),
    peekBeside: async (path) =>
      (await around.peekBeside(joinPath(folder, path))).map((file) => ({
        ...file,
        path: joinPath(folderOf(path), baseName(file.path)),
      })),
  };
}
