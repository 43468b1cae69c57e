import type { Warn } from '../../data/diagnostics';
import { slopesAlong } from '../slopes';
import { largestOf } from './samples';

/** The tangent at the sample where a curve rises fastest. */
export interface Tangent {
  readonly x: number;
  readonly y: number;
  readonly slope: number;
  /** Where it meets y = 0. */
  readonly intercept: number;
}

/** Slopes that differ by less than this part are one plateau, of which the start counts. */
const SAME_SLOPE = 1e-9;

/** Undefined if the curve never rises. `called` names the slope in warnings. */
export function steepestTangent(
  x: readonly number[],
  y: readonly number[],
  called: string,
  warn: Warn,
): Tangent | undefined {
  const whole = [{ start: 0, end: x.length }];
  const slopes = [...slopesAlong(Float64Array.from(x), Float64Array.from(y), whole, undefined)];
  const greatest = largestOf(slopes);
  if (!(greatest > 0)) return undefined;
  const at = slopes.findIndex((slope) => slope >= greatest * (1 - SAME_SLOPE));
  const slope = slopes[at]!;
  if (at === 0 || at === x.length - 1) {
    warn({
      cause: `${called} is greatest at the edge of the sweep, so its true peak may lie beyond and the result is doubtful.`,
      remedy: 'Sweep further, or at a lower drain bias.',
    });
  }
  if ([-2, -1, 0, 1].some((step) => y[at + step]! - y[at + step + 1]! > 1e-3 * Math.abs(y[at]!))) {
    warn({
      cause: `The current falls back beside the place where ${called} is greatest, so that peak may be noise or a glitch.`,
      remedy: 'Look at the curve there.',
    });
  }
  return { x: x[at]!, y: y[at]!, slope, intercept: x[at]! - y[at]! / slope };
}
