import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { postmini } from '../support/command';
import { ROOT } from '../support/files';
import { DOUBLED_CSV, doubling, PMI_FILES, SQUARES } from '../support/pmi-files';
import { useApp } from './app';
import { eventually } from './driver';

const { start, visit } = useApp();
const DEFAULTS = 'POSTMINI_DEFAULTS.DAT';
const textIn = (folder, name) => readFileSync(join(folder, name), 'utf8');
const dialogOf = (page) => page.locator('dialog').innerText();

async function downloaded({ page, plot, idle }, id, label) {
  await idle();
  const download = page.waitForEvent('download');
  await plot(id).getByLabel('Download as').selectOption({ label });
  return readFileSync(await (await download).path(), 'utf8');
}
const csvOf = (app) => downloaded(app, 'plot', 'CSV of the points');

test('a .pmi on the command line opens as a graph, and saving leaves it as it is', async () => {
  const app = await start({ files: PMI_FILES, args: ['-device', 'epsf', 'fig.pmi'] });
  const { page, folder, press, notice } = app;
  expect(await csvOf(app)).toBe(DOUBLED_CSV);
  await page.keyboard.press('ControlOrMeta+s');
  await page.keyboard.press('Enter');
  await eventually(notice).toBe('Saved fig.graph.json.');
  await press('Export');
  await eventually(notice).toBe('Exported 1 file to exports/.');
  expect(textIn(folder, 'exports/fig.eps')).toContain('EPSF');
  expect(textIn(folder, 'fig.pmi')).toBe(doubling());
});

test('a type on the command line reaches the reader, and outlasts a reload', async () => {
  const app = await start({ files: { 'squares.bin': SQUARES }, args: ['squares.bin', 'a'] });
  await app.page.reload();
  await eventually(() => app.plot('plot').locator('canvas').count()).toBe(1);
  expect(await csvOf(app)).toMatch(/,3,9\n$/);
});

test('a broken .pmi shows every error as text, and the open graph stays', async () => {
  const bad = doubling('squares.dat', 'LINETYPE = dashd\nAXIS <b>W\nMIN = low\n');
  const { page, press, result } = await start({ files: { ...PMI_FILES, 'bad.pmi': bad } });
  await press('bad.pmi');
  await eventually(() => dialogOf(page)).toMatch(
    /line 6[^]*Did you mean dashed[^]*line 7[^]*<B>W[^]*line 8/,
  );
  await page.keyboard.press('Enter');
  expect(await page.locator('dialog').count()).toBe(0);
  expect(await result('dose')).toBe('3.9995e15 cm⁻²');
});

test('warnings are listed, and a missing file is located from the same dialog', async () => {
  const files = { ...PMI_FILES, 'moved.pmi': doubling('old/gone.dat', 'MARKER_SISE = 2') };
  const app = await start({ files });
  const { page, press } = app;
  await press('moved.pmi');
  await eventually(() => dialogOf(page)).toMatch(/old\/gone.dat[^]*line 6[^]*MARKER_SISE/);
  await press('Locate…');
  await page.locator('dialog').getByRole('button', { name: 'squares.dat' }).click();
  await eventually(() => dialogOf(page)).toContain('with 1 warning:');
  await press('Close');
  expect(await csvOf(app)).toBe(DOUBLED_CSV);
});

test('an import is made again once its file is found, since only the file shows its units', async () => {
  const nanometres = (data) => `GLOBAL; LENGTH_UNIT_NAME_AND_SCALE = nm 1e-7
CURVE; DATAFILE = '${data}'; DATAFILE_QUANTITY = AS; CUT_LINE_AXIS = Y; CUT_LINE_COORD = 900`;
  const files = {
    'lost.pmi': nanometres("C:\\it''s (1)\\gone.str"),
    'right.pmi': nanometres('nmos.str'),
  };
  const app = await start({ files });
  await app.press('lost.pmi');
  await app.press('Close');
  await app.press('nmos.str');
  await eventually(() => app.plot('plot').locator('canvas').count()).toBe(1);
  await postmini('-batch -device csv right.pmi', app.folder);
  expect(await csvOf(app)).toBe(textIn(app.folder, 'right.csv'));
});

