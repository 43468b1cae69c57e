import { concatenated, utf8 } from './bytes';
import { withoutAlpha, type Raster } from './raster';

/** Lines may not exceed 70 characters. */
const SAMPLES_PER_LINE = 15;
const [ZERO, SPACE, NEWLINE] = [48, 32, 10];

export const toRawPpm = (raster: Raster): Uint8Array =>
  concatenated([utf8(`P6\n${raster.width} ${raster.height}\n255\n`), withoutAlpha(raster)]);

/** Four bytes to each sample, since Pillow 9 misreads one that straddles two of its blocks. */
export function toPlainPpm(raster: Raster): Uint8Array {
  const samples = withoutAlpha(raster);
  const head = utf8(`P3\n${raster.width} ${raster.height}\n255\n`);
  const start = head.length;
  const text = new Uint8Array(start + 4 * samples.length).fill(SPACE);
  text.set(head);
  for (let at = 0, to = start; at < samples.length; at++, to += 4) {
    const sample = samples[at]!;
    if (sample >= 100) text[to] = ZERO + Math.floor(sample / 100);
    if (sample >= 10) text[to + 1] = ZERO + (Math.floor(sample / 10) % 10);
    text[to + 2] = ZERO + (sample % 10);
    if ((at + 1) % SAMPLES_PER_LINE === 0 || at + 1 === samples.length) text[to + 3] = NEWLINE;
  }
  return text;
}
