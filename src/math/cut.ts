import type { Curve, Field } from '../data/dataset';
import { Problem } from '../data/diagnostics';
import { materialFilter } from '../data/materials';
import { describeDevice } from './cells';
import type { Interpolation } from './cells/interpolation';
import { chainChords, findChords } from './cut/chords';
import { curveThrough } from './cut/curve';
import { layRuler, type CutLine } from './cut/ruler';
import { placeSamples } from './cut/samples';
import { rowsFrom, takeRows, withGaps } from './rows';
import { topOf, withTopNoted } from './wafer-top';

export { cutInterface, interfacePaths, type InterfaceCut } from './cut/interface';
export { cutPolyline } from './cut/polyline';
export type { CutLine, Interpolation };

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
  const { axis, end } = topOf(field);
  const descends = (axis === 'y' ? 'x' : 'y') in line;
  return descends ? { ...curve, top: end === 'lowest' ? 'first' : 'last' } : curve;
}

/** The rows of one material, with a gap between its separate pieces. Empty keeps everything. */
export function keepMaterial(curve: Curve, material: string): Curve {
  if (material === '') return curve;
  const kept = materialFilter(curve, material);
  return takeRows(withTopNoted(curve), withGaps(rowsFrom(0, curve.x.values.length).filter(kept)));
}
