import { SHADES, type Ground } from '../../data/relief';
import { BOX_HEIGHT } from './camera';
import { isSeamless } from './ground';
import type { Points } from './points';

/** Fixed to the box, so that colours hold still in an orbit. */
const LIGHT = { x: 0.12, y: -0.5, z: 0.86 };
/** The cosine of the bend beyond which an edge is a crease, and stays sharp. */
const CREASE = 0.8;
const SMOOTHINGS = 2;

/** Level ground is fully lit, so a plateau has exactly the colour on the bar. */
function shadeOf(x: number, y: number, z: number): number {
  const lit = Math.abs(x * LIGHT.x + y * LIGHT.y + z * LIGHT.z) / Math.sqrt(x * x + y * y + z * z);
  return Math.round((1 - Math.min(lit / LIGHT.z, 1)) * (SHADES - 1)) || 0;
}

export const wallShade = ({ x, y }: Points, from: number, to: number): number =>
  shadeOf(y[to]! - y[from]!, x[from]! - x[to]!, 0);

/** Each cell leans a little as its neighbours do, or the split of a mesh would show as a pattern. */
export function cellShades(points: Points, ground: Ground): Uint8Array {
  let normals = cellNormals(points, ground);
  for (let round = 0; round < SMOOTHINGS; round++) normals = smoothed(normals, ground);
  return new Uint8Array(normals.length / 3).map((_, cell) =>
    shadeOf(normals[3 * cell]!, normals[3 * cell + 1]!, normals[3 * cell + 2]!),
  );
}

/** As long as the cell is large. */
function cellNormals({ x, y, z }: Points, { corners }: Ground): Float64Array {
  const normals = new Float64Array(corners.length);
  for (let at = 0; at < corners.length; at += 3) {
    const [a, b, c] = [corners[at]!, corners[at + 1]!, corners[at + 2]!];
    const [ux, uy, uz] = [x[b]! - x[a]!, y[b]! - y[a]!, (z[b]! - z[a]!) * BOX_HEIGHT];
    const [vx, vy, vz] = [x[c]! - x[a]!, y[c]! - y[a]!, (z[c]! - z[a]!) * BOX_HEIGHT];
    normals[at] = uy * vz - uz * vy;
    normals[at + 1] = uz * vx - ux * vz;
    normals[at + 2] = ux * vy - uy * vx;
  }
  return normals;
}

function smoothed(normals: Float64Array, ground: Ground): Float64Array {
  const dot = (a: number, b: number): number =>
    normals[a]! * normals[b]! +
    normals[a + 1]! * normals[b + 1]! +
    normals[a + 2]! * normals[b + 2]!;
  const sums = normals.slice();
  ground.opposite.forEach((other, edge) => {
    const [own, next] = [edge - (edge % 3), other - (other % 3)];
    const isLevel = normals[own] === 0 && normals[own + 1] === 0;
    if (isLevel || !isSeamless(ground, edge)) return;
    if (dot(own, next) < CREASE * Math.sqrt(dot(own, own) * dot(next, next))) return;
    for (let axis = 0; axis < 3; axis++) sums[own + axis]! += normals[next + axis]!;
  });
  return sums;
}
