import type { Curve, Dataset } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { baseName } from '../../data/paths';
import { count } from '../../data/text';
import type { Volume } from '../../data/volume';
import type { Item } from '../../data/values';
import { ascii } from '../../formats/ascii';
import { isSet, setting } from '../../formats/ascii/options';
import { findCompanions, FORMATS, openFile } from '../../formats/registry';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { joinBlocks } from '../../math/join-blocks';
import { plotAgainst, tableToField } from '../../math/table';
import { ordinatesOf, withErrors } from '../../math/table-columns';
import { joinLayers, tableToVolume } from '../../math/table-volume';
import { withLengthUnit } from './length-unit';
import { COLUMN_GROUP, COLUMN_TEXT_PARAMS, COLUMN_TEXT_SETTINGS } from './table-params';

const columnParam = (axis: string, ordinal: string) =>
  ({
    kind: 'quantity',
    label: `${axis} column`,
    help: `The column that is the field's ${axis}.`,
    placeholder: `the ${ordinal}`,
    when: { xyz: true },
  }) as const;

const FILE_GROUP = 'Meshes, blocks and binary files';

const params = {
  path: {
    kind: 'files',
    label: 'Files',
    help: 'Paths or patterns such as `nmos*.str`, relative to the graph, one a line.',
  },
  with: {
    kind: 'files',
    label: 'Read with',
    help: "A file that the others need, such as a solution's mesh.",
    placeholder: 'found beside',
    group: FILE_GROUP,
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
  blocks: {
    kind: 'choice',
    label: 'Blocks',
    help: 'The blocks or zones of one device make one dataset, or one each.',
    choices: ['joined', 'separate'],
    group: FILE_GROUP,
  },
  lengthUnit: {
    kind: 'text',
    label: 'Length unit',
    help: 'The unit of the coordinates, such as `cm`, where the file does not state it.',
    placeholder: 'as assumed',
  },
  byteOrder: {
    kind: 'choice',
    label: 'Byte order',
    help: 'For binary SPICE files, which do not record it.',
    choices: ['auto', 'little', 'big'],
    group: FILE_GROUP,
  },
  against: {
    kind: 'quantity',
    label: 'x column',
    help: "The column that is a table's abscissa.",
    placeholder: 'the first',
    when: { xyz: false, volume: false },
  },
  xyz: {
    kind: 'flag',
    leadsPair: true,
    label: 'X-Y-Z table',
    help: 'Three columns of a table are a 2D field, on a grid or scattered.',
    default: false,
  },
  volume: {
    kind: 'flag',
    label: '3D table',
    help: 'The columns are x, y, z and values, on a full 3D lattice.',
    default: false,
    when: { xyz: false },
  },
  x: columnParam('x', 'first'),
  y: columnParam('y', 'second'),
  z: columnParam('z', 'third'),
  columns: {
    kind: 'text',
    label: 'y columns',
    help: 'A curve for each of these columns, tagged `column`. `all` is every one but x.',
    placeholder: 'one table',
    group: COLUMN_GROUP,
    when: { xyz: false, volume: false },
  },
  errors: {
    kind: 'text',
    label: 'Error bars',
    help: 'Columns that hold the errors of others: `Id = dId`, or `Id = below, above; Vg = dVg`.',
    placeholder: 'none',
    group: COLUMN_GROUP,
    when: { xyz: false, volume: false },
  },
  ...COLUMN_TEXT_PARAMS,
  unreadType: {
    kind: 'text',
    label: 'Unreadable type',
    help: 'The type that a `.pmi` gave, if it cannot be read. Clear it when you choose another file.',
    group: 'From a .pmi',
  },
} as const;

/** A structure has a geometry of its own; only a table needs telling what its columns are. */
const isTable = (dataset: Dataset | Volume): dataset is Curve =>
  dataset.kind === 'curve' && !dataset.materials;

function shaped(
  dataset: Dataset | Volume,
  settings: ValuesOf<typeof params>,
  warn: Warn,
): Dataset | Volume {
  const { xyz, volume, against, x, y, z, columns, errors } = settings;
  if (!isTable(dataset)) {
    const wantsVolume = volume && dataset.kind !== 'volume';
    if (xyz || wantsVolume || against || columns || errors)
      warn({ cause: 'This is not a table, so the choice of columns is unused.' });
    return dataset;
  }
  if (volume) return tableToVolume(dataset, warn);
  if (xyz)
    return tableToField(dataset, { x: x || undefined, y: y || undefined, z: z || undefined }, warn);
  const curve = plotAgainst(dataset, against);
  if (!errors) return curve;
  // Errors with no owner belong to the column that is shown.
  const [shown] = columns ? ordinatesOf(curve, columns) : [];
  return withErrors({ ...curve, current: shown?.name ?? curve.current }, errors, warn);
}

function byColumn({ tags, value }: Item<Dataset | Volume>, columns: string): Item[] {
  if (!columns || !isTable(value)) return [{ tags, value }];
  return ordinatesOf(value, columns).map(({ name }) => ({
    tags: { ...tags, column: name },
    value: { ...value, current: name },
  }));
}

export const reader = defineNode({
  type: 'reader',
  title: 'Reader',
  category: 'Input',
  help: 'Reads a structure or a table. A pattern gives one item for each file that matches.',
  inputs: {},
  output: { name: 'data', label: 'Data', gives: ['curve', 'field', 'volume'] },
  params,
  heavy: true,
  caption: ({ path }) => path.map(baseName).join(', '),
  companions: (file, { type, with: named }, around) =>
    findCompanions({ file, type, named }, around),
  async run(_, settings, { file, companions = [], warn }) {
    const { dataset: wanted } = settings;
    const type = settings.unreadType || settings.type;
    const opened = openFile(file!.bytes, { ...settings, type, file: file!.path, companions }, warn);
    await opened.prepare();
    const read = opened.read();
    const all = settings.volume && read.every(isTable) ? joinLayers(read) : read;
    const unused = COLUMN_TEXT_SETTINGS.filter((name) => isSet(settings, name));
    if (all[0]?.format !== ascii.id && unused.length > 0) {
      warn({
        cause: `This is not column text, so it needs no ${unused.map(setting).join(' or ')}.`,
      });
    }
    if (settings.with.length > 0 && companions.length === 0) {
      warn({ cause: 'This file needs no other, so "Read with" is unused.' });
    }
    if (wanted !== undefined && wanted > all.length) {
      throw new Problem(
        `There is no dataset ${wanted}: the file has ${count(all.length, 'dataset')}.`,
        `Choose from 1 to ${all.length}.`,
      );
    }
    const joins = wanted === undefined && settings.blocks === 'joined';
    const datasets = joins ? joinBlocks(all) : all;
    const chosen = wanted === undefined ? datasets : [all[wanted - 1]!];
    return chosen.flatMap(({ tags, ...dataset }, index) =>
      byColumn(
        {
          tags: { ...(datasets.length > 1 && { dataset: String(wanted ?? index + 1) }), ...tags },
          value: withLengthUnit(shaped(dataset, settings, warn), settings.lengthUnit),
        },
        settings.columns,
      ),
    );
  },
});
