import { PIXELS_PER_INCH, pixelSize, type ImageContent } from '../data/images';
import type { OutputFile } from '../data/values';
import type { Drawing } from './flatten';
import { utf8 } from './hardcopy/bytes';
import { figureToCsv } from './hardcopy/csv';
import { facesOf } from './hardcopy/items';
import { pageOf } from './hardcopy/page';
import { toPng } from './hardcopy/png';
import { toPlainPpm, toRawPpm } from './hardcopy/ppm';
import type { Rasterise } from './hardcopy/raster';
import { toTiff } from './hardcopy/tiff';
import { drawingToSvg } from './svg';
import type { Face, LoadFace } from './text/faces';

/** What drawing needs from its platform. */
export interface Press {
  readonly loadFace: LoadFace;
  readonly rasterise: Rasterise;
}

const BYTE_ORDER_MARK = '\uFEFF';
const RASTER_ENCODERS = { png: toPng, tiff: toTiff, ppm: toPlainPpm, ppmraw: toRawPpm };

/** The bytes of a file that an export node describes. */
export async function renderFile(
  content: OutputFile['content'],
  press: Press,
): Promise<Uint8Array> {
  if (content.format !== 'text') return renderImage(content, press);
  return content.unmarked ? utf8(content.text) : textFile(content.text);
}

/** Without the mark, Excel shows µ as two wrong letters. */
const textFile = (text: string): Uint8Array =>
  utf8(/\P{ASCII}/u.test(text) ? BYTE_ORDER_MARK + text : text);

async function renderImage(content: ImageContent, press: Press): Promise<Uint8Array> {
  const { format } = content;
  if (format === 'csv') return textFile(figureToCsv(content.figure));
  const page = pageOf(content);
  switch (format) {
    case 'svg':
      return utf8(drawingToSvg(page));
    case 'pdf': {
      const { toPdf } = await import('./hardcopy/pdf');
      return toPdf([page], await fontsOf([page], press));
    }
    case 'ps':
    case 'eps': {
      const { toPostScript } = await import('./hardcopy/postscript');
      return toPostScript(page, await fontsOf([page], press), format === 'eps');
    }
    default:
      return press.rasterise(drawingToSvg(page, pixelSize(content)), facesOf([page]), (raster) =>
        RASTER_ENCODERS[format](raster, content.density * PIXELS_PER_INCH),
      );
  }
}

async function fontsOf(pages: readonly Drawing[], press: Press): Promise<Map<Face, Uint8Array>> {
  const loading = facesOf(pages).map(async (face) => [face, await press.loadFace(face)] as const);
  return new Map(await Promise.all(loading));
}
