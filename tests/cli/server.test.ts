import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { postmini, scratchFolder, serve } from '../support/command';

/** A server on a folder of its own, with links that lead to a second folder. */
async function served() {
  const [folder, outside] = [
    scratchFolder({ 'a.dat': '1 2' }),
    scratchFolder({ 'secret.txt': 'secret' }),
  ];
  symlinkSync(outside, join(folder, 'door'));
  symlinkSync(join(outside, 'secret.txt'), join(folder, 'window.csv'));
  const { address } = await serve(folder);
  const token = address.searchParams.get('token');
  async function open(path, { body, ...options } = {}) {
    const sent = request({ host: address.hostname, port: address.port, path, ...options }).end(
      body,
    );
    return (await once(sent, 'response'))[0];
  }
  async function send(path, options) {
    const response = await open(path, options);
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  const api = (route, path, options) =>
    send(`/${token}/api/${route}?path=${encodeURIComponent(path)}`, options);
  const put = (path, body, headers = {}) => api('file', path, { method: 'PUT', body, headers });
  return { folder, outside, address, token, open, send, api, put };
}

describe('guards', () => {
  test('the printed address is on loopback and gives an isolated page', async () => {
    const { address, send } = await served();
    const { status, headers } = await send(address.pathname + address.search);
    expect([address.hostname, status]).toEqual(['127.0.0.1', 200]);
    expect(headers['cross-origin-embedder-policy']).toBe('require-corp');
    expect(headers['content-security-policy']).toContain("default-src 'none'");
  });

  test('nothing is served without the token', async () => {
    const { send, token } = await served();
    const wrong = 'f'.repeat(token.length);
    for (const path of [
      '/',
      `/?token=${wrong}`,
      '/index.html',
      '/api/file?path=a.dat',
      `/${wrong}/api/file?path=a.dat`,
    ]) {
      expect([path, (await send(path)).status]).toEqual([path, 403]);
    }
  });

  test('another Host or Origin header is refused, token or not', async () => {
    const { api, put, address, folder } = await served();
    const status = async (headers) => (await api('file', 'a.dat', { headers })).status;
    expect(await status({ origin: address.origin })).toBe(200);
    expect(await status({ host: `other.invalid:${address.port}` })).toBe(403);
    expect(await status({ origin: 'http://other.invalid' })).toBe(403);
    expect(await status({ origin: 'null' })).toBe(403);
    await put('b.graph.json', '{}', { origin: 'http://other.invalid' });
    expect(existsSync(join(folder, 'b.graph.json'))).toBe(false);
  });

  test('no path leaves the folder, links included', async () => {
    const { api, put, send, token, outside } = await served();
    const up = `../${outside.split('/').at(-1)}`;
    for (const path of [
      `${up}/secret.txt`,
      join(outside, 'secret.txt'),
      'door/secret.txt',
      'window.csv',
      'door/new/a.csv',
      'a\0',
    ]) {
      const statuses = [
        await api('file', path),
        await api('fingerprint', path),
        await put(path, 'x'),
      ].map(({ status }) => status);
      expect([path, statuses]).toEqual([path, [403, 403, 403]]);
    }
    expect([(await api('list', 'door')).status, (await api('list', '..')).status]).toEqual([
      403, 403,
    ]);
    expect((await send(`/${token}/..%2fcli/postmini.js`)).status).toBe(404);
    expect([
      readFileSync(join(outside, 'secret.txt'), 'utf8'),
      existsSync(join(outside, 'new')),
    ]).toEqual(['secret', false]);
  });
});

describe('files', () => {
  test('a save is refused if the file has changed since it was read', async () => {
    const { api, put, folder } = await served();
    const { headers } = await api('file', 'nmos.graph.json');
    expect((await put('nmos.graph.json', 'mine', { 'if-match': headers.etag })).status).toBe(200);
    expect((await put('nmos.graph.json', 'stale', { 'if-match': headers.etag })).status).toBe(412);
    expect((await put('nmos.graph.json', 'new', { 'if-none-match': '*' })).status).toBe(412);
    expect(readFileSync(join(folder, 'nmos.graph.json'), 'utf8')).toBe('mine');
  });

  test('data is never replaced, and hidden files are never written', async () => {
    const { put } = await served();
    expect((await put('nmos.str', 'x')).status).toBe(412);
    expect((await put('.git/hooks/a.csv', 'x')).status).toBe(403);
    expect((await put('exports/deep/a.csv', 'x')).status).toBe(200);
    for (const text of ['first', 'again'])
      expect((await put('exports/nmos0900X.DCONC', text)).status).toBe(200);
    expect((await put('exports/../nmos.str', 'x')).status).toBe(412);
  });

  test.each(['pdf', 'eps', 'tif', 'ppmraw'])('an image such as a .%s is replaced', async (kind) => {
    const { put } = await served();
    for (const text of ['first', 'again']) expect((await put(`a.${kind}`, text)).status).toBe(200);
  });

  test('changes are reported, in a folder that is made later too', async () => {
    const { api, open, token, folder } = await served();
    await api('list', 'later');
    const stream = await open(`/${token}/api/changes`);
    onTestFinished(() => void stream.destroy());
    let heard = '';
    stream.on('data', (chunk) => (heard += chunk));
    const hears = (path) =>
      vi.waitFor(() => expect(heard).toContain(`"${path}"`), { timeout: 10_000 });
    writeFileSync(join(folder, 'a.dat'), '3 4');
    await hears('a.dat');
    await api('fingerprint', join(folder, 'a.dat'));
    writeFileSync(join(folder, 'a.dat'), '4 5');
    await hears(join(folder, 'a.dat'));
    mkdirSync(join(folder, 'later'));
    await hears('later');
    await api('list', 'later');
    writeFileSync(join(folder, 'later/b.dat'), '5 6');
    await hears('later/b.dat');
  });
});

test('a port in use is explained', async () => {
  const { address, folder } = await served();
  expect(await postmini(`--port ${address.port} --no-open`, folder)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is in use'),
  });
});
