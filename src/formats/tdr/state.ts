import type { Fact } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { normalUnit } from '../../data/units';
import { regionFact } from '../sentaurus/names';
import type { Piece } from '../sentaurus/quantities';
import type { Contents } from '../sentaurus/structure';
import type { FileRegion, Geometry } from './geometry';
import type { Group, Numbers } from './tree';

const [ON_VERTICES, ON_ELEMENTS, ON_REGION] = [0, 3, 4];
const [SCALAR, VECTOR] = [0, 1];
const MOST_COMPONENTS = 9;
/** The solver's own notes for resuming a sweep. */
const INTERNAL = /^Extrapolation_/;

/** The quantities of one state. Its datasets lie in the state itself or, in 3D files, in each region. */
export function readState(
  state: Group,
  number: number,
  { structure, regions }: Geometry,
  warn: Warn,
): Contents {
  const datasets = [state, ...regions.map(({ group }) => group.child(`state_${number}`))].flatMap(
    (holder) => holder?.numbered('dataset') ?? [],
  );
  const promised = state.number('number of datasets') ?? 0;
  if (datasets.length < promised)
    throw state.fault(
      `The state promises ${count(promised, 'dataset')}, but has ${datasets.length}.`,
    );

  const pieces: Piece[] = [];
  const facts: Fact[] = [];
  const leftOut = new Set<string>();
  const unknown = new Set<string>();
  for (const dataset of datasets) {
    const name = dataset.text('name');
    if (INTERNAL.test(name)) continue;
    const region = regions[dataset.needNumbers('region')[0] ?? -1];
    if (!region) throw dataset.fault(`${name} belongs to a region that the file does not have.`);
    const location = dataset.number('location type');
    const shape = dataset.number('structure type');
    const unit = normalUnit(dataset.text('unit:name'));
    if (location === ON_REGION) {
      const values = storedValues(dataset).values;
      if (values.length === 1) facts.push(regionFact(region.name, name, values[0]!, unit));
      else unknown.add(name);
      continue;
    }
    if (region.bulk === undefined || (location !== ON_VERTICES && location !== ON_ELEMENTS)) {
      leftOut.add(name);
      continue;
    }

    const onCells = location === ON_ELEMENTS;
    const points = structure.pointsOf(region.bulk);
    const items = onCells ? region.elementCount : (region.vertexMap ?? points).length;
    const stated = dataset.number('number of values') ?? items;
    if (stated !== items)
      throw dataset.fault(
        `${name} has ${count(stated, 'value')}, but region "${region.name}" needs ${items}.`,
      );
    if (items === 0) continue;
    const { values, constant } = storedValues(dataset);
    const components = constant ? values.length : values.length / items;
    const rows = shape === VECTOR ? (dataset.number('number of rows') ?? components) : components;
    if (!Number.isInteger(components) || components < 1 || components !== rows)
      throw dataset.fault(
        `${name} has ${count(values.length, 'number')} for ${count(items, 'value')}.`,
      );
    // A scalar of several numbers is complex, in a layout that no file has shown.
    if (components > MOST_COMPONENTS || (shape === SCALAR && components > 1)) {
      unknown.add(name);
      continue;
    }
    const itemOf = onCells ? structure.bulks[region.bulk]!.sources : ownNumbers(region, points);
    const stride = constant ? 0 : components;
    pieces.push({
      name,
      kind: dataset.text('quantity') || name,
      unit,
      onCells,
      vector: shape === VECTOR && components <= 3,
      components,
      region: region.bulk,
      valueAt: (index, component) =>
        values[(itemOf ? itemOf[index]! : index) * stride + component]!,
    });
  }
  if (unknown.size > 0) {
    warn({
      cause: `Quantities stored in an unknown layout are not read: ${[...unknown].join(', ')}.`,
      remedy: 'Export them as columns of text from Sentaurus Visual.',
    });
  }
  return { pieces, facts, leftOut };
}

/** A dataset that is the same everywhere stores only its least value. */
function storedValues(dataset: Group): { values: Numbers; constant: boolean } {
  const values = dataset.numbers('values');
  if (values) return { values, constant: false };
  const least =
    dataset.number('constant values') === 1 &&
    (dataset.numbers('min vector') ?? dataset.numbers('min'));
  return { values: least || dataset.needNumbers('values'), constant: true };
}

/** The region's own number for each of its points, where that is not simply their order. */
function ownNumbers({ vertexMap }: FileRegion, points: Int32Array): Int32Array | undefined {
  if (!vertexMap || vertexMap.every((point, at) => point === points[at])) return undefined;
  const numberOf = new Map(Array.from(vertexMap, (point, at) => [point, at]));
  return points.map((point) => numberOf.get(point)!);
}
