import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { postmini } from '../support/command';
import { example, ROOT } from '../support/files';
import { useApp } from './app';
import { eventually } from './driver';

const { start, visit } = useApp();
const textOf = (name) => readFileSync(example(name), 'utf8');
const GRID = Array.from({ length: 25 }, (_, at) => `${at % 5} ${Math.floor(at / 5)} ${at}\n`).join(
  '',
);

test('a rerun simulation, a cut-off file and a missing one all show without a click', async () => {
  const { folder, result } = await start();
  const input = join(folder, 'nmos.str');
  copyFileSync(example('nmos_as1e15.str'), input);
  await eventually(() => result('dose')).toBe('1.0009e15 cm⁻²');
  writeFileSync(input, textOf('nmos.str').slice(0, 200_000));
  await eventually(() => result('dose')).toBe('Waiting for input');
  rmSync(input);
  await eventually(() => result('input')).toBe('There is no such file.');
  copyFileSync(example('nmos.str'), input);
  await eventually(() => result('dose')).toBe('3.9995e15 cm⁻²');
});

test('a file dropped on a reader hides no file on disk, and is stored when the graph is saved', async () => {
  const { page, folder, node, result, dropFiles, press, notice } = await start();
  await dropFiles(node('input'), { 'nmos.str': textOf('nmos_as2e14.str') });
  await eventually(() => result('dose')).toBe('1.9997e14 cm⁻²');
  expect(existsSync(join(folder, 'nmos-2.str'))).toBe(false);
  await press('Save as');
  await page.keyboard.type('runs/low');
  await page.keyboard.press('Enter');
  await eventually(notice).toBe('Saved runs/low.graph.json, with a copy of nmos-2.str.');
  expect(readFileSync(join(folder, 'nmos.str'), 'utf8')).toBe(textOf('nmos.str'));
  expect((await postmini('run runs/low.graph.json', folder)).stdout).toContain('1.9997e14');
  await press('Undo');
  await eventually(() => result('dose')).toBe('3.9995e15 cm⁻²');
});

test('a file dropped on the canvas gets a plot, and an edited graph stays', async () => {
  const { page, dropFiles, plot, select, type, result, notice } = await start();
  const canvas = page.locator('.graph-canvas');
  await dropFiles(canvas, { 'junk.bin': '\0\u0001\u0002\0\0\0' });
  await eventually(notice).toContain('junk.bin');
  await dropFiles(canvas, { 'grid.dat': GRID });
  await eventually(() => result('input')).toBe('5 × 5 grid');
  await select('cut');
  await type('At x', '1');
  await dropFiles(canvas, { 'iv.csv': 'V,I (A)\n0,0\n1,2\n' });
  await eventually(() => plot('plot').locator('canvas').getAttribute('aria-label')).toContain(
    'I (A)',
  );
  expect(await result('input')).toBe('5 × 5 grid');
});

test('a broken graph, a changed file and a stopped server do not lose the graph', async () => {
  const app = await start({ files: { 'bad.graph.json': '{ "format": ' } });
  const { page, folder, press, notice, select, type, node } = app;
  await select('cut');
  await type('At x', '0.75');
  await press('bad.graph.json');
  await eventually(notice).toMatch(/bad.graph.json, line 1.*not valid JSON/);
  await press('npn.graph.json');
  await press('Cancel');

  writeFileSync(join(folder, 'nmos.graph.json'), textOf('npn.graph.json'));
  await press('Save');
  await eventually(() => page.locator('dialog').innerText()).toContain('changed on disk');
  await press('Cancel');
  expect(readFileSync(join(folder, 'nmos.graph.json'), 'utf8')).toBe(textOf('npn.graph.json'));

  app.stop();
  await eventually(() => page.locator('.activity').innerText()).toBe('Server not running');
  await press('Save');
  await eventually(notice).toContain('does not answer');
  await press('Save as');
  const download = page.waitForEvent('download');
  await press('Download a copy');
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('"x": 0.75');
  expect(await node('cut').innerText()).toContain('x = 0.75');
});

test('an unknown node is shown, and saved as it was', async () => {
  const future = textOf('nmos.graph.json').replace('"type": "find"', '"type": "hologram"');
  const { folder, result, wires, press, notice } = await start({
    files: { 'nmos.graph.json': future },
  });
  expect(await result('junction')).toContain('no node type "hologram"');
  expect(await wires()).toContain('junction.result>numbers.data');
  await press('Save');
  await eventually(notice).toContain('Saved');
  expect(readFileSync(join(folder, 'nmos.graph.json'), 'utf8')).toBe(future);
});

