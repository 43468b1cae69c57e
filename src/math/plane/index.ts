import { mapColumn, rangeOf, toColumn, toIndices } from '../../data/columns';
import type { Field, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { PLANE_FACT, type Volume } from '../../data/volume';
import { samplerOf } from '../cells/interpolation';
import { describeVolume } from '../volume-cells';
import { warnOfCurvature } from './curvature';
import { layFrame, type Plane } from './frame';
import { gridSection } from './grid-section';
import { meshSection } from './mesh-section';
import { valueAt, type Crossing } from './section';

export type { Plane };

/** Every quantity of a volume on a plane, with a vertex at each edge that the plane crosses. */
export function cutVolume(volume: Volume, plane: Plane, warn: Warn): Field {
  const frame = layFrame(volume, plane);
  const { fixed, offsets, description } = frame;
  const section =
    volume.cells.kind === 'lattice' && fixed !== undefined
      ? gridSection(volume, volume.cells, fixed, offsets)
      : meshSection(volume, frame, warn);
  if (!section) {
    const { min = NaN, max = NaN } = rangeOf(offsets) ?? {};
    const fault = min === 0 || max === 0 ? 'only touches an edge or a corner of' : 'misses';
    throw new Problem(`The plane ${description} ${fault} the device.`, describeVolume(volume));
  }
  warnOfCurvature(volume, section, warn);

  const { cells, crossings, solids } = section;
  const read = ({ values }: Quantity, crossing: Crossing): number => valueAt(values, crossing);
  const sampled = (quantity: Quantity): Quantity => ({
    ...quantity,
    values: quantity.onCells
      ? mapColumn(solids, (solid) => quantity.values[solid]!)
      : toColumn(crossings.map(samplerOf(volume.quantities, quantity, read))),
  });
  return {
    kind: 'field',
    name: volume.name,
    format: volume.format,
    points: cells.kind === 'mesh' ? new Set(cells.pointOf).size : crossings.length,
    x: sampled(frame.across),
    y: sampled(frame.down),
    cells,
    quantities: volume.quantities.map(sampled),
    current: volume.current,
    yDown: volume.yDown && fixed !== 1,
    facts: [
      ...(volume.facts ?? []).filter(({ name }) => name !== PLANE_FACT),
      { name: PLANE_FACT, value: description, unit: '' },
    ],
    ...(volume.materials && {
      materials: { ...volume.materials, of: toIndices(section.materials) },
    }),
  };
}
