import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { IMAGE_FORMATS } from '../../src/data/images';
import { postmini } from '../support/command';
import { example } from '../support/files';
import { useApp } from './app';
import { eventually } from './driver';

const { start } = useApp();
afterEach(() => void vi.unstubAllEnvs());

/** The NMOS example, with its map in several fonts and saved in every format. */
function everyFormat() {
  const graph = JSON.parse(readFileSync(example('nmos.graph.json'), 'utf8'));
  const [map, file] = ['map', 'map-file'].map((name) => graph.nodes.find(({ id }) => id === name));
  map.params = { ...map.params, title: '{\\Times\\bf \\nabla\\psi} \\date\\;\\time\\;\\user' };
  const wire = graph.wires.find((each) => JSON.stringify(each).includes('map-file'));
  for (const { format } of IMAGE_FORMATS) {
    const colours = format === 'ps' ? 'monochrome' : 'colour';
    graph.nodes.push({
      ...file,
      id: `as-${format}`,
      params: { name: `all.${format}`, size: '85mm', dpi: 110, colours },
    });
    graph.wires.push(JSON.parse(JSON.stringify(wire).replace('map-file', `as-${format}`)));
  }
  return JSON.stringify(graph);
}

test('the app writes every format with the bytes and the stamp of the command line', async () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', '1000000000');
  vi.stubEnv('USER', 'a"<b>$&');
  const files = { 'all.graph.json': everyFormat() };
  const { folder, press, notice } = await start({
    files,
    args: ['all.graph.json'],
    timezoneId: 'Asia/Tokyo',
  });
  await press('Export');
  await eventually(notice).toBe('Exported 14 files to exports/.');
  expect((await postmini('run all.graph.json --out headless', folder)).code).toBe(0);
  const read = (from, format) => readFileSync(join(folder, from, `all.${format}`));
  const unlike = IMAGE_FORMATS.filter(
    ({ format }) => !read('exports', format).equals(read('headless', format)),
  );
  expect(unlike).toEqual([]);
  expect(String(read('exports', 'svg'))).toContain('2001-09-09 01:46 a&#34;&#60;b&#62;$&#38;');
});
