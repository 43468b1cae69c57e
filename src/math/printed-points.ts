import type { Dataset, Quantity } from '../data/dataset';
import { coordinatesOf, type Volume } from '../data/volume';
import { forEachCell, materialCorner } from './cells';
import { forEachSolid, meanAt } from './volume-cells';

interface Group {
  readonly material?: string;
  readonly rows: number[];
}

interface Points {
  /** For each coordinate, its value at each of the quantity's rows. */
  readonly places: readonly Float64Array[];
  readonly groups: readonly Group[];
}

/** Where a quantity's values stand, and the order to list them in. */
export function printedPoints(data: Dataset | Volume, { values, onCells }: Quantity): Points {
  const axes = coordinatesOf(data);
  const places = axes.map((axis) => (onCells ? new Float64Array(values.length) : axis.values));
  const vertexOf = Array.from(values, (_, row) => row);
  if (onCells) {
    const decisive = materialCorner(data);
    const visit = (corners: readonly number[], cell: number): void => {
      axes.forEach((axis, k) => (places[k]![cell] = meanAt(axis, corners)));
      vertexOf[cell] = decisive(corners);
    };
    if (data.kind === 'field') forEachCell(data, visit);
    if (data.kind === 'volume') forEachSolid(data, visit);
  }

  // The order of a curve or a grid is its shape. That of a mesh is free to go by material.
  const isMesh = data.kind !== 'curve' && ['mesh', 'tetrahedra'].includes(data.cells.kind);
  const groups: Group[] = [];
  vertexOf.forEach((vertex, row) => {
    const material = data.materials && (data.materials.names[data.materials.of[vertex]!] ?? 'none');
    let group = isMesh ? groups.find((each) => each.material === material) : groups.at(-1);
    if (!group || group.material !== material) groups.push((group = { material, rows: [] }));
    group.rows.push(row);
  });
  return { places, groups };
}
