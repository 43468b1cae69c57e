import { mapColumn, toColumn, toIndices } from '../data/columns';
import type { Curve, Field, Quantity } from '../data/dataset';
import { Problem } from '../data/diagnostics';
import { materialFilter, NO_MATERIAL } from '../data/materials';
import { describeDevice } from './cells';
import { chainChords, findChords } from './cut/chords';
import { layRuler, type CutLine } from './cut/ruler';
import { placeSamples, valueAt } from './cut/samples';

export type { CutLine };

const GAP = -1;

/** Every quantity of a field along a line, with a sample at each edge that the line crosses. */
export function cutField(field: Field, line: CutLine): Curve {
  const ruler = layRuler(field, line);
  const stretches = chainChords(findChords(field, ruler), ruler);
  if (stretches.length === 0) {
    throw new Problem(`The cutline ${ruler.along} misses the device.`, describeDevice(field));
  }
  const samples = placeSamples(field, stretches, ruler.tolerance);
  const sampled = (quantity: Quantity): Quantity => {
    const { onCells: _, ...rest } = quantity;
    return { ...rest, values: toColumn(samples.map((at) => valueAt(field, quantity, at))) };
  };
  return {
    kind: 'curve',
    name: field.name,
    format: field.format,
    points: samples.length,
    x: { ...ruler.axis, values: toColumn(samples.map(({ position }) => position)) },
    quantities: field.quantities.map(sampled),
    current: field.current,
    along: ruler.along,
    ...(field.materials && {
      materials: {
        names: field.materials.names,
        of: toIndices(samples.map(({ chord }) => chord?.material ?? NO_MATERIAL)),
      },
    }),
  };
}

/** The rows of one material, with a gap between its separate pieces. Empty keeps everything. */
export function keepMaterial(curve: Curve, material: string): Curve {
  if (material === '') return curve;
  const kept = materialFilter(curve, material);
  const { names, of } = curve.materials!;
  const positions = curve.x.values;
  const rows: number[] = [];
  for (let row = 0; row < positions.length; row++) {
    if (!kept(row)) continue;
    if (rows.length > 0 && rows.at(-1) !== row - 1) rows.push(GAP);
    rows.push(row);
  }
  const x = {
    ...curve.x,
    values: mapColumn(rows, (row, at) =>
      row === GAP ? (positions[rows[at - 1]!]! + positions[rows[at + 1]!]!) / 2 : positions[row]!,
    ),
  };
  const thinned = (quantity: Quantity): Quantity =>
    quantity === curve.x
      ? x
      : { ...quantity, values: mapColumn(rows, (row) => quantity.values[row] ?? NaN) };
  return {
    ...curve,
    points: rows.length,
    x,
    quantities: curve.quantities.map(thinned),
    materials: { names, of: toIndices(rows.map((row) => of[row] ?? NO_MATERIAL)) },
  };
}
