import type { Axis } from '../data/figure';
import { drawableAxis, toFraction } from './axis';
import {
  decadesWithin,
  exactStep,
  integers,
  multiple,
  multiplesWithin,
  roundStep,
  signedDecadesWithin,
  type Step,
} from './round-numbers';
import { numbering, type Numbering } from './tick-labels';

export interface Tick {
  readonly value: number;
  /** Mathmode text; empty for a tick that goes without. */
  readonly label: string;
}

/** Draw `title` in place of the axis's label: it holds the power of ten that the ticks leave out. */
export interface Ticks extends Omit<Numbering, 'labels'> {
  readonly major: readonly Tick[];
  readonly minor: readonly number[];
}

/** What there is room for, in pixels. */
export interface TickRoom {
  readonly length: number;
  /** The spacing at which evenly stepped labels look right. */
  readonly spacing: number;
  /** How much of the axis a label takes, with the gap it needs. */
  readonly extentOf: (label: string) => number;
}

interface Candidate {
  readonly major: readonly number[];
  readonly minor: readonly number[];
  readonly even: boolean;
}

const STRIDES = [1, 2, 3, 4, 5, 10, 20, 50, 100, 200];
const EVERY_DIGIT = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const CLOSEST_MINOR_TICKS = 1.4;
const MOST_EVEN_TICKS = 11;
const MOST_GIVEN_TICKS = 200;

/** The user's ticks, or the densest round ones whose labels stay apart. The axis must be drawable. */
export function axisTicks(axis: Axis, room: TickRoom): Ticks {
  const pixel = (value: number): number => toFraction(axis, value) * room.length;
  const apart = (a: Tick, b: Tick): boolean =>
    Math.abs(pixel(b.value) - pixel(a.value)) >=
    (room.extentOf(a.label) + room.extentOf(b.label)) / 2;

  const given = givenTicks(axis, room.length);
  let best: Ticks | undefined;
  for (const { major: values, minor, even } of given ? [given] : candidates(axis, room)) {
    if (values.length < 2 && best) break;
    if (values.length === 0) continue;
    const { labels, ...numbers } = numbering(axis, values, even);
    const all = values.map((value, at) => ({ value, label: labels[at]! }));
    // Zero is off the rhythm of a stride of decades, so it may displace its neighbours.
    const zero = even || given ? undefined : all.find(({ value }) => value === 0);
    const clear =
      zero && isStrided(axis, values) ? all.filter((one) => one === zero || apart(one, zero)) : all;
    const major = withoutCrowding(clear, apart);
    const isWorse = (than: Ticks): boolean =>
      (numbers.unformatted && !than.unformatted) ||
      numbered(major) < Math.min(numbered(than.major), 2);
    if (best && isWorse(best)) continue;
    const taken = new Set(major.map(({ value }) => value));
    best = { ...numbers, major, minor: minor.filter((value) => !taken.has(value)) };
    if (numbered(major) === major.length) break;
  }
  const { labels: _, ...bare } = numbering(axis, [], true);
  return best ?? { ...bare, major: [], minor: [] };
}

const isStrided = (axis: Axis, values: readonly number[]): boolean =>
  values.length < logValues(axis, [1]).length;

/** Takes away labels until the rest stay apart, and are evenly spaced about the roundest. */
function withoutCrowding(ticks: readonly Tick[], apart: (a: Tick, b: Tick) => boolean): Tick[] {
  const labelled = ticks.filter(({ label }) => label !== '');
  const digits = ({ value }: Tick): number =>
    value ? value.toExponential().indexOf('e') - Number(value < 0) : 0;
  const roundest = Math.min(...labelled.map(digits));
  const anchor = labelled.findIndex((tick) => digits(tick) === roundest);
  const isClear = (kept: Tick[]): boolean =>
    kept.length > 1 && kept.every((tick, at) => at === 0 || apart(kept[at - 1]!, tick));
  const everyNth = (stride: number): Tick[] =>
    labelled.filter((_, at) => (at - anchor) % stride === 0);
  // One number gives no scale, so the two at the ends are better than the roundest alone.
  const ends = labelled.filter((_, at) => at === 0 || at === labelled.length - 1);
  const kept = new Set([...STRIDES.map(everyNth), ends].find(isClear) ?? [labelled[anchor]]);
  return ticks.map((tick) => (kept.has(tick) ? tick : { ...tick, label: '' }));
}

