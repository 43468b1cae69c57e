import type { Point } from '../../data/dataset';
import { between, type Box } from '../cells';
import { boxAround, type Path } from './paths';

/** The points whose distance from `origin` along the unit `normal` is less than `reach`. */
interface HalfPlane {
  readonly origin: Point;
  readonly normal: Point;
  readonly reach: number;
}

/** A convex area that is too near the path. The parallel runs along its `front`, never inside. */
interface Zone {
  readonly front: readonly HalfPlane[];
  readonly sides: readonly HalfPlane[];
  readonly outline: Path;
}

/** Round a corner in steps of 5°, which stray by less than 0.1 % of the distance. */
const TURN_STEP = Math.PI / 36;
/** Ends closer than this part of the distance are one: nearly parallel lines cross vaguely. */
const WELD = 1e-3;

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const times = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });
const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const heading = (from: Point, to: Point): Point => times(minus(to, from), 1 / apart(from, to));
const step = (from: Point, way: Point, length: number): Point => minus(from, times(way, -length));
const partWay = (a: Point, b: Point, fraction: number): Point => ({
  x: between(a.x, b.x, fraction),
  y: between(a.y, b.y, fraction),
});
const overlap = (a: Box, b: Box): boolean =>
  a.x.min <= b.x.max && b.x.min <= a.x.max && a.y.min <= b.y.max && b.y.min <= a.y.max;
const rotated = ({ x, y }: Point, angle: number): Point => ({
  x: x * Math.cos(angle) - y * Math.sin(angle),
  y: x * Math.sin(angle) + y * Math.cos(angle),
});

/**
 * The line at a distance from a path, on its left (hand 1, with y up) or right (-1). It goes round
 * outer corners and stops short in inner ones, so it may come in several pieces, or in none.
 */
export function parallelTo(path: Path, distance: number, hand: number, tolerance: number): Path[] {
  const corners = straightened(path, tolerance);
  const followed = zonesAlong(corners, distance, hand);
  const zones = [...followed, ...endCaps(corners, distance, hand)];
  const boxes = zones.map(({ outline }) =>
    boxAround(outline, { x: 2 * distance, y: 2 * distance }),
  );
  // At a slight inner corner two fronts overlap by about this much before either cuts the other.
  const weld = Math.max(WELD * distance, 4 * Math.sqrt(distance * tolerance), 8 * tolerance);
  const pieces: Point[][] = [];
  for (const { outline } of followed) {
    const own = boxAround(outline, { x: 0, y: 0 });
    const near = zones.filter((_, index) => overlap(own, boxes[index]!));
    for (let at = 1; at < outline.length; at++) {
      const [a, b] = [outline[at - 1]!, outline[at]!];
      for (const [from, to] of clearParts(a, b, near, tolerance)) {
        const piece = pieces.at(-1);
        if (piece && apart(piece.at(-1)!, from) <= weld) {
          piece.push(partWay(piece.pop()!, from, 0.5), to);
        } else {
          pieces.push([from, to]);
        }
      }
    }
  }
  return pieces.map((piece) => straightened(piece, tolerance));
}

/** Without the points at which the path goes straight on. */
function straightened(path: Path, tolerance: number): Path {
  const kept = [path[0]!];
  for (let at = 1; at < path.length - 1; at++) {
    const [before, here, after] = [kept.at(-1)!, path[at]!, path[at + 1]!];
    const [inward, onward] = [minus(here, before), minus(after, here)];
    const bends = Math.abs(cross(inward, onward)) > tolerance * apart(before, after);
    if (bends || dot(inward, onward) < 0) kept.push(here);
  }
  return [...kept, path.at(-1)!];
}

const normalTo = ({ x, y }: Point, hand: number): Point => ({ x: -hand * y, y: hand * x });
const behind = (origin: Point, normal: Point): HalfPlane => ({ origin, normal, reach: 0 });
const isClosed = (path: Path): boolean => apart(path[0]!, path.at(-1)!) === 0;

