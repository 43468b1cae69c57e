import { expect, test } from 'vitest';
import { resultsTable } from '../../src/nodes/measure/results-table';
import { current, evaluate } from './evaluate';

const FILES = {
  'a.dat': 't (s),v (V)\n0,-1\n4,3\n',
  'b.dat': 't (s),v (V)\n0,-2\n4,2\n',
  'c.dat': 't (s),v (V)\n0,1\n4,5\n',
};
const measured = (settings, rest = {}) =>
  evaluate(
    {
      input: ['reader', { path: '*.dat' }],
      zero: ['find', {}, 'input'],
      area: ['integrate', {}, 'input'],
      table: ['results-table', settings, 'zero', 'area'],
      ...rest,
    },
    FILES,
  );

test('has a row for each file, and a crossing that does not exist stays missing', async () => {
  const { value } = await measured({}, { csv: ['data-export', {}, 'table'] });
  expect(value.content.text).toBe('file,zero (s),area (V s)\na.dat,1,4\nb.dat,2,0\nc.dat,,12\n');
});

test('one result can be plotted against another', async () => {
  const { value } = await measured({ against: 'area' }, { plot: ['line-plot', {}, 'table'] });
  expect([[...value.traces[0].x], [...value.traces[0].y]]).toEqual([
    [4, 0, 12],
    [1, 2, NaN],
  ]);
});

test('file names stay with their rows through a sort', async () => {
  const { value } = await measured(
    { against: 'area' },
    { sorted: ['sort', {}, 'table'], csv: ['data-export', {}, 'sorted'] },
  );
  expect(value.content.text).toBe('area (V s),file,zero (s)\n0,b.dat,2\n4,a.dat,1\n12,c.dat,\n');
});

test('a tag of numbers is the x of the table', async () => {
  const { value } = await evaluate({
    input: ['reader', { path: 'runs.dat' }],
    area: ['integrate', {}, 'input'],
    table: ['results-table', {}, 'area'],
  });
  expect([value.x.name, [...value.x.values], current(value)]).toEqual([
    'dataset',
    [1, 2],
    [1.5, 15],
  ]);
});

test('the two extremes and their places share a row', async () => {
  const { value } = await evaluate(
    {
      input: ['reader', { path: 'a.dat' }],
      ends: ['minmax', {}, 'input'],
      table: ['results-table', {}, 'ends'],
    },
    FILES,
  );
  expect(value.quantities.slice(1).map(({ values }) => [...values])).toEqual([[-1], [0], [3], [4]]);
});

async function zerosIn(unit) {
  const files = { 'a.dat': FILES['a.dat'], 'b.dat': FILES['b.dat'].replace('(s)', `(${unit})`) };
  const { value } = await evaluate(
    {
      input: ['reader', { path: '*.dat' }],
      zero: ['find', {}, 'input'],
      table: ['results-table', {}, 'zero'],
    },
    files,
  );
  return value.quantities.slice(1).map((column) => [column.unit, ...column.values]);
}

test('results are converted to the unit of the first', async () => {
  expect(await zerosIn('ms')).toEqual([['s', 1, 0.002]]);
  expect(await zerosIn('min')).toEqual([['s', 1, 120]]);
});

test('results in units of different kinds never share a column', async () => {
  expect(await zerosIn('um')).toEqual([
    ['s', 1, NaN],
    ['um', NaN, 2],
  ]);
});

test('a tag in volts and in millivolts is one column of numbers', () => {
  const value = { kind: 'result', name: 'r', unit: '', values: [1] };
  const results = ['1 V', '50 mV'].map((Vd) => ({ tags: { Vd }, value, source: 'r' }));
  const { x } = resultsTable.run({ results }, { against: '' });
  expect([x.unit, ...x.values]).toEqual(['V', 1, 0.05]);
});
