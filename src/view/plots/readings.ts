import type { Point } from '../../data/dataset';
import type { Figure } from '../../data/figure';
import { shortNumber, TYPED_DIGITS, withUnit } from '../../data/text';
import { toPixel } from '../../plot/axis';
import { nearestSample } from '../../plot/sample-line';
import { sampleMap } from '../../plot/sample-map';
import type { Frame } from '../../plot/scene';
import { plainText } from '../../plot/text/mathmode';
import { frameOf } from '../../plot/trace-frame';
import type { Mark, Marks } from './viewing';
import { roundedData } from './zoom';

/** Within this many pixels, the pointer means a sample. */
const REACH = 14;

export const describePoint = ({ x, y }: Point, digits = TYPED_DIGITS): string =>
  `${shortNumber(x, digits)}, ${shortNumber(y, digits)}`;

/** The sample that a pixel means, or else the place itself. */
export function markAt(figure: Figure, frame: Frame, pixel: Point): Mark {
  const sample = figure.type === 'line' ? nearestSample(figure, frame, pixel) : undefined;
  return sample && sample.distance <= REACH
    ? { x: sample.x, y: sample.y, trace: sample.trace }
    : roundedData(frame, pixel);
}

function frameOfMark(figure: Figure, frame: Frame, { trace = -1 }: Mark): Frame {
  const own = figure.type === 'line' ? figure.traces[trace] : undefined;
  return own ? frameOf(frame, own) : frame;
}

export const pixelOfMark = (figure: Figure, frame: Frame, mark: Mark): Point =>
  toPixel(frameOfMark(figure, frame, mark), mark);

/** What is at a place: a curve's sample, or a map's value and material. Empty if there is nothing. */
export function describeSample(figure: Figure, mark: Mark): string {
  if (figure.type === 'line') {
    const trace = figure.traces[mark.trace ?? -1];
    return trace ? [plainText(trace.label), describePoint(mark, 7)].filter(Boolean).join(': ') : '';
  }
  const {
    value = NaN,
    unit = '',
    material,
  } = (figure.type === 'contour' && sampleMap(figure, mark)) || {};
  return [Number.isFinite(value) && withUnit(value, unit), material].filter(Boolean).join(' in ');
}

/** A row for each marker, and one for their difference. */
export function describeMarks(figure: Figure, frame: Frame, { A, B }: Marks): [string, string][] {
  const sampleAt = (mark: Mark) =>
    figure.type === 'contour' ? sampleMap(figure, mark) : undefined;
  const row = (point: Point, value = NaN, unit = ''): string =>
    describePoint(point, 6) + (Number.isFinite(value) ? `: ${withUnit(value, unit)}` : '');
  const rows = Object.entries({ A, B }).flatMap(([name, mark]): [string, string][] =>
    mark ? [[name, row(mark, sampleAt(mark)?.value, sampleAt(mark)?.unit)]] : [],
  );
  if (!A || !B) return rows;
  const [first, second] = [frameOfMark(figure, frame, A), frameOfMark(figure, frame, B)];
  if (first.x !== second.x || first.y !== second.y)
    return [...rows, ['A − B', 'on different axes']];
  const change = (sampleAt(A)?.value ?? NaN) - (sampleAt(B)?.value ?? NaN);
  return [...rows, ['A − B', row({ x: A.x - B.x, y: A.y - B.y }, change, sampleAt(A)?.unit)]];
}
