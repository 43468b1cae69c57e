import { rangeOf } from '../../data/columns';
import type { Dataset, Quantity } from '../../data/dataset';
import { materialsPresent } from '../../data/materials';
import { summarize } from '../../data/summary';
import { count, shortNumber } from '../../data/text';
import { coordinatesOf, type Volume } from '../../data/volume';
import { setParams } from '../../graph/edits';
import { UsageError, type Command } from '../arguments';
import { Evaluation } from '../evaluation';
import { alignColumns, print, printJson } from '../terminal';
import { addPlane } from './place';
import { DATA_OPTIONS, readingChain } from './selection';

function quantityFacts({ name, aliases, unit, values, categories, errors }: Quantity) {
  const range = rangeOf(values);
  const extremes = { min: range?.min ?? null, max: range?.max ?? null };
  return { name, aliases, unit, ...extremes, labels: categories, errors };
}

function datasetFacts(dataset: Dataset | Volume) {
  const { name, points, quantities, materials } = dataset;
  const cells = dataset.kind === 'field' ? dataset.cells : undefined;
  return {
    name,
    points,
    triangles: cells?.kind === 'mesh' ? cells.triangles.length / 3 : undefined,
    quantities: quantities.map(quantityFacts),
    coordinates: coordinatesOf(dataset).map(quantityFacts),
    materials: materials && materialsPresent(materials),
    facts: dataset.facts,
  };
}

function describeDataset(dataset: Dataset | Volume, number: string): string {
  const { name, points, quantities, coordinates, materials } = datasetFacts(dataset);
  const number5 = (value: number | null): string => shortNumber(value ?? NaN);
  const shape =
    dataset.kind === 'field'
      ? `2D, ${summarize(dataset).line}`
      : dataset.kind === 'volume'
        ? '3D'
        : '1D';
  return [
    `Dataset ${number}: ${name} (${shape}, ${count(points, 'point')})`,
    ...coordinates.map((c) =>
      `  ${c.name} from ${number5(c.min)} to ${number5(c.max)} ${c.unit}`.trimEnd(),
    ),
    ...(materials ? [`  materials: ${materials.join(', ')}`] : []),
    ...(dataset.facts ?? []).map(({ name: fact, value, unit }) =>
      `  ${fact}: ${value} ${unit}`.trimEnd(),
    ),
    '',
    alignColumns(
      [
        ['quantity', 'unit', 'min', 'max', 'also'],
        ...quantities.map((q) => [
          q.name,
          q.unit,
          number5(q.min),
          number5(q.max),
          q.aliases.join(', '),
        ]),
      ],
      '  ',
    ),
  ].join('\n');
}

export const info: Command = {
  usage: 'info FILE',
  help: 'List what is in a file.',
  options: [...DATA_OPTIONS, 'json'],
  run: (args) =>
    Evaluation.during(args, async (evaluation) => {
      const chain = readingChain(args);
      chain.graph = setParams(chain.graph, chain.last!, { blocks: 'separate' });
      addPlane(chain, args);
      const entries = await evaluation.ready(chain.graph, chain.last!);
      if (new Set(entries.map(({ tags }) => tags.file)).size > 1) {
        throw new UsageError('The pattern matches several files.', 'Name one.');
      }
      const datasets = (await Promise.all(entries.map((entry) => evaluation.load(entry)))) as (
        Dataset | Volume
      )[];
      const format = datasets[0]?.format;
      if (format === undefined) return;
      if (args.has('json')) return printJson({ format, datasets: datasets.map(datasetFacts) });
      const parts = datasets.map((dataset, at) =>
        describeDataset(dataset, entries[at]!.tags.dataset ?? '1'),
      );
      print([`Format: ${format}`, ...parts].join('\n\n'));
    }),
};
