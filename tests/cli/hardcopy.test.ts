import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { postmini, scratchFolder } from '../support/command';
import { ROOT } from '../support/files';

afterEach(() => void vi.unstubAllEnvs());

async function plotted(options, name, files) {
  const folder = scratchFolder(files);
  const { code, stderr } = await postmini(`plot ${options} -o ${name}`, folder);
  expect([code, stderr]).toEqual([0, '']);
  return readFileSync(join(folder, name));
}

test('a printed size and a resolution give the pixels', async () => {
  const ppm = await plotted('nmos.str --size 4in --aspect 0.5 --dpi 50 --inverse-gray', 'a.ppmraw');
  expect(ppm.toString('latin1', 0, 15)).toBe('P6\n200 100\n255\n');
  expect(ppm.subarray(15).every((sample, at, all) => sample === all[at - (at % 3)])).toBe(true);
});

test('the page options place the figure', async () => {
  const page =
    '--paper letter --orientation portrait --aspect 1 --scale 0.5 --x-offset -0.25 --y-offset 0.25';
  const postScript = String(await plotted(`nmos.str ${page} --monochrome`, 'a.PS'));
  expect(postScript).toContain('%%BoundingBox: 18 459 288 729\n');
  expect(postScript).not.toMatch(/^(?!0 0 0|1 1 1).* rg/m);
});

test('--kind draws a surface, contour lines or bars', async () => {
  const svg = async (options, files) => String(await plotted(options, 'a.svg', files));
  const fills = (text) => new Set(text.match(/fill="#\w+"/g)).size;
  expect(await svg('nmos.str --kind surface')).toMatch(/<title>[^<]*Surface/);
  expect(fills(await svg('nmos.str --kind contour-lines'))).toBeLessThan(
    fills(await svg('nmos.str')),
  );
  const table = { 'a.csv': 'L,n\n0.25,3\n7,4\n' };
  expect(await svg('a.csv --kind bar', table)).toMatch(/>0\.25<[^]*>7</);
});

test.each([
  ['nmos.str --kind pie', /surface, contour-lines, bar/],
  ['nmos.str --kind bar', /for a table or a cut/],
  ['npn_1d.str --kind surface', /for 2D data/],
  ['nmos.str --paper a9', /--paper.*A4/],
  ['nmos.str --dpi 0', /--dpi.*from 10/],
  ['nmos.str --size 3ft', /not a printed size/],
  ['nmos.str --size 640x480 --paper a4', /would override/],
  ['nmos.str --gray --monochrome', /exclude each other/],
])('plot %s is bad usage', async (options, message) => {
  const { code, stderr } = await postmini(`plot ${options} -o a.pdf`, scratchFolder());
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});

test('a SOURCE_DATE_EPOCH that is no time is refused', async () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', 'today');
  const { code, stderr } = await postmini('plot nmos.str -o a.svg', scratchFolder());
  expect([code, stderr]).toEqual([2, expect.stringContaining('seconds since 1970')]);
});

test.each(['cli', 'app'])('the %s build holds the licence of each font', (build) => {
  const licences = readdirSync(join(ROOT, 'dist', build, 'fonts')).filter((name) =>
    name.endsWith('.txt'),
  );
  expect(licences.map((name) => name.split('-')[0])).toEqual([
    'Arimo',
    'Cousine',
    'DejaVu',
    'Tinos',
  ]);
});
