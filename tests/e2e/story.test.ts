import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { postmini } from '../support/command';
import { useApp } from './app';
import { eventually } from './driver';

const { start } = useApp();

const LIMITS = { x: [-1.1, 1.1], y: [-0.3, 1] };
const isRed = ([red, green, blue]) => red > 1.5 * blue && red > 1.5 * green;
const isBlue = ([red, , blue]) => blue > red + 40;
const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]),
  );

test(
  'wire a graph on the NMOS, swap its file, save, export, and run it without a browser',
  { timeout: 240_000 },
  async () => {
    const app = await start({ viewport: { width: 1700, height: 1100 } });
    const { page, folder, result, select, type, wire, press, idle } = app;
    const onMap = (x, y) => app.locate('map', LIMITS, { x, y });
    const mapColour = async (x, y) => app.colourAt('map', await onMap(x, y));

    // The example is working, in workers that share memory with the page.
    expect([await result('junction'), await result('dose')]).toEqual([
      '0.19899 µm',
      '3.9995e15 cm⁻²',
    ]);
    expect(page.workers().length).toBeGreaterThan(0);
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);

    // The map holds the transistor: n-type drain and gate, p-type body, open air, and a dark junction line.
    await select('map');
    await type('y min', '-0.3');
    await idle();
    expect([await mapColour(0.8, 0.15), await mapColour(0, -0.15)].map(isRed)).toEqual([
      true,
      true,
    ]);
    expect([await mapColour(0.8, 0.25), await mapColour(0, 0.08)].map(isBlue)).toEqual([
      true,
      true,
    ]);
    expect(await mapColour(0.6, -0.2)).toEqual([255, 255, 255]);
    const across = await Promise.all([0.195, 0.199, 0.203].map((y) => mapColour(0.8, y)));
    expect(Math.min(...across.map((colour) => Math.max(...colour)))).toBeLessThan(110);

    // A second branch, by mouse: reader, cutline, expression, scale, plot, and an integral.
    await press('Zoom out');
    await press('Zoom out');
    const area = await page.locator('.graph-canvas').boundingBox();
    const titles = ['Reader', 'Cutline', 'Expression', 'Scale', 'Line plot', 'Integrate'];
    for (const [at, title] of titles.entries()) {
      const item = page
        .getByRole('region', { name: 'Nodes' })
        .getByRole('button', { name: title, exact: true });
      await item.scrollIntoViewIfNeeded();
      const [column, row] = title === 'Integrate' ? [2, 1] : [at, 0];
      await app.drag(await app.centre(item), {
        x: area.x + 120 + column * 150,
        y: area.y + area.height - 140 + row * 70,
      });
    }
    expect(await result('cutline')).toContain('Nothing is wired');
    await select('reader');
    await type('Files', 'nmos.str');
    await wire('reader', 'cutline');
    await wire('cutline', 'expression');
    await wire('expression', 'scale');
    await wire('scale', 'line-plot');
    await wire('cutline', 'integrate');
    await select('cutline');
    await type('At x', '-0.9');
    await select('expression');
    await type('Expression', 'abs(NET_DOPING)');
    await select('scale');
    await app.field('Apply to').selectOption('position');
    await type('Convert to', 'nm');
    await select('integrate');
    await type('Quantity', 'AS_CHEM');
    await type('Material', 'silicon');
    await eventually(() => result('integrate')).toBe('3.9995e15 cm⁻²');
    await select('line-plot');
    await idle();
    expect(await app.plot('line-plot').locator('canvas').getAttribute('aria-label')).toContain(
      'Depth (nm)',
    );

    // The profile follows the cutline while it is still held, and one undo takes the whole drag back.
    await select('map');
    const profile = await app.picture('profile');
    const beforeDrag = await app.runs();
    await app.drag(await onMap(0.9, 0.5), await onMap(0, 0.5), async () => {
      await eventually(() => result('junction')).toBe('none found');
      await eventually(() => app.picture('profile')).not.toBe(profile);
    });
    expect(Number(await app.field('At x').inputValue())).toBeCloseTo(0, 1);
    expect(await app.runs()).toMatchObject({ input: beforeDrag.input, map: beforeDrag.map });
    await page.keyboard.press('ControlOrMeta+z');
    await eventually(() => app.picture('profile')).toBe(profile);
    expect(await app.field('At x').inputValue()).toBe('0.9');

    // Swapping the file reruns each dependant once, and the other branch not at all.
    await idle();
    const beforeSwap = await app.runs();
    await select('input');
    await press('nmos_as2e14.str');
    await eventually(() => result('junction')).toBe('0.13327 µm');
    await idle();
    expect([await result('dose'), await result('integrate')]).toEqual([
      '1.9997e14 cm⁻²',
      '3.9995e15 cm⁻²',
    ]);
    const dependants = [
      'input',
      'map',
      'cut',
      'profile',
      'junction',
      'dose',
      'map-file',
      'plot-file',
      'numbers',
    ];
    expect(await app.runs()).toEqual({
      ...beforeSwap,
      ...Object.fromEntries(dependants.map((id) => [id, beforeSwap[id] + 1])),
    });
    expect(isBlue(await mapColour(0.8, 0.16))).toBe(true);

    // Save and reload.
    const shown = async () => ({
      wires: await app.wires(),
      nodes: await page
        .locator('.node')
        .evaluateAll((all) =>
          all.map((node) => `${node.innerText} ${node.parentElement.style.transform}`).sort(),
        ),
    });
    const saved = await shown();
    expect(saved.wires).toHaveLength(14);
    await press('Save');
    await eventually(app.notice).toBe('Saved nmos.graph.json.');
    await page.reload();
    await eventually(shown).toEqual(saved);

    // The app and the command line write the same bytes.
    await press('Export');
    await eventually(app.notice).toBe('Exported 5 files to exports/.');
    const report = (await postmini('run nmos.graph.json --out headless --json', folder)).json();
    const exported = contentsOf(join(folder, 'exports'));
    expect(Object.keys(exported)).toEqual([
      'map.png',
      'map.svg',
      'numbers.csv',
      'profile.png',
      'profile.svg',
    ]);
    const headless = contentsOf(join(folder, 'headless'));
    expect(Object.keys(exported).filter((name) => exported[name] !== headless[name])).toEqual([]);
    expect(report.results.map(({ values }) => Number(values[0].toPrecision(5)))).toEqual([
      0.13327, 1.9997e14, 3.9995e15,
    ]);

    const set = (
      await postmini('run nmos.graph.json --input input=nmos*.str --out set --json', folder)
    ).json();
    expect(set.files.filter((file) => /map.*png/.test(file))).toHaveLength(3);
    expect(contentsOf(join(folder, 'set'))['map_nmos_as2e14.png']).toBe(exported['map.png']);
  },
);
