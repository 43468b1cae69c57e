import type { Polylines, Trace } from '../../data/figure';
import { projection } from '../axis';
import type { Frame, PathItem } from '../scene';
import { blocksOf } from '../trace-blocks';
import { LineClipper } from './clip';
import { curveInLineType, inLineType } from './dashes';
import { drawErrorBars } from './error-bars';
import { MarkerPlaces } from './marker-places';
import { markers } from './markers';
import { colourOf, type Pen } from './pens';
import { bottomOf, grown, rightOf, type Style } from './style';
import { COLUMNS_PER_PIXEL, LineThinner } from './thin';

export interface DrawnTrace {
  /** To go under the frame's clip. */
  readonly lines: PathItem[];
  /** Whole even on the edge of the frame. */
  readonly dots: PathItem[];
}

/** `frame` has the trace's own axes. */
export function drawTrace(trace: Trace, pen: Pen, frame: Frame, style: Style): DrawnTrace {
  const { colour, width, line, marker, radius } = pen;
  const { path, centres } = projectTrace(trace, frame, pen);
  const lines = drawErrorBars(trace, frame, { colour: colourOf(pen), cap: radius }, style);
  if (line !== 'none' && path.length > 0) {
    lines.push({
      type: 'path',
      lines: curveInLineType(path, line, width),
      stroke: { colour, width },
    });
  }
  if (centres.length === 0 || (marker === 'none' && line === 'none')) return { lines, dots: [] };
  const type = marker === 'none' ? 'solid_circle' : marker;
  return { lines, dots: [markers(centres, type, radius, pen.markerColour)] };
}

/** A trace as the legend shows it, between two ends at one height. */
export function traceSample(pen: Pen, left: number, right: number, y: number): PathItem[] {
  const { colour, width, line, marker } = pen;
  const whole = Float64Array.of(left, y, right, y);
  const items: PathItem[] = [];
  if (line !== 'none') {
    items.push({ type: 'path', lines: inLineType(whole, line, width), stroke: { colour, width } });
  }
  if (marker !== 'none') {
    items.push(markers([(left + right) / 2, y], marker, pen.radius, pen.markerColour));
  }
  return items;
}

/** Visits the rows that can change the picture: of a block too narrow or out of view, only a few. */
function eachTellingRow(
  trace: Trace,
  frame: Frame,
  { marker, sparse, radius }: Pen,
  visit: (row: number) => void,
): void {
  const [across, up] = [projection(frame, 'x'), projection(frame, 'y')];
  const view = grown(frame, 2 * radius);
  const tallest = marker === 'none' || sparse ? Infinity : radius;
  for (const block of blocksOf(trace)) {
    const { first, last, lowestRow, highestRow } = block;
    const [x0, x1] = [across(block.xMin), across(block.xMax)];
    const [y0, y1] = [up(block.yMin), up(block.yMax)];
    const isNarrow = Math.abs(x1 - x0) * COLUMNS_PER_PIXEL < 1 && Math.abs(y1 - y0) < tallest;
    const isAway =
      Math.max(x0, x1) < view.left ||
      Math.min(x0, x1) > rightOf(view) ||
      Math.max(y0, y1) < view.top ||
      Math.min(y0, y1) > bottomOf(view);
    if (block.hasGap || !Number.isFinite(x0 + x1 + y0 + y1) || !(isNarrow || isAway)) {
      for (let row = first; row <= last; row++) visit(row);
      continue;
    }
    visit(first);
    visit(Math.min(lowestRow, highestRow));
    visit(Math.max(lowestRow, highestRow));
    visit(last);
  }
}

/** The line, and the centres of the points to mark: those of the pen, and any with no neighbour. */
function projectTrace(
  trace: Trace,
  frame: Frame,
  pen: Pen,
): { path: Polylines; centres: number[] } {
  const { x, y } = trace;
  const [across, up] = [projection(frame, 'x'), projection(frame, 'y')];
  const thinner = new LineThinner();
  const clipper = new LineClipper(grown(frame, pen.width), thinner);
  const marks = new MarkerPlaces(frame, pen);
  const [hasLine, hasMarkers] = [pen.line !== 'none', pen.marker !== 'none'];
  const signedLog = frame.y.scale === 'signed-log';
  let [startX, startY, moved, before] = [NaN, NaN, true, -1];
  const closeRun = (): void => {
    if (!moved) marks.add(startX, startY);
    startX = NaN;
    moved = true;
  };

  eachTellingRow(trace, frame, pen, (row) => {
    const px = across(x[row]!);
    const py = up(y[row]!);
    if (hasLine && signedLog && Math.sign(y[before]!) * Math.sign(y[row]!) < 0) {
      // The line crosses zero where a measurement would find the zero.
      const part = y[before]! / (y[before]! - y[row]!);
      clipper.add(across(x[before]! + (x[row]! - x[before]!) * part), up(0));
    }
    before = row;
    if (hasLine) clipper.add(px, py);
    if (!Number.isFinite(px + py)) return closeRun();
    if (Number.isNaN(startX)) [startX, startY, moved] = [px, py, false];
    else moved ||= px !== startX || py !== startY;
    if (pen.sparse) marks.addIfDue(px, py);
    else if (hasMarkers) marks.add(px, py);
  });
  closeRun();
  return { path: thinner.finish(), centres: marks.centres };
}
