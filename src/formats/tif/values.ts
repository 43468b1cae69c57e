import { mapColumn } from '../../data/columns';
import { Problem, type Warn } from '../../data/diagnostics';
import { canonicalMaterial, isInsulator } from '../../data/materials';
import type { RegionMesh } from '../../data/region-mesh';
import { count } from '../../data/text';
import { DAMAGED, type StructureRecords } from './records';

/** Potential and temperature have one value on both sides of an interface. */
const CONTINUOUS = ['v', 'T'];
const FIELD = ['Ex', 'Ey', 'em'];

export type Columns = [name: string, values: Float64Array][];

export function columnsAt({ names, values }: StructureRecords, rows: ArrayLike<number>): Columns {
  return names.map((name, at) => {
    const stored = values[at]!.view();
    return [name, mapColumn(rows, (row) => stored[row] ?? NaN)];
  });
}

/** The row of each point, if the file has just one for every point whatever its materials, as GSS's do. */
function soleRows({ rowsOf, rows, x }: StructureRecords): Map<number, number> | undefined {
  if (rows !== x.length) return undefined;
  const all = new Map([...rowsOf.values()].flatMap((each) => [...each]));
  return all.size === rows ? all : undefined;
}

/** Gives each vertex the values of its point in its region's material. */
export function vertexColumns(
  records: StructureRecords,
  mesh: RegionMesh,
  end: { place: string },
  warn: Warn,
): Columns {
  if (records.names.length === 0) return [];
  const { rowsOf } = records;
  const sole = soleRows(records);
  const rows: number[] = [];
  const borrowed: { vertex: number; isSemiconductor: boolean }[] = [];
  [...records.regions].forEach(([id, { material }], region) => {
    const key =
      [String(id), material].find((each) => rowsOf.has(each)) ??
      [...rowsOf.keys()].find((each) => canonicalMaterial(each) === canonicalMaterial(material));
    const own = rowsOf.get(key ?? '');
    for (const point of mesh.pointsOf[region]!) {
      const row = own?.get(point) ?? sole?.get(point);
      if (row === undefined) {
        const cause = `The file ends without the ${material} values of point ${records.idOfPoint.view()[point]}.`;
        throw new Problem(cause, DAMAGED, end);
      }
      if (!own?.has(point))
        borrowed.push({ vertex: rows.length, isSemiconductor: hasCarriers(material) });
      rows.push(row);
    }
  });

  const columns = columnsAt(records, rows);
  for (const [name, values] of columns.filter(([each]) => !CONTINUOUS.includes(each))) {
    for (const { vertex, isSemiconductor } of borrowed) {
      values[vertex] = isSemiconductor || FIELD.includes(name) ? NaN : 0;
    }
  }
  if (borrowed.length > 0) {
    warn({
      cause: `The file has values for only one side of its interfaces, at ${count(borrowed.length, 'point')}. The other side shares the potential; its field is missing, and in an insulator or electrode its densities are zero.`,
    });
  }
  return columns;
}

/** Unknown names are mostly compound semiconductors, so it is the others that are listed. */
export const hasCarriers = (material: string): boolean =>
  !isInsulator(material) && !['elec', 'gas', 'aluminum'].includes(canonicalMaterial(material));
