import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseAnnotation } from '../../src/plot/annotations/parse';
import { useApp } from './app';
import { eventually } from './driver';

const PLOT = { xMin: 0, xMax: 2, yScale: 'log', yMin: 1e14, yMax: 1e20 };

function filesWith(params) {
  const nodes = [
    { id: 'file', type: 'reader', params: { path: 'n.csv' }, position: { x: 0, y: 0 } },
    { id: 'plot', type: 'line-plot', params: { ...PLOT, ...params }, position: { x: 250, y: 0 } },
  ];
  const wires = [{ from: 'file.data', to: 'plot.curves' }];
  const graph = { format: 'postmini-flow-graph', version: 1, nodes, wires };
  return { 'n.csv': 'x,n\n0,1e15\n2,1e14\n', 'n.graph.json': JSON.stringify(graph) };
}

/** A line plot from 0 to 2 and, on a log axis, from 1e14 to 1e20. */
async function open(start, params = {}) {
  const app = await start({ files: filesWith(params), args: ['n.graph.json'] });
  const { page, plot, idle, locate, folder } = app;
  await app.select('plot');
  return {
    ...app,
    /** The second argument is a power of ten. */
    at: (x, decade) => locate('plot', { x: [0, 2], y: [20, 14] }, { x, y: decade }),
    grip: (kind) => plot('plot').locator(`[data-annotation="${kind}"]`),
    arm: async (name) => {
      await app.press('Annotate');
      await page.getByRole('menuitem', { name, exact: true }).click();
    },
    /** The lines in the graph file, after saving it. */
    saved: async () => {
      await idle();
      await page.keyboard.press('ControlOrMeta+s');
      await eventually(app.notice).toContain('Saved');
      await eventually(() => page.title()).not.toMatch(/^•/);
      const { nodes } = JSON.parse(readFileSync(join(folder, 'n.graph.json'), 'utf8'));
      return [nodes.find(({ id }) => id === 'plot').params.annotations ?? []].flat();
    },
  };
}

const places = (line) => parseAnnotation(line).points.flatMap(({ x, y }) => [x, Math.log10(y)]);
const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 1.5));
const click = (page, { x, y }) => page.mouse.click(x, y);

async function darkPixels(page, clip) {
  return page.evaluate(
    async (png) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return data.filter((byte, at) => at % 4 === 0 && byte < 100).length;
    },
    Array.from(await page.screenshot({ clip })),
  );
}

