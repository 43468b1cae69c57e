import { expect, it } from 'vitest';
import { figureToCsv } from '../../../src/plot/hardcopy/csv';
import { evaluate, pipeline } from '../../nodes/evaluate';

const rowsOf = ({ value }) => figureToCsv(value).trim().split('\n');
const fromText = async (text, reader, plot) =>
  rowsOf(
    await evaluate(
      { a: ['reader', { path: 'a.csv', ...reader }], plot: [...plot, 'a'] },
      { 'a.csv': text },
    ),
  );

it('numbers the curves, and keeps the signs and points that a log axis and limits drop', async () => {
  const settings = { quantity: 'I, V', yScale: 'log', xMax: 1 };
  expect(rowsOf(await pipeline('line.csv', ['line-plot', settings]))).toEqual([
    'curve,label,x,y',
    '1,I (A),0,0',
    '1,I (A),1,-2',
    '1,I (A),2,-4',
    '2,V,0,5',
    '2,V,1,6',
    '2,V,2,7',
  ]);
});

it('gives bars their own x, and keeps a formula from a spreadsheet', async () => {
  expect(await fromText('L,=A1\n0.25,3\n10,4\n', {}, ['bar-chart', {}])).toEqual([
    'curve,label,x,y',
    "1,'=A1,0.25,3",
    "1,'=A1,10,4",
  ]);
});

it.each([
  ['contour-plot', { scale: 'log' }],
  ['surface-plot', { zScale: 'log', zMax: 3 }],
])('a %s gives the points of its field as they were read', async (...plot) => {
  const points = ['0,0,-1', '1,0,2', '0,1,3', '1,1,40'];
  expect(await fromText(['x,y,n', ...points].join('\n'), { xyz: true }, plot)).toEqual([
    'curve,label,x,y,value',
    ...points.map((point) => `1,n,${point}`),
  ]);
});

it('names the material of each point of a structure', async () => {
  const [headings, ...rows] = rowsOf(await pipeline('nmos.str', ['contour-plot']));
  expect(headings).toBe('curve,label,x,y,value,material');
  expect(new Set(rows.map((row) => row.split(',').at(-1)))).toContain('oxide');
});
