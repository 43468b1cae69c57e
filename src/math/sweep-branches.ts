/** How a reversal of the abscissa is read: as a jump to a new start, or as the way back. */
export type Reversal = 'auto' | 'restart' | 'turn';

/** Rows along which the abscissa moves one way. Two branches share the row at a turn. */
export interface Branch {
  readonly first: number;
  readonly last: number;
  /** 1 rising, -1 falling, 0 if it never moves. */
  readonly direction: number;
}

/** A last step back that is this many times the one before it is a jump. */
const LONG_STEP = 1.5;

export function branchesOf(positions: Float64Array, reversal: Reversal = 'auto'): Branch[] {
  const rows = [...positions.keys()].filter((row) => Number.isFinite(positions[row]));
  const xs = rows.map((row) => positions[row]!);
  const branches: Branch[] = [];
  let [start, direction, lastStep] = [0, 0, 0];
  const close = (end: number): void =>
    void branches.push({ first: rows[start]!, last: rows[end]!, direction });

  function restartsAt(at: number): boolean {
    if (rows[at] !== rows[at - 1]! + 1) return true;
    if (reversal !== 'auto') return reversal === 'restart';
    if (xs[at] === xs[start]) return true;
    let next = at + 1;
    while (xs[next] === xs[at]) next++;
    return next < xs.length
      ? Math.sign(xs[next]! - xs[at]!) === direction
      : Math.abs(xs[at]! - xs[at - 1]!) > LONG_STEP * Math.abs(lastStep);
  }

  for (let at = 1; at < xs.length; at++) {
    const step = xs[at]! - xs[at - 1]!;
    if (step === 0) continue;
    if (Math.sign(step) !== -direction) {
      direction = Math.sign(step);
    } else if (restartsAt(at)) {
      close(at - 1);
      [start, direction] = [at, 0];
    } else {
      // Where the turning point is recorded twice, each branch has its own row.
      close(xs[at - 2] === xs[at - 1] ? at - 2 : at - 1);
      [start, direction] = [at - 1, -direction];
    }
    lastStep = step;
  }
  if (xs.length > 0) close(xs.length - 1);
  return branches;
}
