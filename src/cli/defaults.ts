import { homedir } from 'node:os';
import { joinPath } from '../data/paths';
import type { FileStore } from '../engine/types';
import { decodeText, narrowText } from '../formats/text/encoding';
import { parseDefaults, type Defaults } from '../pmi/defaults';
import { isDefaultsFile, type DefaultsFile } from '../pmi/defaults-file';
import { diskStore, withSlashes } from './disk/store';
import { complain } from './terminal';

/** In any letter case; capitals win where there are several. */
export async function defaultsIn(store: FileStore, folder = ''): Promise<DefaultsFile | undefined> {
  // A folder that cannot be listed, as a service's home often is, holds no defaults.
  const entries = await store.list(folder).catch(() => []);
  const [name] = entries
    .filter((entry) => !entry.isFolder && isDefaultsFile(entry.name))
    .map((entry) => entry.name)
    .sort();
  if (name === undefined) return undefined;
  const path = joinPath(folder, name);
  const { bytes, fingerprint } = await store.read(path);
  return { path, text: decodeText(narrowText(bytes)), fingerprint };
}

/** The working folder's, else the home folder's. The two are never merged. */
export const findDefaults = async (): Promise<DefaultsFile | undefined> =>
  (await defaultsIn(diskStore())) ?? defaultsIn(diskStore(), withSlashes(homedir()));

export async function loadDefaults(): Promise<Defaults> {
  const file = await findDefaults();
  if (!file) return {};
  const { defaults, warnings } = parseDefaults(file.text, file.path);
  for (const warning of warnings) complain('warning', warning);
  return defaults;
}
