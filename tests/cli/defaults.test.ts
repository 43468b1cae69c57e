import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withDefault } from '../../src/pmi/defaults-file';
import { postmini, scratchFolder, serveFrom } from '../support/command';
import { doubling, PMI_FILES } from '../support/pmi-files';

const NAME = 'POSTMINI_DEFAULTS.DAT';
const textIn = (folder, name) => readFileSync(join(folder, name), 'latin1');

test("the working folder's file, in either case, hides the home folder's", async () => {
  const home = scratchFolder({ [NAME]: 'hardcopy = svg\ndefault_font = courier\n' });
  const folder = scratchFolder(PMI_FILES);
  expect((await postmini('-batch fig.pmi', folder, { home })).stdout).toBe('fig.svg\n');
  expect(textIn(folder, 'fig.svg')).toContain('Courier');
  writeFileSync(join(folder, NAME.toLowerCase()), 'HARDCOPY = svg\n');
  expect((await postmini('-batch fig.pmi', folder, { home })).stdout).toBe('fig.2.svg\n');
  expect(textIn(folder, 'fig.2.svg')).not.toContain('Courier');
});

test('they reach starter plots, plot and imports, but not a saved graph or what a .pmi sets', async () => {
  const folder = scratchFolder({
    ...PMI_FILES,
    'own.pmi': doubling('squares.dat', 'GLOBAL; DEFAULT_FONT = times'),
    [NAME]: 'default_font = courier\n',
  });
  const commands = [
    ['-batch squares.dat -o a.svg', 'a.svg', true],
    ['plot squares.dat -o b.svg', 'b.svg', true],
    ['run fig.pmi --set image.format=svg', 'exports/fig.svg', true],
    ['convert fig.pmi fig.graph.json', 'fig.graph.json', true],
    ['-batch own.pmi -o c.svg', 'c.svg', false],
    ['run nmos.graph.json --out saved', 'saved/profile.svg', false],
  ];
  for (const [args, name, applies] of commands) {
    await postmini(args, folder);
    expect([args, /courier/i.test(textIn(folder, name))]).toEqual([args, applies]);
  }
});

test("another device's defaults neither bleach an image nor change a size that is asked for", async () => {
  const text = 'hardcopy = postscript; hc_orientation = portrait; hc_scale_factor = 0.5\n';
  const folder = scratchFolder({ ...PMI_FILES, [NAME]: text });
  const plain = scratchFolder(PMI_FILES);
  const args = 'plot squares.dat --size 400x300 -o a.ppmraw';
  await Promise.all([postmini(args, folder), postmini(args, plain)]);
  expect(textIn(folder, 'a.ppmraw') === textIn(plain, 'a.ppmraw')).toBe(true);
});

test('WRITE_PMIFILE saves the plot of a data file, which draws the same numbers', async () => {
  const folder = scratchFolder({ ...PMI_FILES, [NAME]: 'write_pmifile = yes; hardcopy = csv\n' });
  expect((await postmini('-batch squares.dat', folder)).stdout).toBe('squares.csv\npostmini.pmi\n');
  expect((await postmini('-batch postmini.pmi', folder)).stdout).toBe('postmini.csv\n');
  expect(textIn(folder, 'postmini.csv')).toMatch(/,1,1\n.*,2,4\n.*,3,9\n$/);
});

test('a wrong line is a warning with its place, and the rest applies', async () => {
  const folder = scratchFolder({ ...PMI_FILES, [NAME]: 'text_scale = big\nhardcopy = csv\n' });
  const { code, stdout, stderr } = await postmini('-batch fig.pmi', folder);
  expect([code, stdout]).toEqual([0, 'fig.csv\n']);
  expect(stderr).toMatch(/^warning: POSTMINI_DEFAULTS.DAT, line 1: TEXT_SCALE/);
});

test.each([
  ['', 'TEXT_SCALE', '2', 'TEXT_SCALE = 2\n'],
  [
    '! text_scale = 1\r\nmine 7',
    'TEXT_SCALE',
    '2',
    '! text_scale = 1\r\nmine 7\r\nTEXT_SCALE = 2\r\n',
  ],
  ["a = 'x;y'; text_scale=1 ! why\n", 'TEXT_SCALE', '2', "a = 'x;y'; TEXT_SCALE = 2 ! why\n"],
  ['color_02 = red\n\nb\n', 'COLOR_2', undefined, '\nb\n'],
  ['hardcopy_device png ! why\n', 'HARDCOPY', undefined, '! why\n'],
  ['solid_contour_lines\n', 'SOLID_CONTOUR_LINES', 'NO', ''],
])('editing %j changes only %s', (text, key, value, edited) => {
  expect(withDefault(text, key, value)).toBe(edited);
});

async function served(cwd, home = scratchFolder()) {
  const { address } = await serveFrom({ cwd, home });
  const api = (route, init = {}) =>
    fetch(new URL(`/${address.searchParams.get('token')}/api/${route}`, address), init);
  const put = async (route, body, headers = {}) =>
    (await api(route, { method: 'PUT', body, headers })).status;
  return { api, put };
}

test('the server stores defaults in its folder only, and never over what it has not shown', async () => {
  const [folder, home] = [scratchFolder(), scratchFolder({ [NAME]: 'home\n' })];
  const { api, put } = await served(folder, home);
  const { text, fingerprint } = await (await api('defaults')).json();
  expect(text).toBe('home\n');
  expect(await put('defaults', 'blind')).toBe(412);
  expect(await put('defaults?path=nmos.in', 'new', { 'If-Match': fingerprint })).toBe(200);
  expect(await put('defaults', 'stale', { 'If-Match': fingerprint })).toBe(412);
  expect(await put(`file?path=${NAME}`, 'other way')).toBe(412);
  expect([textIn(folder, NAME), textIn(home, NAME)]).toEqual(['new', 'home\n']);
});

test('a defaults file that is a link gives no way to another file', async () => {
  const [inner, outer, outside] = [scratchFolder(PMI_FILES), scratchFolder(), scratchFolder()];
  symlinkSync(join(inner, 'fig.pmi'), join(inner, NAME));
  symlinkSync(join(outside, 'nmos.in'), join(outer, NAME));
  const { api, put } = await served(inner);
  const { fingerprint } = await (await api('defaults')).json();
  expect(await put('defaults', 'x', { 'If-Match': fingerprint })).toBe(403);
  expect(await put('file?path=fig.pmi', 'x')).toBe(412);
  expect((await (await served(outer)).api('defaults')).status).toBe(403);
});