describe('with WebGL', () => {
  const { start } = useApp();

  test('every kind is placed where the pointer was, as one undo step each', async () => {
    const { page, at, arm, drag, saved, colourAt } = await open(start);
    for (const name of ['Line', 'Arrow', 'Double arrow', 'Box', 'Arc']) {
      await arm(name);
      await drag(await at(0.4, 19), await at(1.2, 17));
    }
    await arm('Marker');
    await click(page, await at(1.6, 18));
    await arm('Text');
    await click(page, await at(0.2, 16));
    await page.keyboard.type('n^{+} "drain"');
    await page.keyboard.press('Enter');

    const lines = await saved();
    expect(lines.map((line) => line.split(' ')[0]).join(' ')).toBe(
      'line arrow double-arrow box arc marker text',
    );
    for (const line of lines.slice(0, 5)) {
      expect(places(line).slice(0, 4)).toEqual(near(0.4, 19, 1.2, 17));
    }
    expect(lines.slice(5).flatMap(places)).toEqual(near(1.6, 18, 0.2, 16));
    expect(lines[6]).toContain('on=data label="n^{+} ""drain"""');
    expect(await colourAt('plot', await at(1.6, 18))).toEqual([0, 0, 0]);

    await page.keyboard.press('ControlOrMeta+z');
    await page.keyboard.press('ControlOrMeta+z');
    expect(await saved()).toEqual(lines.slice(0, 5));
  });

  test('Shift snaps a line level or upright, and Escape calls a gesture off', async () => {
    const { page, at, arm, drag, saved } = await open(start);
    for (const to of [await at(1.5, 18.5), await at(0.6, 15)]) {
      await arm('Line');
      await page.keyboard.down('Shift');
      await drag(await at(0.5, 18), to);
      await page.keyboard.up('Shift');
    }
    await arm('Box');
    await drag(await at(1, 16), await at(1.5, 15), () => page.keyboard.press('Escape'));
    await arm('Text');
    await click(page, await at(1, 16));
    await page.keyboard.type('no');
    await page.keyboard.press('Escape');

    const lines = await saved();
    expect(lines.flatMap(places)).toEqual(near(0.5, 18, 1.5, 18, 0.5, 18, 0.5, 15));
    const [level, upright] = lines.map((line) => parseAnnotation(line).points);
    expect([level[1].y, upright[1].x]).toEqual([level[0].y, upright[0].x]);
  });

  test('a drag moves it, a handle one end, and the arrows nudge it, each undone at once', async () => {
    const typed = ['arrow x=0.4 y=1e18 x2=1.2 y2=1e18 on=data', 'marker  y=.5 x=.9 color=2'];
    const { page, at, drag, saved } = await open(start, { annotations: typed });
    await drag(await at(0.8, 18), await at(1, 17));
    const [moved, other] = await saved();
    expect(places(moved)).toEqual(near(0.6, 17, 1.4, 17));
    expect(other).toBe(typed[1]);

    await drag(await at(1.4, 17), await at(1.8, 19));
    const [stretched] = await saved();
    expect(places(stretched)).toEqual(near(0.6, 17, 1.8, 19));

    for (let press = 0; press < 3; press++) await page.keyboard.press('Shift+ArrowLeft');
    const [before, after] = [stretched, (await saved())[0]].map(places);
    const pixelsPerUnit = (await at(1, 14)).x - (await at(0, 14)).x;
    expect((before[0] - after[0]) * pixelsPerUnit).toBeCloseTo(30, -0.5);
    expect(after[1]).toBe(before[1]);

    for (const earlier of [stretched, moved, typed[0]]) {
      await page.keyboard.press('ControlOrMeta+z');
      expect((await saved())[0]).toBe(earlier);
    }
  });

  test('text is edited in place, and its colour and tie change without moving it', async () => {
    const annotations = 'text x=1 y=1e18 on=data label="old"';
    const { page, grip, centre, press, saved, at } = await open(start, { annotations });
    const { x, y } = await centre(grip('text'));
    await page.mouse.dblclick(x, y);
    await page.keyboard.type('new -+0');
    await page.keyboard.press('Enter');
    await press('red');
    expect(await saved()).toEqual(['text x=1 y=1e18 on=data label="new -+0" colour=red']);

    const before = await centre(grip('text'));
    await page.getByLabel('Tied to').focus();
    await page.keyboard.press('ArrowUp');
    expect(parseAnnotation((await saved())[0]).on).toEqual({ x: 'page', y: 'page' });
    const unmoved = { x: expect.closeTo(before.x, -0.3), y: expect.closeTo(before.y, -0.3) };
    expect(await centre(grip('text'))).toEqual(unmoved);

    const corner = await at(0.1, 15.5);
    await page.mouse.move(corner.x, corner.y);
    await page.mouse.wheel(0, -350);
    await page.getByRole('button', { name: 'Keep view' }).waitFor();
    expect(await centre(grip('text'))).toEqual(unmoved);
  });

  test('what is tied to the data follows a zoom, and is placed rightly within one', async () => {
    const annotations = 'marker x=1.2 y=1e17 on=data';
    const { page, grip, centre, at, arm, saved } = await open(start, { annotations });
    const middle = await at(1, 17);
    const before = await centre(grip('marker'));
    await page.mouse.move(middle.x, middle.y);
    await page.mouse.wheel(0, -350);
    await eventually(async () => (await centre(grip('marker'))).x).toBeGreaterThan(before.x + 20);
    await arm('Marker');
    await click(page, await centre(grip('marker')));
    expect(places((await saved())[1])).toEqual(near(1.2, 17));
  });

  test('Delete removes the annotation and never the selected node', async () => {
    const annotations = ['marker x=0.5 y=0.5', 'box x=0.6 y=0.6 x2=0.8 y2=0.8 filled'];
    const { page, grip, centre, node, saved, arm, at, press } = await open(start, { annotations });
    await click(page, await centre(grip('marker')));
    await page.keyboard.press('Delete');
    await page.keyboard.press('Delete');
    expect(await saved()).toEqual([annotations[1]]);

    await arm('Marker');
    await click(page, await at(0.5, 16));
    await click(page, await centre(grip('marker')));
    await page.keyboard.press('ControlOrMeta+z');
    await page.keyboard.press('Delete');
    expect(await saved()).toEqual([annotations[1]]);

    await click(page, await centre(grip('box')));
    await press('Delete annotation');
    await page.keyboard.press('Delete');
    expect(await node('plot').count()).toBe(1);
    expect(await saved()).toEqual([]);
  });

  test('the keyboard alone places one', async () => {
    const { page, saved } = await open(start);
    await page.getByRole('button', { name: 'Annotate' }).focus();
    for (const key of ['Enter', 'ArrowUp', 'ArrowUp', 'Enter', 'Enter']) {
      await page.keyboard.press(key);
    }
    expect(await saved()).toEqual(['marker x=1 y=1e17 on=data clip']);
  });
});

describe.each([
  ['with WebGL', []],
  ['without WebGL', ['--disable-3d-apis']],
])('fonts %s', (_, flags) => {
  const { start } = useApp(...flags);

  test('a face is loaded once a plot uses it, and the text then has its width', async () => {
    const { page, type, idle, grip } = await open(start, {
      annotations: 'text x=0.3 y=0.6 scale=2 label="iiiiiiiiii"',
    });
    const loaded = () =>
      page.evaluate(() =>
        [...document.fonts].map(({ family }) => family).filter((name) => /Plot/.test(name)),
      );
    expect(await loaded()).toEqual([expect.stringContaining('Arimo')]);

    await type('Annotations', 'text x=0.3 y=0.6 scale=2 label="\\Courier iiiiiiiiii"');
    await page.keyboard.press('Tab');
    await eventually(loaded).toEqual([expect.anything(), expect.stringContaining('Cousine')]);
    await idle();
    // A proportional font would leave the end of the box blank, since its i is far narrower.
    const box = await grip('text').boundingBox();
    const clip = { x: box.x + box.width - 16, y: box.y + 3, width: 10, height: box.height - 6 };
    expect(await darkPixels(page, clip)).toBeGreaterThan(10);
  });
});
