import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { postmini, scratchFolder } from '../support/command';

const json = async (args, cwd) => (await postmini(`${args} --json`, cwd)).json();
const close = (numbers) => numbers.map((number) => expect.closeTo(number, 10));
const corners = [0, 1].flatMap((z) => [0, 2].flatMap((y) => [0, 4].map((x) => [x, y, z])));
const FILES = {
  'plane.dat': '0 0 0\n2 0 4\n0 2 6\n2 2 10\n',
  'decay.dat': '0 0 1\n2 0 1e4\n0 2 1\n2 2 1e4\n',
  'box.dat': `x y z v\n${corners.map(([x, y, z]) => `${x} ${y} ${z} ${x + 10 * y + 100 * z}\n`).join('')}`,
};

describe('lines', () => {
  test('--via bends a cut, whose position is the distance along it', async () => {
    const cut = await json(
      'cut plane.dat --xyz --from 0,0 --via 2,0 --to 2,2',
      scratchFolder(FILES),
    );
    expect(cut).toEqual({ position: close([0, 2, 4]), value: close([0, 4, 10]) });
  });

  test('--along reads the side that is named first', async () => {
    const sides = await Promise.all(
      ['Si/oxide', 'oxide/Si'].map((pair) => json(`cut nmos.str --along ${pair}`)),
    );
    expect(sides.map(({ material }) => [...new Set(material)])).toEqual([['silicon'], ['oxide']]);
    expect(sides[0].position.at(-1)).toBeCloseTo(sides[1].position.at(-1), 9);
  });

  test('--interpolation log finds the middle decade half way', async () => {
    const command = 'find decay.dat --xyz --y 1 --value 100 --interpolation log';
    expect(await json(command, scratchFolder(FILES))).toEqual({ positions: close([1]) });
  });

  test.each([
    ['cut nmos.str --along silicon', 'silicon/oxide'],
    ['cut nmos.str --x 0 --offset 1', '--along'],
    ['cut nmos.str --along Si/oxide --offset -1', 'oxide/Si'],
    ['cut nmos.str --via 0,0', 'both of its ends'],
    ['cut nmos.str --x 0 --interpolation cubic', 'log'],
    ['integrate nmos.str --interpolation log', 'for a cut'],
  ])('%s is bad usage', async (command, advice) => {
    expect(await postmini(command)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(advice),
    });
  });
});

describe('minmax', () => {
  test('gives both extremes with their places, within a region or along a line', async () => {
    const folder = scratchFolder(FILES);
    expect(await json('minmax plane.dat --xyz --region 0.5,1,1,2', folder)).toEqual({
      min: { value: expect.closeTo(4, 10), at: close([0.5, 1]) },
      max: { value: expect.closeTo(8, 10), at: close([1, 2]) },
    });
    expect((await json('minmax plane.dat --xyz --x 1 --to 1', folder)).max).toEqual({
      value: expect.closeTo(5, 10),
      at: close([1]),
    });
  });
});

describe('3D data', () => {
  test('--plane gives an ordinary field, and the expression sees all three coordinates', async () => {
    const folder = scratchFolder(FILES);
    expect((await json('integrate box.dat --plane z=0.25', folder)).value).toBeCloseTo(8 * 37, 9);
    expect((await json('cut box.dat --plane z=0.25 -q v-100*z --x 1', folder)).value).toEqual(
      close([1, 21]),
    );
  });

  test('integrate and minmax take the whole volume, and plot the middle plane that varies most', async () => {
    const folder = scratchFolder(FILES);
    expect((await json('integrate box.dat --xyzv', folder)).value).toBeCloseTo(8 * 62, 9);
    expect((await json('minmax box.dat --xyzv', folder)).max).toEqual({
      value: 124,
      at: [4, 2, 1],
    });
    await postmini('plot box.dat --xyzv -o middle.svg', folder);
    expect(readFileSync(join(folder, 'middle.svg'), 'utf8')).toContain('x = 2');
  });

  test('a line needs a plane first', async () => {
    const { code, stderr } = await postmini('cut box.dat --xyzv --x 1', scratchFolder(FILES));
    expect([code, stderr]).toEqual([2, expect.stringContaining('--plane')]);
  });
});

describe('LINE and PRINT files', () => {
  test('a LINE file has the default name, and reads back to the same dose', async () => {
    const folder = scratchFolder();
    const place = '-q AS_CHEM --x 0.9 --material Si';
    const { files } = await json(`cut nmos.str ${place} --out lines`, folder);
    expect(files).toEqual(['lines/nmos0900X.AS_CHEM']);
    const [direct, reread] = await Promise.all([
      json(`integrate nmos.str ${place}`, folder),
      json(`integrate ${files[0]}`, folder),
    ]);
    expect([reread.value / direct.value, reread.unit]).toEqual([expect.closeTo(1, 9), 'cm^-2']);
  });

  test('print lays a grid out as an array, each row led by its y', async () => {
    const { stdout } = await postmini('print plane.dat --xyz', scratchFolder(FILES));
    const rows = stdout.split('\n').filter((line) => /^\s*\d/.test(line));
    expect(rows.map((row) => row.trim().split(/\s+/).map(Number))).toEqual([
      [0, 0, 4],
      [2, 6, 10],
    ]);
  });
});
