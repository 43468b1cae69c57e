import type { Range } from '../../data/columns';
import type { Point } from '../../data/dataset';
import type { Params } from '../../graph/params';
import {
  lineOf,
  pointsText,
  polylineOf,
  type CutlineSettings,
} from '../../nodes/transform/cutline';
import { toPixel } from '../../plot/axis';
import type { Frame } from '../../plot/scene';
import { roundedData } from './zoom';

export type Extent = { readonly x: Range; readonly y: Range };

/** On a swapped map, the data's x runs up the page. */
export type MapFrame = Frame & { readonly swapped?: boolean };

const turned = <T>({ swapped }: MapFrame, { x, y }: { x: T; y: T }) =>
  swapped ? { x: y, y: x } : { x, y };
export const pixelOf = (frame: MapFrame, point: Point): Point =>
  toPixel(frame, turned(frame, point));
const placeAt = (frame: MapFrame, pixel: Point): Point => turned(frame, roundedData(frame, pixel));

/** A cutline that can be dragged: across the whole device, or through corners. */
export type Shape =
  | { readonly axis: 'x' | 'y'; readonly at: number }
  | { readonly axis?: undefined; readonly corners: readonly Point[]; readonly bends: boolean };

/** The whole line, or the number of a corner. */
export type Grip = 'line' | number;

export function shapeOf(settings: CutlineSettings, { x, y }: Extent): Shape | undefined {
  if (settings.direction === 'polyline')
    return { corners: polylineOf(settings, x, y), bends: true };
  const line = lineOf(settings, x, y);
  if (!line) return undefined;
  if ('x' in line) return { axis: 'x', at: line.x };
  if ('y' in line) return { axis: 'y', at: line.y };
  return { corners: [line.from, line.to], bends: false };
}

function cornersOf(shape: Shape, frame: MapFrame): readonly Point[] {
  if (!shape.axis) return shape.corners;
  const { x, y } = turned(frame, frame);
  return shape.axis === 'x'
    ? [y.min, y.max].map((end) => ({ x: shape.at, y: end }))
    : [x.min, x.max].map((end) => ({ x: end, y: shape.at }));
}

export const pixelsOf = (shape: Shape, frame: MapFrame): Point[] =>
  cornersOf(shape, frame).map((corner) => pixelOf(frame, corner));

/** SVG path data. A pixel that is missing lifts the pen. */
export function pathThrough(pixels: readonly Point[]): string {
  const isThere = (pixel?: Point): boolean => Number.isFinite((pixel?.x ?? NaN) + (pixel?.y ?? 0));
  return pixels
    .map((pixel, at) =>
      isThere(pixel) ? `${isThere(pixels[at - 1]) ? 'L' : 'M'}${pixel.x} ${pixel.y}` : '',
    )
    .join('');
}

/** The settings of a line after one of its grips has moved by some pixels. */
export function moved(
  shape: Shape,
  grip: Grip,
  by: Point,
  frame: MapFrame,
  extent: Extent,
): Params {
  const corners = cornersOf(shape, frame).map((corner, at) => {
    if (grip !== 'line' && grip !== at) return corner;
    const { x, y } = pixelOf(frame, corner);
    return placeAt(frame, { x: x + by.x, y: y + by.y });
  });
  const [from, to] = corners as [Point, Point];
  if (shape.axis) {
    const { min, max } = extent[shape.axis];
    return { [shape.axis]: Math.min(Math.max(from[shape.axis], min), max) };
  }
  return shape.bends
    ? { points: pointsText(corners) }
    : { x1: from.x, y1: from.y, x2: to.x, y2: to.y };
}

/** The settings of a polyline with one more corner, in the leg that is nearest to a pixel. */
export function withCorner(corners: readonly Point[], pixel: Point, frame: MapFrame): Params {
  const apart = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
  const pixels = corners.map((corner) => pixelOf(frame, corner));
  const detours = pixels
    .slice(1)
    .map((to, leg) => apart(pixels[leg]!, pixel) + apart(pixel, to) - apart(pixels[leg]!, to));
  const place = detours.indexOf(Math.min(...detours)) + 1;
  return { points: pointsText(corners.toSpliced(place, 0, placeAt(frame, pixel))) };
}

export const withoutCorner = (corners: readonly Point[], corner: number): Params =>
  corners.length > 2 ? { points: pointsText(corners.toSpliced(corner, 1)) } : {};
