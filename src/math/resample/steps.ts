import { mapColumn, newColumn } from '../../data/columns';
import type { Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { shortNumber } from '../../data/text';
import { between, describeExtent, extentOf, snappedToRow } from '../cells';

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A limit that is left out is the edge of the data. */
export function spanOf(coordinate: Quantity, from?: number, to?: number): Span {
  const { min, max } = extentOf(coordinate);
  const span = {
    from: snappedToRow(coordinate, from ?? min),
    to: snappedToRow(coordinate, to ?? max),
  };
  if (span.from < span.to) return span;
  throw new Problem(
    `The new ${coordinate.name} would run from ${shortNumber(span.from)} to ${shortNumber(span.to)}, which does not rise.`,
    `The data has ${describeExtent(coordinate)}.`,
  );
}

/** The powers of ten that a double holds exactly. */
const EXACT_POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** 0.3 instead of 0.30000000000000004, and 0 instead of 5e-17. */
function tidy(value: number, noise: number): number {
  if (Math.abs(value) <= noise) return 0;
  // Arithmetic rounds to 15 digits many times faster than text does.
  const scale = EXACT_POWERS[14 - Math.floor(Math.log10(Math.abs(value)))];
  return scale ? Math.round(value * scale) / scale : Number(value.toPrecision(15));
}

function stepsBy(
  { from, to }: Span,
  points: number,
  at: (fraction: number) => number,
): Float64Array {
  return mapColumn(newColumn(points), (_, step) =>
    step === 0 ? from : step === points - 1 ? to : at(step / (points - 1)),
  );
}

export function evenSteps(span: Span, points: number): Float64Array {
  const noise = 1e-15 * Math.max(-span.from, span.to);
  return stepsBy(span, points, (fraction) => tidy(between(span.from, span.to, fraction), noise));
}

export function logSteps(span: Span, points: number): Float64Array {
  const [first, last] = [Math.log10(span.from), Math.log10(span.to)];
  return stepsBy(span, points, (fraction) => tidy(10 ** between(first, last, fraction), 0));
}

/** The part of a span that whole steps of one size cover, and the number of their ends. */
export function wholeSteps({ from, to }: Span, step: number): { span: Span; points: number } {
  const steps = Math.floor((to - from) / step + 1e-6);
  const end = from + steps * step;
  return {
    span: { from, to: to - end <= 1e-6 * step ? to : tidy(end, 1e-6 * step) },
    points: steps + 1,
  };
}
