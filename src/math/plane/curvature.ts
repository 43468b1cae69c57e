import { rangeOf } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { shortNumber } from '../../data/text';
import { coordinatesOf, type Volume } from '../../data/volume';
import { between } from '../cells';
import { boxCorners } from '../volume-cells';
import { valueAt, type Section } from './section';

/** As a share of the quantity's range on the cut. */
const NOTICEABLE = 0.01;

/** On an oblique plane trilinear values are curved, and triangles are flat. Says so if it shows. */
export function warnOfCurvature(volume: Volume, section: Section, warn: Warn): void {
  const { cells, crossings, solids } = section;
  const lattice = volume.cells;
  if (lattice.kind !== 'lattice' || cells.kind !== 'mesh') return;
  const onCut = ({ values }: Quantity): number[] => crossings.map((at) => valueAt(values, at));
  const centre = (values: readonly number[], triangle: number): number =>
    cells.triangles
      .subarray(3 * triangle, 3 * triangle + 3)
      .reduce((mean, vertex) => mean + values[vertex]! / 3, 0);
  const axes = coordinatesOf(volume);
  const places = axes.map(onCut);
  const boxes = solids.map((solid, triangle) => {
    const corners = boxCorners(lattice, solid);
    const fractions = axes.map(({ values }, axis) => {
      const [low, high] = [values[corners[0]!]!, values[corners[7]!]!];
      return (centre(places[axis]!, triangle) - low) / (high - low);
    });
    return { corners, fractions };
  });

  for (const quantity of volume.quantities.filter(({ onCells, parts }) => !onCells && !parts)) {
    const flat = onCut(quantity);
    const { min = 0, max = 0 } = rangeOf(flat) ?? {};
    let worst = 0;
    boxes.forEach(({ corners, fractions }, triangle) => {
      const blend = (axis: number, corner: number): number =>
        axis < 0
          ? quantity.values[corners[corner]!]!
          : between(blend(axis - 1, corner), blend(axis - 1, corner + 2 ** axis), fractions[axis]!);
      worst = Math.max(worst, Math.abs(blend(2, 0) - centre(flat, triangle)) || 0);
    });
    const { min: least = 0, max: most = 0 } = rangeOf(quantity.values) ?? {};
    const rounding = 1e-9 * Math.max(-least, most);
    if (worst <= NOTICEABLE * (max - min) + rounding) continue;
    warn({
      cause: `The lattice is coarse for an oblique plane: inside a cell, ${quantity.name} differs from its trilinear value by about ${shortNumber(worst, 2)}.`,
      remedy: 'Use a finer lattice, or cut at x, y or z, which is exact.',
    });
  }
}
