import type { Point } from '../data/dataset';
import type { LineFigure } from '../data/figure';
import { projection } from './axis';
import type { Frame } from './scene';
import { blocksOf } from './trace-blocks';
import { barSlot, frameOf } from './trace-frame';

/** A row of a trace. x and y are as drawn: in the units of its axes, and magnitudes on a log one. */
export interface Sample extends Point {
  /** Its number in the figure. */
  readonly trace: number;
  /** Mathmode text; empty for a lone curve with no label. */
  readonly label: string;
  readonly row: number;
  readonly pixel: Point;
  /** From the pointer, in pixels. */
  readonly distance: number;
  /** The frame with the trace's own axes as x and y, for their units and names. */
  readonly frame: Frame;
}

const outside = (value: number, a: number, b: number): number =>
  Math.max(Math.min(a, b) - value, value - Math.max(a, b), 0);

/** Of the samples in view, the one nearest to a pixel. On a bar chart, the nearest bar sideways. */
export function nearestSample(figure: LineFigure, whole: Frame, pixel: Point): Sample | undefined {
  let best: Sample | undefined;
  let least = Infinity;
  const upward = figure.bars ? 0 : 1;
  for (const [index, trace] of figure.traces.entries()) {
    if (trace.hidden) continue;
    const frame = frameOf(whole, trace);
    const { offset } = barSlot(figure, frame, index);
    const [across, up] = [projection(frame, 'x'), projection(frame, 'y')];
    // A bar shows even when its end is out of view.
    const yRange = figure.bars ? { min: -Number.MAX_VALUE, max: Number.MAX_VALUE } : frame.y;
    const blocks = blocksOf(trace);
    // No row of a block is nearer than the part of its bounds that is in view.
    const reaches = new Float64Array(blocks.length);
    let likeliest = 0;
    blocks.forEach((block, at) => {
      const xMin = Math.max(block.xMin, frame.x.min);
      const xMax = Math.min(block.xMax, frame.x.max);
      const yMin = Math.max(block.yMin, yRange.min);
      const yMax = Math.min(block.yMax, yRange.max);
      const dx = outside(pixel.x - offset, across(xMin), across(xMax));
      const dy = upward && outside(pixel.y, up(yMin), up(yMax));
      reaches[at] = xMin > xMax || yMin > yMax ? Infinity : dx * dx + dy * dy;
      if (reaches[at] < reaches[likeliest]!) likeliest = at;
    });
    for (let turn = -1; turn < blocks.length; turn++) {
      const place = turn < 0 ? likeliest : turn;
      if (!(reaches[place]! < least)) continue;
      const block = blocks[place]!;
      for (let row = block.first; row <= block.last; row++) {
        const [x, y] = [trace.x[row]!, trace.y[row]!];
        if (!(x >= frame.x.min && x <= frame.x.max && y >= yRange.min && y <= yRange.max)) continue;
        const at = { x: across(x) + offset, y: up(y) };
        const square = (at.x - pixel.x) ** 2 + upward * (at.y - pixel.y) ** 2;
        if (!(square < least)) continue;
        least = square;
        const { label } = trace;
        best = { trace: index, label, row, x, y, pixel: at, distance: Math.sqrt(square), frame };
      }
    }
  }
  return best;
}