/** A strip beside each leg, and a fan at each outer corner, in the path's order. */
function zonesAlong(path: Path, reach: number, hand: number): Zone[] {
  const zones: Zone[] = [];
  for (let at = 1; at < path.length; at++) {
    const [start, origin] = [path[at - 1]!, path[at]!];
    const way = heading(start, origin);
    const normal = normalTo(way, hand);
    zones.push({
      front: [normal, times(normal, -1)].map((each) => ({ origin, normal: each, reach })),
      sides: [behind(start, times(way, -1)), behind(origin, way)],
      outline: [step(start, normal, reach), step(origin, normal, reach)],
    });

    const next = path[at + 1] ?? (isClosed(path) ? path[1] : undefined);
    if (!next) break;
    const onward = heading(origin, next);
    const turn = Math.atan2(cross(way, onward), dot(way, onward));
    if (turn * hand < 0) zones.push(...fan(origin, way, turn, reach, hand));
  }
  return zones;
}

/** Half discs beyond the ends. The parallel does not go round them, but must stay out of them. */
function endCaps(path: Path, reach: number, hand: number): Zone[] {
  if (isClosed(path)) return [];
  const cap = (inner: Point, end: Point): Zone[] =>
    fan(end, heading(inner, end), -hand * Math.PI, reach, hand);
  return [...cap(path[1]!, path[0]!), ...cap(path.at(-2)!, path.at(-1)!)];
}

/** The wedges swept by turning on the spot. */
function fan(origin: Point, way: Point, turn: number, reach: number, hand: number): Zone[] {
  const wedges = Math.ceil(Math.abs(turn) / TURN_STEP);
  const wayAt = (wedge: number): Point => rotated(way, (turn * wedge) / wedges);
  const normalAt = (wedge: number): Point => normalTo(wayAt(wedge), hand);
  return Array.from({ length: wedges }, (_, wedge) => {
    const [first, last] = [normalAt(wedge), normalAt(wedge + 1)];
    const tip = step(origin, normalAt(wedge + 0.5), reach / Math.cos(turn / wedges / 2));
    return {
      front: [first, last].map((each) => ({ origin, normal: each, reach })),
      sides: [behind(origin, times(wayAt(wedge), -1)), behind(origin, wayAt(wedge + 1))],
      outline: [step(origin, first, reach), tip, step(origin, last, reach)],
    };
  });
}

/** The parts of a segment that lie in no zone. */
function clearParts(
  a: Point,
  b: Point,
  zones: readonly Zone[],
  tolerance: number,
): [Point, Point][] {
  const covered: Span[] = [];
  for (const { front, sides } of zones) {
    // Zones overlap a little at their sides, so that nothing slips between two of them.
    const beside = within([0, 1], a, b, sides, tolerance);
    if (beside && within(beside, a, b, front, -tolerance)) {
      covered.push(within(beside, a, b, front, 0)!);
    }
  }
  const parts: [Point, Point][] = [];
  let reached = 0;
  for (const [start, end] of [...covered.sort((p, q) => p[0] - q[0]), [1, 1] as const]) {
    if ((start - reached) * apart(a, b) > 4 * tolerance) {
      parts.push([partWay(a, b, reached), partWay(a, b, start)]);
    }
    reached = Math.max(reached, end);
  }
  return parts;
}

/** Fractions of the way along a segment. */
type Span = readonly [start: number, end: number];

/** What is left of a span inside half planes that have been moved out by a margin. */
function within(
  [start, end]: Span,
  a: Point,
  b: Point,
  planes: readonly HalfPlane[],
  margin: number,
): Span | undefined {
  for (const { origin, normal, reach } of planes) {
    const atA = dot(minus(a, origin), normal) - reach - margin;
    const atB = dot(minus(b, origin), normal) - reach - margin;
    if (atA >= 0 && atB >= 0) return undefined;
    if (atA > 0) start = Math.max(start, atA / (atA - atB));
    if (atB > 0) end = Math.min(end, atA / (atA - atB));
  }
  return start < end ? [start, end] : undefined;
}
