import { describe, expect, test } from 'vitest';
import { evaluate, pipeline } from './evaluate';

const PLOT = ['line-plot'];
const names = ({ values }) => values.map(({ name }) => name);

describe('image export', () => {
  test.each([
    [{}, ['n2.png']],
    [{ name: 'v1.5', format: 'both' }, ['v1.5.png', 'v1.5.svg']],
    [{ name: 'plots/{name}.svg' }, ['plots/line.svg']],
  ])('%j is named %j', async (settings, expected) => {
    expect(names(await pipeline('line.csv', PLOT, ['image-export', settings]))).toEqual(expected);
  });

  test.each(['../up', '/etc/x', 'C:\\x', 'a\\..\\..\\b', '.git/config', 'a//b'])(
    'the name %s is refused',
    async (name) => {
      expect((await pipeline('line.csv', PLOT, ['image-export', { name }])).error).toContain(
        'inside the output folder',
      );
    },
  );

  test.each([
    ['{bias}', /no such tag.*Choose from: file, name/],
    ['a.jpg', /Choose from: png, svg, pdf/],
  ])('the name %s gets the valid choices', async (name, message) => {
    expect((await pipeline('line.csv', PLOT, ['image-export', { name }])).error).toMatch(message);
  });
});

describe('data export', () => {
  const text = ({ value }) => value.content.text;

  test('a curve is its position and its current quantity, or all of them', async () => {
    expect(text(await pipeline('line.csv', ['data-export']))).toBe(
      'depth (um),I (A)\n0,0\n1,-2\n2,-4\n',
    );
    expect(text(await pipeline('line.csv', ['data-export', { columns: 'all' }]))).toMatch(
      /^depth \(um\),I \(A\),V\n0,0,5\n/,
    );
  });

  test('several curves stand one under another, labelled', async () => {
    expect(text(await pipeline('runs.dat', ['data-export'])).split('\n')).toEqual([
      'node,file,dataset,a,b',
      'n0,runs.dat,1,0,1',
      'n0,runs.dat,1,1,2',
      'n0,runs.dat,2,0,10',
      'n0,runs.dat,2,1,20',
      '',
    ]);
  });

  test('results are one row a file, and a missing crossing keeps its column', async () => {
    const table = await evaluate(
      {
        input: ['reader', { path: '*.dat' }],
        zeros: ['find', {}, 'input'],
        area: ['integrate', {}, 'input'],
        table: ['data-export', {}, 'zeros', 'area'],
      },
      { 'a.dat': 't v\n0 1\n1 1\n', 'b.dat': 't v\n0 1\n1 -1\n2 1\n' },
    );
    expect(text(table)).toBe(
      'file,zeros: Position of v = 0,zeros: Position of v = 0 #2,area: Integral of v\na.dat,,,1\nb.dat,0.5,1.5,0\n',
    );
  });

  test('text stays text in a spreadsheet, and numbers keep every digit', async () => {
    const table = await evaluate(
      {
        input: ['reader', { path: 'a.dat' }],
        third: ['expression', { expression: '-v/3', name: '=SUM(A1,"x")' }, 'input'],
        table: ['data-export', {}, 'third'],
      },
      { 'a.dat': 't v\n0 1\n1 3\n' },
    );
    expect(text(table)).toBe(`t,"'=SUM(A1,""x"")"\n0,${-1 / 3}\n1,-1\n`);
  });

  test('curves and numbers do not go in one table', async () => {
    const mixed = await evaluate({
      input: ['reader', { path: 'line.csv' }],
      area: ['integrate', {}, 'input'],
      table: ['data-export', {}, 'input', 'area'],
    });
    expect(mixed.error).toContain('do not fit one table');
  });
});

test('headings carry the unit that the numbers are in, not the one that the file had', async () => {
  const converted = [
    'line.csv',
    ['scale', { convert: 'mA' }],
    ['scale', { target: 'position', convert: 'm' }],
  ];
  expect((await pipeline(...converted, ['data-export'])).value.content.text).toMatch(
    /^depth \(m\),I \(mA\)\n0,0\n0.000001,-2000\n/,
  );
  expect(
    (await pipeline(...converted, ['integrate'], ['data-export'])).value.content.text,
  ).toContain('Integral of I (mA cm)');
});
