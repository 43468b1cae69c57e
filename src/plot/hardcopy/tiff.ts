import { bigEndian, concatenated, utf8 } from './bytes';
import { lzwCompressor } from './lzw';
import { withoutAlpha, type Raster } from './raster';

const STRIP_BYTES = 2 ** 18;
const HEADER_BYTES = 8;
const [SHORT, LONG, RATIONAL] = [3, 4, 5];

type Field = readonly [tag: number, type: number, ...values: number[]];

/** Eight-bit RGB with no alpha, compressed by LZW, as journals ask. */
export function toTiff(raster: Raster, dpi: number): Uint8Array {
  const { width, height } = raster;
  const samples = withoutAlpha(raster);
  const rows = Math.min(Math.ceil(STRIP_BYTES / (3 * width)), height);
  const compress = lzwCompressor();
  const strips = Array.from({ length: Math.ceil(height / rows) }, (_, at) =>
    compress(samples.subarray(3 * width * rows * at, 3 * width * rows * (at + 1))),
  );
  let end = HEADER_BYTES;
  const offsets = strips.map(({ length }) => (end += length) - length);
  const padding = new Uint8Array(end % 2);
  const resolution = [Math.round(dpi * 100), 100];
  const fields: Field[] = [
    [256, LONG, width],
    [257, LONG, height],
    [258, SHORT, 8, 8, 8], // bits per sample
    [259, SHORT, 5], // LZW
    [262, SHORT, 2], // RGB
    [273, LONG, ...offsets],
    [277, SHORT, 3], // samples per pixel
    [278, LONG, rows],
    [279, LONG, ...strips.map(({ length }) => length)],
    [282, RATIONAL, ...resolution],
    [283, RATIONAL, ...resolution],
    [284, SHORT, 1], // interleaved
    [296, SHORT, 2], // per inch
  ];
  const start = end + padding.length;
  return concatenated([
    utf8('MM\0*'),
    bigEndian(4, start),
    ...strips,
    padding,
    ...directory(fields, start),
  ]);
}

/** Values too long for their entry follow the directory. */
function directory(fields: readonly Field[], start: number): Uint8Array[] {
  const overflow: Uint8Array[] = [];
  let end = start + 2 + 12 * fields.length + 4;
  const entries = fields.flatMap(([tag, type, ...values]) => {
    const bytes = bigEndian(type === SHORT ? 2 : 4, ...values);
    const head = [bigEndian(2, tag, type), bigEndian(4, type === RATIONAL ? 1 : values.length)];
    if (bytes.length <= 4) return [...head, bytes, new Uint8Array(4 - bytes.length)];
    overflow.push(bytes);
    return [...head, bigEndian(4, (end += bytes.length) - bytes.length)];
  });
  return [bigEndian(2, fields.length), ...entries, bigEndian(4, 0), ...overflow];
}
