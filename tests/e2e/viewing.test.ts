import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { serializeGraph } from '../../src/graph/file';
import { CATALOGUE } from '../../src/nodes/catalogue';
import { graphOf } from '../support/graphs';
import { useApp } from './app';
import { eventually } from './driver';

const { start } = useApp();
const UNIT = { xMin: 0, xMax: 10, yMin: 0, yMax: 10 };
const AXES = { x: [0, 10], y: [10, 0] };
const SLOPE = [
  'function-2d',
  { expression: 'x + 2*y', xStart: 0, xStop: 10, yStart: 0, yStop: 10, unit: 'V' },
];
const LINES = {
  up: ['function', { expression: 'x', xStep: 1, name: 'up' }],
  down: ['function', { expression: '100 - 5*x', xStep: 1, name: 'down' }],
  right: ['curve-style', { yAxis: 'right' }, 'down'],
  plot: ['line-plot', { ...UNIT, y2Min: 0, y2Max: 100 }, 'up', 'right'],
};

async function open(description) {
  const graph = graphOf(CATALOGUE, description);
  const nodes = graph.nodes.map((node, at) => ({
    ...node,
    position: { x: 205 * (at % 2), y: 105 * (at >> 1) },
  }));
  const app = await start({
    files: { 'a.graph.json': serializeGraph({ ...graph, nodes }) },
    args: ['a.graph.json'],
  });
  return {
    ...app,
    at: (x, y) => app.locate('plot', AXES, { x, y }),
    paths: async (id = 'plot') => {
      const download = app.page.waitForEvent('download');
      await app.plot(id).getByRole('button', { name: 'SVG' }).click();
      return readFileSync(await (await download).path(), 'utf8').match(/<path/g).length;
    },
    kept: async (...labels) => {
      await app.press('Keep view');
      await app.idle();
      await app.select('plot');
      return Promise.all(labels.map(async (label) => Number(await app.field(label).inputValue())));
    },
  };
}
const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 1));
const numbersIn = (text) => text.match(/-?[\d.]+/g).map(Number);

test('a box zooms every axis, and the buttons halve and double the view', async () => {
  const { page, at, drag, press, kept } = await open(LINES);
  await page.keyboard.down('Shift');
  await drag(await at(2, 1), await at(6, 3));
  await page.keyboard.up('Shift');
  await press('Zoom in twofold');
  await press('Zoom in twofold');
  await press('Zoom out twofold');
  const [left, right, top, rightTop] = await kept('x min', 'x max', 'y max', 'y2 max');
  expect([left, right, top, rightTop / 10]).toEqual(near(3, 5, 2.5, 2.5));
});

test('the pointer reads the nearest sample on its own axis', async () => {
  const { page, at } = await open(LINES);
  const { x, y } = await at(4, 8);
  await page.mouse.move(x + 4, y - 3);
  await eventually(() => page.locator('.sample').innerText()).toMatch(/^down.*: 4, 80$/);
});

test('markers give values and their difference, and hold their place under a zoom', async () => {
  const { page, at, press, centre } = await open({
    slope: SLOPE,
    plot: ['contour-plot', {}, 'slope'],
  });
  await press('Set markers A and B');
  await page.locator('.marks').waitFor();
  for (const place of [
    [7, 6],
    [4, 2],
  ])
    await page.mouse.click(...Object.values(await at(...place)));
  const rows = async () => (await page.locator('.marks p').allInnerTexts()).map(numbersIn);
  await eventually(rows).toEqual([near(7, 6, 19), near(4, 2, 8), near(3, 4, 11)]);
  await press('Zoom in twofold');
  const crossing = await centre(page.locator('.crosshair[data-mark="A"] text'));
  const expected = await at(9, 7);
  expect(Math.hypot(crossing.x - expected.x, crossing.y - expected.y)).toBeLessThan(16);
  await press('Clear the markers');
  expect(await page.locator('.crosshair, .marks').count()).toBe(0);
});

