import { rangeOf } from '../../data/columns';
import { Problem } from '../../data/diagnostics';
import { pickQuantity } from '../../data/names';
import { coordinatesOf, type Volume } from '../../data/volume';
import type { Params } from '../../graph/params';
import { extentOf } from '../../math/cells';
import { cutVolume } from '../../math/plane';

/** Three trial cuts of a larger mesh would hold up its opening. */
const MOST_POINTS = 100_000;
/** Another axis must show this much more than z to take its place. */
const CLEARLY_MORE = 1.5;

function spreadAcross(volume: Volume, axis: number): number {
  const point = coordinatesOf(volume)
    .map(extentOf)
    .map(({ min, max }) => (min + max) / 2) as [number, number, number];
  const normal = [Number(axis === 0), Number(axis === 1), Number(axis === 2)] as const;
  try {
    const range = rangeOf(pickQuantity(cutVolume(volume, { point, normal }, () => {})).values);
    return range ? range.max - range.min : 0;
  } catch (error) {
    if (error instanceof Problem) return -Infinity;
    throw error;
  }
}

/** The settings of a middle plane that has something to show: a plane of symmetry often has not. */
export function middlePlaneOf(volume: Volume): Params {
  if (volume.cells.kind !== 'lattice' && volume.points > MOST_POINTS) return {};
  const [x, y, z] = [0, 1, 2].map((axis) => spreadAcross(volume, axis)) as [number, number, number];
  return Math.max(x, y) > CLEARLY_MORE * z ? { axis: x > y ? 'x' : 'y' } : {};
}
