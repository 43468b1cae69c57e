import { expect, test } from 'vitest';
import { useApp } from './app';
import { eventually } from './driver';

const { start } = useApp();

test('a wire of the wrong kind and a loop are refused, with the reason', async () => {
  const { wire, wires, notice, press, select, page } = await start();
  const before = await wires();
  await wire('cut', 'map');
  await eventually(notice).toContain('takes a 2D field, but "cut" gives a curve');
  expect(await wires()).toEqual(before);

  await select('cut');
  await press('Expression');
  await press('Show all nodes');
  await wire('cut', 'expression');
  await wire('expression', 'cut');
  await eventually(notice).toContain('loop');
  expect(new Set(await wires())).toEqual(new Set([...before, 'cut.curve>expression.data']));
  expect(await page.locator('.wire.pulled').count()).toBe(0);
});

test('wires move, come off and are deleted, each in one step of undo', async () => {
  const { page, drag, socket, centre, node, wires, result, press } = await start();
  const before = await wires();
  await drag(await socket('input', 'output'), await centre(node('dose')));
  await eventually(wires).toContain('input.data>dose.data');
  await eventually(() => result('dose')).toContain('cm⁻¹');

  const end = await socket('junction', 'input');
  await drag(end, { x: end.x - 300, y: end.y + 150 });
  await eventually(() => result('junction')).toContain('Nothing is wired');

  const middle = await centre(page.locator('[data-wire="map.figure>map-file.figure"] .line'));
  await page.mouse.click(middle.x, middle.y);
  await page.keyboard.press('Delete');
  await eventually(wires).toHaveLength(before.length - 2);

  const after = await wires();
  for (let step = 0; step < 3; step++) await press('Undo');
  await eventually(wires).toEqual(before);
  expect(await page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);
  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+Shift+z');
  await eventually(wires).toEqual(after);
});

test('a moved node takes its wires along; removed and renamed nodes come back whole', async () => {
  const { page, drag, centre, node, wires, result, select, type, press } = await start();
  const line = () => page.locator('[data-wire="cut.curve>dose.data"] .line').getAttribute('d');
  const [before, path, place] = [await wires(), await line(), await centre(node('dose'))];
  await drag(place, { x: place.x + 30, y: place.y + 60 });
  await eventually(line).not.toBe(path);
  await press('Undo');
  await eventually(line).toBe(path);

  await select('cut');
  await type('Node name', 'drain');
  await eventually(wires).toContain('drain.curve>dose.data');
  await select('drain');
  await page.keyboard.press('Delete');
  await eventually(() => result('dose')).toContain('Nothing is wired');
  await press('Undo');
  await press('Undo');
  await eventually(wires).toEqual(before);
  await eventually(() => result('dose')).toBe('3.9995e15 cm⁻²');
});

test('an error shows on its node with the choices, and other branches keep working', async () => {
  const { page, select, type, result, node, plot, field, notice } = await start();
  await select('dose');
  await type('Quantity', '<b>AS_CHEM</b>');
  await eventually(() => result('dose')).toBe('There is no quantity "<b>AS_CHEM</b>".');
  expect(await page.getByRole('region', { name: 'Output' }).innerText()).toContain(
    'Choose from: NET_DOPING',
  );
  expect(await result('junction')).toBe('0.19899 µm');

  await select('cut');
  await type('At x', 'left');
  expect(await page.locator('.inspector [role=alert]').innerText()).toContain('takes a number');
  expect(await field('At x').inputValue()).toBe('left');
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  expect(await notice()).toContain('"At x" has not been accepted');
  await type('At x', '5');
  await eventually(() => node('cut').getAttribute('data-level')).toBe('error');
  await eventually(() => plot('profile').innerText()).toMatch(/x = 5.*1\.1/);
  expect(await result('junction')).toBe('Waiting for cut');
  expect(await plot('map').locator('canvas').count()).toBe(1);
});

test('typed text is applied to its own node when another is clicked', async () => {
  const { page, select, field, node } = await start();
  await select('dose');
  await field('Quantity').click({ clickCount: 3 });
  await page.keyboard.type('P_CHEM');
  await select('junction');
  await eventually(() => node('dose').innerText()).toContain('P_CHEM');
  expect(await field('Quantity').inputValue()).toBe('NET_DOPING');
});

test('a node is added, wired and set with the keyboard alone, at 1280 × 720', async () => {
  const { page, result, field } = await start({ viewport: { width: 1280, height: 720 } });
  async function tabTo(locator) {
    for (let presses = 0; presses < 100; presses++) {
      if (await locator.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press('Tab');
    }
    throw new Error('Tab never reaches it');
  }
  await tabTo(page.getByRole('button', { name: 'Integrate', exact: true }));
  await page.keyboard.press('Enter');
  await eventually(() => page.evaluate(() => document.activeElement.dataset.node)).toBe(
    'integrate',
  );
  await page.keyboard.press('Enter');
  await page.keyboard.type('AS_CHEM');
  await tabTo(field('Material'));
  await page.keyboard.type('silicon');
  await tabTo(field('Wire into Data'));
  await page.keyboard.type('c');
  await eventually(() => result('integrate')).toBe('3.9995e15 cm⁻²');
  expect(
    await page.evaluate(() => [document.body.scrollWidth, document.body.scrollHeight]),
  ).toEqual([1280, 720]);
});
