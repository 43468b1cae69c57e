import type { Simplices } from './simplices';

const SAMPLES = 15;

/**
 * Whether most of one block lies inside the other, as when a file repeats a mesh for each bias.
 * Neighbours that were meshed apart may cross a little along a curved border.
 */
export const overlap = (a: Simplices, b: Simplices): boolean => liesIn(a, b) || liesIn(b, a);

function liesIn({ axes, elements }: Simplices, other: Simplices): boolean {
  const corners = axes.length + 1;
  const total = elements.length / corners;
  let inside = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const first = Math.floor(((sample + 0.5) / SAMPLES) * total) * corners;
    const centre = axes.map((values) => {
      let sum = 0;
      for (let at = first; at < first + corners; at++) sum += values[elements[at]!]!;
      return sum / corners;
    });
    if (holds(other, centre)) inside++;
    if (sample + 1 - inside > SAMPLES / 2) return false;
  }
  return true;
}

function holds({ axes, bounds, elements }: Simplices, point: readonly number[]): boolean {
  if (!bounds.every((range, axis) => range && point[axis]! > range.min && point[axis]! < range.max))
    return false;
  const corners = axes.length + 1;
  const straddles = (first: number, axis: number): boolean => {
    let sides = 0;
    for (let at = first; at < first + corners; at++) {
      const offset = axes[axis]![elements[at]!]! - point[axis]!;
      sides |= offset < 0 ? 1 : offset > 0 ? 2 : 3;
    }
    return sides === 3;
  };
  for (let first = 0; first < elements.length; first += corners) {
    if (!straddles(first, 0) || !axes.every((_, axis) => straddles(first, axis))) continue;
    const rays = Array.from({ length: corners }, (_, corner) =>
      axes.map((values, axis) => values[elements[first + corner]!]! - point[axis]!),
    );
    // Seen from a point inside, all of the faces turn the same way.
    const shares = rays.map((_, corner) => (-1) ** corner * determinant(rays.toSpliced(corner, 1)));
    const size = shares.reduce((sum, share) => sum + share);
    if (shares.every((share) => share / size > -1e-9)) return true;
  }
  return false;
}

const determinant = ([top, ...rest]: readonly (readonly number[])[]): number =>
  top?.reduce(
    (sum, value, column) =>
      sum + (-1) ** column * value * determinant(rest.map((row) => row.toSpliced(column, 1))),
    0,
  ) ?? 1;
