import type { Point } from '../../data/dataset';
import type { Range } from '../../data/columns';
import type { Figure } from '../../data/figure';
import { toData, toFraction } from '../../plot/axis';
import type { Frame } from '../../plot/scene';

/** The part of a figure that is shown. */
export interface Zoom {
  readonly x: Range;
  readonly y: Range;
}

/** Beyond these, the GPU's 32-bit positions would no longer match the axes, or the data is a dot. */
const CLOSEST = 1e-4;
const FARTHEST = 20;

export const zoomed = (figure: Figure, zoom: Zoom | undefined): Figure =>
  zoom ? { ...figure, x: { ...figure.x, ...zoom.x }, y: { ...figure.y, ...zoom.y } } : figure;

/** What lies under the frame once each of its corners is moved. */
function through(frame: Frame, move: (corner: Point) => Point): Zoom {
  const a = toData(frame, move({ x: frame.left, y: frame.top }));
  const b = toData(frame, move({ x: frame.left + frame.width, y: frame.top + frame.height }));
  const range = (axis: keyof Point): Range => ({
    min: Math.min(a[axis], b[axis]),
    max: Math.max(a[axis], b[axis]),
  });
  return { x: range('x'), y: range('y') };
}

export const pan = (frame: Frame, by: Point): Zoom =>
  through(frame, ({ x, y }) => ({ x: x - by.x, y: y - by.y }));

/** Magnifies each axis about a pixel. Undefined if that would go too far from the whole figure. */
export function magnify(
  whole: Figure,
  frame: Frame,
  about: Point,
  factor: Point,
): Zoom | undefined {
  const zoom = through(frame, ({ x, y }) => ({
    x: about.x + (x - about.x) / factor.x,
    y: about.y + (y - about.y) / factor.y,
  }));
  const tooFar = (['x', 'y'] as const).some((axis) => {
    const share = toFraction(whole[axis], zoom[axis].max) - toFraction(whole[axis], zoom[axis].min);
    return factor[axis] > 1 ? !(share >= CLOSEST) : factor[axis] < 1 && !(share <= FARTHEST);
  });
  return tooFar ? undefined : zoom;
}

/** The value at a pixel, with no more digits than a pixel can tell. */
export function roundedData(frame: Frame, pixel: Point): Point {
  const [here, next] = [toData(frame, pixel), toData(frame, { x: pixel.x + 1, y: pixel.y + 1 })];
  const rounded = (axis: keyof Point): number => {
    const decade = Math.floor(Math.log10(Math.abs(next[axis] - here[axis])));
    return Number.isFinite(decade)
      ? Number(`${Math.round(here[axis] / 10 ** decade)}e${decade}`)
      : here[axis];
  };
  return { x: rounded('x'), y: rounded('y') };
}
