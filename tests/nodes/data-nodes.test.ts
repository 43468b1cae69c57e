import { describe, expect, test } from 'vitest';
import { pickQuantity } from '../../src/data/names';
import { current, evaluate, pipeline } from './evaluate';

const DRAIN = ['cutline', { x: 0.9 }];
const DOSE = ['integrate', { material: 'silicon' }];
const ARSENIC = ['cutline', { x: 0.9, quantity: 'AS_CHEM' }];

describe('reader', () => {
  test.each(['grid.dat', 'scattered.dat'])(
    '%s holds 2x + 3y, whose integral over the square is 20',
    async (path) => {
      const { value } = await pipeline({ path, xyz: true }, ['integrate']);
      expect(value.values[0]).toBeCloseTo(20, 12);
    },
  );

  test('lengths in capitals are units too', async () => {
    const files = { 'a.csv': 'DEPTH (UM),N (CM^-3)\n0,1e18\n1,1e18\n' };
    const { value } = await evaluate(
      { input: ['reader', { path: 'a.csv' }], dose: ['integrate', {}, 'input'] },
      files,
    );
    expect(value).toMatchObject({ values: [1e14], unit: 'cm^-2' });
  });

  test('gives every dataset, or the chosen one', async () => {
    expect((await pipeline('runs.dat')).values.map(current)).toEqual([
      [1, 2],
      [10, 20],
    ]);
    expect((await pipeline({ path: 'runs.dat', dataset: 2 })).values.map(current)).toEqual([
      [10, 20],
    ]);
    expect((await pipeline({ path: 'runs.dat', dataset: 3 })).error).toMatch(
      /runs.dat: .*has 2 datasets/,
    );
  });

  test("another column can be a table's x", async () => {
    const { value } = await pipeline({ path: 'line.csv', against: 'V' }, [
      'find',
      { quantity: 'I', value: -3 },
    ]);
    expect(value.values).toEqual([6.5]);
  });
});

describe('cutline', () => {
  test('goes through the middle until it is placed', async () => {
    const grid = { path: 'grid.dat', xyz: true };
    expect(current((await pipeline(grid, ['cutline'])).value)).toEqual([2, 5, 8]);
    expect(current((await pipeline(grid, ['cutline', { direction: 'horizontal' }])).value)).toEqual(
      [3, 5, 7],
    );
    const diagonal = await pipeline(grid, ['cutline', { direction: 'two-point' }], ['integrate']);
    expect(diagonal.value.values[0]).toBeCloseTo(5 * Math.sqrt(8), 12);
  });

  test('passes a 1D structure through, with a warning', async () => {
    const { value, warnings } = await pipeline('npn.str', DRAIN);
    expect(value.x.values.at(-1)).toBe(2);
    expect(warnings).toEqual([expect.stringContaining('1D')]);
  });

  test.each([
    ['nmos.str', { x: 5 }, /nmos.str: .*x = 5.*1\.1/],
    ['nmos.str', { quantity: 'AS_CHEN' }, /Did you mean AS_CHEM\? Choose from: NET_DOPING/],
    ['nmos.str', { x: 0.9, material: 'poly' }, /no "poly" along x = 0.9.*silicon/],
    ['nmos.str', { y: 0.03 }, /"y" applies only with direction=horizontal/],
    ['grid.dat', { x: 1 }, /curve already.*xyz/],
  ])('on %s with %j names the cause and the choices', async (path, settings, message) => {
    expect((await pipeline(path, ['cutline', settings])).error).toMatch(message);
  });
});

