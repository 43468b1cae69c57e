import type { Curve } from '../../data/dataset';
import { GAP, takeRows } from '../../math/rows';
import { branchesOf } from '../../math/sweep-branches';

/** A gap wherever x jumps back to start another sweep. A sweep that turns round stays joined. */
export function withoutRetraces(curve: Curve): Curve {
  const restarts = branchesOf(curve.x.values).filter(({ followsTurn }, at) => at && !followsTurn);
  if (restarts.length === 0) return curve;
  const starts = new Set(restarts.map(({ first }) => first));
  const rows: number[] = [];
  for (let row = 0; row < curve.x.values.length; row++) {
    if (starts.has(row)) rows.push(GAP);
    rows.push(row);
  }
  return takeRows(curve, rows);
}
