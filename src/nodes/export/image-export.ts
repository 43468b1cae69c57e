import { Problem } from '../../data/diagnostics';
import {
  COLOUR_MODES,
  formatOfExtension,
  IMAGE_FORMATS,
  PIXELS_PER_INCH,
  pixelSize,
  type ImageContent,
  type ImageFormat,
} from '../../data/images';
import { extensionOf, withoutExtension } from '../../data/paths';
import { defineNode } from '../../graph/definition';
import { fileNameParam, fileNames } from './file-names';
import { PAPER_ASPECT, PAPER_NAMES, placeFigure, SIDE_PIXELS } from './paper';

export const IMAGE_SIZE = { width: 800, height: 600, density: 2 } as const;

const FORMAT_NAMES = IMAGE_FORMATS.map(({ format }) => format);
const OTHER_IMAGES = /^(jpe?g|gif|bmp|webp|emf|wmf)$/;
/** Each image is one block of memory, with four bytes a pixel, or twelve as text. */
const MOST_MEGAPIXELS: Partial<Record<ImageFormat, number>> = {
  png: 200,
  tiff: 200,
  ppmraw: 200,
  ppm: 50,
};

const side = (label: string, size: number) =>
  ({
    kind: 'number',
    label,
    help: 'In CSS pixels, 96 to the inch.',
    default: size,
    ...SIDE_PIXELS,
    whole: true,
  }) as const;

const offset = (label: string, help: string) =>
  ({ kind: 'number', label, help, default: 0, min: -1, max: 1, group: 'Page' }) as const;

export const imageExport = defineNode({
  type: 'image-export',
  title: 'Image export',
  category: 'Export',
  help: 'Saves each figure as PNG, SVG, PDF, PostScript, TIFF, PPM or CSV when you export. A series makes an image set.',
  inputs: { figure: { label: 'Figure', accepts: ['figure'] } },
  output: { name: 'file', label: 'File', gives: ['file'] },
  params: {
    name: fileNameParam,
    format: {
      kind: 'choice',
      label: 'Format',
      help: "Unless the file name ends in a format's extension. `both` is PNG and SVG.",
      choices: [...FORMAT_NAMES, 'both'],
    },
    width: side('Width', IMAGE_SIZE.width),
    height: side('Height', IMAGE_SIZE.height),
    density: {
      kind: 'number',
      label: 'Pixel density',
      help: 'A raster image has this many pixels for each CSS pixel.',
      default: IMAGE_SIZE.density,
      min: 1,
      max: 12,
    },
    size: {
      kind: 'text',
      label: 'Printed size',
      help: 'In place of the width and height: `85mm` wide, or `3.4x2.6in`. In mm, cm, in or pt.',
      placeholder: 'such as 85mm',
      group: 'Print',
    },
    dpi: {
      kind: 'number',
      label: 'Dots per inch',
      help: "A raster image's resolution, in place of the density.",
      min: 10,
      max: 2400,
      group: 'Print',
    },
    aspect: {
      kind: 'number',
      label: 'Aspect',
      help: `The figure's height for its width. One that fills a paper has ${PAPER_ASPECT} otherwise.`,
      min: 0.1,
      max: 2,
      group: 'Print',
    },
    colours: {
      kind: 'choice',
      label: 'Colours',
      help: 'Without colour, curves get line types. Bands become ordered grays, or in `monochrome` hatching.',
      choices: COLOUR_MODES,
      group: 'Print',
    },
    paper: {
      kind: 'choice',
      label: 'Paper',
      help: 'The figure fills it, unless it has a printed size. `auto` is no paper, or A (US letter) where one is needed.',
      choices: ['auto', ...PAPER_NAMES],
      group: 'Page',
    },
    orientation: {
      kind: 'choice',
      label: 'Orientation',
      help: "Of the paper. `auto` follows the figure's shape.",
      choices: ['auto', 'landscape', 'portrait'],
      group: 'Page',
    },
    scale: {
      kind: 'number',
      label: 'Scale',
      help: 'Shrinks or enlarges the finished figure, text and lines included.',
      default: 1,
      min: 0.1,
      max: 10,
      group: 'Page',
    },
    xOffset: offset('X offset', "Right of the paper's middle, as a share of its width."),
    yOffset: offset('Y offset', "Above the paper's middle, as a share of its height."),
  },
  heavy: false,
  caption: ({ width, height, size, paper, aspect }) =>
    size ||
    (paper === 'auto'
      ? `${width} × ${aspect ? Math.round(width * aspect) : height}`
      : `${paper} paper`),
  run({ figure: { value: figure, tags } }, settings, { warn }) {
    const { name, format: chosen, dpi, colours } = settings;
    const extension = extensionOf(name);
    if (OTHER_IMAGES.test(extension)) {
      throw new Problem(
        `Images cannot be written as .${extension}.`,
        `Choose from: ${FORMAT_NAMES.join(', ')}.`,
      );
    }
    const named = formatOfExtension(extension);
    const formats = named ? [named] : chosen === 'both' ? (['png', 'svg'] as const) : [chosen];
    const density = dpi === undefined ? settings.density : dpi / PIXELS_PER_INCH;
    const placed = placeFigure(settings, formats[0], warn);
    return formats.map((format) => {
      const content = { format, figure, ...placed, density, colours };
      checkPixels(content);
      const names = named
        ? fileNames(withoutExtension(name), name.slice(-extension.length), tags)
        : fileNames(name, format, tags);
      return { tags: {}, value: { kind: 'file', ...names, content } };
    });
  },
});

function checkPixels(content: ImageContent): void {
  const most = MOST_MEGAPIXELS[content.format] ?? Infinity;
  const { width, height } = pixelSize(content);
  if (width * height <= most * 1e6) return;
  throw new Problem(
    `The ${content.format.toUpperCase()} would exceed ${most} megapixels.`,
    'Lower the size, the density or the dots per inch.',
  );
}
