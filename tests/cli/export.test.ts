import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { postmini, scratchFolder } from '../support/command';
import { example, fixture } from '../support/files';

const GRAPH = readFileSync(example('nmos.graph.json'), 'utf8');
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const pngSize = (path) => [16, 20].map((at) => readFileSync(path).readUInt32BE(at));
const measured = ({ results }, id, digits) =>
  results
    .filter(({ node }) => node === id)
    .map(({ values }) => Number(values[0].toPrecision(digits)));

describe('plot', () => {
  test('writes a PNG of the given size, making its folder', async () => {
    const folder = scratchFolder();
    expect((await postmini('plot nmos.str -o a/b/map.png --size 640x400', folder)).code).toBe(0);
    expect(pngSize(join(folder, 'a/b/map.png'))).toEqual([640, 400]);
  });

  test('{name} makes one image a file, and without it cuts share one', async () => {
    const folder = scratchFolder();
    const set = await postmini('plot nmos.str nmos_as2e14.str -o set/{name}.svg --json', folder);
    expect(set.json().files).toEqual(['set/nmos.svg', 'set/nmos_as2e14.svg']);
    await postmini('plot nmos*.str --x 0.9 -q AS_CHEM --log -o all.svg', folder);
    expect(read(folder, 'all.svg')).toMatch(/nmos\.str.*nmos_as1e15\.str.*nmos_as2e14\.str/s);
  });

  test('{name} makes an image set of 1D and 2D files together', async () => {
    const folder = scratchFolder();
    expect((await postmini('plot nmos.str npn_1d.str -o {name}.svg', folder)).code).toBe(0);
    expect(read(folder, 'nmos.svg')).toContain('junction');
    expect(read(folder, 'npn_1d.svg')).toContain('Depth');
  });

  test.each([
    ['nmos.str', /No output file/],
    ['nmos.str -o a.jpg', /\.png, \.svg, \.pdf/],
    ['nmos.str -o a.png --size big', /800x600/],
    ['nmos.str nmos_as2e14.str -o a.png', /\{name\}/],
  ])('plot %s is bad usage', async (args, message) => {
    expect(await postmini(`plot ${args}`, scratchFolder())).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('run', () => {
  test('a graph of version 1 gives the printed numbers, and writes beside itself', async () => {
    const folder = scratchFolder({
      'old.graph.json': readFileSync(fixture('graphs/version-1.graph.json')),
    });
    const report = (await postmini(['run', join(folder, 'old.graph.json'), '--json'], '/')).json();
    expect([measured(report, 'junction', 3), measured(report, 'dose', 5)]).toEqual([
      [0.199],
      [3.9995e15],
    ]);
    expect(readdirSync(join(folder, 'exports'))).toEqual([
      'map.png',
      'map.svg',
      'numbers.csv',
      'profile.png',
      'profile.svg',
    ]);
    expect(pngSize(join(folder, 'exports/map.png'))).toEqual([1600, 1200]);
  });

  test.each(['nmos_doses', 'npn'])('the example %s runs with no warning', async (name) => {
    expect(await postmini(`run ${name}.graph.json`, scratchFolder())).toMatchObject({
      code: 0,
      stderr: '',
    });
  });

  test('a pattern makes an image set, the same with workers as without', async () => {
    const folder = scratchFolder();
    const run = async (workers) =>
      (
        await postmini(
          `run nmos.graph.json --input input=nmos*.str --out w${workers} --workers ${workers} --json`,
          folder,
        )
      ).json();
    const [inline, pooled] = [await run(0), await run(2)];
    expect(measured(inline, 'junction', 3)).toEqual([0.199, 0.176, 0.133]);
    expect(measured(inline, 'dose', 5)).toEqual([3.9995e15, 1.0009e15, 1.9997e14]);
    expect(pooled.results).toEqual(inline.results);
    expect(inline.files).toHaveLength(13);
    expect(inline.files).toContain('w0/profile_nmos_as2e14.png');
    expect(new Set(inline.files.map((file) => read(folder, file))).size).toBe(13);
    expect(pooled.files.map((file) => read(folder, file))).toEqual(
      inline.files.map((file) => read(folder, file)),
    );
  });

  test('--set changes settings, and --input takes what a shell expanded', async () => {
    const args =
      'run nmos.graph.json --set cut.direction=horizontal --set cut.y=0.03 --json --input nmos.str nmos_as1e15.str';
    const report = (await postmini(args, scratchFolder())).json();
    expect(measured(report, 'junction', 3)).toHaveLength(2);
    expect(measured(report, 'junction', 3)[0]).toBe(-0.231);
  });

  test('one bad file fails the run and spares the others', async () => {
    const folder = scratchFolder({ 'nmos_bad.str': 'v SUPREM-IV.GS B.9305\nD 2 3 3\nc 1 0' });
    const outcome = await postmini('run nmos.graph.json --input nmos_*.str --json', folder);
    expect(outcome.code).toBe(1);
    expect(outcome.stderr).toMatch(/^error: node "input": nmos_bad.str/m);
    expect(measured(outcome.json(), 'dose', 5)).toEqual([1.0009e15, 1.9997e14]);
    expect(outcome.json().files).toHaveLength(9);
  });

  test('a broken branch leaves its old files whole, and the other branch is written', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'exports'));
    writeFileSync(join(folder, 'exports/profile.svg'), 'old');
    const { code, stderr } = await postmini('run nmos.graph.json --set cut.x=9', folder);
    expect([code, read(folder, 'exports/profile.svg')]).toEqual([1, 'old']);
    expect(stderr).toMatch(/^error: node "cut": nmos.str: [^\n]*\n$/);
    expect(read(folder, 'exports/map.svg')).toContain('<svg');
  });

  test.each([
    [2, '--set cot.x=1', /Did you mean cut/],
    [2, '--set cut.z=1', /Choose from: direction, x, y/],
    [2, '--set cut.x=left', /takes a number/],
    [2, '--set cut.y=0.03', /"y" applies only with direction=horizontal/],
    [2, '--input files=*.str', /no reader "files". Choose from: input/],
    [1, '--input *.tdr', /No file matches/],
    [1, '--set plot-file.name=map', /already exports a file of this name/],
  ])('exit %i: %s', async (code, args, message) => {
    expect(await postmini(`run nmos.graph.json ${args}`, scratchFolder())).toMatchObject({
      code,
      stderr: expect.stringMatching(message),
    });
  });

  test('a graph reached through a link reads the same data', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'a/b'), { recursive: true });
    writeFileSync(join(folder, 'a/nmos.str'), readFileSync(example('nmos_as2e14.str')));
    writeFileSync(join(folder, 'a/b/g.graph.json'), GRAPH.replace('nmos.str', '../nmos.str'));
    symlinkSync(join(folder, 'a/b'), join(folder, 'link'));
    expect((await postmini('run link/g.graph.json', folder)).stdout).toContain('1.9997e14');
  });

  test('a broken graph file is named with its line', async () => {
    const { code, stderr } = await postmini(
      'run bad.graph.json',
      scratchFolder({ 'bad.graph.json': GRAPH.slice(0, GRAPH.indexOf('contour-plot')) }),
    );
    expect(code).toBe(1);
    expect(stderr).toMatch(/^error: bad.graph.json, line 6, column \d+: This is not valid JSON/);
  });

  test('a graph writes neither outside the output folder nor over its input', async () => {
    const folder = scratchFolder({ 'numbers.csv': 'depth,NET_DOPING\n0,1\n1,-1\n' });
    const outside = scratchFolder();
    symlinkSync(outside, join(folder, 'link'));
    const escaping = await postmini(
      'run nmos.graph.json --out . --set map-file.name=link/map --set plot-file.name=../profile --set numbers.name=fine',
      folder,
    );
    expect(escaping.stderr).toMatch(/outside the folder/);
    expect([
      escaping.code,
      existsSync(join(outside, 'map.png')),
      existsSync(join(folder, '../profile.png')),
    ]).toEqual([1, false, false]);

    const overwriting = await postmini(
      'run nmos.graph.json --out . --input numbers.csv --set cut.x= --set junction.material=',
      folder,
    );
    expect(overwriting.stderr).toMatch(/numbers.csv: This is an input/);
    expect(read(folder, 'numbers.csv')).toContain('depth');
  });
});
