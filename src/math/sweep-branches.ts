/** How a reversal of the abscissa is read: as a jump to a new start, or as the way back. */
export type Reversal = 'auto' | 'restart' | 'turn';

/** Rows along which the abscissa moves one way. Two branches share the row at a turn. */
export interface Branch {
  readonly first: number;
  readonly last: number;
  /** 1 rising, -1 falling, 0 if it never moves. */
  readonly direction: number;
  /** It carries on from the branch before, as opposed to starting a sweep. */
  readonly followsTurn: boolean;
}

/** The way that a branch has come. */
interface Progress {
  readonly travel: number;
  readonly steps: number;
  readonly lastStep: number;
  /** The travel of the branch that turned into this one; 0 at the start of a sweep. */
  readonly travelBefore: number;
}

const ROUNDING = 1e-9;
/** Going back by less than this part of the way is jitter. */
const LEAST_SHARE = 0.25;

/**
 * A new sweep takes one long step back. It then is where the last one began or beyond that, or it
 * goes on in the old direction.
 */
function isJump(step: number, nextStep: number, progress: Progress): boolean {
  const { travel, steps, lastStep, travelBefore } = progress;
  const share = Math.abs(step / travel);
  const isAtStart = Math.abs(share - 1) <= ROUNDING;
  const resumes = Math.sign(nextStep) === Math.sign(travel);
  if (steps === 1) return travelBefore === 0 && isAtStart && resumes;
  if (Math.abs(travel) < LEAST_SHARE * Math.abs(travelBefore)) return false;
  if (Math.abs(step) <= Math.abs(lastStep) * (1 + ROUNDING)) return false;
  if (isAtStart || share > 1) return true;
  return resumes && share > LEAST_SHARE && Math.abs(step) > Math.abs(nextStep);
}

export function branchesOf(positions: Float64Array, reversal: Reversal = 'auto'): Branch[] {
  const rows: number[] = [];
  positions.forEach((position, row) => Number.isFinite(position) && rows.push(row));
  const xs = rows.map((row) => positions[row]!);
  const branches: Branch[] = [];
  let [start, direction, steps, lastStep, travelBefore] = [0, 0, 0, 0, 0];
  const close = (end: number): void => {
    const followsTurn = travelBefore !== 0;
    branches.push({ first: rows[start]!, last: rows[end]!, direction, followsTurn });
  };

  function restartsAt(at: number, travel: number): boolean {
    if (rows[at] !== rows[at - 1]! + 1) return true;
    if (reversal !== 'auto') return reversal === 'restart';
    let next = at + 1;
    while (xs[next] === xs[at]) next++;
    const progress = { travel, steps, lastStep, travelBefore };
    return isJump(xs[at]! - xs[at - 1]!, (xs[next] ?? NaN) - xs[at]!, progress);
  }

  for (let at = 1; at < xs.length; at++) {
    const step = xs[at]! - xs[at - 1]!;
    if (step === 0) continue;
    const travel = xs[at - 1]! - xs[start]!;
    if (Math.sign(step) !== -direction) {
      direction = Math.sign(step);
      steps++;
    } else if (restartsAt(at, travel)) {
      close(at - 1);
      [start, direction, steps, travelBefore] = [at, 0, 0, 0];
    } else {
      // Where the turning point is recorded twice, each branch has its own row.
      close(xs[at - 2] === xs[at - 1] ? at - 2 : at - 1);
      [start, direction, steps, travelBefore] = [at - 1, -direction, 1, travel];
    }
    lastStep = step;
  }
  if (xs.length > 0) close(xs.length - 1);
  return branches;
}
