import type { LineFigure, Polylines, Trace } from '../../data/figure';
import { projection } from '../axis';
import { traceColour } from '../colours';
import type { Frame, PathItem, Stroke } from '../scene';
import { LineClipper } from './clip';
import { markerOfTrace, markers } from './markers';
import { grown, path, type Style } from './style';
import { LineThinner } from './thin';

const CROWD = 12;

function traceStroke({ traces }: LineFigure, index: number, style: Style): Stroke {
  const weight = traces.length > CROWD ? 1 : 1.6;
  return { colour: traceColour(index, traces.length), width: style.rule * weight };
}

const markerRadius = (style: Style): number => style.font * 0.21;

export function drawTraces(figure: LineFigure, frame: Frame, style: Style): PathItem[] {
  const radius = markerRadius(style);
  return figure.traces.flatMap((trace, index) => {
    const stroke = traceStroke(figure, index, style);
    const { lines, dots } = projectTrace(trace, frame, figure.markers, radius);
    return [
      ...(lines.length > 0 ? [{ type: 'path', lines, stroke } as const] : []),
      ...(dots.length > 0
        ? [markers(dots, markerOfTrace(figure.markers ? index : 0), radius, stroke.colour)]
        : []),
    ];
  });
}

/** A trace as the legend shows it, between two ends at one height. */
export function traceSample(
  figure: LineFigure,
  index: number,
  style: Style,
  [left, right, y]: readonly [number, number, number],
): PathItem[] {
  const stroke = traceStroke(figure, index, style);
  const line = path([left, y, right, y], { stroke: { ...stroke, width: style.rule * 1.8 } });
  if (!figure.markers) return [line];
  return [
    line,
    markers([(left + right) / 2, y], markerOfTrace(index), markerRadius(style), stroke.colour),
  ];
}

/** The line, and the centres of the points to mark: all of them, or those with no neighbour. */
function projectTrace(
  { x, y }: Trace,
  frame: Frame,
  markAll: boolean,
  radius: number,
): { lines: Polylines; dots: number[] } {
  const [across, up] = [projection(frame, 'x'), projection(frame, 'y')];
  const thinner = new LineThinner();
  const clipper = new LineClipper(grown(frame, radius), thinner);
  const dots: number[] = [];
  const marked = new Set<number>();
  const mark = (px: number, py: number): void => {
    if (!clipper.holds(px, py)) return;
    const cell = Math.round(px / radius) * 2 ** 20 + Math.round(py / radius);
    if (!marked.has(cell)) dots.push(px, py);
    marked.add(cell);
  };

  const signedLog = frame.y.scale === 'signed-log';
  let [startX, startY, moved] = [NaN, NaN, true];
  // One row past the end closes the last run of points.
  for (let row = 0; row <= x.length; row++) {
    const px = across(x[row] ?? NaN);
    const py = up(y[row] ?? NaN);
    if (signedLog && y[row - 1]! * y[row]! < 0) {
      // The line crosses zero where a measurement would find the zero.
      const part = y[row - 1]! / (y[row - 1]! - y[row]!);
      clipper.add(across(x[row - 1]! + (x[row]! - x[row - 1]!) * part), up(0));
    }
    clipper.add(px, py);
    if (!Number.isFinite(px + py)) {
      if (!moved) mark(startX, startY);
      [startX, startY, moved] = [NaN, NaN, true];
      continue;
    }
    if (Number.isNaN(startX)) [startX, startY, moved] = [px, py, false];
    else moved ||= px !== startX || py !== startY;
    if (markAll) mark(px, py);
  }
  return { lines: thinner.finish(), dots };
}
