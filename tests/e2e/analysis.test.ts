import { expect, test } from 'vitest';
import { useApp } from './app';
import { eventually } from './driver';

const { start } = useApp();

test('a polyline is bent by a double click, dragged by its corners and straightened again', async () => {
  const { page, select, field, type, centre, drag, idle, plot, picture } = await start();
  await select('cut');
  await field('Direction').selectOption('polyline');
  await type('Points', '-0.9, 0.1; 0.9, 0.1');
  await idle();
  const corners = plot('map').locator('.cutline circle');
  const points = async () =>
    (await field('Points').inputValue()).split('; ').map((point) => point.split(', ').map(Number));
  const [straight, middle] = [
    await picture('profile'),
    await centre(plot('map').locator('.cutline .line')),
  ];

  await page.mouse.dblclick(middle.x, middle.y);
  await eventually(() => corners.count()).toBe(3);
  await drag(middle, { x: middle.x, y: middle.y + 60 });
  await idle();
  const [from, bend, to] = await points();
  expect([from, bend[0], to]).toEqual([[-0.9, 0.1], expect.closeTo(0, 1), [0.9, 0.1]]);
  expect(bend[1]).toBeGreaterThan(0.2);
  expect(await picture('profile')).not.toBe(straight);

  await page.mouse.dblclick(middle.x, middle.y + 60);
  await eventually(points).toEqual([from, to]);
});

test('a cut along an interface is drawn on the map, and moves with its offset', async () => {
  const { select, field, type, centre, idle, plot } = await start();
  await select('cut');
  await field('Direction').selectOption('interface');
  const trace = plot('map').locator('.cutline.fixed .line');
  await eventually(() => trace.getAttribute('d')).toMatch(/^M.*L/);
  const surface = await centre(trace);
  await type('Offset', '0.2');
  await idle();
  await eventually(async () => (await centre(trace)).y).toBeGreaterThan(surface.y + 10);
});

test('wires let go over a node fill its empty inputs, and a socket takes the one aimed at it', async () => {
  const { page, select, press, drag, socket, centre, node, wire, wires } = await start();
  await press('Difference');
  await press('Expression');
  await press('Show all nodes');
  for (let times = 0; times < 2; times++)
    await drag(await socket('cut', 'output'), await centre(node('difference')));
  await wire('cut', 'expression', 'in3');
  await eventually(wires).toEqual(
    expect.arrayContaining([
      'cut.curve>difference.a',
      'cut.curve>difference.b',
      'cut.curve>expression.in3',
    ]),
  );
  await select('difference');
  await eventually(() => page.locator('.inspector tr.current').innerText()).toMatch(/\s0\s+0\s/);
});
