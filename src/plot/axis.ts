import type { Point } from '../data/dataset';
import type { Axis, AxisName } from '../data/figure';
import type { Frame } from './scene';

export type Scale = Pick<Axis, 'scale' | 'linearBelow'>;

/** Exact, which 10 ** n is not for every n. */
export const powerOfTen = (decade: number, mantissa = 1): number => Number(`${mantissa}e${decade}`);

/** A value in the space where its scale is even. Each half of a linear part is one decade long. */
export function stretch({ scale, linearBelow }: Scale, value: number): number {
  if (scale === 'linear') return value;
  if (scale === 'log') return Math.log10(value);
  const size = Math.abs(value);
  if (size <= linearBelow) return value / linearBelow;
  return Math.sign(value) * (1 + Math.log10(size) - Math.log10(linearBelow));
}

export function unstretch({ scale, linearBelow }: Scale, place: number): number {
  if (scale === 'linear') return place;
  if (scale === 'log') return 10 ** place;
  const size = Math.abs(place);
  return size <= 1 ? place * linearBelow : Math.sign(place) * linearBelow * 10 ** (size - 1);
}

/** 0 at the minimum and 1 at the maximum, whichever way the axis runs. */
export function toFraction(axis: Axis, value: number): number {
  const start = stretch(axis, axis.min);
  return (stretch(axis, value) - start) / (stretch(axis, axis.max) - start);
}

export function fromFraction(axis: Axis, fraction: number): number {
  if (fraction === 0) return axis.min;
  if (fraction === 1) return axis.max;
  const start = stretch(axis, axis.min);
  return unstretch(axis, start + fraction * (stretch(axis, axis.max) - start));
}

export type Side = Exclude<AxisName, 'z'>;
export const SIDES = ['x', 'y', 'x2', 'y2'] as const;
export const isAcross = (side: Side): boolean => side === 'x' || side === 'x2';

/** A top or right side with no axis of its own follows the one opposite. */
export const axisOn = (frame: Pick<Frame, Side>, side: Side): Axis =>
  frame[side] ?? (isAcross(side) ? frame.x : frame.y);

/** The pixels of an axis's minimum and maximum. */
export function pixelEnds(frame: Frame, name: Side): [number, number] {
  const [near, far] = isAcross(name)
    ? [frame.left, frame.left + frame.width]
    : [frame.top + frame.height, frame.top];
  return axisOn(frame, name).reversed ? [far, near] : [near, far];
}

/** Value to pixel along one axis, set up once for many values. */
export function projection(frame: Frame, name: Side): (value: number) => number {
  const axis = axisOn(frame, name);
  const [from, to] = pixelEnds(frame, name);
  const start = stretch(axis, axis.min);
  const span = stretch(axis, axis.max) - start;
  return (value) => from + ((stretch(axis, value) - start) / span) * (to - from);
}

export function toPixel(frame: Frame, point: Point): Point {
  return { x: projection(frame, 'x')(point.x), y: projection(frame, 'y')(point.y) };
}

export function toData(frame: Frame, pixel: Point): Point {
  const along = (name: 'x' | 'y'): number => {
    const [from, to] = pixelEnds(frame, name);
    return fromFraction(frame[name], (pixel[name] - from) / (to - from));
  };
  return { x: along('x'), y: along('y') };
}

const LARGEST = 1e300;
const SMALLEST = 1e-300;
/** Limits closer than this share of their size have too few doubles between them to draw. */
const FINEST = 1e-12;

/** The axis itself if it can be drawn; else the nearest one that can, as zooming has no end. */
export function drawableAxis(axis: Axis): Axis {
  const lowest = axis.scale === 'log' ? SMALLEST : -LARGEST;
  const bounded = (value: number): number =>
    Math.min(Math.max(Number.isNaN(value) ? 1 : value, lowest), LARGEST);
  let min = Math.min(bounded(axis.min), bounded(axis.max));
  let max = Math.max(bounded(axis.min), bounded(axis.max));
  const least = Math.max(Math.max(-min, max) * FINEST, axis.scale === 'log' ? 0 : SMALLEST);
  if (max - min < least) {
    const margin = min === max ? Math.max(Math.abs(min) / 10, least) : least;
    [min, max] = min === 0 && max === 0 ? [-1, 1] : [min - margin, max + margin];
  }
  const linearBelow = axis.scale === 'signed-log' && !(axis.linearBelow > 0) ? 1 : axis.linearBelow;
  const same = min === axis.min && max === axis.max && linearBelow === axis.linearBelow;
  return same ? axis : { ...axis, min, max, linearBelow };
}
