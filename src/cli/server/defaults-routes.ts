import { basename, dirname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { DEFAULTS_FILE, isDefaultsFile } from '../../pmi/defaults-file';
import { defaultsIn, findDefaults } from '../defaults';
import type { ConfinedFolder } from '../disk/confined-folder';
import { diskStore } from '../disk/store';
import { Refusal, replyJson, type Route } from './reply';

/** These take no path, so they reach the defaults file and nothing else. */
export function defaultsRoutes(folder: ConfinedFolder): [string, Route][] {
  const own = () => defaultsIn(diskStore(folder.locate));
  const inForce = async () => (await own()) ?? (await findDefaults());

  const read: Route = async (_, response) => replyJson(response, (await inForce()) ?? null);

  const write: Route = async (_, response, request) => {
    const bytes = await buffer(request);
    const path = (await own())?.path ?? DEFAULTS_FILE;
    const real = await folder.locate(path);
    if (dirname(real) !== folder.root || !isDefaultsFile(basename(real))) {
      throw new Refusal(403, 'This is a link to another file.', 'Edit that file by hand.', {
        file: path,
      });
    }
    const expected = request.headers['if-match']?.replaceAll('"', '');
    if (expected !== (await inForce())?.fingerprint) {
      throw new Refusal(412, 'The file has changed on disk.', 'Save once more.', { file: path });
    }
    await folder.write(path, bytes);
    replyJson(response, await own());
  };

  return [
    ['GET defaults', read],
    ['PUT defaults', write],
  ];
}