const numbered = (ticks: readonly Tick[]): number => ticks.filter(({ label }) => label).length;

/** Which of the user's wishes cannot be met within the axis's limits. */
export function ignoredLook(wanted: Axis): { step: boolean; format: boolean } {
  const { majorTick, logTicks, format } = wanted.look ?? {};
  const step = wanted.scale === 'linear' ? majorTick : (logTicks ?? majorTick);
  const [axis, room] = [drawableAxis(wanted), { length: 500, spacing: 50, extentOf: () => 0 }];
  if (axis.categories) return { step: false, format: false };
  return {
    step: step !== undefined && !givenTicks(axis, room.length),
    format: format !== undefined && axisTicks(axis, room).unformatted,
  };
}

/** Undefined if no step is given, or if it suits the limits no longer, as after a zoom. */
function givenTicks(axis: Axis, length: number): Candidate | undefined {
  const { majorTick, logTicks } = axis.look ?? {};
  const step = axis.scale === 'linear' ? majorTick : (logTicks ?? majorTick);
  if (step === undefined) return undefined;
  const suits =
    axis.scale === 'linear'
      ? (axis.max - axis.min) / step <= MOST_GIVEN_TICKS
      : Number.isInteger(step);
  if (!suits || !Number.isFinite(step)) return undefined;
  const ticks =
    axis.scale === 'linear'
      ? evenTicks(axis, exactStep(step), length)
      : logTicksOf(axis, [1], step, length);
  return ticks.major.length >= 2 ? ticks : undefined;
}

/** From dense to sparse. */
function* candidates(axis: Axis, { length, spacing }: TickRoom): Generator<Candidate> {
  if (axis.scale === 'linear' || logValues(axis, [1, 2, 5]).length < 3) {
    const parts = Math.min(Math.max(length / spacing, 4), MOST_EVEN_TICKS);
    for (let rung = 0; rung < 4; rung++) {
      yield evenTicks(axis, roundStep((axis.max - axis.min) / parts, rung), length);
    }
    return;
  }
  if (logValues(axis, [1]).length < 3) yield logTicksOf(axis, [1, 2, 5], 1, length);
  for (const stride of STRIDES) yield logTicksOf(axis, [1], stride, length);
}

const logValues = (axis: Axis, mantissas: readonly number[], stride = 1): number[] =>
  axis.scale === 'log'
    ? decadesWithin(axis, mantissas, stride)
    : signedDecadesWithin(axis, axis.linearBelow, mantissas, stride);

function isLegible(axis: Axis, values: readonly number[], length: number): boolean {
  const pixels = values.map((value) => toFraction(axis, value) * length);
  return pixels.every((pixel, at) => at === 0 || pixel - pixels[at - 1]! >= CLOSEST_MINOR_TICKS);
}

function evenTicks(axis: Axis, step: Step, length: number): Candidate {
  const major = multiplesWithin(axis, step);
  const parts = Math.max(axis.look?.minorTicks ?? usualParts(step), 1);
  const size = multiple(step);
  const starts = major.length > 0 ? [major[0]! - size, ...major] : [];
  const slack = (axis.max - axis.min) * 1e-9;
  const minor = starts
    .flatMap((start) => integers(1, parts - 1).map((part) => start + (size * part) / parts))
    .filter((value) => value >= axis.min - slack && value <= axis.max + slack);
  return { major, minor: isLegible(axis, minor, length) ? minor : [], even: true };
}

/** Fifths of 1 and 5, quarters of 2, thirds of 3. */
const usualParts = ({ mantissa }: Step): number =>
  mantissa === 2 ? 4 : ([5, 4, 3, 2].find((parts) => mantissa % parts === 0) ?? 5);

function logTicksOf(axis: Axis, mantissas: number[], stride: number, length: number): Candidate {
  const parts = axis.look?.minorTicks;
  const digits = parts === undefined || parts >= 9 ? EVERY_DIGIT : parts > 2 ? [1, 2, 5] : [1, 3];
  const choices = parts !== undefined && parts < 2 ? [] : stride === 1 ? [digits, [1]] : [[1]];
  const minor = choices
    .map((own) => logValues(axis, own))
    .find((values) => isLegible(axis, values, length));
  return { major: logValues(axis, mantissas, stride), minor: minor ?? [], even: false };
}
