import type { Field } from '../../data/dataset';
import { pickQuantity } from '../../data/names';
import { factorBetween } from '../../data/units';
import type { Lineage } from '../../graph/lineage';
import { semiconductorsOf } from '../../math/contour/outlines';
import { materialsMapped } from '../../plot/figure/map-materials';
import { pastIdle } from './chain';
import { columnText, fieldRows, headingFor } from './column-file';
import type { Draft, Subkeys } from './draft';
import { fold, type Folded } from './fold';
import { originOf } from './origin';
import { Unsayable } from './unsayable';

/** The subkeys for an item that a figure shows as `shown`, with its quantity times `sign`. */
export function foldField(
  item: Lineage,
  shown: Field,
  sign: number,
  draft: Draft,
): Folded | Unsayable {
  const given = item.value as Field;
  const [quantity] = shown.quantities;
  if (!quantity) return foldMesh(item, draft);
  const own = pickQuantity(given, quantity.name);
  const factors = [
    factorBetween(given.x.unit, shown.x.unit)!,
    factorBetween(given.y.unit, shown.y.unit)!,
    factorBetween(own.unit, quantity.unit)! * sign,
  ];
  return fold({ item, columns: [0, 1, own.name], factors }, draft.destination);
}

function foldMesh(item: Lineage, draft: Draft): Folded | Unsayable {
  try {
    return { origin: originOf(pastIdle(item), undefined, draft.destination), changes: {} };
  } catch (error) {
    if (error instanceof Unsayable) return error;
    throw error;
  }
}

/** Writes a field, which holds only the quantity that is shown, as X-Y-Z columns. */
export function fieldInFile(field: Field, name: string, reason: string, draft: Draft): Subkeys {
  const values = new Float64Array(field.x.values.length);
  const [quantity = { name: 'zero', aliases: [], unit: '', hints: {}, values }] = field.quantities;
  const file = draft.addFile(() => {
    const rows = fieldRows(
      field,
      quantity,
      materialsMapped(field, quantity),
      semiconductorsOf(field),
    );
    const columns = { x: field.x, y: field.y, z: quantity };
    return columnText(
      (['x', 'y', 'z'] as const).map((axis) => ({
        heading: headingFor(columns[axis]),
        cells: rows.map((row) => row[axis]),
      })),
    );
  });
  draft.note(`${name} goes to a column file, because ${reason}.`);
  const losses = [
    quantity.onCells && "Each cell's value stands at its centre, and is interpolated from there.",
    field.cells.kind === 'mesh' &&
      'Its points are joined by new triangles, so values between them differ, and holes and concave edges are filled in.',
    field.materials &&
      "It has no materials, outlines, contacts or junctions, and where materials meet it keeps one value, a semiconductor's if there is one.",
  ].filter(Boolean);
  if (losses.length > 0) draft.note(`${name} is then only X-Y-Z points. ${losses.join(' ')}`);
  return { DATAFILE: file, DATAFILE_TYPE: 'ASCII', COL_X: 1, COL_Y: 2, COL_Z: 3 };
}

/** Outside an overlay, only column text takes factors, and nothing takes expressions. */
export const needsOverlay = ({ origin, changes }: Folded): boolean =>
  Object.entries(changes).some(
    ([key, value]) =>
      value !== false && (key.endsWith('EXPRESSION') || origin.subkeys.DATAFILE_TYPE !== 'ASCII'),
  );
