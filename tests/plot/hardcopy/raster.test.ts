import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { expect, it } from 'vitest';
import { lzwCompressor } from '../../../src/plot/hardcopy/lzw';
import { byUs, curve, exported, ghostscript, lacksReaders, pixelOf, saved } from './exporting';

const SMALL = { size: '2x1.5in', dpi: 300 };

/** PostScript's LZW filter is TIFF's. */
function unpacked(strips) {
  const copy =
    '/LZWDecode filter {dup 4096 string readstring exch out exch writestring not {exit} if} loop pop';
  const program = strips.map((strip) => `<${Buffer.from(strip).toString('hex')}> ${copy}`);
  const path = saved('');
  ghostscript(
    '-dNODISPLAY',
    `--permit-file-write=${path}`,
    saved(`/out (${path}) (w) file def ${program.join('\n')} out closefile`),
  );
  return readFileSync(path);
}

it('a PNG has the pixels and the resolution that were asked for', async () => {
  const png = await exported(await curve(), { size: '85mm', aspect: 0.5, dpi: 600 });
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([2008, 1004]);
  const at = png.indexOf('pHYs');
  expect([png.readUInt32BE(at + 4), png.readUInt32BE(at + 8), png[at + 12]]).toEqual([
    23622, 23622, 1,
  ]);
  expect(png.readUInt32BE(at + 13)).toBe(crc32(png.subarray(at, at + 13)));
});

it('a PPM holds the same samples as text, in lines of at most 70 characters', async () => {
  const figure = await curve();
  const text = String(await exported(figure, { ...SMALL, format: 'ppm' }));
  const [magic, width, height, most, ...samples] = text.trim().split(/\s+/);
  expect([magic, width, height, most]).toEqual(['P3', '600', '450', '255']);
  expect(Buffer.from(samples.map(Number)).equals((await byUs(figure, SMALL)).samples)).toBe(true);
  expect(text).not.toMatch(/.{71}/);
});

it.skipIf(lacksReaders)(
  'a TIFF unpacks to the same samples, and states its resolution',
  async () => {
    const figure = await curve();
    const tiff = await exported(figure, { ...SMALL, name: 'a.tif' });
    const start = tiff.readUInt32BE(4);
    const entries = Array.from(
      { length: tiff.readUInt16BE(start) },
      (_, at) => start + 2 + 12 * at,
    );
    const longs = (tag, each = 1) => {
      const entry = entries.find((at) => tiff.readUInt16BE(at) === tag);
      const length = each * tiff.readUInt32BE(entry + 4);
      const first = length > 1 ? tiff.readUInt32BE(entry + 8) : entry + 8;
      return Array.from({ length }, (_, at) => tiff.readUInt32BE(first + 4 * at));
    };
    expect([...longs(256), ...longs(257), ...longs(282, 2)]).toEqual([600, 450, 30000, 100]);
    const strips = longs(273).map((from, at) => tiff.subarray(from, from + longs(279)[at]));
    const { samples } = await byUs(figure, SMALL);
    expect(unpacked(strips).equals(samples)).toBe(true);
    expect(tiff.length).toBeLessThan(samples.length / 10);
  },
);

it.skipIf(lacksReaders)('LZW survives noise that ends at each change of its code width', () => {
  let state = 1;
  const noise = Uint8Array.from(
    { length: 20_000 },
    () => (state = (state * 48271) % 2147483647) >> 9,
  );
  const lengths = [250, 765, 1800, 3900].flatMap((from) =>
    Array.from({ length: 60 }, (_, at) => from + at),
  );
  const strips = [1, 2, ...lengths, noise.length].map((length) => noise.subarray(0, length));
  expect(unpacked(strips.map(lzwCompressor())).equals(Buffer.concat(strips))).toBe(true);
});

it('offsets move the figure right and up on a white sheet', async () => {
  const black = await curve({ annotations: ['box x=0 y=0 x2=1 y2=1 fill=#000000'] });
  const image = await byUs(black, {
    paper: 'A',
    size: '4x2in',
    scale: 0.5,
    xOffset: 0.2,
    yOffset: 0.2,
    dpi: 20,
  });
  expect([image.width, image.height]).toEqual([220, 170]);
  // Its middle is at 0.7 × 220 and 0.3 × 170, and it is 40 by 20.
  const inside = [
    [135, 42],
    [172, 59],
  ];
  const outside = [
    [133, 51],
    [175, 51],
    [154, 40],
    [154, 62],
  ];
  expect(inside.map(([x, y]) => pixelOf(image, x, y)[0])).toEqual([0, 0]);
  expect(outside.map(([x, y]) => pixelOf(image, x, y)[0])).toEqual([255, 255, 255, 255]);
});