test('a click on the legend hides a curve, in the download too, and another brings it back', async () => {
  const { page, paths, picture, at, locate } = await open({
    ...LINES,
    plot: ['line-plot', { ...LINES.plot[1], legend: 'bottom-right' }, 'up', 'right'],
  });
  const [whole, before, corner] = [
    await picture('plot'),
    await paths(),
    await locate('plot', AXES, { x: 10, y: 0 }),
  ];
  const row = { x: corner.x - 40, y: corner.y - 42 };
  await page.mouse.click(row.x, row.y);
  await eventually(() => picture('plot')).not.toBe(whole);
  expect(await paths()).toBeLessThan(before);
  await page.mouse.move(...Object.values(await at(3, 3)));
  expect(await page.locator('.sample').count()).toBe(0);
  await page.mouse.click(row.x, row.y);
  await eventually(() => picture('plot')).toBe(whole);
});

test('a surface is turned by dragging, and the eye can be kept', async () => {
  const { plot, centre, drag, kept, picture } = await open({
    slope: SLOPE,
    plot: ['surface-plot', {}, 'slope'],
  });
  const [before, middle] = [await picture('plot'), await centre(plot('plot').locator('canvas'))];
  await drag(middle, { x: middle.x + 60, y: middle.y - 40 });
  await eventually(() => picture('plot')).not.toBe(before);
  expect(await kept('Azimuth', 'Polar angle')).toEqual([-75, 65]);
});

test('a cutline is dragged on a map whose axes are swapped', async () => {
  const { plot, centre, drag, at, select, field } = await open({
    slope: SLOPE,
    cut: ['cutline', { x: 3 }, 'slope'],
    plot: ['contour-plot', { upright: 'x', ...UNIT }, 'slope'],
  });
  const line = await centre(plot('plot').locator('.cutline .line'));
  const [low, high] = [await at(5, 3), await at(5, 7)];
  const [from, to] =
    Math.abs(line.y - low.y) < Math.abs(line.y - high.y) ? [low, high] : [high, low];
  expect(line.y).toBeCloseTo(from.y, -0.5);
  await drag(line, { x: line.x, y: to.y });
  await select('cut');
  expect(Number(await field('At x').inputValue())).toBeCloseTo(7, 1);
});

test('a pinned snapshot stays as it was when the input changes, and downloads as PDF', async () => {
  const { page, plot, press, result, picture, idle } = await start();
  await plot('profile').getByRole('button', { name: 'Pin a snapshot' }).click();
  await eventually(() => plot('profile #1').locator('canvas').count()).toBe(1);
  await idle();
  const pinned = await picture('profile #1');
  await press('nmos_as2e14.str');
  await eventually(() => result('junction')).toContain('0.133');
  await idle();
  expect([(await picture('profile #1')) === pinned, (await picture('profile')) === pinned]).toEqual(
    [true, false],
  );
  const download = page.waitForEvent('download');
  await plot('profile #1').getByLabel('Download as').selectOption('pdf');
  expect(readFileSync(await (await download).path(), 'latin1')).toMatch(/^%PDF/);
  await press('Remove the snapshot');
  expect(await plot('profile #1').count()).toBe(0);
});

test('a curve that was hidden when a snapshot was pinned can be shown in it', async () => {
  const { page, plot, paths, locate, idle } = await open({
    ...LINES,
    plot: ['line-plot', { ...LINES.plot[1], legend: 'bottom-right' }, 'up', 'right'],
  });
  const clickLegend = async (id) => {
    const corner = await locate(id, AXES, { x: 10, y: 0 });
    await page.mouse.click(corner.x - 40, corner.y - 35);
  };
  const whole = await paths('plot');
  await clickLegend('plot');
  await plot('plot').getByRole('button', { name: 'Pin a snapshot' }).click();
  await plot('plot #1').locator('canvas').waitFor();
  await idle();
  expect(await paths('plot #1')).toBeLessThan(whole);
  await clickLegend('plot #1');
  expect(await paths('plot #1')).toBe(whole);
});
