import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { postmini, scratchFolder } from '../support/command';
import { example, fixture } from '../support/files';

const json = async (args, cwd) => (await postmini(`${args} --json`, cwd)).json();
const TABLES = {
  'plane.dat': '0 0 0\n2 0 4\n0 2 6\n2 2 10\n',
  'runs.dat': 'a b\n0 1\n1 3\n\n\n0 10\n1 30\n',
};

describe('the numbers that the simulator printed', () => {
  test('info', async () => {
    const [expected] = JSON.parse(
      readFileSync(fixture('printed/nmos.str.expected.json'), 'utf8'),
    ).datasets;
    const { format, datasets } = await json('info nmos.str');
    expect([format, datasets.length]).toEqual(['suprem4', 1]);
    expect(datasets[0]).toMatchObject({ points: expected.points, triangles: expected.triangles });
    const arsenic = datasets[0].quantities.find(({ name }) => name === 'AS_CHEM');
    expect(arsenic).toMatchObject({ unit: 'cm^-3', aliases: [] });
    expect(arsenic.max / expected.quantities.AS_CHEM.max).toBeCloseTo(1, 6);
  });

  test.each([
    ['nmos.str --x -0.9 --material Si', [0.199]],
    ['nmos.str --y 0.03', [-0.231, 0.231]],
    ['npn_1d.str suprem4 --material silicon', [0.234, 0.522]],
  ])('find %s', async (args, positions) => {
    expect(await json(`find ${args} -q doping --value 0`)).toEqual({
      positions: positions.map((at) => expect.closeTo(at, 3)),
    });
  });

  test('integrate', async () => {
    const { value, unit } = await json(
      'integrate nmos_as2e14.str -q AS_CHEM --x 0.9 --material silicon',
    );
    expect([value.toPrecision(5), unit]).toEqual(['1.9997e+14', 'cm^-2']);
  });

  test('cut gives rising positions and the material of each', async () => {
    const { position, value, material } = await json('cut nmos.str -q AS_CHEM --x 0');
    expect(position).toEqual(position.toSorted((a, b) => a - b));
    expect([value.length, material.length]).toEqual([position.length, position.length]);
    expect([...new Set(material)]).toEqual(['polysilicon', 'oxide', 'silicon']);
  });
});

describe('closed forms', () => {
  test.each([
    ['plane.dat --xyz', 20],
    ['plane.dat --xyz --region 1,1,0,0', 2.5],
    ['plane.dat --xyz --from 0,0 --to 2,0', 4],
    ['plane.dat --xyz --x 1 --from 0 --to 1', 3.5],
    ['plane.dat --xyz -q -2*value', -40],
    ['runs.dat --dataset 2', 20],
    ['runs.dat --dataset 1 --against b -q a', 1],
  ])('integrate %s', async (args, value) => {
    expect((await json(`integrate ${args}`, scratchFolder(TABLES))).value).toBeCloseTo(value, 10);
  });

  test('a position far from zero keeps the digits that matter', async () => {
    const folder = scratchFolder({ 'far.dat': '1000000 -1\n1000001 3\n' });
    expect((await postmini('find far.dat', folder)).stdout).toBe('1000000.25\n');
  });

  test('of several datasets the first is taken, with a warning beside clean output', async () => {
    const { code, stdout, stderr } = await postmini('cut runs.dat', scratchFolder(TABLES));
    expect([code, stdout]).toEqual([0, 'a\tb\n0\t1\n1\t3\n']);
    expect(stderr).toMatch(/^warning: runs.dat: .*2 datasets.*--dataset/);
  });
});

describe('bad input', () => {
  test.each([
    [1, 'info nmso.str', /nmso.str: There is no such file. Did you mean nmos.str/],
    [1, 'info short.str', /short.str.*(cut|truncat|ends)/],
    [1, 'info nmos.in', /nmos.in/],
    [1, 'info .', /is a folder/],
    [1, 'cut nmos.str -q BORON --x 0', /BORON.*Choose from: NET_DOPING/],
    [1, 'cut nmos.str -q AS --x 7', /x = 7.*1\.1/],
    [1, 'cut nmos.str -q abs(AS --x 0', /column \d/],
    [
      1,
      'integrate nmos.str --material gold',
      /materials are: silicon, polysilicon, oxide, aluminum/,
    ],
    [2, 'cut nmos.str -q AS', /needs a line/],
    [2, 'cut nmos.str --x 0 --y 0', /More than one line/],
    [2, 'cut nmos.str --from 0,0', /both of its ends/],
    [2, 'cut nmos.str --x 0,9', /--x cannot be "0,9"/],
    [2, 'cut nmos.str --x --json', /--x needs a value/],
    [2, 'cut nmos.str --x 0 --materal si', /Did you mean --material/],
    [1, 'info nmos.str --type minimos', /MINIMOS file.*not public/],
    [2, 'info nmos.str --type hdf', /Choose from: .*suprem4.*ascii/],
    [2, 'integrate nmos.str --x 0 --region 0,0,1,1', /--region is for an area/],
    [2, 'info', /No file is given/],
    [2, 'intergrate nmos.str', /Did you mean integrate/],
  ])('exit %i: %s', async (exit, args, message) => {
    const folder = scratchFolder({
      'short.str': readFileSync(example('nmos.str')).subarray(0, 200_000),
    });
    const { code, stdout, stderr } = await postmini(args, folder);
    expect([code, stdout]).toEqual([exit, '']);
    expect(stderr).toMatch(message);
    expect(stderr).toMatch(/^error: [^\n]*\n$/);
  });
});

test('the help names every command, and each command its options', async () => {
  expect((await postmini('--help')).stdout).toMatch(/info.*cut.*find.*integrate.*plot.*run/s);
  expect((await postmini('run --help')).stdout).toContain('--input NAME=PATTERN');
});
