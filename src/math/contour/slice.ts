import { toColumn, toIndices } from '../../data/columns';
import type { Surface } from '../../data/figure';
import { fractionAt, type Interpolation } from '../cells/interpolation';
import { countUpTo } from '../locate/buckets';
import { nextCorner } from './topology';

/**
 * Cuts triangles along their contours, placed on each edge as a cutline would place them. Every
 * piece then lies in one band, so whatever draws it linearly has the contours in those places.
 */
export function sliceAtLevels(
  surface: Surface,
  levels: readonly number[],
  interpolation: Interpolation,
): Surface {
  const [x, y, values] = [Array.from(surface.x), Array.from(surface.y), Array.from(surface.values)];
  const bands = Int32Array.from(surface.values, (value) => countUpTo(levels, value));
  const cutsOf = new Map<number, number[]>();
  const cutsUpward = (low: number, high: number): number[] => {
    const key = low * bands.length + high;
    const known = cutsOf.get(key);
    if (known) return known;
    const between = levels.slice(bands[low], bands[high]).filter((level) => level < values[high]!);
    const cuts = between.map((level) => {
      const part = fractionAt(values[low]!, values[high]!, level, interpolation);
      x.push(x[low]! + (x[high]! - x[low]!) * part);
      y.push(y[low]! + (y[high]! - y[low]!) * part);
      return values.push(level) - 1;
    });
    cutsOf.set(key, cuts);
    return cuts;
  };

  const triangles: number[] = [];
  const old = surface.triangles;
  for (let first = 0; first < old.length; first += 3) {
    const [a, b, c] = [old[first]!, old[first + 1]!, old[first + 2]!];
    const lowest = Math.min(bands[a]!, bands[b]!, bands[c]!);
    const highest = Math.max(bands[a]!, bands[b]!, bands[c]!);
    if (lowest === highest) {
      triangles.push(a, b, c);
      continue;
    }
    const ring: number[] = [];
    for (let edge = first; edge < first + 3; edge++) {
      const [from, to] = [old[edge]!, old[nextCorner(edge)]!];
      ring.push(from);
      if (bands[from]! < bands[to]!) ring.push(...cutsUpward(from, to));
      if (bands[from]! > bands[to]!) ring.push(...[...cutsUpward(to, from)].reverse());
    }
    for (let band = lowest; band <= highest; band++) {
      const [floor, ceiling] = [levels[band - 1] ?? -Infinity, levels[band] ?? Infinity];
      const piece = ring.filter((vertex) => values[vertex]! >= floor && values[vertex]! <= ceiling);
      for (let at = 2; at < piece.length; at++)
        triangles.push(piece[0]!, piece[at - 1]!, piece[at]!);
    }
  }
  return {
    x: toColumn(x),
    y: toColumn(y),
    values: toColumn(values),
    triangles: toIndices(triangles),
  };
}
