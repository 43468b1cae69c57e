import type { Point } from '../../data/dataset';
import type { Axis, Figure } from '../../data/figure';
import { TYPED_DIGITS, withUnit } from '../../data/text';
import { toPixel } from '../../plot/axis';
import { nearestSample } from '../../plot/sample-line';
import { sampleMap } from '../../plot/sample-map';
import type { Frame } from '../../plot/scene';
import { nameAndUnit } from '../../plot/text/axis-title';
import { plainText } from '../../plot/text/mathmode';
import { frameOf } from '../../plot/trace-frame';
import type { Mark, Marks } from './viewing';
import { roundedData } from './zoom';

/** Within this many pixels, the pointer means a sample. */
const REACH = 14;

/** With its unit, since the axis may be numbered in another: nm for µm. */
const inUnit = (axis: Axis, value: number, digits: number): string =>
  withUnit(value, plainText(nameAndUnit(axis).unit), digits);

/** On an axis of names, x only counts them, so the nearest name stands for it. */
export function describePoint(frame: Frame, { x, y }: Point, digits = TYPED_DIGITS): string {
  const { categories } = frame.x;
  const across = categories ? categories[Math.round(x) - 1] : inUnit(frame.x, x, digits);
  return [across, inUnit(frame.y, y, digits)].filter(Boolean).join(', ');
}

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
export function describeSample(figure: Figure, frame: Frame, mark: Mark): string {
  if (figure.type === 'line') {
    const trace = figure.traces[mark.trace ?? -1];
    if (!trace) return '';
    const place = describePoint(frameOf(frame, trace), mark, 7);
    return [plainText(trace.label), place].filter(Boolean).join(': ');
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
  const row = (mark: Mark, value = NaN, unit = ''): string =>
    describePoint(frameOfMark(figure, frame, mark), mark, 6) +
    (Number.isFinite(value) ? `: ${withUnit(value, unit)}` : '');
  const rows = Object.entries({ A, B }).flatMap(([name, mark]): [string, string][] =>
    mark ? [[name, row(mark, sampleAt(mark)?.value, sampleAt(mark)?.unit)]] : [],
  );
  if (!A || !B) return rows;
  const [first, second] = [frameOfMark(figure, frame, A), frameOfMark(figure, frame, B)];
  if (first.x !== second.x || first.y !== second.y)
    return [...rows, ['A − B', 'on different axes']];
  const change = (sampleAt(A)?.value ?? NaN) - (sampleAt(B)?.value ?? NaN);
  // Two names have no difference.
  const step = { ...A, x: first.x.categories ? NaN : A.x - B.x, y: A.y - B.y };
  return [...rows, ['A − B', row(step, change, sampleAt(A)?.unit)]];
}
