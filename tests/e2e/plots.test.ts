import { readFileSync } from 'node:fs';
import { Resvg } from '@resvg/resvg-js';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { postmini } from '../support/command';
import { ROOT } from '../support/files';
import { useApp } from './app';
import { eventually } from './driver';

describe('with WebGL', () => {
  const { start } = useApp();

  test('Pixi draws as the SVG export does on a screen of twice the density', async () => {
    const density = 2;
    const { plot, folder, pixelsOf } = await start({ deviceScaleFactor: density });
    const { width, height, pixels } = await pixelsOf(plot('profile').locator('canvas'));
    await postmini(
      `run nmos.graph.json --set plot-file.width=${width / density} --set plot-file.height=${height / density}`,
      folder,
    );
    const paper = new Resvg(readFileSync(join(folder, 'exports/profile.svg')), {
      fitTo: { mode: 'zoom', value: density },
      font: {
        loadSystemFonts: false,
        fontFiles: [join(ROOT, 'dist/cli/fonts/Arimo_400Regular.ttf')],
      },
    }).render().pixels;
    expect(pixels.length).toBe(paper.length);
    // Two rasterisers smooth edges differently, so only a large difference counts.
    let [ink, different] = [0, 0];
    for (let red = 0; red < pixels.length; red += 4) {
      if (paper[red] < 128) ink++;
      if (Math.abs(pixels[red] - paper[red]) > 128) different++;
    }
    expect(different / ink).toBeLessThan(0.05);
  });

  test('the wheel zooms about the pointer, a drag pans, and a double click resets', async () => {
    const { page, plot, centre, drag, picture, idle, press, select, field } = await start();
    const at = await centre(plot('map').locator('.overlay'));
    const readout = async ({ x, y }) => {
      await page.mouse.move(x, y + 1);
      await page.mouse.move(x, y);
      return (await plot('map').locator('output').innerText()).split(', ').map(parseFloat);
    };
    const right = { x: at.x + 100, y: at.y };
    const [whole, [x, y], [farX]] = [await picture('map'), await readout(at), await readout(right)];
    await page.mouse.move(at.x, at.y);
    await page.mouse.wheel(0, -700);
    await eventually(() => picture('map')).not.toBe(whole);
    expect(await readout(at)).toEqual([expect.closeTo(x, 1), expect.closeTo(y, 1)]);
    expect((await readout(right))[0]).toBeCloseTo(x + (farX - x) / 4, 1);

    const [grabbed] = await readout(right);
    await drag(right, at);
    expect((await readout(at))[0]).toBeCloseTo(grabbed, 2);
    await page.mouse.dblclick(at.x, at.y);
    await eventually(() => picture('map')).toBe(whole);

    await page.mouse.wheel(0, -350);
    await press('Keep view');
    await idle();
    await select('map');
    expect(Number(await field('x max').inputValue())).toBeCloseTo(0.55, 1);
  });

  test('horizontal and two-point cutlines are dragged too', async () => {
    const { select, field, type, result, plot, centre, drag, idle } = await start();
    await select('cut');
    await field('Direction').selectOption('horizontal');
    await type('At y', '0.03');
    const junctions = async () => (await result('junction')).split(', ').map(parseFloat);
    await eventually(junctions).toEqual([expect.closeTo(-0.231, 3), expect.closeTo(0.231, 3)]);
    const line = await centre(plot('map').locator('.cutline .line'));
    await drag(line, { x: line.x, y: line.y + 80 });
    await eventually(() => result('junction')).toBe('none found');

    await field('Direction').selectOption('two-point');
    await type('From x', '-0.5');
    await type('From y', '0.5');
    await idle();
    const end = await centre(plot('map').locator('.cutline circle').first());
    await drag(end, { x: end.x + 40, y: end.y });
    expect(Number(await field('From x').inputValue())).toBeGreaterThan(-0.4);
    expect([Number(await field('From y').inputValue()), await field('To x').inputValue()]).toEqual([
      expect.closeTo(0.5, 2),
      '1.1',
    ]);
  });

  test('a series of figures is stepped through, and the one shown is downloaded', async () => {
    const { page, plot, press, idle } = await start({ args: ['nmos_doses.graph.json'] });
    await press('Next figure');
    await idle();
    const download = page.waitForEvent('download');
    await plot('maps').getByRole('button', { name: 'SVG' }).click();
    expect((await download).suggestedFilename()).toBe('maps_nmos_as1e15.svg');
    expect(readFileSync(await (await download).path(), 'utf8')).toContain('nmos_as1e15.str');
  });
});

describe('without WebGL', () => {
  const { start } = useApp('--disable-3d-apis');

  test('plots are shown as SVG', async () => {
    const image = (await start()).plot('map').locator('.scene-svg');
    expect((await image.locator('svg').boundingBox()).width).toBeGreaterThan(300);
    expect(await image.getAttribute('aria-label')).toContain('Net doping');
  });
});
