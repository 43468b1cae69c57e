import type { Dataset } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { baseName } from '../../data/paths';
import { count } from '../../data/text';
import { FORMATS, readDatasets } from '../../formats/registry';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { plotAgainst, tableToField } from '../../math/table';

const columnParam = (axis: string, ordinal: string) =>
  ({
    kind: 'quantity',
    label: `${axis} column`,
    help: `The column that is the field's ${axis}.`,
    placeholder: `the ${ordinal}`,
    when: { xyz: true },
  }) as const;

const params = {
  path: {
    kind: 'files',
    label: 'Files',
    help: 'Paths or patterns such as `nmos*.str`, relative to the graph, one a line.',
  },
  type: {
    kind: 'choice',
    label: 'Format',
    help: '`auto` tells the format from the content.',
    choices: ['auto', ...FORMATS.map(({ id }) => id)],
  },
  dataset: {
    kind: 'number',
    label: 'Dataset',
    help: 'Which dataset of a file that has several, from 1.',
    placeholder: 'all',
    min: 1,
    whole: true,
  },
  xyz: {
    kind: 'flag',
    label: 'X-Y-Z table',
    help: 'Three columns of a table are a 2D field, on a grid or scattered.',
    default: false,
  },
  against: {
    kind: 'quantity',
    label: 'x column',
    help: "The column that is a table's abscissa.",
    placeholder: 'the first',
    when: { xyz: false },
  },
  x: columnParam('x', 'first'),
  y: columnParam('y', 'second'),
  z: columnParam('z', 'third'),
  decimal: {
    kind: 'choice',
    label: 'Decimal mark',
    help: 'For column text whose numbers could be read either way.',
    choices: ['auto', 'point', 'comma'],
  },
} as const;

function shaped(dataset: Dataset, settings: ValuesOf<typeof params>, warn: Warn): Dataset {
  const { xyz, against, x, y, z } = settings;
  // A structure has a geometry of its own; only a table needs telling what its columns are.
  if (dataset.kind === 'field' || dataset.materials) {
    if (xyz || against) warn({ cause: 'This is not a table, so the choice of columns is unused.' });
    return dataset;
  }
  if (xyz)
    return tableToField(dataset, { x: x || undefined, y: y || undefined, z: z || undefined }, warn);
  return against ? plotAgainst(dataset, against) : dataset;
}

export const reader = defineNode({
  type: 'reader',
  title: 'Reader',
  category: 'Input',
  help: 'Reads a structure or a table. A pattern gives one item for each file that matches.',
  inputs: {},
  output: { name: 'data', label: 'Data', gives: ['curve', 'field'] },
  params,
  heavy: true,
  caption: ({ path }) => path.map(baseName).join(', '),
  run(_, settings, { file, warn }) {
    const { type, decimal, dataset: wanted } = settings;
    const all = readDatasets(file!.bytes, { file: file!.path, type, decimal }, warn);
    if (wanted !== undefined && wanted > all.length) {
      throw new Problem(
        `There is no dataset ${wanted}: the file has ${count(all.length, 'dataset')}.`,
        `Choose from 1 to ${all.length}.`,
      );
    }
    const chosen = wanted === undefined ? all : [all[wanted - 1]!];
    return chosen.map((dataset, index) => ({
      tags: Object.fromEntries(all.length > 1 ? [['dataset', String(wanted ?? index + 1)]] : []),
      value: shaped(dataset, settings, warn),
    }));
  },
});
