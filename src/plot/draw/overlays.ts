import type { Point } from '../../data/dataset';
import type { Axis, LineFigure, Overlay, Polylines } from '../../data/figure';
import { between } from '../../math/cells';
import { fromFraction, projection } from '../axis';
import { PAPER } from '../colours';
import type { Box, Frame, PathItem, SceneItem } from '../scene';
import { frameOf } from '../trace-frame';
import { placeCallouts, type Callout } from './callouts';
import { LineClipper, LineCollector } from './clip';
import { dashed } from './dashes';
import { markers } from './markers';
import { colourOf, type Pen } from './pens';
import { grown, holds, type Style } from './style';

/** A straight line bends on a log axis, so it is drawn through this many even levels of that axis. */
const BENDS = 192;

const levelsOf = (axis: Axis): number[] =>
  axis.scale === 'linear'
    ? []
    : Array.from({ length: BENDS + 1 }, (_, step) => fromFraction(axis, step / BENDS));

/** Zero has no place on a log axis, and stands at its low end. */
function pixelsOf(frame: Frame): (point: Point) => Point {
  const along = (name: 'x' | 'y'): ((value: number) => number) => {
    const [project, { scale, min }] = [projection(frame, name), frame[name]];
    return (value) => project(scale === 'log' && value === 0 ? min : value);
  };
  const [across, up] = [along('x'), along('y')];
  return ({ x, y }) => ({ x: across(x), y: up(y) });
}

function projectLines(lines: Overlay['lines'], frame: Frame): Polylines {
  const toPixel = pixelsOf(frame);
  const [xs, ys] = [levelsOf(frame.x), levelsOf(frame.y)];
  const collector = new LineCollector();
  const clipper = new LineClipper(frame, collector);
  for (const line of lines) {
    clipper.add(NaN, NaN);
    line.forEach((to, at) => {
      const from = line[at - 1] ?? to;
      const parts = [
        ...xs.map((x) => (x - from.x) / (to.x - from.x)),
        ...ys.map((y) => (y - from.y) / (to.y - from.y)),
      ].filter((part) => part > 0 && part < 1);
      for (const part of [...parts.sort((a, b) => a - b), 1]) {
        const pixel = toPixel({ x: between(from.x, to.x, part), y: between(from.y, to.y, part) });
        clipper.add(pixel.x, pixel.y);
      }
    });
  }
  return collector.finish();
}

/** Each value at its own point, or a lone value at the last point or midway along the last line. */
function anchorsOf({ points, lines, labels }: Overlay, frame: Frame): Point[] {
  if (points.length > 0) return points.slice(-labels.length).map(pixelsOf(frame));
  const last = projectLines(lines.slice(-1), frame);
  const middle = (axis: number): number => (last[axis]! + last.at(axis - 2)!) / 2;
  return [{ x: middle(0), y: middle(1) }];
}

export interface DrawnOverlays {
  /** To go under the frame's clip. */
  readonly lines: PathItem[];
  /** Whole even on the edge of the frame. */
  readonly dots: PathItem[];
  readonly labels: SceneItem[];
  readonly labelBoxes: Box[];
}

export function drawOverlays(
  figure: LineFigure,
  pens: readonly Pen[],
  whole: Frame,
  obstacles: readonly PathItem[],
  style: Style,
): DrawnOverlays {
  const radius = style.font * 0.27;
  const isInView = (pixel: Point): boolean => holds(grown(whole, 0.5), pixel);
  const [lines, dots, callouts]: [PathItem[], PathItem[], Callout[]] = [[], [], []];
  for (const overlay of figure.overlays ?? []) {
    const trace = figure.traces[overlay.trace]!;
    if (trace.hidden) continue;
    const [frame, colour] = [frameOf(whole, trace), colourOf(pens[overlay.trace]!)];
    const dashes = dashed(projectLines(overlay.lines, frame), style.font * 0.42, style.font * 0.26);
    if (dashes.length > 0) {
      lines.push({ type: 'path', lines: dashes, stroke: { colour, width: style.rule * 1.1 } });
    }
    const pixels = overlay.points.map(pixelsOf(frame)).filter(isInView);
    const centres = pixels.flatMap(({ x, y }) => [x, y]);
    if (centres.length > 0) {
      dots.push(
        markers(centres, 'solid_circle', radius, colour),
        markers(centres, 'solid_circle', radius * 0.55, PAPER),
      );
    }
    anchorsOf(overlay, frame).forEach((anchor, at) => {
      if (isInView(anchor)) callouts.push({ anchor, text: overlay.labels[at]!, colour });
    });
  }
  const { items, boxes } = placeCallouts(callouts, whole, [...obstacles, ...lines, ...dots], style);
  return { lines, dots, labels: items, labelBoxes: boxes };
}
