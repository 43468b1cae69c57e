import { offerChoices } from '../../data/names';
import { nodeNamed } from '../../graph/graph';
import type { Params } from '../../graph/params';
import type { Chain } from '../../nodes/chain';
import { addSweeps, bodeOf, suggestedQuantities } from '../../nodes/starter/curves';
import { middlePlaneOf } from '../../nodes/starter/plane';
import { withDefaults } from '../../pmi/defaults';
import { UsageError, type Arguments, type Command } from '../arguments';
import { loadDefaults } from '../defaults';
import { Evaluation } from '../evaluation';
import { print, printJson } from '../terminal';
import { destination, IMAGE_OPTIONS, imageDefaults, imageSettings } from './image-options';
import { LINE_OPTIONS, lineSettings, planeNeeded, refuseInterpolation, regionOf } from './place';
import { plottedData } from './plotted-data';
import { addCut, addQuantity, DATA_OPTIONS, readingChain } from './selection';

const KINDS = ['surface', 'contour-lines', 'bar'] as const;
type Kind = (typeof KINDS)[number];

function kindOf(args: Arguments): Kind | undefined {
  const typed = args.text('kind');
  const kind = KINDS.find((each) => each === typed);
  if (typed === undefined || kind) return kind;
  throw new UsageError(`--kind cannot be "${typed}".`, offerChoices(typed, KINDS));
}

interface Request {
  readonly kind: Kind | undefined;
  readonly line: Params | undefined;
  readonly region: ReturnType<typeof regionOf>;
  readonly material: string | undefined;
  readonly scale: 'log' | undefined;
  readonly split: string;
  /** Several names with commas between them, which is no expression. */
  readonly quantities: string | undefined;
}

function addMap(chain: Chain, { kind, region, material, scale }: Request): void {
  if (kind === 'bar') {
    throw new UsageError('--kind bar is for a table or a cut.', 'Give a line, or leave it out.');
  }
  if (material) throw new UsageError('--material is for a cut.', 'Give a line, or leave it out.');
  const limits = region && { xMin: region.x0, xMax: region.x1, yMin: region.y0, yMax: region.y1 };
  if (kind === 'surface') chain.add('surface', 'surface-plot', { zScale: scale, ...limits });
  else chain.add('map', 'contour-plot', { scale, draw: kind && 'lines', ...limits });
}

function addLinePlot(
  chain: Chain,
  { kind, line, region, material, scale, split, quantities }: Request,
  args: Arguments,
): void {
  if (region) throw new UsageError('--region is for a map.', 'Leave it out.');
  if (kind && kind !== 'bar') {
    throw new UsageError(
      `--kind ${kind} is for 2D data, and this is a curve.`,
      line ? 'Leave out the line.' : 'If its first three columns are x, y and a value, add --xyz.',
    );
  }
  if (line || material) addCut(chain, args, line, material);
  chain.add('plot', kind ? 'bar-chart' : 'line-plot', {
    yScale: scale,
    split,
    quantity: quantities,
  });
}

export const plot: Command = {
  usage: 'plot FILE... -o OUT',
  help: 'Draw a map or a surface of 2D data, or a line plot or bar chart of curves and cuts.',
  options: [
    'output',
    'quantity',
    'kind',
    'log',
    ...IMAGE_OPTIONS,
    ...LINE_OPTIONS,
    'region',
    ...DATA_OPTIONS,
    'workers',
    'json',
  ],
  run(args) {
    const chain = readingChain(args, { manyFiles: true });
    const { folder, name } = destination(args);
    const image = imageSettings(args);
    const request: Request = {
      kind: kindOf(args),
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
        return chain.add('image', 'image-export', { name, ...image });
      });
      const ids = chain.graph.nodes.map(({ id }) => id);
      const graph = withDefaults(chain.graph, ids, imageDefaults(args, await loadDefaults()));
      const files = await evaluation.write(await evaluation.settle(graph, images), folder);
      if (args.has('json')) printJson({ files });
      else for (const file of files) print(file);
    });
  },
};
