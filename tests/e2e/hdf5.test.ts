import { expect, test } from 'vitest';
import { collection, diode } from '../formats/tdr/sample';
import { hdf5Bytes, ogawaBytes } from '../formats/tdr/writers';
import { postmini, scratchFolder } from '../support/command';
import { useApp } from './app';
import { eventually } from './driver';

const { start } = useApp();
const TREE = collection([diode()]);
const HDF5 = hdf5Bytes(TREE);
const FILES = { 'new.tdr': ogawaBytes(TREE), 'old.tdr': HDF5, 'cut.tdr': HDF5.subarray(0, 3000) };

test('the app fetches the HDF5 library only when a file needs it', async () => {
  const { page, select, type, result } = await start({ files: FILES });
  const fetched = async () => {
    const list = () => performance.getEntriesByType('resource').map(({ name }) => name);
    const lists = await Promise.all([page, ...page.workers()].map((each) => each.evaluate(list)));
    return lists.flat().some((name) => name.includes('hdf5'));
  };
  const printed = [];
  page.on('console', (message) => printed.push(message.text()));
  const open = async (name) => {
    await select('input');
    await type('Files', name);
    await page.keyboard.press('Tab');
  };

  await open('new.tdr');
  await eventually(() => result('input')).toContain('4 triangles');
  expect(await fetched()).toBe(false);
  await open('cut.tdr');
  await eventually(() => result('input')).toContain('cut short');
  expect(await fetched()).toBe(true);
  await open('old.tdr');
  await eventually(() => result('input')).toContain('4 triangles');
  expect(printed.join()).not.toContain('HDF5');
});

test('the command reads HDF5, and says nothing but its own message about a damaged file', async () => {
  const folder = scratchFolder(FILES);
  const good = await postmini('minmax old.tdr -q POTENTIAL --json', folder);
  expect([good.json().max.value, good.stderr]).toEqual([5, '']);
  const bad = await postmini('info cut.tdr', folder);
  expect([bad.code, bad.stdout]).toEqual([1, '']);
  expect(bad.stderr).toMatch(/^[^\n]*cut.tdr, byte 3000: The file is cut short[^\n]*\n$/);
});
