import type { Point } from '../../data/dataset';

/** All in pixels, as x and y in turn. */
type Line = number[];

const TURN = 2 * Math.PI;
const STEPS_PER_TURN = 120;
/** Half of the least opening of an arc that is cut. */
const LEAST_GAP = TURN / 14;

export const boxOutline = (a: Point, b: Point): Line =>
  [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }, a].flatMap(({ x, y }) => [x, y]);

/**
 * The ellipse in the box with corners `a` and `b`. A cut opens it on that side: the arc ends on the
 * chord through the cut, so the opening grows as the cut nears the centre.
 */
export function arcOutline(a: Point, b: Point, cut?: Point): Line {
  const centre = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
  const radius = { x: Math.abs(b.x - a.x) / 2, y: Math.abs(b.y - a.y) / 2 };
  const towards = (axis: keyof Point): number =>
    cut && radius[axis] > 0 ? (cut[axis] - centre[axis]) / radius[axis] : 0;
  const [u, v] = [towards('x'), towards('y')];
  const gap = cut ? Math.max(Math.acos(Math.min(Math.hypot(u, v), 1)), LEAST_GAP) : 0;
  const [start, sweep] = [Math.atan2(v, u) + gap, TURN - 2 * gap];
  const steps = Math.ceil((STEPS_PER_TURN * sweep) / TURN);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = start + (((sweep * step) / steps) % TURN);
    return [centre.x + radius.x * Math.cos(angle), centre.y + radius.y * Math.sin(angle)];
  }).flat();
}

/** The heads' tips are exactly on the ends. The shaft stops inside them, so that they stay sharp. */
export function arrow(
  from: Point,
  to: Point,
  headCount: 1 | 2,
  headLength: number,
): { shaft: Line; heads: Line[] } {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (length === 0) return { shaft: [], heads: [] };
  const size = Math.min(headLength, (0.9 * length) / headCount);
  const along = { x: (size * (to.x - from.x)) / length, y: (size * (to.y - from.y)) / length };
  const behind = (tip: Point, back: number, aside = 0): Line => [
    tip.x - back * along.x - aside * along.y,
    tip.y - back * along.y + aside * along.x,
  ];
  const head = (tip: Point, way: number): Line => [
    ...behind(tip, 0),
    ...behind(tip, way, 0.34),
    ...behind(tip, 0.8 * way),
    ...behind(tip, way, -0.34),
  ];
  return {
    shaft: [...behind(from, headCount > 1 ? -0.7 : 0), ...behind(to, 0.7)],
    heads: [head(to, 1), head(from, -1)].slice(0, headCount),
  };
}
