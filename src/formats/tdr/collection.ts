import type { Dataset, Fact } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import type { Volume } from '../../data/volume';
import { cornerTable, NO_CONTENTS, warnOfTransformation } from '../sentaurus/structure';
import { decodeText } from '../text/encoding';
import { coordinatesOf, readGeometry } from './geometry';
import { readState } from './state';
import type { Group } from './tree';

const FORMAT = 'tdr';
const [BOUNDARY, MESH] = [0, 1];
const EXPORT = 'Save curves as .plt or .plx, or export columns of text from Sentaurus Visual.';

/** A dataset for each state of each mesh. Outlines count only in a file that has no mesh. */
export function readCollection(root: Group, warn: Warn): (Dataset | Volume)[] {
  const collection = root.child('collection');
  if (!collection) {
    throw new Problem(
      'This is an HDF5 or Alembic file, but not a TDR: it has no group "collection".',
      'Export the data as columns of text from the program that wrote it.',
    );
  }
  if (collection.number('encryption mode'))
    throw new Problem('This TDR file is encrypted.', 'Save it again with no encryption.');

  const all = collection.numbered('geometry', 'number of geometries');
  const [outlines, meshes] = [BOUNDARY, MESH].map((type) =>
    all.filter((geometry) => geometry.number('type') === type),
  ) as [Group[], Group[]];
  const chosen = meshes.length > 0 ? meshes : outlines;
  const unread = describeUnread(collection, chosen, all.length - meshes.length - outlines.length);
  if (chosen.length === 0)
    throw new Problem(
      unread
        ? `This TDR file holds no mesh, only ${unread}, whose layout is not known.`
        : 'This TDR file holds no mesh.',
      EXPORT,
    );
  if (unread)
    warn({ cause: `The file also holds ${unread}, whose layout is not known.`, remedy: EXPORT });

  const facts = writerFacts(collection);
  return chosen.flatMap((geometry) =>
    datasetsOf(geometry, facts, warn).map((dataset) =>
      chosen.length > 1 ? { ...dataset, name: geometry.text('name') || dataset.name } : dataset,
    ),
  );
}

function describeUnread(
  collection: Group,
  geometries: readonly Group[],
  otherGeometries: number,
): string {
  const holders = [collection, ...geometries.flatMap((geometry) => geometry.numbered('state'))];
  const plots = holders
    .flatMap((holder) => [holder.number('number of plots'), holder.number('number of xy plots')])
    .reduce<number>((sum, amount = 0) => sum + amount, 0);
  const others =
    otherGeometries + (collection.number('number of geometric column geometries') ?? 0);
  return [
    plots > 0 && count(plots, 'X-Y plot'),
    others > 0 &&
      `${count(others, 'geometry', 'geometries')} of another kind, such as a tensor grid`,
  ]
    .filter(Boolean)
    .join(' and ');
}

function writerFacts(collection: Group): Fact[] {
  const text = decodeText(Uint8Array.from(collection.child('pi')?.numbers('data') ?? []));
  const writer = /([A-Za-z][^;]*);([^;]*)/.exec(text);
  return writer
    ? [{ name: 'Written by', value: `${writer[1]} ${writer[2]}`.trim(), unit: '' }]
    : [];
}

function datasetsOf(group: Group, facts: readonly Fact[], warn: Warn): (Dataset | Volume)[] {
  const moved = group.child('transformation');
  warnOfTransformation(moved?.numbers('A') ?? [], moved?.numbers('b') ?? [], warn);
  const yIsDepth = group.child('reference coordinate system')?.number('ncsx_in_rcs') === 1;
  // Other tools set the same flag whichever way the user drew the device.
  const xIsDepth =
    !yIsDepth && facts.some(({ value }) => String(value).startsWith('Sentaurus Process'));
  const coordinates = coordinatesOf(group).map((axis, at) =>
    at === 0 && xIsDepth ? { ...axis, label: 'Depth x' } : axis,
  );
  if (group.number('type') === BOUNDARY && coordinates.length === 3)
    return [cornerTable(FORMAT, coordinates, warn)];

  const geometry = readGeometry(group, coordinates);
  const states = group
    .numbered('state', 'number of states')
    .map((state, at) => readState(state, at, geometry, warn));
  return (states.length > 0 ? states : [NO_CONTENTS]).map((contents, at) => {
    const dataset = geometry.structure.dataset(
      FORMAT,
      { ...contents, facts: [...facts, ...contents.facts] },
      yIsDepth,
      warn,
    );
    return states.length > 1
      ? { ...dataset, tags: { state: String(at + 1), ...dataset.tags } }
      : dataset;
  });
}
