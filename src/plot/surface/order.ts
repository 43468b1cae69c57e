import type { Ground, Relief } from '../../data/relief';
import { nextCorner } from '../../math/contour/topology';
import type { Camera } from './camera';
import { acrossGaps, type Shore } from './gaps';
import { isSeamless } from './ground';

/**
 * Seen from above, a line of sight is a straight line across the ground, and it meets the parts of a
 * height field in the order in which that line crosses their cells. So a cell goes after every cell
 * behind it on such a line. Convex cells that do not overlap always have such an order, for an eye
 * outside their hull, whatever their shapes.
 *
 * A line of sight that meets the surface twice must pass a fold, a jump or a gap in between. A new
 * layer starts only at those, so the parts of one layer never hide each other and can be merged.
 */
export interface Order {
  /** Layers are painted in rising order. */
  layerOf(part: number): number;
  showsUnderside(part: number): boolean;
  readonly layers: number;
  /** The edges at which the surface turns away from the eye. */
  readonly folds: readonly number[];
}

/** It leaves a layer for a wall on each side of a jump or a gap. */
const BREAK = 3;

export function paintingOrder({ points, ground }: Relief, camera: Camera): Order {
  const { corners, opposite } = ground;
  const cells = corners.length / 3;
  const sight = sightLines(points, camera);
  const underside = undersides(points, corners, camera);
  /** Above zero if the eye is outside the edge, and below zero if it is on its cell's side. */
  const sweepOf = (edge: number): number =>
    sight.bearing[corners[nextCorner(edge)]!]! - sight.bearing[corners[edge]!]!;

  const waiting = new Int32Array(cells);
  for (let edge = 0; edge < corners.length; edge++) {
    if (opposite[edge]! >= 0 && sweepOf(edge) < 0) waiting[(edge / 3) | 0]!++;
  }
  const acrossGap = new Map<number, number[]>();
  acrossGaps(shoresOf(ground, sight), (far, near) => {
    if (!acrossGap.get(far)?.push(near)) acrossGap.set(far, [near]);
    waiting[near]!++;
  });

  const layer = new Int32Array(cells).fill(1);
  const ready: number[] = [];
  const release = (near: number, least: number): void => {
    if (waiting[near]! <= 0) return;
    if (least > layer[near]!) layer[near] = least;
    if (--waiting[near]! === 0) ready.push(near);
  };
  for (let cell = 0; cell < cells; cell++) if (waiting[cell] === 0) ready.push(cell);
  const folds: number[] = [];
  let last = 0;
  for (let done = 0, stuck = 0; done < cells; done++) {
    if (ready.length === 0) {
      // Only cells that overlap can wait for each other, and they have no right order.
      while (waiting[stuck]! <= 0) stuck++;
      waiting[stuck] = 0;
      ready.push(stuck);
    }
    const cell = ready.pop()!;
    const own = layer[cell]!;
    last = Math.max(last, own);
    for (let edge = 3 * cell; edge < 3 * cell + 3; edge++) {
      if (opposite[edge]! < 0 || sweepOf(edge) <= 0) continue;
      const near = (opposite[edge]! / 3) | 0;
      const step = isSeamless(ground, edge) ? underside[cell]! ^ underside[near]! : BREAK;
      if (step === 1) folds.push(edge);
      release(near, own + step);
    }
    if (acrossGap.size > 0)
      for (const near of acrossGap.get(cell) ?? []) release(near, own + BREAK);
  }

  const { base } = ground;
  const cellOf = (part: number): number => (part < cells ? part : ((part - cells) / 3) | 0);
  const showsSole = (cell: number): boolean =>
    (camera.position[2] - base!) * (base! - points[3 * corners[3 * cell]! + 2]!) > 0;
  return {
    layers: last + 2,
    folds,
    layerOf(part) {
      if (part < cells) return layer[part]!;
      const sole = part - 4 * cells;
      if (sole >= 0) return layer[sole]! + (showsSole(sole) ? 1 : -1);
      return layer[cellOf(part)]! + (sweepOf(part - cells) > 0 ? 1 : -1);
    },
    showsUnderside: (part) => base === undefined && underside[cellOf(part)] === 1,
  };
}

interface Sight {
  /** For each point, how far to the right it lies for its depth along the floor. */
  readonly bearing: Float64Array;
  readonly nearness: Float64Array;
}

function sightLines(points: Float64Array, { heading, reach }: Camera): Sight {
  const bearing = new Float64Array(points.length / 3);
  const nearness = new Float64Array(bearing.length);
  for (let point = 0; point < bearing.length; point++) {
    const x = points[3 * point]! - 0.5;
    const y = points[3 * point + 1]! - 0.5;
    nearness[point] = reach / (reach - x * heading.x - y * heading.y);
    bearing[point] = (y * heading.x - x * heading.y) * nearness[point]!;
  }
  return { bearing, nearness };
}

function undersides(points: Float64Array, corners: Int32Array, { position }: Camera): Uint8Array {
  const [eyeX, eyeY, eyeZ] = position;
  const underside = new Uint8Array(corners.length / 3);
  for (let cell = 0; cell < underside.length; cell++) {
    const a = 3 * corners[3 * cell]!;
    const b = 3 * corners[3 * cell + 1]!;
    const c = 3 * corners[3 * cell + 2]!;
    const ux = points[b]! - points[a]!;
    const uy = points[b + 1]! - points[a + 1]!;
    const uz = points[b + 2]! - points[a + 2]!;
    const vx = points[c]! - points[a]!;
    const vy = points[c + 1]! - points[a + 1]!;
    const vz = points[c + 2]! - points[a + 2]!;
    const above =
      (uy * vz - uz * vy) * (eyeX - points[a]!) +
      (uz * vx - ux * vz) * (eyeY - points[a + 1]!) +
      (ux * vy - uy * vx) * (eyeZ - points[a + 2]!);
    underside[cell] = above < 0 ? 1 : 0;
  }
  return underside;
}

function shoresOf({ corners, opposite }: Ground, { bearing, nearness }: Sight): Shore[] {
  const shores: Shore[] = [];
  for (let edge = opposite.indexOf(-1); edge >= 0; edge = opposite.indexOf(-1, edge + 1)) {
    const [from, to] = [corners[edge]!, corners[nextCorner(edge)]!];
    if (bearing[from] === bearing[to]) continue;
    const facesEye = bearing[from]! < bearing[to]!;
    const [left, right] = facesEye ? [from, to] : [to, from];
    shores.push({
      cell: Math.floor(edge / 3),
      start: bearing[left]!,
      end: bearing[right]!,
      nearAtStart: nearness[left]!,
      nearAtEnd: nearness[right]!,
      facesEye,
    });
  }
  return shores;
}
