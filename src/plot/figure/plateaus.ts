import type { Surface } from '../../data/figure';

/** A triangle is flat if its values differ by less than this share of a band. */
const FLAT = 0.002;
/** A level traces noise if it crosses flat triangles that cover this share of the area. */
const NOTICEABLE = 0.005;

/**
 * Round levels tend to coincide with round plateaus, such as a substrate doped to 1e15, where
 * they would only trace numerical noise. Those are left out; zero never is.
 */
export function withoutPlateauLevels(levels: readonly number[], surface: Surface): number[] {
  if (levels.length < 3) return [...levels];
  const { x, y, values, triangles } = surface;
  const tolerances = levels.map((level, at) => {
    const [below = -Infinity, above = Infinity] = [levels[at - 1], levels[at + 1]];
    return FLAT * Math.min(level - below, above - level);
  });
  const noisyArea = levels.map(() => 0);
  let wholeArea = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [triangles[at]!, triangles[at + 1]!, triangles[at + 2]!];
    const area = (x[b]! - x[a]!) * (y[c]! - y[a]!) - (x[c]! - x[a]!) * (y[b]! - y[a]!);
    const low = Math.min(values[a]!, values[b]!, values[c]!);
    const high = Math.max(values[a]!, values[b]!, values[c]!);
    const crossed = levels.findIndex((level) => level > low && level <= high);
    if (crossed >= 0 && high - low < tolerances[crossed]!) noisyArea[crossed]! += area;
    wholeArea += area;
  }
  const kept = levels.filter(
    (level, at) => level === 0 || noisyArea[at]! <= NOTICEABLE * wholeArea,
  );
  // With no level left, a staircase would pass for a constant.
  return kept.length > 0 ? kept : [...levels];
}
