import { Problem } from '../data/diagnostics';
import type { InputFile } from '../data/files';
import { baseName } from '../data/paths';
import type { CompanionSearch } from './format';

const namesOf = (files: readonly InputFile[]): string =>
  files
    .map(({ path }) => baseName(path))
    .sort()
    .join(', ');

/**
 * The one file that fits, among those named or else those beside. Several are never guessed between.
 * `what` is such as "mesh", and `needs` such as "925 nodes and 1,728 triangles".
 */
export async function soleCompanion(
  { named, beside }: CompanionSearch,
  { what, needs }: { readonly what: string; readonly needs: string },
  fits: (candidate: InputFile) => boolean,
): Promise<string> {
  const found = (named.length > 0 ? named : await beside()).filter(fits);
  if (found.length === 1) return found[0]!.path;
  const how = 'under "Read with" (--with FILE)';
  if (found.length > 1) {
    throw new Problem(
      `More than one ${what} fits this file: ${namesOf(found)}.`,
      `Name the right one ${how}.`,
    );
  }
  throw named.length > 0
    ? new Problem(
        `This file needs a ${what} with ${needs}, and ${namesOf(named)} is not one.`,
        `Name another ${how}.`,
      )
    : new Problem(
        `This file needs a ${what} with ${needs}, and there is none beside it.`,
        `Open the two together, or name the ${what} ${how}.`,
      );
}
