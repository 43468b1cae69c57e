import { existsSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { relative, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { formatOfExtension } from '../../data/images';
import { extensionOf } from '../../data/paths';
import { OUTPUT_FOLDER } from '../../engine/exports';
import { ConfinedFolder } from '../disk/confined-folder';
import { diskStore, withSlashes } from '../disk/store';
import { defaultsRoutes } from './defaults-routes';
import { Refusal, reply, replyJson, type Route } from './reply';
import { FolderWatcher } from './watcher';

/**
 * What the app makes; LINE and PRINT files can have any extension, so they are known by their folder.
 * Any other file, such as a dropped one, may be created but never replaced.
 */
const isReplaceable = (path: string): boolean =>
  /\.graph\.json$/i.test(path) ||
  formatOfExtension(extensionOf(path)) !== undefined ||
  path.split('/').slice(0, -1).includes(OUTPUT_FOLDER);

/** The routes under api/, by method and name. `root` has no links in it. */
export function fileRoutes(root: string): ReadonlyMap<string, Route> {
  const folder = new ConfinedFolder(
    root,
    'Start postmini in a folder that holds it, or drop the file on the app.',
  );
  const store = diskStore(folder.locate);
  const watcher = new FolderWatcher(root);
  const fromRoot = (path: string): string => withSlashes(relative(root, resolve(root, path)));
  const follow = async (path: string): Promise<void> =>
    watcher.followFile(path, [fromRoot(path), fromRoot(await folder.locate(path))]);

  async function checkReplacing(path: string, { headers }: IncomingMessage): Promise<void> {
    const real = await folder.locate(path);
    if (
      fromRoot(real)
        .split('/')
        .some((part) => part.startsWith('.'))
    ) {
      throw new Refusal(403, 'Hidden files are not written.', 'Choose another name.', {
        file: path,
      });
    }
    if (!existsSync(real)) return;
    if (headers['if-none-match'] === '*' || !isReplaceable(fromRoot(real))) {
      throw new Refusal(412, 'A file of this name exists already.', 'Choose another name.', {
        file: path,
      });
    }
    const expected = headers['if-match']?.replaceAll('"', '');
    if (expected !== undefined && expected !== (await store.fingerprint(path))) {
      throw new Refusal(
        412,
        'The file has changed on disk since it was opened.',
        'Save under another name.',
        { file: path },
      );
    }
  }

  return new Map<string, Route>([
    ...defaultsRoutes(folder),
    [
      'GET list',
      async (path, response) => {
        await folder.locate(path);
        watcher.followFolder(fromRoot(path));
        replyJson(response, await store.list(path));
      },
    ],
    [
      'GET fingerprint',
      async (path, response) => {
        await follow(path);
        replyJson(response, await store.fingerprint(path));
      },
    ],
    [
      'GET peek',
      async (path, response) => {
        await follow(path);
        reply(response, 'application/octet-stream', await store.peek(path));
      },
    ],
    [
      'GET file',
      async (path, response) => {
        await follow(path);
        const { bytes, fingerprint } = await store.read(path);
        response.setHeader('ETag', `"${fingerprint}"`);
        reply(response, 'application/octet-stream', bytes);
      },
    ],
    [
      'PUT file',
      async (path, response, request) => {
        const bytes = await buffer(request);
        await checkReplacing(path, request);
        await folder.write(path, bytes);
        replyJson(response, await store.fingerprint(path));
      },
    ],
    [
      'GET changes',
      async (_, response) => {
        response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
        const subscription = watcher.changes$.subscribe((paths) =>
          response.write(`data: ${JSON.stringify(paths)}\n\n`),
        );
        response.on('close', () => subscription.unsubscribe());
      },
    ],
  ]);
}
