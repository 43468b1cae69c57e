import { toCsv, type Block, type Cell } from '../../data/csv';
import type { Dataset, Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { columnHeading, headingOf, pickQuantity } from '../../data/names';
import type { Item, Result, Tags } from '../../data/values';
import { defineNode } from '../../graph/definition';
import { RESULTS_FORMAT } from '../measure/results-table';
import { tabulate } from '../tabulate';
import { fileNameParam, fileNames } from './file-names';

/** Adds a column, numbering its heading if that is taken, so that nothing is overwritten. */
function put(block: Map<string, ArrayLike<Cell>>, title: string, cells: ArrayLike<Cell>): void {
  let free = title;
  for (let number = 2; block.has(free); number++) free = `${title} #${number}`;
  block.set(free, cells);
}

function labelColumns(labels: Tags, rows: number): Map<string, ArrayLike<Cell>> {
  const shown = Object.entries(labels).filter(([tag]) => tag !== 'name');
  return new Map(shown.map(([tag, text]) => [tag, Array.from({ length: rows }, () => text)]));
}

function resultBlock(items: readonly Item<Result>[]): Block {
  const { rows, columns } = tabulate(items);
  const tags = new Set(rows.flatMap((row) => Object.keys(row)).filter((tag) => tag !== 'name'));
  const block = new Map<string, ArrayLike<Cell>>(
    [...tags].map((tag) => [tag, rows.map((row) => row[tag])]),
  );
  for (const { source, name, unit, values } of columns)
    put(block, `${source}: ${headingOf(name, unit)}`, values);
  return block;
}

const cellsOf = ({ values, categories }: Quantity): ArrayLike<Cell> =>
  categories ? Array.from(values, (value) => categories[value - 1] ?? value) : values;

function datasetBlock(dataset: Dataset, labels: Tags, all: boolean): Block {
  const coordinates = dataset.kind === 'field' ? [dataset.x, dataset.y] : [dataset.x];
  const quantities =
    all || dataset.format === RESULTS_FORMAT ? dataset.quantities : [pickQuantity(dataset)];
  const onCells = quantities.find((quantity) => quantity.onCells);
  if (onCells) {
    throw new Problem(
      `${onCells.name} has a value for each cell, not each point.`,
      'Export a cut.',
    );
  }
  const block = labelColumns(labels, dataset.x.values.length);
  const others = quantities.filter(({ values }) => coordinates.every((c) => c.values !== values));
  for (const column of [...coordinates, ...others])
    put(block, columnHeading(column), cellsOf(column));
  const { materials } = dataset;
  if (materials)
    put(
      block,
      'material',
      Array.from(materials.of, (index) => materials.names[index]),
    );
  return block;
}

function datasetBlocks(items: readonly Item<Dataset>[], all: boolean): Block[] {
  return items.map(({ tags, value, source = '' }) => {
    const along: Tags = value.kind === 'curve' && value.along ? { along: value.along } : {};
    const labels = items.length > 1 ? { node: source, ...tags, ...along } : {};
    return datasetBlock(value, labels, all);
  });
}

export const dataExport = defineNode({
  type: 'data-export',
  title: 'Data export',
  category: 'Export',
  help: 'Saves curves, fields or measured numbers as CSV when you export.',
  inputs: { data: { label: 'Data', accepts: ['curve', 'field', 'result'], gathers: true } },
  output: { name: 'file', label: 'File', gives: ['file'] },
  params: {
    name: fileNameParam,
    columns: {
      kind: 'choice',
      label: 'Quantities',
      help: 'For curves and fields: the current quantity, or all of them. A results table is always whole.',
      choices: ['current', 'all'],
    },
    split: {
      kind: 'tag',
      label: 'One file per',
      help: 'A tag such as `file` or `dataset`; `none` puts everything in one table.',
      default: 'none',
    },
  },
  heavy: true,
  splitBy: 'split',
  run({ data }, { name, columns }, { tags }) {
    const results = data.filter((item): item is Item<Result> => item.value.kind === 'result');
    const datasets = data.filter((item): item is Item<Dataset> => item.value.kind !== 'result');
    if (results.length > 0 && datasets.length > 0) {
      throw new Problem(
        'Measured numbers and curves do not fit one table.',
        'Give each a Data export node of its own.',
      );
    }
    const blocks = results.length
      ? [resultBlock(results)]
      : datasetBlocks(datasets, columns === 'all');
    return {
      kind: 'file',
      ...fileNames(name.replace(/\.csv$/i, ''), 'csv', tags),
      content: { format: 'text', text: toCsv(blocks) },
    };
  },
});
