import { rangeOf } from '../../data/columns';
import { matchQuantity } from '../../data/names';
import type { Volume } from '../../data/volume';
import type { Params } from '../../graph/params';

const SLAB = 0.1;
/** Another axis must show this much more than z to take its place. */
const CLEARLY_MORE = 1.5;

/** The settings of a middle plane that has something to show: a plane of symmetry often has not. */
export function middlePlaneOf(volume: Volume): Params {
  const quantity = matchQuantity(volume.quantities, volume.current);
  if (!quantity || quantity.onCells) return {};
  const spreadAcross = (axis: 'x' | 'y' | 'z'): number => {
    const { values } = volume[axis];
    const { min = 0, max = 0 } = rangeOf(values) ?? {};
    const inSlab = quantity.values.filter(
      (_, at) => Math.abs(values[at]! - (min + max) / 2) <= SLAB * (max - min),
    );
    const range = rangeOf(inSlab) ?? rangeOf(quantity.values);
    return range ? range.max - range.min : 0;
  };
  const [x, y, z] = [spreadAcross('x'), spreadAcross('y'), spreadAcross('z')];
  return Math.max(x, y) > CLEARLY_MORE * z ? { axis: x > y ? 'x' : 'y' } : {};
}
