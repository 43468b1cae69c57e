import { extensionOf, folderOf } from '../../data/paths';
import { nodeNamed } from '../../graph/graph';
import { resolveParams, type Params } from '../../graph/params';
import type { Chain } from '../../nodes/chain';
import { IMAGE_FORMATS, imageExport } from '../../nodes/export/image-export';
import { addSweeps, bodeOf, suggestedQuantities } from '../../nodes/starter/curves';
import { middlePlaneOf } from '../../nodes/starter/plane';
import { asUsage, UsageError, type Arguments, type Command } from '../arguments';
import { withSlashes } from '../disk/store';
import { Evaluation } from '../evaluation';
import { print, printJson } from '../terminal';
import { LINE_OPTIONS, lineSettings, planeNeeded, refuseInterpolation, regionOf } from './place';
import { plottedData } from './plotted-data';
import { addCut, addQuantity, DATA_OPTIONS, readingChain } from './selection';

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

interface Request {
  readonly line: Params | undefined;
  readonly region: ReturnType<typeof regionOf>;
  readonly material: string | undefined;
  readonly scale: 'log' | undefined;
  readonly split: string;
  /** Several names with commas between them, which is no expression. */
  readonly quantities: string | undefined;
}

function addMap(chain: Chain, { region, material, scale }: Request): void {
  if (material) throw new UsageError('--material is for a cut.', 'Give a line, or leave it out.');
  const limits = region && { xMin: region.x0, xMax: region.x1, yMin: region.y0, yMax: region.y1 };
  chain.add('map', 'contour-plot', { scale, ...limits });
}

function addLinePlot(
  chain: Chain,
  { line, region, material, scale, split, quantities }: Request,
  args: Arguments,
): void {
  if (region) throw new UsageError('--region is for a map.', 'Leave it out.');
  if (line || material) addCut(chain, args, line, material);
  chain.add('plot', 'line-plot', { yScale: scale, split, quantity: quantities });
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
    const size = sizeSettings(args);
    const request: Request = {
      line: lineSettings(args),
      quantities: /^[^()]*,[^()]*$/.exec(args.text('quantity') ?? '')?.[0],
      region: regionOf(args),
      material: args.text('material'),
      scale: args.has('log') ? 'log' : undefined,
      split:
        [/\{(name|file)\}/.test(name) && 'file', name.includes('{dataset}') && 'dataset']
          .filter(Boolean)
          .join() || 'none',
    };

    if (!request.line) refuseInterpolation(args);

    return Evaluation.during(args, async (evaluation) => {
      const {
        picked,
        first,
        entries: read,
      } = await plottedData(evaluation, chain, {
        mayReshape: !args.has('against') && !args.has('quantity'),
        eachAlone: name.includes('{dataset}'),
      });
      const reading = nodeNamed(chain.graph, chain.last!);
      const maps = read.filter(({ summary }) => !request.line && summary.kind !== 'curve');
      const curves = read.filter((entry) => !maps.includes(entry));
      if (request.split === 'none' && maps.length > 0 && read.length > 1) {
        throw new UsageError(
          'A map cannot share an image with other data.',
          'Put {name} or {dataset} in the name after -o.',
        );
      }
      // Maps and curves each get a branch, with a reader of their own files.
      const branches = [
        [maps, addMap],
        [curves, addLinePlot],
      ] as const;
      const images = branches.flatMap(([entries, addPlot]) => {
        if (entries.length === 0) return [];
        const path = [...new Set(entries.map(({ job }) => job.file!.path))];
        chain.last = undefined;
        chain.add('input', 'reader', { ...(reading.params as Params), path });
        if (picked) chain.add('pick', 'pick', picked);
        const table = entries === curves && first?.kind === 'curve' ? first : undefined;
        if (
          table &&
          !table.suggested?.steps &&
          (!args.has('against') || table.x.name === table.suggested?.against)
        )
          addSweeps(chain, table);
        const usual = args.has('quantity') ? undefined : table;
        const gain = usual && bodeOf(usual)?.gain;
        addQuantity(chain, args, request.quantities && entries === curves ? '' : gain);
        if (!args.has('plane') && entries.some(({ summary }) => summary.kind === 'volume')) {
          if (request.line) throw planeNeeded();
          chain.add('plane', 'cut-plane', first?.kind === 'volume' ? middlePlaneOf(first) : {});
        }
        addPlot(
          chain,
          usual && !gain ? { ...request, quantities: suggestedQuantities(usual) } : request,
          args,
        );
        return chain.add('image', 'image-export', { name, ...size });
      });
      const files = await evaluation.write(await evaluation.settle(chain.graph, images), folder);
      if (args.has('json')) printJson({ files });
      else for (const file of files) print(file);
    });
  },
};