describe('expression', () => {
  test('the same text twice is applied twice, and its name says what it is', async () => {
    const double = ['expression', { expression: 'y*2' }];
    const { value } = await pipeline('runs.dat', double, double);
    expect(current(value)).toEqual([4, 8]);
    expect(value.current).toBe('(b*2)*2');
  });

  test('the same text sees a column that was scaled in between', async () => {
    const double = ['expression', { expression: 'b*2' }];
    const { value } = await pipeline(
      'runs.dat',
      double,
      ['scale', { quantity: 'b', multiply: 10 }],
      double,
    );
    expect(current(value)).toEqual([20, 40]);
  });

  test('a named result serves later nodes, in its given unit', async () => {
    const { value } = await pipeline(
      'line.csv',
      ['expression', { expression: 'I*V', name: 'P', unit: 'W' }],
      ['expression', { expression: '-P' }],
    );
    expect(pickQuantity(value).unit).toBe('W');
    expect(current(value).slice(1)).toEqual([12, 28]);
  });

  test('a coordinate means on a cut what it meant before it, or is refused', async () => {
    const grid = { path: 'grid.dat', xyz: true };
    const depth = await pipeline('nmos.str', DRAIN, ['expression', { expression: 'y*1' }]);
    expect(current(depth.value)).toEqual([...depth.value.x.values]);
    expect(
      (await pipeline('nmos.str', DRAIN, ['expression', { expression: 'AS*x' }])).error,
    ).toMatch(/"x" is ambiguous.*position/);
    const along = await pipeline(
      grid,
      ['cutline'],
      ['expression', { expression: 'value - 3*position' }],
    );
    expect(current(along.value)).toEqual([2, 2, 2]);
  });

  test('a broken one names its column', async () => {
    expect((await pipeline('nmos.str', ['expression', { expression: 'AS + * B' }])).error).toMatch(
      /column 6/,
    );
  });
});

describe('scale', () => {
  test('takes the magnitude, converts, multiplies and adds, in that order', async () => {
    const { value } = await pipeline('line.csv', [
      'scale',
      { abs: true, convert: 'mA', multiply: 2, add: 1 },
    ]);
    expect(current(value)).toEqual([1, 4001, 8001]);
    expect(pickQuantity(value).unit).toBe('mA');
  });

  test.each([
    [{ target: 'position', convert: 'nm' }],
    [{ target: 'position', multiply: 1000, unit: 'nm' }],
    [{ target: 'position', add: -0.5 }],
    [{ convert: 'm^-3' }],
  ])('%j leaves the printed dose as it is', async (settings) => {
    const { value, warnings } = await pipeline('nmos.str', ARSENIC, ['scale', settings], DOSE);
    expect(value.values[0] / 3.9995e15).toBeCloseTo(1, 4);
    expect([value.unit, warnings]).toEqual(['cm^-2', []]);
  });

  test('a field in nm has its junction at 199 nm', async () => {
    const inNm = ['scale', { target: 'position', convert: 'nm' }];
    const { value } = await pipeline(
      'nmos.str',
      inNm,
      ['cutline', { x: 900 }],
      ['find', { material: 'si' }],
    );
    expect(value).toMatchObject({ unit: 'nm', values: [expect.closeTo(199, 0)] });
  });

  test.each(['grid.dat', 'scattered.dat'])(
    'mirroring %s keeps its integral and moves its cuts',
    async (path) => {
      const mirror = ['scale', { target: 'x', multiply: -1 }];
      expect(
        (await pipeline({ path, xyz: true }, mirror, ['integrate'])).value.values[0],
      ).toBeCloseTo(20, 12);
      const crossing = await pipeline(
        { path, xyz: true },
        mirror,
        ['cutline', { x: -0.5 }],
        ['find', { value: 4 }],
      );
      expect(crossing.value.values).toEqual([expect.closeTo(1, 12)]);
    },
  );

  test('stretching a length without a new unit warns', async () => {
    const { warnings } = await pipeline('npn.str', [
      'scale',
      { target: 'position', multiply: 1000 },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/still counts as µm.*Convert to/)]);
  });

  test('a power of ten with no new unit warns', async () => {
    expect((await pipeline('line.csv', ['scale', { multiply: 1000 }])).warnings).toEqual([
      expect.stringContaining('still labelled A'),
    ]);
    expect(
      (await pipeline('line.csv', ['scale', { multiply: 1000, unit: 'mA' }])).warnings,
    ).toEqual([]);
  });

  test('a unit of another kind is refused', async () => {
    expect((await pipeline('line.csv', ['scale', { convert: 'V' }])).error).toContain(
      'is in A, so it cannot be converted to V',
    );
  });

  test("a table's x and its column stay alike", async () => {
    const { value } = await pipeline('line.csv', ['scale', { quantity: 'depth', convert: 'nm' }]);
    expect([...value.x.values]).toEqual([0, 1000, 2000]);
  });
});

