import type { Surroundings } from '../../data/files';
import { findCompanions } from '../../formats/registry';

export interface Pairing {
  /** The files that hold data. */
  readonly paths: readonly string[];
  /** Those among the given that must be named, because a search beside would not settle on them. */
  readonly named: readonly string[];
}

/** Sorts files that were opened together into solutions and the meshes or parts that they need. */
export async function pairFiles(given: readonly string[], around: Surroundings): Promise<Pairing> {
  if (given.length === 1) return { paths: given, named: [] };
  const search = (file: string, named: readonly string[]) =>
    // What is wrong with a file is for its reader to say.
    findCompanions({ file, named }, around).catch(() => undefined);
  const needed = new Set<string>();
  let mustName = false;
  for (const file of given) {
    if (needed.has(file)) continue;
    const beside = await search(file, []);
    const found = beside ?? (await search(file, given)) ?? [];
    mustName ||= !beside && found.length > 0;
    for (const companion of found) needed.add(companion);
  }
  return {
    paths: given.filter((path) => !needed.has(path)),
    named: mustName ? [...needed] : [],
  };
}
