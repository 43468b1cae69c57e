import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, diagnose, Problem } from '../../data/diagnostics';
import { extensionOf } from '../../data/paths';
import { escapeXml } from '../../plot/svg-text';
import { ConfinedFolder, OutsideFolder } from '../disk/confined-folder';
import { codeOf } from '../disk/errors';
import { fixedEpoch, userName } from '../stamp';
import { fileRoutes } from './file-routes';
import { isFromOwnPage, isToken, SECURITY_HEADERS } from './guards';
import { Refusal, reply, replyJson } from './reply';

export interface ServerOptions {
  /** The one folder that is read, watched and written. */
  readonly root: string;
  readonly appFolder: string;
  readonly port?: number;
}

/** Browsers keep settings by port, so the same one is tried first each time. */
const USUAL_PORT = 8711;

const TYPES = new Map([
  ['js', 'text/javascript; charset=utf-8'],
  ['css', 'text/css; charset=utf-8'],
  ['svg', 'image/svg+xml'],
  ['ttf', 'font/ttf'],
  ['wasm', 'application/wasm'],
]);

/** Resolves to the address of the app, token included. */
export async function startServer({ root, appFolder, port }: ServerOptions): Promise<string> {
  const token = randomBytes(16).toString('hex');
  const routes = fileRoutes(root);
  const app = new ConfinedFolder(appFolder, 'Only the app is served here.');
  // Everything that the page loads has the token in its path, so no cookie is needed.
  const page = (await readFile(await app.locate('index.html'), 'utf8'))
    .replaceAll('="./', `="/${token}/`)
    .replace('<head>', () => `<head>${metaTags(token)}`);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isFromOwnPage(request)) {
      throw new Refusal(
        403,
        'This request comes from another site.',
        'Use the address that postmini printed.',
      );
    }
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://127.0.0.1');
    const [, first = '', ...rest] = pathname.split('/');
    if (!isToken(pathname === '/' ? (searchParams.get('token') ?? '') : first, token)) {
      throw new Refusal(
        403,
        'The token is missing or wrong.',
        'Use the whole address that postmini printed.',
      );
    }
    const route = rest[0] === 'api' ? routes.get(`${request.method} ${rest[1]}`) : undefined;
    if (route) return route(searchParams.get('path') ?? '', response, request);
    if (request.method !== 'GET') throw new Refusal(405, 'This method is not allowed here.');
    if (pathname === '/') return reply(response, 'text/html; charset=utf-8', page);
    const asset = await app
      .locate(rest.join('/'))
      .then((path) => readFile(path))
      .catch(() => undefined);
    if (!asset) throw new Refusal(404, 'There is nothing at this address.');
    reply(response, TYPES.get(extensionOf(pathname)) ?? 'application/octet-stream', asset);
  }

  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    answer(request, response).catch((error: unknown) => refuse(request, response, error));
  });
  await listen(server, port);
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`;
}

/** What the page cannot find out for itself. */
const metaTags = (token: string): string =>
  Object.entries({ api: `/${token}/api/`, user: userName(), epoch: String(fixedEpoch() ?? '') })
    .map(([name, content]) => `<meta name="postmini-${name}" content="${escapeXml(content)}">`)
    .join('');

function refuse(request: IncomingMessage, response: ServerResponse, error: unknown): void {
  if (response.headersSent) return void response.destroy();
  const status =
    error instanceof Refusal
      ? error.status
      : error instanceof OutsideFolder
        ? 403
        : error instanceof Problem
          ? 422
          : 500;
  if (request.headers.accept?.includes('text/html')) {
    reply(response, 'text/plain; charset=utf-8', describe(diagnose(error)), status);
  } else replyJson(response, diagnose(error), status);
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, '127.0.0.1'), 'listening');
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const reason = codeOf(error) === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    throw new Problem(`Port ${port} ${reason}.`, 'Choose another with --port, or leave it out.');
  }
}
