import type { ErrorBars, Trace } from '../../data/figure';
import { pixelEnds, projection } from '../axis';
import type { Frame, PathItem } from '../scene';
import { LineCollector } from './clip';
import type { Style } from './style';

interface Whiskers {
  readonly colour: string;
  /** Half the length of the stroke across each end. */
  readonly cap: number;
  /** Pixels to the right, for a bar in a group. */
  readonly offset?: number;
}

/** An end that is out of view, or at zero or less on a log axis, runs off the frame with no cap. */
export function drawErrorBars(
  trace: Trace,
  frame: Frame,
  look: Whiskers,
  style: Style,
): PathItem[] {
  const lines = new LineCollector();
  if (trace.xErrors) addBars(lines, 'x', trace.xErrors, trace, frame, look);
  if (trace.yErrors) addBars(lines, 'y', trace.yErrors, trace, frame, look);
  const drawn = lines.finish();
  const stroke = { colour: look.colour, width: style.rule };
  return drawn.length > 0 ? [{ type: 'path', lines: drawn, stroke }] : [];
}

function addBars(
  lines: LineCollector,
  along: 'x' | 'y',
  { low, high }: ErrorBars,
  trace: Trace,
  frame: Frame,
  { cap, offset = 0 }: Whiskers,
): void {
  const beside = along === 'x' ? 'y' : 'x';
  const [toEnd, toPlace] = [projection(frame, along), projection(frame, beside)];
  const { min, max } = frame[along];
  const sides = pixelEnds(frame, beside);
  const [near, far] = [Math.min(...sides) - 0.5, Math.max(...sides) + 0.5];
  const stroke = (end0: number, place0: number, end1: number, place1: number): void => {
    lines.moveTo(along === 'x' ? end0 : place0, along === 'x' ? place0 : end0);
    lines.lineTo(along === 'x' ? end1 : place1, along === 'x' ? place1 : end1);
  };

  let [place, from, to] = [NaN, NaN, NaN];
  const flush = (): void => {
    if (Number.isNaN(place)) return;
    stroke(toEnd(Math.max(from, min)), place, toEnd(Math.min(to, max)), place);
    for (const end of [from, to]) {
      if (end >= min && end <= max) stroke(toEnd(end), place - cap, toEnd(end), place + cap);
    }
  };
  for (let row = 0; row < low.length; row++) {
    const [start, end] = [low[row]!, high[row]!];
    if (!(start < end && start <= max && end >= min)) continue;
    const own = toPlace(trace[beside][row]!) + offset;
    if (!(own >= near && own <= far)) continue;
    // Bars that would be drawn over each other become one.
    if (Math.abs(own - place) < 0.5 && start <= to && end >= from) {
      [from, to] = [Math.min(from, start), Math.max(to, end)];
      continue;
    }
    flush();
    [place, from, to] = [own, start, end];
  }
  flush();
}
