import { rangeOf, type Range } from '../../data/columns';
import type { Point } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import type { Volume } from '../../data/volume';
import { between } from '../cells';
import { turnOf, type Polygon } from './polygons';
import { sideRanking } from './section';

/** A smaller share of a face is rounding, or the error of coordinates in single precision. */
const SLIVER = 1e-6;

/** Leaves one polygon wherever cells on both sides of the plane have a face in it. */
export function countFacesOnce(
  volume: Volume,
  polygons: readonly Polygon[],
  warn: Warn,
): Polygon[] {
  const ranking = sideRanking(volume);
  const rankOf = ({ material, side }: Polygon): number => ranking(material, side === 'beyond');
  const hidden = new Set<Polygon>();
  const lone = new Map<string, Polygon>();
  for (const face of polygons.filter(({ side }) => side)) {
    const key = String(face.corners.map(({ x, y }) => `${x} ${y}`).toSorted());
    const twin = lone.get(key);
    if (twin) {
      hidden.add(rankOf(twin) < rankOf(face) ? twin : face);
      lone.delete(key);
    } else lone.set(key, face);
  }

  // Parts that were meshed apart, or boxes split on different diagonals, meet in unlike faces.
  const faces = [...lone.values()];
  let partly = 0;
  for (const side of ['before', 'beyond']) {
    const near = nearbyAmong(faces.filter((face) => face.side !== side));
    for (const face of faces.filter((each) => each.side === side)) {
      const covers = near(face).filter((other) => rankOf(other) > rankOf(face));
      const covered = covers.reduce((sum, other) => sum + areaOf(overlap(face, other)), 0);
      const share = covered / areaOf(face.corners);
      if (share > 0.5) hidden.add(face);
      if (share > SLIVER && share < 1 - SLIVER) partly++;
    }
  }
  if (partly > 0) {
    warn({
      cause: `The meshes on the two sides of the plane do not match, so the cut has a gap or an overlap at ${count(partly, 'face')}.`,
      remedy: 'Move the plane a little to one side.',
    });
  }
  return polygons.filter((polygon) => !hidden.has(polygon));
}

const spanOf = ({ corners }: Polygon, axis: keyof Point): Range =>
  rangeOf(corners.map((corner) => corner[axis]))!;

/** Finds the faces that may overlap a given one, through a coarse grid of buckets. */
function nearbyAmong(faces: readonly Polygon[]): (face: Polygon) => Polygon[] {
  if (faces.length === 0) return () => [];
  const size = Math.ceil(Math.sqrt(faces.length));
  const stripsAlong = (axis: keyof Point): ((face: Polygon) => number[]) => {
    const { min, max } = rangeOf(faces.flatMap(({ corners }) => corners.map((at) => at[axis])))!;
    const strip = (at: number): number =>
      Math.min(Math.max(Math.floor(((at - min) / (max - min || 1)) * size), 0), size - 1);
    return (face) => {
      const span = spanOf(face, axis);
      const first = strip(span.min);
      return Array.from({ length: strip(span.max) - first + 1 }, (_, step) => first + step);
    };
  };
  const [columnsOf, rowsOf] = [stripsAlong('x'), stripsAlong('y')];
  const buckets = Array.from({ length: size * size }, (): Polygon[] => []);
  const bucketsOf = (face: Polygon): Polygon[][] =>
    rowsOf(face).flatMap((j) => columnsOf(face).map((i) => buckets[j * size + i]!));
  for (const face of faces) for (const bucket of bucketsOf(face)) bucket.push(face);
  return (face) => [...new Set(bucketsOf(face).flat())];
}

function areaOf(corners: readonly Point[]): number {
  let area = 0;
  for (let k = 2; k < corners.length; k++) {
    area += turnOf(corners[0]!, corners[k - 1]!, corners[k]!) / 2;
  }
  return area;
}

/** Clips one convex polygon by each side of another. */
function overlap(face: Polygon, { corners }: Polygon): readonly Point[] {
  if (!(areaOf(corners) > 0)) return [];
  return corners.reduce<readonly Point[]>((part, start, side) => {
    const end = corners[(side + 1) % corners.length]!;
    return part.flatMap((a, k) => {
      const b = part[(k + 1) % part.length]!;
      const [here, there] = [turnOf(start, end, a), turnOf(start, end, b)];
      const kept = here >= 0 ? [a] : [];
      if (Math.sign(here) * Math.sign(there) >= 0) return kept;
      const fraction = here / (here - there);
      return [...kept, { x: between(a.x, b.x, fraction), y: between(a.y, b.y, fraction) }];
    });
  }, face.corners);
}
