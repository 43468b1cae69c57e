import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { minmax } from '../../src/nodes/measure/minmax';
import { CORPUS, hasCorpus } from '../support/files';
import { expectClose } from '../support/meshes';
import { current, evaluate, pipeline } from './evaluate';

const GRID = { path: 'grid.dat', xyz: true };
const family = (expression) => [
  'function',
  { expression, xStop: 2, xStep: 1, family: true, pStop: 2, pStep: 1 },
];

describe('several inputs', () => {
  test('each curve of a series is normalised by its own maximum', async () => {
    const { values, tags, warnings } = await evaluate({
      curves: family('p*x**p'),
      peak: [minmax, { which: 'max' }, 'curves'],
      shape: ['expression', { expression: 'y/peak', in2Name: 'Peak' }, 'curves', 'peak'],
    });
    expect(values.map(current)).toEqual([
      [0, 0.5, 1],
      [0, 0.25, 1],
    ]);
    expect({ tags, warnings }).toEqual({ tags: [{ p: '1' }, { p: '2' }], warnings: [] });
  });

  test('three inputs pair up, and a single item goes with each', async () => {
    const { values } = await evaluate({
      a: family('p*x'),
      b: family('10*p'),
      c: ['function', { expression: '100*x', xStop: 2, xStep: 1 }],
      sum: ['expression', { expression: 'y + in2 + in3.f + 1000*p' }, 'a', 'b', 'c'],
    });
    expect(values.map(current)).toEqual([
      [1010, 1111, 1212],
      [2020, 2122, 2224],
    ]);
  });

  test('a wire or a name that does nothing is reported', async () => {
    const unused = await evaluate({ a: ['function'], b: ['expression', {}, 'a', 'a'] });
    expect(unused.warnings).toEqual([expect.stringContaining('in2 is wired but not used')]);
    const unwired = await evaluate({ a: ['function'], b: ['expression', { in2Name: 'vt' }, 'a'] });
    expect(unwired.error).toMatch('Nothing is wired to in2');
  });
});

describe('new coordinates', () => {
  test('both expressions see the data as it came in', async () => {
    const settings = { expression: 'x*y', xExpression: 'y + x', xUnit: 'nm' };
    const { value } = await pipeline({ path: 'runs.dat', dataset: 2 }, ['expression', settings]);
    expect(current(value)).toEqual([0, 20]);
    expect([...value.x.values]).toEqual([10, 21]);
    expect(value.x).toMatchObject({ name: 'b + a', unit: 'nm' });
    expect(value.quantities).toContain(value.x);
  });

  test('downstream, x is the new abscissa', async () => {
    const { value } = await evaluate({
      f: ['function', { expression: 'x', xStop: 2, xStep: 1 }],
      moved: ['expression', { xExpression: '4*x' }, 'f'],
      slope: ['expression', { expression: 'deriv(y,x)' }, 'moved'],
    });
    expect(current(value)).toEqual([0.25, 0.25, 0.25]);
  });

  test('downstream, x is the new abscissa after the axes are swapped too', async () => {
    const { value } = await evaluate({
      f: ['function', { expression: '4*x', xStop: 2, xStep: 1 }],
      moved: ['expression', { expression: 'x', xExpression: 'y' }, 'f'],
      slope: ['expression', { expression: 'deriv(y,x)' }, 'moved'],
    });
    expect(current(value)).toEqual([0.25, 0.25, 0.25]);
  });

  test('columns called x and y give up their names when they swap roles', async () => {
    const { value } = await evaluate(
      {
        f: ['reader', { path: 'f' }],
        moved: ['expression', { expression: 'x', xExpression: 'y' }, 'f'],
        slope: ['expression', { expression: 'deriv(y,x) + old_y' }, 'moved'],
      },
      { f: 'x y\n0 0\n1 4\n2 8\n' },
    );
    expect(current(value)).toEqual([0.25, 4.25, 8.25]);
    expect(value.x).toMatchObject({ name: 'old_y', label: 'y' });
  });

  test("a field's area follows its coordinates", async () => {
    const settings = { expression: '1', xExpression: '-x**2', yExpression: '3*y + 1' };
    const { value } = await pipeline(GRID, ['expression', settings], ['integrate']);
    expectClose(value.values, [4 * 6]);
  });

  test.each([
    [GRID, { xExpression: '(x-1)**2' }, 'folds the mesh'],
    [GRID, { xExpression: 'x+y' }, 'several values'],
    [GRID, { yExpression: 'log(y)' }, 'new y is missing'],
    ['line.csv', { xExpression: '1 + * x' }, 'x expression column 5'],
    ['line.csv', { xExpression: 'cmplx(x,1)' }, 'is complex'],
    ['line.csv', { yExpression: 'y' }, 'no y coordinate'],
    ['line.csv', { xUnit: 'nm' }, 'only to a new x'],
  ])('%o with %o is refused', async (reader, settings, words) => {
    expect((await pipeline(reader, ['expression', settings])).error).toMatch(words);
  });
});

test('a complex result stays complex from node to node', async () => {
  const { value } = await evaluate({
    f: ['function', { expression: '1/cmplx(1,x)', xStop: 1, xStep: 1 }],
    twice: ['expression', { expression: 'y*y', name: 'f' }, 'f'],
    part: ['expression', { expression: 'imag(f)' }, 'twice'],
    angle: ['expression', { expression: 'phase(f)' }, 'part'],
  });
  expectClose(current(value), [0, -90]);
});

test('the running integral of a profile ends at its dose', async () => {
  const dose = await pipeline('npn.str', ['integrate', { quantity: 'B' }]);
  const { value } = await pipeline(
    'npn.str',
    ['expression', { expression: 'integrate(B,x)' }],
    ['scale', { convert: 'cm^-2' }],
  );
  expect(current(value).at(-1) / dose.value.values[0]).toBeCloseTo(1, 12);
});

test.skipIf(!hasCorpus)(
  'a nested ngspice sweep with no markers restarts on each curve',
  async () => {
    const files = { f: readFileSync(join(CORPUS, 'ascii/ngspice_dc_family.txt')) };
    const { value } = await evaluate(
      { f: ['reader', { path: 'f' }], sum: ['expression', { expression: 'integrate(1,x)' }, 'f'] },
      files,
    );
    const xs = [...value.x.values];
    expect(xs.filter((x) => x === 0).length).toBeGreaterThan(1);
    expectClose(current(value), xs);
  },
);
