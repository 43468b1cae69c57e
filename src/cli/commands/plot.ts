import { extensionOf, folderOf } from '../../data/paths';
import { resolveParams, type Params } from '../../graph/params';
import { IMAGE_FORMATS, imageExport } from '../../nodes/export/image-export';
import { asUsage, UsageError, type Arguments, type Command } from '../arguments';
import { withSlashes } from '../disk/store';
import { Evaluation } from '../evaluation';
import { print, printJson } from '../terminal';
import {
  addQuantity,
  DATA_OPTIONS,
  LINE_OPTIONS,
  lineSettings,
  readingChain,
  regionOf,
} from './selection';

/** The fixed start of OUT is the output folder, and the rest is the export's name. */
function destination(args: Arguments): { folder: string; name: string } {
  const output = withSlashes(args.text('output') ?? '');
  if (!IMAGE_FORMATS.some((format) => format === extensionOf(output))) {
    throw new UsageError(
      output
        ? `The format of "${output}" is not one that can be written.`
        : 'No output file is given.',
      `Write -o with a name that ends in ${IMAGE_FORMATS.map((format) => `.${format}`).join(' or ')}.`,
    );
  }
  const folder = folderOf(output.split('{')[0]!);
  return { folder: folder || '.', name: output.slice(folder.length).replace(/^\/+/, '') };
}

function sizeSettings(args: Arguments): Params {
  const size = args.text('size');
  if (size === undefined) return {};
  const [, width, height] = /^(\d+)[x×](\d+)$/i.exec(size) ?? [];
  if (!width) throw new UsageError(`--size cannot be "${size}".`, 'Write it like 800x600.');
  const settings = { width: Number(width), height: Number(height), density: 1 };
  asUsage('--size', () => resolveParams(imageExport.params, settings, 'image'));
  return settings;
}

export const plot: Command = {
  usage: 'plot FILE... -o OUT',
  help: 'Draw a map of 2D data, or a line plot of curves and cuts.',
  options: [
    'output',
    'quantity',
    'log',
    'size',
    ...LINE_OPTIONS,
    'region',
    ...DATA_OPTIONS,
    'workers',
    'json',
  ],
  run(args) {
    const chain = readingChain(args, { manyFiles: true });
    const { folder, name } = destination(args);
    const [size, line, region] = [sizeSettings(args), lineSettings(args), regionOf(args)];
    const material = args.text('material');
    const scale = args.has('log') ? 'log' : undefined;
    const split = /\{dataset\}/.test(name)
      ? 'dataset'
      : /\{(name|file)\}/.test(name)
        ? 'file'
        : 'none';

    return Evaluation.during(args, async (evaluation) => {
      const read = await evaluation.ready(chain.graph, chain.last!);
      if (read.length === 0) return;
      const isMap = ({ summary }: (typeof read)[number]): boolean =>
        !line && summary.kind === 'field';
      addQuantity(chain, args);
      if (read.every(isMap)) {
        if (material)
          throw new UsageError('--material is for a cut.', 'Give a line, or leave it out.');
        if (split === 'none' && read.length > 1) {
          throw new UsageError(
            'Several maps cannot share one image.',
            'Put {name} in the name after -o.',
          );
        }
        const window = region && {
          xMin: region.x0,
          xMax: region.x1,
          yMin: region.y0,
          yMax: region.y1,
        };
        chain.add('map', 'contour-plot', { scale, ...window });
      } else {
        if (read.some(isMap)) {
          throw new UsageError(
            'Some of the files are 2D and some 1D.',
            'Plot them apart, or cut with --x.',
          );
        }
        if (region) throw new UsageError('--region is for a map.', 'Leave it out.');
        if (line || material) chain.add('cut', 'cutline', { ...line, material });
        chain.add('plot', 'line-plot', { yScale: scale, split });
      }
      const image = chain.add('image', 'image-export', { name, ...size });
      const files = await evaluation.write(await evaluation.settle(chain.graph, [image]), folder);
      if (args.has('json')) printJson({ files });
      else for (const file of files) print(file);
    });
  },
};
