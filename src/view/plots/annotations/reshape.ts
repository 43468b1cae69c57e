import {
  ANNOTATION_DEFAULTS,
  hasOnePoint,
  type Annotation,
  type AnnotationKind,
} from '../../../data/annotation';
import type { Point } from '../../../data/dataset';
import { pixelsOf, pointAt, type Page } from '../../../plot/annotations/place';
import { grown, holds } from '../../../plot/draw/style';

/** The numbers of the points whose x and y a handle holds. They differ at two corners of a box. */
export type Handle = Point;

const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);
const hasCorners = (kind: AnnotationKind): boolean => kind === 'box' || kind === 'arc';
const perAxis = (value: (axis: keyof Point) => number): Point => ({ x: value('x'), y: value('y') });
const extentOf = (page: Page): Point => ({ x: page.width, y: page.height });
const onPage = (page: Page, pixel: Point): Point =>
  perAxis((axis) => clamp(pixel[axis], 0, extentOf(page)[axis]));

/** The point at a pixel, with no more digits than a pixel can tell. */
function roundedAt(page: Page, on: Annotation['on'], pixel: Point): Point {
  const here = pointAt(page, on, pixel);
  const next = pointAt(page, on, { x: pixel.x + 1, y: pixel.y + 1 });
  return perAxis((axis) => {
    const decade = Math.floor(Math.log10(Math.abs(next[axis] - here[axis])));
    if (!Number.isFinite(decade)) return here[axis];
    return Number(`${Math.round(here[axis] / 10 ** decade)}e${decade}`);
  });
}

/** A coordinate that stays where it was keeps every digit that was typed. */
function atPixels(annotation: Annotation, pixels: readonly Point[], page: Page): Annotation {
  const before = pixelsOf(page, annotation);
  const points = pixels.map((pixel, at) => {
    const rounded = roundedAt(page, annotation.on, pixel);
    return perAxis((axis) => {
      const same = [at, 0, 1].find((other) => before[other]?.[axis] === pixel[axis]);
      return same === undefined ? rounded[axis] : annotation.points[same]![axis];
    });
  });
  return { ...annotation, points };
}

/** Level or upright, whichever is nearer. */
const straightened = ({ x, y }: Point): Point =>
  Math.abs(x) >= Math.abs(y) ? { x, y: 0 } : { x: 0, y };

/** Where the free end goes with Shift held: lines are level or upright, boxes and arcs as wide as high. */
function snapped(kind: AnnotationKind, fixed: Point, free: Point): Point {
  const reach = perAxis((axis) => free[axis] - fixed[axis]);
  const side = Math.min(Math.abs(reach.x), Math.abs(reach.y));
  const kept = hasCorners(kind)
    ? perAxis((axis) => Math.sign(reach[axis]) * side)
    : straightened(reach);
  return perAxis((axis) => fixed[axis] + kept[axis]);
}

/** A new annotation, dragged out or, without an end, of a usual size. Inside the axes it follows the data. */
export function created(
  kind: AnnotationKind,
  page: Page,
  drag: { from: Point; to?: Point; snap?: boolean; pageOnly: boolean },
): Annotation {
  const { from, to, snap, pageOnly } = drag;
  const usual = {
    x: from.x + (kind === 'arc' ? 30 : 70) * (from.x > page.width * 0.7 ? -1 : 1),
    y: from.y + (hasCorners(kind) ? 50 : 0) * (from.y > page.height * 0.7 ? -1 : 1),
  };
  const free = onPage(page, to ?? (hasOnePoint(kind) ? from : usual));
  const end = snap && !hasOnePoint(kind) ? snapped(kind, from, free) : free;
  const pixels = hasOnePoint(kind) ? [end] : [from, end];
  const isInside = pixels.every((pixel) => holds(grown(page.frame, 1), pixel));
  const tie = isInside && !pageOnly ? 'data' : 'page';
  if (kind === 'arc') pixels.push({ x: Math.max(from.x, end.x), y: (from.y + end.y) / 2 });
  const on = { x: tie, y: tie } as const;
  const points = pixels.map((pixel) => roundedAt(page, on, pixel));
  return { ...ANNOTATION_DEFAULTS, kind, points, on, clip: tie === 'data' };
}

/** It stops at the edge of the page, unless a zoom has put it beyond already. */
export function moved(annotation: Annotation, page: Page, by: Point, snap = false): Annotation {
  const pixels = pixelsOf(page, annotation);
  const wanted = snap ? straightened(by) : by;
  const step = perAxis((axis) => {
    const extent = extentOf(page)[axis];
    const places = pixels.map((pixel) => pixel[axis]).filter((at) => at >= 0 && at <= extent);
    return clamp(wanted[axis], -Math.min(...places), extent - Math.max(...places));
  });
  const shifted = pixels.map((pixel) => perAxis((axis) => pixel[axis] + step[axis]));
  return atPixels(annotation, shifted, page);
}

export function handlesOf({ kind, points }: Annotation): Handle[] {
  if (hasOnePoint(kind)) return [];
  const own = points.map((_, at) => ({ x: at, y: at }));
  return hasCorners(kind) ? [...own, { x: 0, y: 1 }, { x: 1, y: 0 }] : own;
}

export const handlePixel = (pixels: readonly Point[], handle: Handle): Point =>
  perAxis((axis) => pixels[handle[axis]]![axis]);

export function stretched(
  annotation: Annotation,
  page: Page,
  handle: Handle,
  by: Point,
  snap = false,
): Annotation {
  const before = pixelsOf(page, annotation);
  const held = handlePixel(before, handle);
  const free = onPage(page, { x: held.x + by.x, y: held.y + by.y });
  const isCut = handle.x === 2;
  const opposite = { x: 1 - handle.x, y: 1 - handle.y };
  const to = snap && !isCut ? snapped(annotation.kind, handlePixel(before, opposite), free) : free;
  const pixels = before.map((pixel, at) =>
    perAxis((axis) => (handle[axis] === at ? to : pixel)[axis]),
  );
  if (before[2] && !isCut) {
    // The cut keeps its place in the box.
    const [a, b, cut] = before as [Point, Point, Point];
    pixels[2] = perAxis((axis) => {
      const share = a[axis] === b[axis] ? 0.5 : (cut[axis] - a[axis]) / (b[axis] - a[axis]);
      return pixels[0]![axis] + share * (pixels[1]![axis] - pixels[0]![axis]);
    });
  }
  return atPixels(annotation, pixels, page);
}

/** In the same place on the screen, with other ties. */
export function retied(annotation: Annotation, page: Page, on: Annotation['on']): Annotation {
  const points = pixelsOf(page, annotation).map((pixel, at) => {
    const rounded = roundedAt(page, on, pixel);
    return perAxis(
      (axis) => (on[axis] === annotation.on[axis] ? annotation.points[at]! : rounded)[axis],
    );
  });
  return { ...annotation, on, points };
}
