import type { Curve, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { describePositions, directionsOf, rowsFrom } from '../rows';

/** The known points of one sweep, with x never falling. */
export interface Samples {
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** The row of the curve that each came from. */
  readonly rows: readonly number[];
}

/** Readings at one position agree if they differ by less than this part of their size. */
const AGREEMENT = 1e-3;
/** Beyond this part of the largest value, differences at most positions are not noise. */
const FAMILY_SPREAD = 0.02;

const atRows = (curve: Curve, { values }: Quantity, rows: readonly number[]): Samples => ({
  x: rows.map((row) => curve.x.values[row]!),
  y: rows.map((row) => values[row]!),
  rows,
});

export const largestOf = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), -Infinity);

/** Repeated positions stay, as the vertical steps of a waveform. */
export function samplesOf(curve: Curve, quantity: Quantity, warn: Warn): Samples {
  const xs = curve.x.values;
  const { rises, falls } = directionsOf(xs);
  if (rises && falls) {
    throw new Problem(
      `${curve.x.name} both rises and falls, so the table holds more than one sweep.`,
      'Put a Split sweep node first.',
    );
  }
  const rows = rowsFrom(0, xs.length).filter((row) =>
    Number.isFinite(xs[row]! + quantity.values[row]!),
  );
  const missing = rows.length === 0 ? 0 : rows.at(-1)! - rows[0]! + 1 - rows.length;
  if (missing > 0) {
    const before = rows.find((row, at) => rows[at + 1] !== row + 1)!;
    warn({
      cause: `Skipped ${count(missing, 'row')} with no ${quantity.name}; the first follows ${describePositions(curve, [xs[before]!])}.`,
    });
  }
  const samples = atRows(curve, quantity, falls ? rows.reverse() : rows);
  refuseInterleaved(curve, quantity, samples);
  return samples;
}

/** Where x is the outer loop of a family, it never turns back, but stays for several rows. */
function refuseInterleaved(curve: Curve, quantity: Quantity, { x, y }: Samples): void {
  const size = largestOf(y.map(Math.abs));
  let [positions, repeated, apart] = [0, 0, 0];
  for (let first = 0, last = 0; first < x.length; first = ++last) {
    while (x[last + 1] === x[first]) last++;
    positions++;
    if (last > first) repeated++;
    if (Math.abs(y[last]! - y[first]!) > FAMILY_SPREAD * size) apart++;
  }
  // An ideal square wave also has two rows at each time, but stays level between the times.
  const isStaircase = x.every((own, at) => at === 0 || own === x[at - 1] || y[at] === y[at - 1]);
  if (repeated > positions * 0.75 && apart > 1 && !isStaircase) {
    throw new Problem(
      `${quantity.name} has several values at each ${curve.x.name}, so the table holds a family of curves.`,
      'Put a Split sweep node first, by the column that is stepped.',
    );
  }
}

/**
 * One sample a position. Another bias is often ramped just before or after a sweep, so the
 * last reading counts where the sweep starts, and the first everywhere else.
 */
export function distinctSamplesOf(curve: Curve, quantity: Quantity, warn: Warn): Samples {
  const { x, y, rows } = samplesOf(curve, quantity, warn);
  const kept: number[] = [];
  const disputed: number[] = [];
  const isReversed = rows[0]! > rows.at(-1)!;
  for (let first = 0, last = 0; first < x.length; first = ++last) {
    while (x[last + 1] === x[first]) last++;
    const startsSweep = isReversed ? last === x.length - 1 : first === 0;
    const chosen = startsSweep === isReversed ? first : last;
    kept.push(rows[chosen]!);
    const differs = (other: number): boolean =>
      Math.abs(other - y[chosen]!) > AGREEMENT * Math.abs(y[chosen]!);
    if (y.slice(first, last + 1).some(differs)) disputed.push(x[first]!);
  }
  if (disputed.length > 0) {
    warn({
      cause: `${quantity.name} has differing readings at ${describePositions(curve, disputed)}; the last is used at the start of the sweep, and the first elsewhere.`,
      remedy: 'If another column is stepped, put a Split sweep node first.',
    });
  }
  return atRows(curve, quantity, kept);
}
