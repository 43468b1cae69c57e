import { mapColumn, toIndices } from '../data/columns';
import type { Curve, Field, Quantity } from '../data/dataset';
import { Problem } from '../data/diagnostics';
import { materialFilter, NO_MATERIAL } from '../data/materials';
import { describeDevice } from './cells';
import type { Interpolation } from './cells/interpolation';
import { chainChords, findChords } from './cut/chords';
import { curveThrough } from './cut/curve';
import { layRuler, type CutLine } from './cut/ruler';
import { placeSamples } from './cut/samples';

export { cutInterface, interfacePaths, type InterfaceCut } from './cut/interface';
export { cutPolyline } from './cut/polyline';
export type { CutLine, Interpolation };

const GAP = -1;

/** Every quantity of a field along a line, with a sample at each edge that the line crosses. */
export function cutField(
  field: Field,
  line: CutLine,
  interpolation: Interpolation = 'linear',
): Curve {
  const ruler = layRuler(field, line);
  const stretches = chainChords(findChords(field, ruler), ruler);
  if (stretches.length === 0) {
    throw new Problem(`The cutline ${ruler.along} misses the device.`, describeDevice(field));
  }
  const samples = placeSamples(field, stretches, ruler.tolerance);
  const curve = curveThrough(field, samples, ruler, interpolation);
  return 'x' in line ? { ...curve, top: field.yDown ? 'first' : 'last' } : curve;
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
