import type { Volume } from '../../data/volume';
import { forEachSolid } from '../volume-cells';

/**
 * Single precision makes a flat face rough, and a plane along it would weave in and out of the
 * device. Puts into the plane each face that lies wholly within `noise` of it.
 */
export function flattenNoisyFaces(
  volume: Volume,
  offsets: Float64Array,
  noise: number,
): Float64Array {
  if (volume.cells.kind !== 'tetrahedra') return offsets;
  if (!offsets.some((offset) => offset !== 0 && Math.abs(offset) <= noise)) return offsets;
  const flattened = offsets.slice();
  let isMeshThatFine = false;
  forEachSolid(volume, (corners) => {
    const near = corners.filter((vertex) => Math.abs(offsets[vertex]!) <= noise);
    if (near.length === 4) isMeshThatFine = true;
    if (near.length === 3) for (const vertex of near) flattened[vertex] = 0;
  });
  return isMeshThatFine ? offsets : flattened;
}
