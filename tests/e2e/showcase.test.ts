import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serializeGraph } from '../../src/graph/file';
import { CATALOGUE } from '../../src/nodes/catalogue';
import { postmini } from '../support/command';
import { ROOT } from '../support/files';
import { graphOf } from '../support/graphs';
import { useApp } from './app';
import { eventually } from './driver';

const { start } = useApp();
const FOLDER = join(ROOT, 'tests/plot/showcase');
/** Two rasterisers smooth edges differently, so pictures are compared in blocks of this side. */
const BLOCK = 6;

const graphText = (description) =>
  serializeGraph(
    graphOf(CATALOGUE, {
      ...description,
      paper: [
        'image-export',
        { name: 'paper.ppmraw', density: 1 },
        Object.keys(description).at(-1),
      ],
    }),
  );

/** The share of the inked blocks whose mean colour differs plainly. */
function mismatch(screen, paper, width, height) {
  let [inked, different] = [0, 0];
  for (let top = 0; top + BLOCK <= height; top += BLOCK) {
    for (let left = 0; left + BLOCK <= width; left += BLOCK) {
      const [gaps, ink] = [
        [0, 0, 0],
        [0, 0, 0],
      ];
      for (let at = 0; at < BLOCK * BLOCK * 3; at++) {
        const [channel, cell] = [at % 3, Math.floor(at / 3)];
        const pixel = (top + Math.floor(cell / BLOCK)) * width + left + (cell % BLOCK);
        gaps[channel] += screen[pixel * 4 + channel] - paper[pixel * 3 + channel];
        ink[channel] += 510 - screen[pixel * 4 + channel] - paper[pixel * 3 + channel];
      }
      if (Math.max(...ink) > 20 * BLOCK * BLOCK) inked++;
      if (Math.max(...gaps.map(Math.abs)) > 30 * BLOCK * BLOCK) different++;
    }
  }
  return different / inked;
}

test.each(readdirSync(FOLDER))(
  'Pixi draws the figures of %s as the export does',
  { timeout: 300_000 },
  async (file) => {
    const { CASES } = await import(join(FOLDER, file));
    const names = Object.keys(CASES);
    const files = Object.fromEntries(
      names.map((name) => [`${name}.graph.json`, graphText(CASES[name])]),
    );
    const { page, folder, press, idle, pixelsOf } = await start({
      files,
      viewport: { width: 1700, height: 640 },
    });
    const shares = {};
    for (const name of names) {
      await press(`${name}.graph.json`);
      await eventually(() => page.locator('.toolbar').innerText()).toContain(`${name}.graph.json`);
      const canvas = page.locator('.plot-view > canvas').last();
      await canvas.waitFor();
      await idle();
      const { width, height, pixels: screen } = await pixelsOf(canvas);
      await postmini(
        `run ${name}.graph.json --set paper.width=${width} --set paper.height=${height}`,
        folder,
      );
      const paper = readFileSync(join(folder, 'exports/paper.ppmraw')).subarray(
        -width * height * 3,
      );
      shares[name] = mismatch(screen, paper, width, height);
      // The measure must notice a picture that is three pixels out.
      expect(mismatch(screen.subarray(4 * 3), paper, width, height - 1)).toBeGreaterThan(0.02);
    }
    expect(Object.entries(shares).filter(([, share]) => !(share < 0.005))).toEqual([]);
  },
);
