import { concatenated, utf8 } from './bytes';
import { withoutAlpha, type Raster } from './raster';

/** Lines may not exceed 70 characters. */
const SAMPLES_PER_LINE = 15;
const [ZERO, SPACE, NEWLINE] = [48, 32, 10];

const header = (magic: string, { width, height }: Raster): Uint8Array =>
  utf8(`${magic}\n${width} ${height}\n255\n`);

export const toRawPpm = (raster: Raster): Uint8Array =>
  concatenated([header('P6', raster), withoutAlpha(raster)]);

export function toPlainPpm(raster: Raster): Uint8Array {
  const samples = withoutAlpha(raster);
  const text = new Uint8Array(4 * samples.length);
  let end = 0;
  for (let at = 0; at < samples.length; at++) {
    const sample = samples[at]!;
    if (sample >= 100) text[end++] = ZERO + Math.floor(sample / 100);
    if (sample >= 10) text[end++] = ZERO + (Math.floor(sample / 10) % 10);
    text[end++] = ZERO + (sample % 10);
    text[end++] = (at + 1) % SAMPLES_PER_LINE ? SPACE : NEWLINE;
  }
  text[end - 1] = NEWLINE;
  return concatenated([header('P3', raster), text.subarray(0, end)]);
}