test('a data file on the command line opens with a starter graph', async () => {
  const { plot } = await start({ args: ['npn_1d.str'] });
  expect(await plot('plot').locator('canvas').getAttribute('aria-label')).toContain('Net doping');
});

test('the built app works from a static host, without shared memory', async () => {
  const types = { html: 'text/html', js: 'text/javascript', css: 'text/css' };
  const host = createServer(({ url }, response) => {
    const path = join(ROOT, 'dist', url);
    if (!existsSync(path)) return void response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': types[url.split('.').at(-1)] ?? 'application/octet-stream',
    });
    response.end(readFileSync(path));
  });
  await once(host.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void host.close());
  const { page, result, node, dropFiles, press } = await visit(
    `http://127.0.0.1:${host.address().port}/app/index.html`,
  );
  await eventually(() => result('dose')).toBe('3.9995e15 cm⁻²');
  expect(await page.evaluate(() => typeof SharedArrayBuffer)).toBe('undefined');

  await dropFiles(node('input'), { 'mine.str': textOf('nmos_as1e15.str') });
  await eventually(() => result('dose')).toBe('1.0009e15 cm⁻²');
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await press('Save');
  await press('Export');
  await eventually(() => downloads.length).toBe(6);

  await page.reload();
  await eventually(() => result('dose')).toBe('3.9995e15 cm⁻²');
  const graph = readFileSync(await downloads[0].path(), 'utf8');
  await dropFiles(page.locator('.graph-canvas'), {
    'saved.graph.json': graph,
    'mine.str': textOf('nmos_as1e15.str'),
  });
  await eventually(() => result('dose')).toBe('1.0009e15 cm⁻²');
});

test('each graph that is opened computes, and one rewritten on disk is reloaded', async () => {
  const { folder, press, result, idle } = await start();
  await press('npn.graph.json');
  await eventually(() => result('junctions')).toMatch(/^0\.23\d+, 0\.52\d+ µm$/);
  await press('nmos.graph.json');
  await eventually(() => result('dose')).toBe('3.9995e15 cm⁻²');
  await idle();
  writeFileSync(
    join(folder, 'nmos.graph.json'),
    textOf('nmos.graph.json').replace('nmos.str', 'nmos_as1e15.str'),
  );
  await eventually(() => result('dose')).toBe('1.0009e15 cm⁻²');
  await press('Undo');
  await eventually(() => result('dose')).toBe('3.9995e15 cm⁻²');
});

test('held files replace neither each other nor a file that appears on disk', async () => {
  const { folder, node, result, dropFiles, press } = await start();
  await dropFiles(node('input'), { 'out.str': textOf('nmos_as2e14.str') });
  await eventually(() => result('dose')).toBe('1.9997e14 cm⁻²');
  await dropFiles(node('input'), { 'out.str': textOf('nmos_as1e15.str') });
  await eventually(() => result('dose')).toBe('1.0009e15 cm⁻²');
  await press('Undo');
  await eventually(() => result('dose')).toBe('1.9997e14 cm⁻²');
  copyFileSync(example('nmos.str'), join(folder, 'out.str'));
  await eventually(() => result('dose')).toBe('3.9995e15 cm⁻²');
});

test('an export that lacks a failed number says so, and a failing reader keeps its dropped file', async () => {
  const { folder, node, select, type, press, notice, result, dropFiles } = await start();
  await select('dose');
  await type('Quantity', 'FOO');
  await press('Export');
  await eventually(notice).toMatch(/Exported 5 files.*incomplete.*"dose" failed.*FOO/);
  await dropFiles(node('input'), { 'mine.str': textOf('nmos_as2e14.str') });
  await eventually(() => result('junction')).toBe('0.13327 µm');
  await select('input');
  await type('Dataset', '2');
  await press('Save');
  await eventually(() => existsSync(join(folder, 'mine.str'))).toBe(true);
});

test('a saved starter graph makes an image set', async () => {
  const { page, folder, press, notice } = await start({ args: ['nmos.str'] });
  await press('Save');
  await page.keyboard.type('starter');
  await page.keyboard.press('Enter');
  await eventually(notice).toBe('Saved starter.graph.json.');
  const report = (await postmini('run starter.graph.json --input nmos*.str --json', folder)).json();
  expect([report.files.length, report.errors]).toEqual([6, []]);
});
