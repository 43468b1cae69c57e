import type { Point } from '../../data/dataset';
import type { Look } from '../../data/figure';
import type { PathItem, Box, Stroke } from '../scene';
import { typeset, typesetWithin, type Label } from '../text/typeset';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Every length in a figure follows from the size of its text. */
export interface Style {
  readonly font: number;
  /** For legends and keys. */
  readonly smallFont: number;
  /** The width of frames and ticks. */
  readonly rule: number;
  /** One percent of the page's shorter side. */
  readonly percent: number;
  /** For paper without colour: what colour tells apart must differ in pattern. */
  readonly monochrome: boolean;
  /** These set text in the figure's font. */
  readonly typeset: (mathmode: string, size: number, room?: number) => Label;
  readonly typesetWithin: (mathmode: string, size: number, room: number) => Label;
}

export function styleFor({ width, height }: Size, look: Look = {}, monochrome = false): Style {
  const { textScale = 1, lineScale = 1 } = look;
  const reach = Math.min(Math.sqrt(width * height), 1.6 * Math.min(width, height));
  const font = Math.round(Math.max(10, 6.5 + reach / 82, reach / 60));
  return {
    font: font * textScale,
    smallFont: Math.max(9, Math.round(font * 0.87)) * textScale,
    rule: Math.max(1, font / 14) * lineScale,
    percent: Math.min(width, height) / 100,
    monochrome,
    typeset: (mathmode, size, room) => typeset(mathmode, size, room, look.font),
    typesetWithin: (mathmode, size, room) => typesetWithin(mathmode, size, room, look.font),
  };
}

export const rightOf = (box: Box): number => box.left + box.width;
export const bottomOf = (box: Box): number => box.top + box.height;

export const holds = (box: Box, { x, y }: Point): boolean =>
  x >= box.left && x <= rightOf(box) && y >= box.top && y <= bottomOf(box);

export const grown = ({ left, top, width, height }: Box, margin: number): Box => ({
  left: left - margin,
  top: top - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

export function path(
  points: readonly number[],
  paint: { stroke?: Stroke; fill?: string },
): PathItem {
  return { type: 'path', lines: Float64Array.from(points), ...paint };
}

/** Several lines as one list of points. */
export const joined = (lines: readonly (readonly number[])[]): number[] =>
  lines.flatMap((line) => [NaN, NaN, ...line]).slice(2);

export function rectangle(box: Box, paint: { stroke?: Stroke; fill?: string }): PathItem {
  const [left, top, right, bottom] = [box.left, box.top, rightOf(box), bottomOf(box)];
  return path([left, top, right, top, right, bottom, left, bottom, left, top], paint);
}

/** The middle of a pixel, where a thin line comes out sharp. */
export const crisp = (position: number): number => Math.floor(position) + 0.5;
