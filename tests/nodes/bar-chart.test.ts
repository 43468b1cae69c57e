import { expect, it } from 'vitest';
import { layoutFigure } from '../../src/plot/layout';
import { clippedOf, inData, PAGE, rounded } from '../plot/lines';
import { textsOf, wordsOf } from '../support/scene';
import { evaluate } from './evaluate';

const FILES = {
  'delay.csv': 'Process,n (ps),p (ps),d (ps)\nBulk,12,18,1\nSOI,9,-4,2\nFin,,5,3\n',
  'doses.csv': 'x,n\n1,1000\n2,1e5\n6,0\n',
  'twice.csv': 'x,n\n1,3\n1,4\n2,5\n',
};

async function chart(reader, settings, page = PAGE) {
  const made = await evaluate(
    { table: ['reader', reader], bars: ['bar-chart', settings, 'table'] },
    FILES,
  );
  return { ...made, scene: layoutFigure(made.value, page) };
}

/** For each trace, its bars as left, right, top and bottom. */
const barsOf = (scene) =>
  clippedOf(scene)
    .filter(({ fill }) => fill)
    .map((item) => inData(item, scene.frame).map(([a, , c]) => rounded([a[0], c[0], a[1], c[1]])));

it('groups bars under the names of their rows, up and down from zero', async () => {
  const { scene, warnings } = await chart({ path: 'delay.csv' }, { quantity: 'n, p' });
  expect(barsOf(scene)).toEqual([
    [
      [0.6, 1, 12, 0],
      [1.6, 2, 9, 0],
    ],
    [
      [1, 1.4, 18, 0],
      [2, 2.4, 0, -4],
      [3, 3.4, 5, 0],
    ],
  ]);
  expect(textsOf(scene).map(wordsOf)).toEqual(expect.arrayContaining(['Bulk', 'SOI', 'Fin']));
  expect(warnings).toEqual([]);
});

it('centres error bars on their own bars', async () => {
  const { scene } = await chart({ path: 'delay.csv', errors: 'p = d' }, { quantity: 'n, p' });
  const lines = rounded(inData(clippedOf(scene).at(-1), scene.frame));
  expect(lines.filter(([a, b]) => a[0] === b[0]).map((line) => line.flat())).toEqual([
    [1.2, 17, 1.2, 19],
    [2.2, -6, 2.2, -2],
    [3.2, 2, 3.2, 8],
  ]);
});

it('stands bars on the foot of a log axis, below the least of them', async () => {
  const { scene, value, warnings } = await chart({ path: 'doses.csv' }, { yScale: 'log' });
  expect(value.x.categories).toEqual(['1', '2', '6']);
  expect(barsOf(scene)[0].map((bar) => bar.slice(2))).toEqual([
    [1000, 100],
    [1e5, 100],
  ]);
  expect(warnings).toEqual([expect.stringContaining('leaves out 1 point')]);
});

it('spaces bars to scale, as wide as the nearest two allow', async () => {
  const settings = { against: 'n', quantity: 'd', spacing: 'to-scale', barWidth: 0.5 };
  const { scene } = await chart({ path: 'delay.csv' }, settings);
  expect(barsOf(scene)[0]).toEqual([
    [11.25, 12.75, 1, 0],
    [8.25, 9.75, 2, 0],
  ]);
});

it('hatches each trace in its own way in monochrome, inside its bars', async () => {
  const page = { ...PAGE, monochrome: true };
  const { scene } = await chart({ path: 'delay.csv' }, { quantity: 'n, p, d' }, page);
  const items = clippedOf(scene);
  expect(items.flatMap(({ fill }) => fill ?? [])).toEqual(Array(3).fill('#ffffff'));
  const hatches = [1, 4, 7].map((at) => rounded(inData(items[at], scene.frame)));
  const slopes = (lines) => [
    ...new Set(lines.map(([a, b]) => Math.sign((b[0] - a[0]) * (b[1] - a[1])))),
  ];
  expect(hatches.map(slopes)).toEqual([[1], [1, -1], [0]]);
  barsOf(scene).forEach((bars, trace) => {
    const isInside = ([x, y]) => bars.some(([l, r, t, b]) => x >= l && x <= r && y <= t && y >= b);
    expect(hatches[trace].flat().every(isInside)).toBe(true);
  });
});

it('says when one bar covers another', async () => {
  const { warnings } = await chart({ path: 'twice.csv' }, {});
  expect(warnings).toEqual([expect.stringContaining('1 bar stands over another')]);
});
