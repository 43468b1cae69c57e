import type { Materials } from '../../data/materials';
import type { MaterialSpan } from '../../data/figure';

/** Interfaces closer than this share of the whole look the same on paper. */
const AGREEMENT = 1e-3;

/** The stretches of one material along a curve. */
export function materialSpans(x: Float64Array, materials: Materials | undefined): MaterialSpan[] {
  if (!materials) return [];
  const spans: MaterialSpan[] = [];
  let first = 0;
  for (let row = 1; row <= x.length; row++) {
    if (row < x.length && materials.of[row] === materials.of[first]) continue;
    const material = materials.names[materials.of[first]!];
    const [min, max] = [Math.min(x[first]!, x[row - 1]!), Math.max(x[first]!, x[row - 1]!)];
    if (material !== undefined && min < max) spans.push({ material, min, max });
    first = row;
  }
  return spans;
}

/** The spans of the first curve if every curve has the same ones, else none. */
export function agreedSpans([first = [], ...others]: readonly MaterialSpan[][]): MaterialSpan[] {
  const tolerance = AGREEMENT * first.reduce((sum, { min, max }) => sum + max - min, 0);
  const same = (a: MaterialSpan, b: MaterialSpan): boolean =>
    a.material === b.material &&
    Math.abs(a.min - b.min) <= tolerance &&
    Math.abs(a.max - b.max) <= tolerance;
  const agrees = (spans: MaterialSpan[]): boolean =>
    spans.length === first.length && spans.every((span, at) => same(span, first[at]!));
  return others.every(agrees) ? first : [];
}
