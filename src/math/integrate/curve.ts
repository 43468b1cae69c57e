import type { Curve, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { materialFilter } from '../../data/materials';
import { count } from '../../data/text';
import { between, describeExtent } from '../cells';
import { directionsOf, isGap } from '../rows';
import { readLimits } from './limits';
import { finishIntegral, type Integral } from './total';

export interface CurveIntegralOptions {
  readonly material?: string;
  readonly from?: number;
  readonly to?: number;
}

/** The trapezoid sum, which is exact for the straight lines between samples. */
export function integrateCurve(
  curve: Curve,
  quantity: Quantity,
  { material = '', from, to }: CurveIntegralOptions,
  warn: Warn,
): Integral {
  const kept = materialFilter(curve, material);
  const limits = readLimits(curve.x, from, to);
  const [xs, ys] = [curve.x.values, quantity.values];
  let sum = 0;
  let used = 0;
  let missing = 0;
  for (let row = 1; row < xs.length; row++) {
    if (!kept(row - 1) || !kept(row) || isGap(curve, row - 1) || isGap(curve, row)) continue;
    const [x0, x1, y0, y1] = [xs[row - 1]!, xs[row]!, ys[row - 1]!, ys[row]!];
    const start = Math.min(Math.max(x0, limits.min), limits.max);
    const end = Math.min(Math.max(x1, limits.min), limits.max);
    if (start === end) continue;
    if (!Number.isFinite(x1 - x0) || !Number.isFinite(y0) || !Number.isFinite(y1)) {
      missing++;
      continue;
    }
    const first = between(y0, y1, (start - x0) / (x1 - x0));
    const last = between(y0, y1, (end - x0) / (x1 - x0));
    sum += ((first + last) / 2) * (end - start);
    used++;
  }

  const { name } = curve.x;
  const span = `The data has ${describeExtent(curve.x)}.`;
  if (used === 0) {
    const inMaterial = material ? ` in ${material}` : '';
    const inLimits = from === undefined && to === undefined ? '' : ' between the limits';
    throw new Problem(
      `There is no stretch of ${quantity.name} to integrate${inMaterial}${inLimits}.`,
      `An integral needs values at two neighbouring positions. ${span}`,
    );
  }
  if (limits.overshoots) {
    warn({
      cause: 'A limit lies outside the data, so the integral stops short of it.',
      remedy: span,
    });
  }
  if (from !== undefined && to !== undefined && from > to) {
    warn({ cause: 'The limits are in falling order; the integral runs from the lower one.' });
  }
  if (missing > 0) {
    warn({
      cause: `The integral of ${quantity.name} leaves out ${count(missing, 'interval')} with a missing value at one end.`,
    });
  }
  const { rises, falls } = directionsOf(xs);
  if (rises && falls) {
    warn({
      cause: `${name} turns back, so the integral follows the sweep: stretches where it falls count negative.`,
      remedy: 'Integrate one branch of the sweep at a time.',
    });
  } else if (falls) {
    warn({ cause: `${name} falls from row to row; the integral runs from low to high ${name}.` });
    sum = 0 - sum;
  }
  return finishIntegral(sum, quantity, [curve.x], warn);
}
