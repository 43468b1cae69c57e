import type { Dataset, DatasetBase, Fact, Field, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { coordinate, RegionMesh, type Contact } from '../../data/region-mesh';
import { count, typedNumber } from '../../data/text';
import { electricField } from '../device/electric-field';
import { withCarrierHints } from '../device/hints';
import { contactEdges } from '../device/outline';
import { withCode } from '../device/quantities';
import { biasTags, terminalFacts, type Terminal } from '../device/terminals';
import { currentDensity } from '../device/vectors';
import { warnOfMissing } from '../text/missing';
import { readProfile } from './profile';
import { derivedDoping, nameQuantities, warnOfHiddenAliases } from './quantities';
import { DAMAGED, type StructureRecords } from './records';
import { hasCarriers, vertexColumns, type Columns } from './values';

export const TIF = 'tif';

function terminalsOf({ single, electrodes }: StructureRecords, warn: Warn): Terminal[] {
  const record = single.get('db');
  if (!record) return [];
  const [promised = NaN, , ...state] = record.words.map((word) => typedNumber(word) ?? NaN);
  if (state.length !== 3 * promised || promised !== electrodes.length || state.some(Number.isNaN)) {
    warn({
      place: record.place,
      cause: `The "db" line does not have three numbers for each of ${count(electrodes.length, 'electrode')}, so its biases and currents are unread.`,
    });
    return [];
  }
  return electrodes.map(({ name }, at) => ({
    suffix: `(${name})`,
    applied: state[3 * at]!,
    voltage: state[3 * at + 1]!,
    current: state[3 * at + 2]!,
  }));
}

function contactsOf({ electrodes, regions, edges }: StructureRecords): Contact[] {
  return electrodes.map(({ name, region, edges: ids }) => {
    const ends = ids.flatMap((id) => edges.get(id) ?? []);
    if (!(region > 0)) return { name, edges: ends };
    // GSS gives 1 as the region of every electrode, but names the two alike.
    const namesake = [...regions.values()].find(
      (each) => each.name === name && !hasCarriers(each.material),
    );
    const { triangles = [] } = namesake ?? regions.get(region) ?? {};
    return { name, edges: [...ends, ...contactEdges(triangles, () => true)] };
  });
}

/** Only plain 2D coordinates have been seen, and derived currents would be wrong in any others. */
function isCartesian({ single }: StructureRecords, warn: Warn): boolean {
  const record = single.get('cd');
  if (!record || record.words.some((word) => /^cart[12]D$/i.test(word))) return true;
  warn({
    place: record.place,
    cause:
      'The coordinate system is not cart2D, but is drawn as that. Currents may be in A instead of A/µm, and no current density is derived.',
  });
  return false;
}

function describe(records: StructureRecords, columns: Columns, warn: Warn): DatasetBase {
  const stored = nameQuantities(columns, records.units);
  const quantities = [...stored, ...derivedDoping(stored)];
  warnOfHiddenAliases(quantities, warn);
  const terminals = terminalsOf(records, warn);
  const writer = records.single.get('h')?.words.join(' ');
  const facts: Fact[] = [
    ...terminalFacts(terminals, 'A/um'),
    ...(writer ? [{ name: 'Header', value: writer, unit: '' }] : []),
  ];
  const potential = withCode(quantities, 'POTENTIAL');
  const isSolved = potential?.values.some((value) => value !== 0);
  const first = (isSolved ? potential : withCode(quantities, 'NET_DOPING')) ?? quantities[0];
  return {
    name: 'structure',
    format: TIF,
    points: records.x.length,
    quantities,
    current: first?.name ?? '',
    facts,
    ...(terminals.length > 0 && { tags: biasTags(terminals) }),
  };
}

/** Those components of the field and the current that the file does not hold itself. */
function derivedVectors(device: Field, cartesian: boolean): Quantity[] {
  const { quantities, materials } = device;
  const [potential, flow] = ['POTENTIAL', 'CUR_POT'].map((code) => withCode(quantities, code));
  const conducts = (region: number): boolean => hasCarriers(materials!.names[region]!);
  return [
    ...(potential?.unit === 'V' ? electricField(device, potential.values) : []),
    ...(flow?.unit === 'A/um' && cartesian
      ? currentDensity(device, flow.values, { conducts })
      : []),
  ].filter(({ name }) => !withCode(quantities, name));
}

function checkWhole(records: StructureRecords, end: { place: string }, warn: Warn): void {
  const { elements, lastNeighbour, flattened, rows, values } = records;
  if (lastNeighbour > elements) {
    const cause = `The file has ${count(elements, 'element')}, but one of them borders on number ${lastNeighbour}.`;
    if (rows === 0) throw new Problem(cause, DAMAGED, end);
    warn({ cause, remedy: 'Check the mesh for holes.' });
  }
  if (flattened > 0)
    warn({
      cause: `${count(flattened, 'element has', 'elements have')} no point at a corner, and so no place in the mesh.`,
    });
  const missing = values.reduce(
    (sum, column) => sum + column.view().filter(Number.isNaN).length,
    0,
  );
  warnOfMissing(missing, warn);
}

/** `end` is the last line, where whatever is lacking should have been. */
export function structureOf(
  records: StructureRecords,
  end: { place: string },
  warn: Warn,
): Dataset {
  checkWhole(records, end, warn);
  if (records.elements === records.flattened) {
    const { columns, ...profile } = readProfile(records, end, warn);
    return { ...describe(records, columns, warn), ...profile, kind: 'curve' };
  }
  const mesh = new RegionMesh(
    [coordinate('x', records.x.view(), 'um'), coordinate('y', records.y.view(), 'um')],
    [...records.regions.values()].map(({ triangles, ...region }) => ({
      ...region,
      elements: triangles,
    })),
  );
  const device = mesh.dataset({
    ...describe(records, vertexColumns(records, mesh, end, warn), warn),
    yDown: true,
    contacts: contactsOf(records),
  }) as Field;
  const derived = derivedVectors(device, isCartesian(records, warn));
  return { ...device, quantities: withCarrierHints([...device.quantities, ...derived]) };
}
