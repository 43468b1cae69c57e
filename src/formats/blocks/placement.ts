import { rangeOf } from '../../data/columns';
import type { Axis } from './block';
import { turnOf } from './split-cells';

/** Less than this share of the next extent is the noise of single precision. */
const FLAT = 1e-6;

export function extentOf({ values }: Axis): number {
  const { min = 0, max = 0 } = rangeOf(values) ?? {};
  return max - min;
}

/** The axes across and down when one of three is fixed. As in a cut plane, z takes its place. */
export const planeWithout = (axes: readonly Axis[], fixed: number): Axis[] =>
  [0, 1].map((axis) => axes[axis === fixed ? 2 : axis]!);

/** The axes that cells of this dimension span; undefined if they also extend along another. */
export function spannedAxes(axes: readonly Axis[], dimension: number): Axis[] | undefined {
  if (axes.length === dimension) return [...axes];
  const extents = axes.map(extentOf);
  const widest = [...axes.keys()].sort((a, b) => extents[b]! - extents[a]!);
  const [last, next] = [widest[dimension - 1]!, widest[dimension]!];
  if (extents[next]! > FLAT * extents[last]!) return undefined;
  return dimension === 2 ? planeWithout(axes, next) : [axes[last]!];
}

/** Whether every triangle of a surface shows the same side when drawn on these two axes. */
export function liesUnfolded(plane: readonly Float64Array[], triangles: Float64Array): boolean {
  const sideOf = (at: number): number =>
    Math.sign(turnOf(plane, triangles[at]!, triangles[at + 1]!, triangles[at + 2]!));
  for (let at = 0; at < triangles.length; at += 3) if (sideOf(at) * sideOf(0) !== 1) return false;
  return true;
}
