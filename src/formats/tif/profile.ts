import { toColumn, toIndices } from '../../data/columns';
import type { Curve } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { coordinate } from '../../data/region-mesh';
import { varies } from '../device/quantities';
import { DAMAGED, type StructureRecords } from './records';
import { columnsAt, type Columns } from './values';

/** A structure with values but no triangles, along the one coordinate that varies. */
export function readProfile(
  records: StructureRecords,
  end: { place: string },
  warn: Warn,
): Pick<Curve, 'x' | 'materials'> & { columns: Columns } {
  const axes = [records.x.view(), records.y.view()].filter((values) => varies({ values }));
  if (axes.length !== 1 || records.rows === 0) {
    throw new Problem('The file ends before any triangles ("t" lines).', DAMAGED, end);
  }
  const depths = axes[0]!;
  // In the older form the key is a region's number, and 0 is the ambient.
  const layers = [...records.rowsOf].filter(([key]) => key !== '0');
  const atPoint = Array.from(depths, () => [] as { layer: number; row: number }[]);
  layers.forEach(([, rows], layer) =>
    rows.forEach((row, point) => atPoint[point]!.push({ layer, row })),
  );
  const lacking = atPoint.findIndex(
    ({ length }, point) => length === 0 && !records.rowsOf.get('0')?.has(point),
  );
  if (lacking >= 0) {
    const cause = `The file ends without the values of point ${records.idOfPoint.view()[lacking]}.`;
    throw new Problem(cause, DAMAGED, end);
  }

  const points = [...depths.keys()].sort((a, b) => depths[a]! - depths[b]!);
  const rows: { depth: number; layer: number; row: number }[] = [];
  for (const point of points) {
    // At an interface, the layer that is ending comes first.
    const above = rows.at(-1)?.layer;
    const sides = atPoint[point]!.sort(
      (a, b) => Number(b.layer === above) - Number(a.layer === above),
    );
    rows.push(...sides.map((side) => ({ ...side, depth: depths[point]! })));
  }
  warn({
    cause: 'The file has no triangles, so it was read as a 1D profile. That layout is unverified.',
    remedy: "Check the values against the simulator's own printout before using them.",
  });
  const positions = toColumn(rows.map(({ depth }) => depth));
  return {
    x: { ...coordinate('x', positions, 'um'), label: 'Depth' },
    materials: {
      names: layers.map(([key]) => records.regions.get(Number(key))?.material ?? key),
      of: toIndices(rows.map(({ layer }) => layer)),
    },
    columns: columnsAt(
      records,
      rows.map(({ row }) => row),
    ),
  };
}
