import type { LineFigure } from '../../data/figure';
import { projection } from '../axis';
import { INK, mix, PAPER } from '../colours';
import type { Box, Frame, PathItem } from '../scene';
import { barSlot } from '../trace-frame';
import { drawErrorBars } from './error-bars';
import { hatch } from './hatch';
import type { Pen } from './pens';
import { bottomOf, joined, path, rightOf, type Style } from './style';
import type { DrawnTrace } from './traces';

/** A narrower bar could fall between the pixels. */
const NARROWEST = 0.75;

/** `frame` has the trace's own axes. Bars stand on zero, or on the foot of a log axis. */
export function drawBars(
  figure: LineFigure,
  index: number,
  pen: Pen,
  frame: Frame,
  style: Style,
): DrawnTrace & { solids: Box[] } {
  const trace = figure.traces[index]!;
  const { width, offset } = barSlot(figure, frame, index);
  const [across, up] = [projection(frame, 'x'), projection(frame, 'y')];
  const level = (value: number): number => up(Math.min(Math.max(value, frame.y.min), frame.y.max));
  const [foot, half] = [level(0), Math.max(width, NARROWEST) / 2];
  const solids: Box[] = [];
  trace.y.forEach((value, row) => {
    const [middle, end] = [across(trace.x[row]!) + offset, level(value)];
    const left = Math.max(middle - half, frame.left);
    const right = Math.min(middle + half, rightOf(frame));
    if (!(left < right) || !Number.isFinite(value) || end === foot) return;
    let [top, bottom] = [Math.min(foot, end), Math.max(foot, end)];
    const before = solids.at(-1);
    // Bars that would be drawn over each other become one.
    if (before && Math.abs(left - before.left) < NARROWEST / 2) {
      [top, bottom] = [Math.min(top, before.top), Math.max(bottom, bottomOf(before))];
      solids[solids.length - 1] = { ...before, top, height: bottom - top };
    } else solids.push({ left, top, width: right - left, height: bottom - top });
  });
  const whiskers = { colour: INK, cap: Math.min(width / 4, style.font * 0.3), offset };
  const lines = [
    ...paintBars(solids, figure, index, pen, style),
    ...drawErrorBars(trace, frame, whiskers, style),
  ];
  return { lines, dots: [], solids };
}

/** Boxes in the look of one trace's bars. */
export function paintBars(
  boxes: readonly Box[],
  { bars }: LineFigure,
  index: number,
  { colour, rank }: Pen,
  style: Style,
): PathItem[] {
  if (boxes.length === 0) return [];
  const outlines = joined(
    boxes.map((box) => {
      const [left, top, right, bottom] = [box.left, box.top, rightOf(box), bottomOf(box)];
      return [left, top, right, top, right, bottom, left, bottom, left, top];
    }),
  );
  const isPatterned = style.monochrome || bars?.hatched;
  if (!isPatterned && rank === 0) return [path(outlines, { fill: colour })];
  const stroke = { colour, width: style.rule };
  const pattern = isPatterned ? index + 1 : rank;
  return [
    path(outlines, { fill: style.monochrome ? PAPER : mix(colour, PAPER, 0.8) }),
    ...hatch(boxes, pattern, style.font * 0.36, { ...stroke, width: style.rule * 0.7 }),
    path(outlines, { stroke }),
  ];
}
