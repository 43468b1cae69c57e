import type { Curve } from '../data/dataset';
import { NO_MATERIAL } from '../data/materials';
import { withUnit } from '../data/text';

const MOST_LISTED = 4;

/** Whether a row may be a gap. Without materials, a gap in a cut looks like missing values. */
export function isBlank({ materials, quantities }: Curve, row: number): boolean {
  if (materials) return materials.of[row] === NO_MATERIAL;
  return quantities.length > 0 && quantities.every(({ values }) => Number.isNaN(values[row]));
}

/** Whether a row surely only separates two pieces of a curve, as opposed to lacking a value. */
export const isGap = (curve: Curve, row: number): boolean =>
  (curve.materials !== undefined || Number.isNaN(curve.x.values[row])) && isBlank(curve, row);

/** Such as "y = 0.1 µm, 0.25 µm". */
export function describePositions({ x }: Curve, positions: readonly number[]): string {
  const listed = positions.slice(0, MOST_LISTED).map((position) => withUnit(position, x.unit));
  const rest = positions.length - listed.length;
  return `${x.name} = ${listed.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`;
}
