import { randomBytes } from 'node:crypto';
import { mkdir, open, realpath, rename, rm } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { Problem } from '../../data/diagnostics';
import { fileProblem, isMissing } from './errors';

export class OutsideFolder extends Problem {}

/** Where a path leads once links are followed, whether or not it exists yet. */
export async function realLocation(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    const whole = resolve(path);
    if (!isMissing(error) || dirname(whole) === whole) throw error;
    return join(await realLocation(dirname(whole)), basename(whole));
  }
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** A folder that no path can leave, by "..", by being absolute, or through a link. */
export class ConfinedFolder {
  constructor(
    readonly root: string,
    private readonly remedy: string,
  ) {}

  readonly locate = async (path: string): Promise<string> => {
    const root = await realLocation(this.root);
    const wanted = resolve(root, path);
    const real = !path.includes('\0') && isInside(root, wanted) && (await realLocation(wanted));
    if (real && isInside(root, real)) return real;
    throw new OutsideFolder(`This lies outside the folder ${this.root}.`, this.remedy, {
      file: path,
    });
  };

  /** The old file stays whole until the new one is complete. */
  async write(path: string, bytes: Uint8Array): Promise<void> {
    let draft: string | undefined;
    try {
      const real = await this.locate(path);
      await mkdir(dirname(real), { recursive: true });
      draft = join(dirname(real), `.postmini-${randomBytes(6).toString('hex')}.tmp`);
      const handle = await open(draft, 'wx');
      try {
        await handle.writeFile(bytes);
        await handle.datasync();
      } finally {
        await handle.close();
      }
      await rename(draft, real);
    } catch (error) {
      if (draft) await rm(draft, { force: true }).catch(() => undefined);
      throw fileProblem(error, 'written', path);
    }
  }
}
