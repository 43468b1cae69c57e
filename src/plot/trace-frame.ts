import type { LineFigure, Trace } from '../data/figure';
import { pixelEnds, stretch } from './axis';
import type { Frame } from './scene';

/** The frame with a trace's own axes as its x and y. */
export const frameOf = (frame: Frame, { xAxis, yAxis }: Trace): Frame => ({
  ...frame,
  x: (xAxis === 'top' && frame.x2) || frame.x,
  y: (yAxis === 'right' && frame.y2) || frame.y,
});

/** In pixels: how wide a trace's bars are, and how far right of their x their middles stand. */
export function barSlot(
  { bars, traces }: LineFigure,
  frame: Frame,
  index: number,
): { width: number; offset: number } {
  if (!bars) return { width: 0, offset: 0 };
  const [from, to] = pixelEnds(frame, 'x');
  const span = stretch(frame.x, frame.x.max) - stretch(frame.x, frame.x.min);
  const width = (Math.abs(to - from) * bars.groupWidth) / span / traces.length;
  return { width, offset: (index - (traces.length - 1) / 2) * width };
}
