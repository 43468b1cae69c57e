import type { Polylines } from '../../data/figure';
import type { LineType } from '../../data/styles';
import { LineCollector } from './clip';

/** Cuts lines into dashes. They are geometry in the scene, so every renderer draws the same ones. */
export function dashed(lines: Polylines, ...pattern: readonly number[]): Polylines {
  const dashes = new LineCollector();
  let [part, left] = [0, pattern[0]!];
  for (let at = 0; at < lines.length; at += 2) {
    const [x0 = NaN, y0 = NaN, x1, y1] = [lines[at - 2], lines[at - 1], lines[at]!, lines[at + 1]!];
    if (Number.isNaN(x1)) continue;
    if (Number.isNaN(x0)) {
      [part, left] = [0, pattern[0]!];
      dashes.moveTo(x1, y1);
      continue;
    }
    const length = Math.hypot(x1 - x0, y1 - y0);
    let done = 0;
    while (length - done > left) {
      done += left;
      const [x, y] = [x0 + ((x1 - x0) * done) / length, y0 + ((y1 - y0) * done) / length];
      if (part % 2 === 0) dashes.lineTo(x, y);
      else dashes.moveTo(x, y);
      part = (part + 1) % pattern.length;
      left = pattern[part]!;
    }
    left -= length - done;
    if (part % 2 === 0 && length > done) dashes.lineTo(x1, y1);
  }
  return dashes.finish();
}

/** Dash and gap in turn, in line widths. */
const PATTERNS: Readonly<Record<LineType, readonly number[]>> = {
  solid: [],
  dashed: [4, 2.2],
  dotted: [1, 1.7],
  dash_dot: [5, 1.8, 1, 1.8],
  dash_2_dot: [5, 1.8, 1, 1.8, 1, 1.8],
  dash_3_dot: [5, 1.8, 1, 1.8, 1, 1.8, 1, 1.8],
  long_dash: [9, 2.5],
  long_short_dash: [9, 2.2, 3, 2.2],
  spaced_dash: [4, 6],
  spaced_dot: [1, 5],
  double_dot: [1, 1.5, 1, 5],
  triple_dot: [1, 1.5, 1, 1.5, 1, 5],
};

/** Lines in pixels, already clipped to the page. Patterns of thin lines stay large enough to read. */
export const inLineType = (lines: Polylines, type: LineType, width: number): Polylines =>
  type === 'solid'
    ? lines
    : dashed(lines, ...PATTERNS[type].map((part) => part * Math.max(width, 1.3)));

/** In pixels. Strokes that go to and fro closer than this fill each other's gaps. */
const NEEDLE = 0.7;

/**
 * As `inLineType`, with ink at each end and on the tip of each spike, which a gap would cut short.
 * Needles are drawn whole, as dense noise would else make a million dashes.
 */
export function curveInLineType(lines: Polylines, type: LineType, width: number): Polylines {
  if (type === 'solid') return lines;
  const [inked, rest] = [new LineCollector(), new LineCollector()];
  const stub = Math.max(width, 1.3);
  let followsTip = false;
  for (let at = 0; at < lines.length; at += 2) {
    const [x, y] = [lines[at]!, lines[at + 1]!];
    if (Number.isNaN(x)) continue;
    const [backX, backY] = [(lines[at - 2] ?? NaN) - x, (lines[at - 1] ?? NaN) - y];
    const [onX, onY] = [(lines[at + 2] ?? NaN) - x, (lines[at + 3] ?? NaN) - y];
    const [back, on] = [Math.hypot(backX, backY), Math.hypot(onX, onY)];
    const isTip = backX * onX + backY * onY > 0 && Math.min(back, on) > stub;
    const isNeedle = (isTip || followsTip) && Math.abs(backX) < NEEDLE;
    followsTip = isTip;
    if (isNeedle || Number.isNaN(back)) rest.moveTo(x, y);
    else rest.lineTo(x, y);
    if (back > 0 && (isNeedle || isTip || Number.isNaN(on))) {
      const part = isNeedle ? 1 : Math.min(stub / back, 1);
      inked.moveTo(x + backX * part, y + backY * part);
      inked.lineTo(x, y);
    }
  }
  const [dashes, extra] = [inLineType(rest.finish(), type, width), inked.finish()];
  const all = new Float64Array(dashes.length + 2 + extra.length).fill(NaN);
  all.set(dashes);
  all.set(extra, dashes.length + 2);
  return extra.length > 0 ? all : dashes;
}
