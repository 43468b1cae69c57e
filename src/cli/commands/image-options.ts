import { formatOfExtension, IMAGE_FORMATS } from '../../data/images';
import { extensionOf, folderOf } from '../../data/paths';
import { parseParam, resolveParams, type Params } from '../../graph/params';
import { imageExport } from '../../nodes/export/image-export';
import { PAPER_NAMES, parseSize } from '../../nodes/export/paper';
import type { Defaults } from '../../pmi/defaults';
import { defaultsForFormat } from '../../pmi/hardcopy';
import { asUsage, UsageError, type Arguments, type OptionName } from '../arguments';
import { withSlashes } from '../disk/store';

/** Options that are settings of the image export node. */
const SETTINGS = [
  ['dpi', 'dpi'],
  ['aspect', 'aspect'],
  ['paper', 'paper'],
  ['orientation', 'orientation'],
  ['scale', 'scale'],
  ['x-offset', 'xOffset'],
  ['y-offset', 'yOffset'],
] as const;
const COLOUR_FLAGS = ['gray', 'inverse-gray', 'monochrome'] as const;

export const IMAGE_OPTIONS = [
  'size',
  ...SETTINGS.map(([option]) => option),
  ...COLOUR_FLAGS,
] as const;

/** The fixed start of OUT is the output folder, and the rest is the export's name. */
export function destination(args: Arguments): { folder: string; name: string } {
  const output = withSlashes(args.text('output') ?? '');
  if (!formatOfExtension(extensionOf(output))) {
    throw new UsageError(
      output
        ? `The format of "${output}" is not one that can be written.`
        : 'No output file is given.',
      `Write -o with a name that ends in one of: ${IMAGE_FORMATS.map(({ format }) => `.${format}`).join(', ')}.`,
    );
  }
  const folder = folderOf(output.split('{')[0]!);
  return { folder: folder || '.', name: output.slice(folder.length).replace(/^\/+/, '') };
}

export function imageSettings(
  args: Arguments,
  spell = (option: OptionName): string | undefined => `--${option}`,
): Params {
  const settings = SETTINGS.flatMap(([option, name]) =>
    args.all(option).map((text) => {
      const typed = option === 'paper' ? paperNamed(text) : text;
      return [
        name,
        asUsage(spell(option), () => parseParam(imageExport.params, name, typed)),
      ] as const;
    }),
  );
  const [colours, other] = COLOUR_FLAGS.filter((flag) => args.has(flag));
  if (other)
    throw new UsageError(`${spell(colours!)} and ${spell(other)} exclude each other.`, 'Give one.');
  return {
    ...sizeSettings(args),
    ...Object.fromEntries(settings),
    colours: colours?.replace('-', '_'),
  };
}

/** The defaults that suit OUT's format. A size that is asked for is the size that comes out. */
export function imageDefaults(args: Arguments, defaults: Defaults): Defaults {
  const format = formatOfExtension(extensionOf(destination(args).name))!;
  const suited = Object.entries(defaultsForFormat(defaults, format));
  const resizes = (key: string): boolean => /^(HC_|PLOT_SCALE)/.test(key);
  return Object.fromEntries(suited.filter(([key]) => !(args.has('size') && resizes(key))));
}

function paperNamed(text: string): string {
  if (/^letter$/i.test(text)) return 'A';
  return PAPER_NAMES.find((name) => name.toLowerCase() === text.toLowerCase()) ?? text;
}

function sizeSettings(args: Arguments): Params {
  const size = args.text('size');
  if (size === undefined) return {};
  if (/\d *[a-z]{2}$/i.test(size) && !/px$/i.test(size)) {
    asUsage('--size', () => parseSize(size));
    return { size };
  }
  const [, width, height] = /^(\d+)[x×](\d+)(?:px)?$/i.exec(size) ?? [];
  if (!width) {
    throw new UsageError(
      `--size cannot be "${size}".`,
      'Write it like 800x600, 85mm or 3.4x2.6in.',
    );
  }
  for (const option of ['paper', 'aspect'] as const) {
    if (!args.has(option)) continue;
    throw new UsageError(
      `--${option} would override a size in pixels.`,
      'Give a printed width, such as --size 85mm, or leave one out.',
    );
  }
  const settings = { width: Number(width), height: Number(height), density: 1 };
  asUsage('--size', () => resolveParams(imageExport.params, settings, 'image'));
  return settings;
}
