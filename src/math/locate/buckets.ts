import type { Field, Mesh, Point } from '../../data/dataset';

const TRIANGLES_A_BUCKET = 4;
/** Long slanted triangles lie in many buckets; beyond this, fewer buckets are used. */
const MOST_ENTRIES_A_TRIANGLE = 24;
const MOST_SAMPLED = 20_000;

/** How many of the rising values are at or below a level. */
export function countUpTo(rising: ArrayLike<number>, level: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rising[middle]! <= level) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Walls with equally many triangles between them, since device meshes are steeply graded. */
function wallsAlong(values: Float64Array, triangles: Int32Array, buckets: number): Float64Array {
  const stride = 3 * Math.ceil(triangles.length / 3 / MOST_SAMPLED);
  const centres: number[] = [];
  for (let at = 0; at < triangles.length; at += stride) {
    const sum = values[triangles[at]!]! + values[triangles[at + 1]!]! + values[triangles[at + 2]!]!;
    if (Number.isFinite(sum)) centres.push(sum / 3);
  }
  const sorted = Float64Array.from(centres).sort();
  const walls = new Set<number>();
  for (let wall = 1; wall < buckets && sorted.length > 0; wall++) {
    walls.add(sorted[Math.floor((wall * sorted.length) / buckets)]!);
  }
  return Float64Array.from(walls);
}

/** The first and the last bucket of each triangle along one axis. */
function spansAlong(values: Float64Array, triangles: Int32Array, buckets: number, margin: number) {
  const walls = wallsAlong(values, triangles, buckets);
  const first = new Int32Array(triangles.length / 3);
  const last = new Int32Array(triangles.length / 3);
  for (let cell = 0; cell < first.length; cell++) {
    const a = values[triangles[3 * cell]!]!;
    const b = values[triangles[3 * cell + 1]!]!;
    const c = values[triangles[3 * cell + 2]!]!;
    first[cell] = countUpTo(walls, Math.min(a, b, c) - margin);
    last[cell] = countUpTo(walls, Math.max(a, b, c) + margin);
  }
  return { walls, first, last };
}

/** Finds the few triangles that may lie within a margin of a point. */
export function bucketTriangles(
  field: Field,
  mesh: Mesh,
  margin: Point,
  side = Math.ceil(Math.sqrt(mesh.triangles.length / 3 / TRIANGLES_A_BUCKET)),
): (x: number, y: number) => Int32Array {
  const across = spansAlong(field.x.values, mesh.triangles, side, margin.x);
  const down = spansAlong(field.y.values, mesh.triangles, side, margin.y);
  const cells = across.first.length;
  let total = 0;
  for (let cell = 0; cell < cells; cell++) {
    total +=
      (across.last[cell]! - across.first[cell]! + 1) * (down.last[cell]! - down.first[cell]! + 1);
  }
  if (total > MOST_ENTRIES_A_TRIANGLE * cells) {
    return bucketTriangles(field, mesh, margin, side >> 1);
  }

  const width = across.walls.length + 1;
  const forEachEntry = (visit: (bucket: number, cell: number) => void): void => {
    for (let cell = 0; cell < cells; cell++) {
      for (let j = down.first[cell]!; j <= down.last[cell]!; j++) {
        for (let i = across.first[cell]!; i <= across.last[cell]!; i++) visit(j * width + i, cell);
      }
    }
  };
  const starts = new Int32Array(width * (down.walls.length + 1) + 1);
  forEachEntry((bucket) => starts[bucket + 1]!++);
  for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket]! += starts[bucket - 1]!;
  const entries = new Int32Array(total);
  const next = starts.slice();
  forEachEntry((bucket, cell) => (entries[next[bucket]!++] = cell));
  return (x, y) => {
    const bucket = countUpTo(down.walls, y) * width + countUpTo(across.walls, x);
    return entries.subarray(starts[bucket], starts[bucket + 1]);
  };
}