describe('integrate and find', () => {
  test('limits of the wrong kind are an error, not ignored', async () => {
    expect((await pipeline('nmos.str', ['integrate', { from: 0 }])).error).toContain('use x0');
    expect((await pipeline('nmos.str', DRAIN, ['integrate', { y1: 0.5 }])).error).toContain(
      'use "from"',
    );
  });

  test('a field wired to a node for curves is told to get a cutline', async () => {
    expect((await pipeline('nmos.str', ['find'])).error).toMatch(
      /takes a curve, but got a 2D field.*Cutline/,
    );
  });
});

describe('doubtful measurements warn', () => {
  test.each([
    ['expression', { expression: 'abs(DOPING)' }],
    ['scale', { abs: true }],
  ])('a search in a magnitude made by %s', async (type, settings) => {
    const { warnings } = await pipeline('nmos.str', [type, settings], DRAIN, [
      'find',
      { value: 1e16, material: 'si' },
    ]);
    expect(warnings).toEqual([expect.stringContaining('can be missed')]);
  });

  const table = (rows) => ({ 'a.dat': rows.map((row) => `${row.join(' ')}\n`).join('') });
  const GRID = table([0, 1, 2, 3].flatMap((x) => [0, 1, 2, 3].map((y) => [x, y, x + y])));
  const FAMILY = table([1, 2].flatMap((gain) => [0, 1, 2].map((x) => [x, gain * x])));
  const UP_AND_BACK = table([0, 1, 2, 1, 0].map((x, row) => [x, row]));
  const warningsOf = async (type, files) =>
    (
      await evaluate({ input: ['reader', { path: 'a.dat' }], out: [type, {}, 'input'] }, files)
    ).warnings.join();

  test('points in no order are pointed to the X-Y-Z setting, and too many are refused', async () => {
    const cloud = (length) =>
      table(Array.from({ length }, (_, n) => [(n * 0.618) % 1, (n * 0.414) % 1, n]));
    expect(await warningsOf('line-plot', cloud(100))).toContain('look like X-Y-Z data');
    const { error } = await evaluate(
      { input: ['reader', { path: 'a.dat' }], plot: ['line-plot', {}, 'input'] },
      cloud(20_000),
    );
    expect(error).toMatch(/solid block.*--xyz/);
  });

  test('a dose over a depth of unknown unit, and a table of one column', async () => {
    expect(await warningsOf('integrate', { 'a.dat': 'depth,N (cm^-3)\n0,1\n1,1\n' })).toContain(
      'unit of depth is not known',
    );
    expect(await warningsOf('integrate', { 'a.dat': 'a\n0\n1\n' })).toContain('only column');
  });

  test.each(['find', 'integrate', 'line-plot'])(
    '%s on a table that is not one curve',
    async (type) => {
      expect(await warningsOf(type, GRID)).toContain('--xyz');
      expect(await warningsOf(type, FAMILY)).toContain('jumps back 1 time');
      expect(await warningsOf(type, UP_AND_BACK)).not.toContain('jumps back');
    },
  );
});

test('like curves are named in the legend by their nodes', async () => {
  const { value } = await evaluate({
    input: ['reader', { path: 'line.csv' }],
    doubled: ['scale', { multiply: 2 }, 'input'],
    plot: ['line-plot', {}, 'input', 'doubled'],
  });
  expect(value.traces.map(({ label }) => label)).toEqual(['input', 'doubled']);
});
