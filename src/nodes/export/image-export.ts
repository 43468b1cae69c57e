import { Problem } from '../../data/diagnostics';
import { extensionOf, withoutExtension } from '../../data/paths';
import type { ImageFormat } from '../../data/values';
import { defineNode } from '../../graph/definition';
import { fileNameParam, fileNames } from './file-names';

export const IMAGE_FORMATS: readonly ImageFormat[] = ['png', 'svg'];
export const IMAGE_SIZE = { width: 800, height: 600, density: 2 } as const;

const OTHER_IMAGES = /^(pdf|e?ps|jpe?g|gif|tiff?|bmp|webp)$/;
/** Four bytes each, in one block of memory. */
const MOST_PIXELS = 2e8;

const side = (label: string, size: number) =>
  ({
    kind: 'number',
    label,
    help: 'In CSS pixels, 96 to the inch.',
    default: size,
    min: 100,
    max: 10_000,
    whole: true,
  }) as const;

export const imageExport = defineNode({
  type: 'image-export',
  title: 'Image export',
  category: 'Export',
  help: 'Saves each figure as PNG or SVG when you export. A series makes an image set.',
  inputs: { figure: { label: 'Figure', accepts: ['figure'] } },
  output: { name: 'file', label: 'File', gives: ['file'] },
  params: {
    name: fileNameParam,
    format: {
      kind: 'choice',
      label: 'Format',
      help: 'Unless the file name ends in `.png` or `.svg`.',
      choices: ['png', 'svg', 'both'],
    },
    width: side('Width', IMAGE_SIZE.width),
    height: side('Height', IMAGE_SIZE.height),
    density: {
      kind: 'number',
      label: 'PNG density',
      help: 'A PNG has this many pixels for each CSS pixel.',
      default: IMAGE_SIZE.density,
      min: 1,
      max: 12,
    },
  },
  heavy: false,
  caption: ({ width, height }) => `${width} × ${height}`,
  run({ figure: { value: figure, tags } }, { name, format: chosen, width, height, density }) {
    const extension = extensionOf(name);
    if (OTHER_IMAGES.test(extension)) {
      throw new Problem(`Images cannot be written as .${extension}.`, 'Choose from: png, svg.');
    }
    const named = IMAGE_FORMATS.find((format) => format === extension);
    const formats = named ? [named] : chosen === 'both' ? IMAGE_FORMATS : [chosen];
    if (formats.includes('png') && width * height * density ** 2 > MOST_PIXELS) {
      throw new Problem('The PNG would exceed 200 megapixels.', 'Lower the size or the density.');
    }
    return formats.map((format) => ({
      tags: {},
      value: {
        kind: 'file',
        ...fileNames(named ? withoutExtension(name) : name, format, tags),
        content: { format, figure, width, height, density },
      },
    }));
  },
});
