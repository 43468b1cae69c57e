import type { Range } from '../../data/columns';
import type { Point } from '../../data/dataset';
import { between } from '../cells';
import type { Samples } from './samples';

export interface Statistics {
  readonly average: number;
  readonly rms: number;
  readonly lowest: Point;
  readonly highest: Point;
}

/**
 * Exact for straight lines between the samples. Intervals across missing rows are left out.
 * Undefined if the window holds no length of curve.
 */
export function statisticsOf({ x, y, rows }: Samples, window: Range): Statistics | undefined {
  let [duration, sum, squares] = [0, 0, 0];
  let [lowest, highest] = [
    { x: NaN, y: Infinity },
    { x: NaN, y: -Infinity },
  ];
  const notice = (at: number, value: number): void => {
    if (value < lowest.y) lowest = { x: at, y: value };
    if (value > highest.y) highest = { x: at, y: value };
  };
  for (let at = 0; at < x.length; at++) {
    const [start, end] = [x[at - 1] ?? NaN, x[at]!];
    if (end > window.min && end < window.max) notice(end, y[at]!);
    const [from, to] = [Math.max(start, window.min), Math.min(end, window.max)];
    if (!(to > from) || Math.abs(rows[at]! - rows[at - 1]!) > 1) continue;
    const a = between(y[at - 1]!, y[at]!, (from - start) / (end - start));
    const b = between(y[at - 1]!, y[at]!, (to - start) / (end - start));
    duration += to - from;
    sum += ((to - from) * (a + b)) / 2;
    squares += ((to - from) * (a * a + a * b + b * b)) / 3;
    notice(from, a);
    notice(to, b);
  }
  if (duration === 0) return undefined;
  return { average: sum / duration, rms: Math.sqrt(squares / duration), lowest, highest };
}
