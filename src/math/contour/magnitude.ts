import { mapColumn, toColumn, toIndices } from '../../data/columns';
import type { Surface } from '../../data/figure';
import { nextCorner } from './topology';

/** |value|. Triangles are split where the sign changes, so the valley along a zero survives. */
export function magnitudeSurface(surface: Surface): Surface {
  const [x, y, values] = [[...surface.x], [...surface.y], [...surface.values]];
  const zeros = new Map<number, number>();
  const zeroBetween = (a: number, b: number): number => {
    const key = Math.min(a, b) * surface.x.length + Math.max(a, b);
    if (!zeros.has(key)) {
      const part = values[a]! / (values[a]! - values[b]!);
      zeros.set(key, values.length);
      x.push(x[a]! + (x[b]! - x[a]!) * part);
      y.push(y[a]! + (y[b]! - y[a]!) * part);
      values.push(0);
    }
    return zeros.get(key)!;
  };

  const triangles: number[] = [];
  for (let first = 0; first < surface.triangles.length; first += 3) {
    const ring: number[] = [];
    for (let edge = first; edge < first + 3; edge++) {
      const [a, b] = [surface.triangles[edge]!, surface.triangles[nextCorner(edge)]!];
      ring.push(a);
      if (Math.sign(values[a]!) * Math.sign(values[b]!) < 0) ring.push(zeroBetween(a, b));
    }
    const sides =
      ring.length === 3
        ? [ring]
        : [1, -1].map((sign) => ring.filter((v) => sign * values[v]! >= 0));
    for (const side of sides) {
      for (let at = 2; at < side.length; at++) triangles.push(side[0]!, side[at - 1]!, side[at]!);
    }
  }
  return {
    x: toColumn(x),
    y: toColumn(y),
    values: mapColumn(values, Math.abs),
    triangles: toIndices(triangles),
  };
}
