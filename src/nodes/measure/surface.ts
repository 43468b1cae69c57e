import type { Curve } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import {
  materialFilter,
  materialsPresent,
  substratesAmong,
  type RowFilter,
} from '../../data/materials';
import { PLANE_FACT } from '../../data/volume';
import { describePositions, directionsOf, isGap } from '../../math/rows';
import { isGas, labelledTop, topRowOf } from '../../math/wafer-top';

/** A profile as seen from the top of the wafer. */
export interface Descent {
  /** Every row, from the top down. */
  readonly rows: readonly number[];
  readonly isSemiconductor: RowFilter;
  /** The position of the first row in the semiconductor. */
  readonly surface: number;
  /** The material at the surface. */
  readonly material: string;
}

export type SurfaceEnd = 'auto' | 'lowest' | 'highest';

/** Undefined if the profile meets no semiconductor. */
export function descend(
  curve: Curve,
  material: string,
  end: SurfaceEnd,
  warn: Warn,
): Descent | undefined {
  const { materials, x } = curve;
  const substrates = substratesAmong(materialsPresent(materials));
  const nameAt = (row: number): string | undefined => materials?.names[materials.of[row]!];
  const kept: RowFilter =
    material === '' && materials
      ? (row) => substrates.includes(nameAt(row)!)
      : materialFilter(curve, material);
  const isSemiconductor: RowFilter = (row) =>
    kept(row) && !isGap(curve, row) && Number.isFinite(x.values[row]);
  const rows = rowsFromTop(curve, end);
  const first = rows.find(isSemiconductor);
  if (first === undefined) return undefined;

  const surface = x.values[first]!;
  const place = describePositions(curve, [surface]);
  const isCoveredBelow = first === rows[0] && nameAt(rows.at(-1)!) && !kept(rows.at(-1)!);
  const [above = '', below = ''] = [rows[0]!, rows.at(-1)!].map(nameAt);
  const isSection = curve.facts?.some(({ name }) => name === PLANE_FACT);
  if (!materials) {
    warn({ cause: `The data has no materials, so its end at ${place} is taken as the surface.` });
  } else if (curve.along !== undefined && !curve.top) {
    warn({
      cause: `The cut is not a vertical line through the whole device, so the depth is measured along it, from ${place}.`,
    });
  } else if (end === 'auto' && isCoveredBelow) {
    warn({
      cause: `The surface is taken at ${place}, which is bare, while ${nameAt(rows.at(-1)!)} covers the other end.`,
      remedy: 'Set "surface" to the end that is the top of the wafer.',
    });
  } else if (end === 'auto' && isGas(below) && !isGas(above)) {
    warn({
      cause: `The surface is taken at ${place}, under ${above}, while ${below} lies at the other end.`,
      remedy: 'Set "surface" to the end that is the top of the wafer.',
    });
  } else if (end === 'auto' && isSection && !labelledTop(x)) {
    warn({
      cause: `The 3D data does not say that ${x.name} is vertical; the depth is measured along it, from ${place}.`,
      remedy:
        'Check that the plane runs down into the wafer, and set "surface" to confirm its top.',
    });
  }
  return { rows, isSemiconductor, surface, material: nameAt(first) ?? 'semiconductor' };
}

function rowsFromTop(curve: Curve, end: SurfaceEnd): number[] {
  const [{ x }, top] = [curve, topRowOf(curve)];
  const { rises, falls } = directionsOf(x.values);
  if (rises && falls) {
    throw new Problem(
      `${x.name} turns back, so the curve is not a depth profile.`,
      'Give one profile at a time.',
    );
  }
  const startsAtTop = end === 'auto' && top ? top === 'first' : falls === (end === 'highest');
  const rows = [...x.values.keys()];
  return startsAtTop ? rows : rows.reverse();
}
