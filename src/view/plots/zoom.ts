import type { Point } from '../../data/dataset';
import type { Range } from '../../data/columns';
import type { Figure } from '../../data/figure';
import { toData, toFraction } from '../../plot/axis';
import type { Box, Frame } from '../../plot/scene';

export const AXIS_NAMES = ['x', 'y', 'x2', 'y2'] as const;

/** The part of a figure that is shown. */
export interface Zoom {
  readonly x: Range;
  readonly y: Range;
  readonly x2?: Range;
  readonly y2?: Range;
}

/** Beyond these, the GPU's 32-bit positions would no longer match the axes, or the data is a dot. */
const CLOSEST = 1e-4;
const FARTHEST = 20;
const CLOSEST_TO_LINES = 1e-9;

export function zoomed(figure: Figure, zoom: Zoom | undefined): Figure {
  if (!zoom) return figure;
  const axes = AXIS_NAMES.flatMap((name) =>
    figure[name] ? [[name, { ...figure[name], ...zoom[name] }] as const] : [],
  );
  return { ...figure, ...Object.fromEntries(axes) };
}

/** What lies under the frame once each of its corners is moved. */
function through(frame: Frame, move: (corner: Point) => Point): Zoom {
  const corners = [
    move({ x: frame.left, y: frame.top }),
    move({ x: frame.left + frame.width, y: frame.top + frame.height }),
  ];
  const range = (axis: keyof Point, on: Frame): Range => {
    const ends = corners.map((corner) => toData(on, corner)[axis]);
    return { min: Math.min(...ends), max: Math.max(...ends) };
  };
  return {
    x: range('x', frame),
    y: range('y', frame),
    x2: frame.x2 && range('x', { ...frame, x: frame.x2 }),
    y2: frame.y2 && range('y', { ...frame, y: frame.y2 }),
  };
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
  return unlessTooFar(whole, zoom, factor);
}

/** Fills the frame with a box of it. */
export function boxed(whole: Figure, frame: Frame, box: Box): Zoom | undefined {
  const factor = { x: frame.width / box.width, y: frame.height / box.height };
  const zoom = through(frame, ({ x, y }) => ({
    x: box.left + (x - frame.left) / factor.x,
    y: box.top + (y - frame.top) / factor.y,
  }));
  return unlessTooFar(whole, zoom, factor);
}

function unlessTooFar(whole: Figure, zoom: Zoom, factor: Point): Zoom | undefined {
  // Lines are projected in double precision, so one sample in a million can be reached.
  const closest = whole.type === 'line' ? CLOSEST_TO_LINES : CLOSEST;
  const tooFar = (['x', 'y'] as const).some((axis) => {
    const share = toFraction(whole[axis], zoom[axis].max) - toFraction(whole[axis], zoom[axis].min);
    return factor[axis] > 1 ? !(share >= closest) : factor[axis] < 1 && !(share <= FARTHEST);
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
