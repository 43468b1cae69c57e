/** An edge of the ground's boundary, in a view where lines of sight are upright and edges straight. */
export interface Shore {
  readonly cell: number;
  /** The bearings of its ends, rising. */
  readonly start: number;
  readonly end: number;
  /** The reciprocal depths of those ends. */
  readonly nearAtStart: number;
  readonly nearAtEnd: number;
  /** Its cell lies behind it. */
  readonly facesEye: boolean;
}

/** Edges this close coincide, as where two meshes touch without sharing their points. */
const TOUCHING = 1e-12;

const nearness = ({ start, end, nearAtStart, nearAtEnd }: Shore, bearing: number): number =>
  nearAtStart + ((nearAtEnd - nearAtStart) * (bearing - start)) / (end - start);

function isBehind(one: Shore, other: Shore): boolean {
  const bearing = (Math.max(one.start, other.start) + Math.min(one.end, other.end)) / 2;
  const lead = nearness(other, bearing) - nearness(one, bearing);
  return Math.abs(lead) > TOUCHING ? lead > 0 : one.facesEye;
}

/** Sweeps a line of sight over the ground, and reports the cells that it joins across a hole or a bay. */
export function acrossGaps(
  shores: readonly Shore[],
  link: (far: number, near: number) => void,
): void {
  const opening = [...shores].sort((a, b) => a.start - b.start);
  const closing = [...shores].sort((a, b) => a.end - b.end);
  /** From far to near. */
  const crossed: Shore[] = [];
  const linkBefore = (at: number): void => {
    const [far, near] = [crossed[at - 1], crossed[at]];
    if (far?.facesEye && near && !near.facesEye && far.cell !== near.cell)
      link(far.cell, near.cell);
  };
  let closed = 0;
  for (const shore of opening) {
    while (closing[closed]!.end <= shore.start) close(closing[closed++]!);
    let [low, high] = [0, crossed.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isBehind(crossed[middle]!, shore)) low = middle + 1;
      else high = middle;
    }
    crossed.splice(low, 0, shore);
    linkBefore(low);
    linkBefore(low + 1);
  }
  closing.slice(closed).forEach(close);

  function close(shore: Shore): void {
    const at = crossed.indexOf(shore);
    crossed.splice(at, 1);
    linkBefore(at);
  }
}
