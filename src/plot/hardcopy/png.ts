import { bigEndian, concatenated, crc32, utf8 } from './bytes';
import type { Raster } from './raster';

/** The signature and the header chunk, which always come first. */
const HEADER_BYTES = 33;
const METRES_PER_INCH = 0.0254;

export function toPng(raster: Raster, dpi: number): Uint8Array {
  const png = raster.asPng();
  const perMetre = Math.round(dpi / METRES_PER_INCH);
  const chunk = concatenated([utf8('pHYs'), bigEndian(4, perMetre, perMetre), Uint8Array.of(1)]);
  return concatenated([
    png.subarray(0, HEADER_BYTES),
    bigEndian(4, chunk.length - 4),
    chunk,
    bigEndian(4, crc32(chunk)),
    png.subarray(HEADER_BYTES),
  ]);
}
