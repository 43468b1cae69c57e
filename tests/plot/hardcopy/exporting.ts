import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { missingPageReaders } from '../../../scripts/page-readers.js';
import { diskStore } from '../../../src/cli/disk/store';
import { resolveParams } from '../../../src/graph/params';
import { imageExport } from '../../../src/nodes/export/image-export';
import { renderFile } from '../../../src/plot/render';
import { nodePress } from '../../../src/workers/node/press';
import { evaluateOn } from '../../nodes/evaluate';
import { example } from '../../support/files';

export const lacksReaders = missingPageReaders().length > 0;
export const press = nodePress(createRequire(import.meta.url).resolve);

/** What a graph on the examples gives. */
export async function figureOf(description) {
  const { value, error } = await evaluateOn(
    diskStore(async (path) => example(path)),
    description,
  );
  expect(error).toBeUndefined();
  return value;
}

export const curve = (settings = {}) =>
  figureOf({ f: ['function', { expression: 'x^2' }], plot: ['line-plot', settings, 'f'] });

export function described(figure, settings, warn = (warning) => expect.fail(warning.cause)) {
  const params = resolveParams(imageExport.params, settings, 'image');
  return imageExport.run({ figure: { tags: {}, value: figure } }, params, { warn })[0].value
    .content;
}

export const exported = async (figure, settings) =>
  Buffer.from(await renderFile(described(figure, settings), press));

/** The path of a file with these bytes, which lasts until the test ends. */
export function saved(bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'postmini-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'file'), bytes);
  return join(folder, 'file');
}

/** What a program prints. The test fails if it complains. */
export function tool(program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { maxBuffer: 2 ** 28 });
  expect([status, String(stderr)]).toEqual([0, '']);
  return stdout;
}

export const ghostscript = (...args) =>
  tool(
    'gs',
    '-q',
    '-dSAFER',
    '-dBATCH',
    '-dNOPAUSE',
    '-dPDFSTOPONWARNING',
    '-sstdout=%stderr',
    ...args,
  );

export const distilled = (postScript) =>
  ghostscript('-sDEVICE=pdfwrite', '-dEPSCrop', '-o', '-', saved(postScript));

export function readPpm(bytes) {
  const [header, width, height] = /^P6\n(?:#.*\n)?(\d+) (\d+)\n255\n/.exec(
    bytes.toString('latin1', 0, 200),
  );
  return { width: Number(width), height: Number(height), samples: bytes.subarray(header.length) };
}

export const byUs = async (figure, settings) =>
  readPpm(await exported(figure, { ...settings, format: 'ppmraw' }));

export const byPoppler = (pdf, dpi) => readPpm(tool('pdftoppm', '-r', String(dpi), saved(pdf)));

/** Drawn finer and scaled down, since its own smoothing thickens every line. */
export function byGhostscript(bytes, dpi, factor = 4) {
  const options = ['-sDEVICE=ppmraw', '-dEPSCrop', `-r${dpi * factor}`, '-o', '-'];
  return shrunk(readPpm(ghostscript(...options, saved(bytes))), factor);
}

/** Each pixel is the mean of a square of them. */
export function shrunk(image, factor) {
  const [width, height] = [image.width, image.height].map((side) => Math.floor(side / factor));
  const [samples, fine] = [new Float32Array(3 * width * height), image.samples];
  for (let y = 0; y < height * factor; y++) {
    const row = 3 * width * Math.floor(y / factor);
    for (let x = 0, from = 3 * y * image.width; x < width * factor; x++) {
      const to = row + 3 * Math.floor(x / factor);
      for (let channel = 0; channel < 3; channel++) samples[to + channel] += fine[from++];
    }
  }
  return { width, height, samples: samples.map((sum) => sum / factor ** 2) };
}

export const pixelOf = ({ width, samples }, x, y) => {
  const at = 3 * (Math.floor(y) * width + Math.floor(x));
  return [...samples.subarray(at, at + 3)];
};

/** The greatest difference in any patch of 6 × 6 pixels, from 0 to 255. Within one, smoothing evens out. */
export function worstDifference(one, other) {
  expect([one.width, one.height]).toEqual([other.width, other.height]);
  const [a, b] = [shrunk(one, 6).samples, shrunk(other, 6).samples];
  return a.reduce((worst, sample, at) => Math.max(worst, Math.abs(sample - b[at])), 0);
}