test('a dropped .pmi reads the data that came with it, or that follows it', async () => {
  const app = await start({ files: { 'squares.dat': '1 50\n2 60\n' } });
  const { page, press, dropFiles, plot } = app;
  const canvas = page.locator('.graph-canvas');
  await dropFiles(canvas, { 'a.pmi': doubling('runs/squares.dat'), 'squares.dat': SQUARES });
  await eventually(() => plot('plot').locator('canvas').count()).toBe(1);
  expect(await csvOf(app)).toBe(DOUBLED_CSV);

  await dropFiles(canvas, { 'b.pmi': doubling('runs/later.dat') });
  await eventually(() => dialogOf(page)).toContain('1 missing file');
  await press('Close');
  await dropFiles(canvas, { 'later.dat': SQUARES });
  await eventually(() => page.locator('.graph-name').innerText()).toContain('edited');
  expect(await csvOf(app)).toBe(DOUBLED_CSV);
});

test("the plot's menu and the export node each give a .pmi of the same numbers", async () => {
  const app = await start();
  const { page, folder, press, select, wire, idle } = app;
  const numbers = (csv) => csv.replace(/^(\d+),.*,(?=[^,]*,[^,]*$)/gm, '$1,');
  const wanted = numbers(await downloaded(app, 'profile', 'CSV of the points'));
  writeFileSync(
    join(folder, 'menu.pmi'),
    await downloaded(app, 'profile', 'POSTMINI command file'),
  );
  await eventually(() => dialogOf(page)).toMatch(/Exported with \d+ notes?/);
  await press('Close');

  await select('profile');
  await press('.pmi export');
  await wire('profile', 'pmi-export');
  await idle();
  await press('Export this');
  await eventually(() => dialogOf(page)).toMatch(/notes?\s+Exported 1 file to exports/);
  for (const name of ['menu.pmi', 'exports/pmi-export.pmi']) {
    await postmini(`-batch ${name} -o again.csv`, folder);
    expect(numbers(textIn(folder, 'again.csv'))).toBe(wanted);
  }
});

test("Settings keeps the file's comments and unknown keys, and new plots follow it", async () => {
  const text = '! Mine\ntext_scale = 1.2; shoe_size = 44\ncolor_2 = 0.7 0.7 0.7 ! pale\n';
  const name = DEFAULTS.toLowerCase();
  const app = await start({ files: { ...PMI_FILES, [name]: text } });
  const { page, folder, press, field, notice, select } = app;
  const setting = (label) => page.locator('dialog').getByLabel(label, { exact: true });
  await press('Settings');
  expect(await setting('Text size').inputValue()).toBe('1.2');
  await setting('Font').selectOption('courier');
  await setting('Text size').click({ clickCount: 3 });
  await page.keyboard.type('huge');
  await page.keyboard.press('Enter');
  await eventually(() => dialogOf(page)).toContain('It takes a number from 0.1 to 10');
  expect(textIn(folder, name)).toBe(text);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('1.5');
  await page.keyboard.press('Enter');
  await eventually(notice).toContain('Saved the settings');
  expect(textIn(folder, name)).toBe(
    `${text.replace('text_scale = 1.2', 'TEXT_SCALE = 1.5')}DEFAULT_FONT = courier\n`,
  );

  await select('profile');
  expect(await field('Font').inputValue()).toBe('helvetica');
  await press('Line plot');
  expect(await field('Font').inputValue()).toBe('courier');
  await press('Undo');
  await page.locator('.sidebar').getByRole('button', { name: 'squares.dat', exact: true }).hover();
  await press('Start a graph for squares.dat');
  await select('plot');
  expect(await field('Font').inputValue()).toBe('courier');
});

test('on a static host, the settings stay in the browser and apply to a dropped .pmi', async () => {
  const types = { html: 'text/html', js: 'text/javascript', css: 'text/css' };
  const host = createServer(({ url }, response) => {
    const path = join(ROOT, 'dist', url);
    if (!existsSync(path)) return void response.writeHead(404).end();
    const type = types[url.split('.').at(-1)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type }).end(readFileSync(path));
  });
  await once(host.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void host.close());
  const app = await visit(`http://127.0.0.1:${host.address().port}/app/index.html`);
  const { page, press, result, dropFiles, select, field, notice } = app;
  await eventually(() => result('dose')).toBe('3.9995e15 cm⁻²');
  await press('Settings');
  await page.locator('dialog').getByLabel('Font', { exact: true }).selectOption('times');
  await page.locator('dialog').getByRole('button', { name: 'Save' }).click();
  await eventually(notice).toContain('Saved the settings');
  await page.reload();
  await eventually(() => result('dose')).toBe('3.9995e15 cm⁻²');
  await dropFiles(page.locator('.graph-canvas'), PMI_FILES);
  await select('plot');
  expect(await field('Font').inputValue()).toBe('times');
  expect(await csvOf(app)).toBe(DOUBLED_CSV);
});
