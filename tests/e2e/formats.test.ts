import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../src/formats/registry';
import { corpusReader, expectedOf } from '../formats/through-reader';
import { CORPUS, example, hasCorpus, ROOT } from '../support/files';
import { useApp } from './app';
import { eventually } from './driver';

const { start } = useApp();

const SAMPLES = (
  await Promise.all(
    readdirSync(join(ROOT, 'tests/formats'), { recursive: true })
      .filter((path) => basename(path) === 'sample.ts')
      .map(async (path) => (await import(join(ROOT, 'tests/formats', path))).SAMPLES),
  )
).flat();

const fromDisk = (...paths) =>
  Object.fromEntries(paths.map((path) => [basename(path), readFileSync(path)]));

/** Hands files to the app's own file dialog, as if they came from another folder. */
async function choose({ page, press }, files) {
  await press('Open');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('From elsewhere…')]);
  await chooser.setFiles(
    Object.keys(files).map((name) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(files[name]),
    })),
  );
}

async function expectOpened(app, files, name) {
  const { page, node, idle } = app;
  await choose(app, files);
  // A name that an earlier file has taken gets a number.
  await eventually(() => node('input').locator('.caption').innerText()).toContain(
    name.replace(/\.[^.]*$/, ''),
  );
  await idle();
  expect(await page.locator('.node[data-level="error"] .result').allInnerTexts(), name).toEqual([]);
  await eventually(() => page.locator('.plot-view > canvas').count()).toBeGreaterThan(0);
}

test('every format has a sample', () => {
  const others = FORMATS.map(({ id }) => id).filter(
    (id) => !SAMPLES.some(({ format }) => format === id),
  );
  // The first is the app's own example, and the second is PISCES under another name.
  expect(others).toEqual(['suprem4', 'utpisces']);
});

test.each([...new Set(SAMPLES.map(({ format }) => format))])('%s opens with a plot', async (id) => {
  const { files, open } = SAMPLES.find(({ format }) => format === id);
  await expectOpened(await start(), files, open);
});

test('a mesh and its solutions are paired, and a saved graph takes the mesh along', async () => {
  const app = await start();
  const { page, node, result, press, notice, folder } = app;
  const names = ['nmos_vg1.sol', 'nmos.msh', 'nmos_vg2.sol'];
  await expectOpened(app, fromDisk(...names.map((name) => example(`pisces/${name}`))), 'nmos_vg1');
  expect([await node('input').locator('.caption').innerText(), await result('input')]).toEqual([
    'nmos_vg1.sol, nmos_vg2.sol',
    '2 fields',
  ]);
  await press('Save');
  await page.keyboard.press('Enter');
  await eventually(notice).toContain('with a copy of');
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(names));
});

test('an ambiguous table opens on its reader, is settled there, and shows its rows', async () => {
  const app = await start();
  const { page, result, field, press, idle } = app;
  await choose(app, { 'load.csv': 'x;y\n1;1,234\n2;2,345\n' });
  await eventually(() => result('input')).toContain('could mean');
  await field('Decimal mark').selectOption('comma');
  await eventually(() => page.locator('.inspector .rows td').allInnerTexts()).toEqual([
    '1',
    '1.234',
    '2',
    '2.345',
  ]);
  await press('Add plots');
  await eventually(() => result('plot')).toBe('1 curve');
  await idle();
});

test('the examples in folders open where those folders are not on disk', async () => {
  const { page, press, result, folder } = await start();
  rmSync(join(folder, 'pisces'), { recursive: true });
  await press('Examples');
  await page.getByRole('button', { name: /in operation/ }).click();
  await eventually(() => result('current')).toBe('3 results');
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  const casesIn = (folder) =>
    readdirSync(join(CORPUS, folder)).flatMap(
      (name) => /^(.*)\.expected\.json$/.exec(name)?.[1] ?? [],
    );
  const folders = (hasCorpus ? readdirSync(CORPUS, { withFileTypes: true }) : [])
    .filter((entry) => entry.isDirectory() && casesIn(entry.name).length > 0)
    .map(({ name }) => name);

  test.each(folders)('a real %s file opens with a plot', async (folder) => {
    const files = casesIn(folder).map((name) => `${folder}/${name}`);
    const file = files.find((each) => expectedOf(each).with) ?? files[0];
    const { path, with: companions = [] } = corpusReader(file);
    await expectOpened(await start(), fromDisk(path, ...companions), basename(file));
  });
});
