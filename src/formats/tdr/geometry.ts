import { newColumn } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import { coordinate, type Contact } from '../../data/region-mesh';
import { count } from '../../data/text';
import { conversionFactor } from '../../data/units';
import { MICRON_CONVENTION } from '../sentaurus/names';
import { Simplices } from '../device/simplices';
import { Structure, type Bulk } from '../sentaurus/structure';
import { quote } from '../text/lines';
import type { Group, Numbers } from './tree';

const [BULK, CONTACT] = [0, 1];
const [QUADRILATERAL, POLYGON] = [3, 4];
/** By element code. A polygon starts with its own count of corners. */
const CORNERS = [1, 2, 3, 4, undefined, 4];
const DIMENSIONS = [0, 1, 2, 2, 2, 3];

export interface FileRegion {
  readonly group: Group;
  readonly name: string;
  /** Its place among the bulk regions, if it is one. */
  readonly bulk?: number;
  readonly elementCount: number;
  /** Where the region numbers its own vertices: the file's number for each. */
  readonly vertexMap?: Numbers;
}

export interface Geometry {
  readonly structure: Structure;
  readonly regions: readonly FileRegion[];
}

/** In microns. */
export function coordinatesOf(geometry: Group): Quantity[] {
  const dimension = geometry.number('dimension') ?? 0;
  if (![1, 2, 3].includes(dimension)) throw geometry.fault('The dimension is not 1, 2 or 3.');
  const stored = geometry.needNumbers('vertex');
  const points = geometry.needNumbers('number of vertices')[0] ?? 0;
  if (!Number.isInteger(points) || stored.length !== points * dimension) {
    throw geometry.fault(
      `There are ${count(stored.length, 'coordinate')} for ${count(points, 'vertex', 'vertices')} in ${dimension}D.`,
    );
  }
  const unit = geometry.text('unit:name');
  const factor = unit === '' ? 1 : conversionFactor(unit, 'um');
  if (factor === undefined)
    throw geometry.fault(`The unit of the coordinates, ${quote(unit)}, is not a known length.`);
  return Array.from({ length: dimension }, (_, axis) => {
    const values = newColumn(points);
    // Adding zero turns -0 into 0.
    for (let at = 0; at < points; at++) values[at] = stored[at * dimension + axis]! * factor + 0;
    return coordinate('xyz'[axis]!, values, 'um', unit === '' ? MICRON_CONVENTION : undefined);
  });
}

export function readGeometry(geometry: Group, coordinates: readonly Quantity[]): Geometry {
  const axes = coordinates.map(({ values }) => values);
  const bulks: Bulk[] = [];
  const contacts: Contact[] = [];
  const regions = geometry.numbered('region', 'number of regions').map((group, at): FileRegion => {
    const name = group.text('name') || `region_${at}`;
    const type = group.needNumbers('type')[0];
    const isElectrode = type === CONTACT && axes.length === 2;
    if (type !== BULK && !isElectrode) return { group, name, elementCount: 0 };

    const vertexMap = group.numbers('vertex index map');
    const simplices = new Simplices(axes);
    let elementCount = 0;
    forEachElement(group, vertexMap, (code, corners) => {
      const source = elementCount++;
      if (DIMENSIONS[code]! > axes.length)
        throw group.fault(`A ${axes.length}D region holds a ${DIMENSIONS[code]}D element.`);
      if (DIMENSIONS[code] !== (isElectrode ? 1 : axes.length)) return;
      if (code === POLYGON) simplices.addPolygon(source, [corners]);
      else if (code === QUADRILATERAL) simplices.addQuadrilateral(source, corners);
      else simplices.add(source, corners);
    });
    const { elements, sources } = simplices;
    if (isElectrode) {
      contacts.push({ name, edges: elements });
      return { group, name, elementCount };
    }
    const bulk = bulks.push({ name, material: group.text('material'), elements, sources }) - 1;
    return { group, name, bulk, elementCount, vertexMap };
  });
  return { structure: new Structure(coordinates, bulks, contacts), regions };
}

function forEachElement(
  region: Group,
  vertexMap: Numbers | undefined,
  visit: (code: number, corners: readonly number[]) => void,
): void {
  region.numbered('elements', 'number of parts').forEach((part, number) => {
    const stream = region.needNumbers(`elements_${number}`);
    let found = 0;
    for (let at = 0; at < stream.length; found++) {
      const code = stream[at++]!;
      if (DIMENSIONS[code] === undefined) {
        throw part.fault(
          `Element ${found} is of type ${code}, whose layout is not known.`,
          'Mesh with triangles or tetrahedra only, or save the structure as DF-ISE text.',
        );
      }
      const size = CORNERS[code] ?? stream[at++] ?? 0;
      if (!(size > 0 && at + size <= stream.length))
        throw part.fault(`The list ends inside element ${found}.`);
      const corners: number[] = [];
      for (const end = at + size; at < end; at++)
        corners.push(vertexMap ? (vertexMap[stream[at]!] ?? -1) : stream[at]!);
      visit(code, corners);
    }
    const promised = part.number('number of elements') ?? found;
    if (promised !== found)
      throw part.fault(`The list promises ${count(promised, 'element')}, but has ${found}.`);
  });
}
