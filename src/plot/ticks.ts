import type { Axis } from '../data/figure';
import { toFraction } from './axis';
import {
  decadesWithin,
  multiplesWithin,
  roundStep,
  signedDecadesWithin,
  type Step,
} from './round-numbers';
import { decadeLabels, evenLabels } from './text/numbers';

export interface Tick {
  readonly value: number;
  /** Mathmode text. */
  readonly label: string;
}

export interface Ticks {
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

const STRIDES = [1, 2, 3, 4, 5, 10, 20, 50, 100, 200];
const EVERY_DIGIT = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const CLOSEST_MINOR_TICKS = 1.4;
const MOST_EVEN_TICKS = 11;

/** The densest round ticks whose labels stay apart. The axis must be drawable. */
export function axisTicks(axis: Axis, room: TickRoom): Ticks {
  const pixel = (value: number): number => toFraction(axis, value) * room.length;
  const apart = (a: Tick, b: Tick): boolean =>
    Math.abs(pixel(b.value) - pixel(a.value)) >=
    (room.extentOf(a.label) + room.extentOf(b.label)) / 2;
  const withoutCrowding = (ticks: readonly Tick[]): Tick[] => {
    const kept: Tick[] = [];
    for (const tick of ticks) if (kept.length === 0 || apart(kept.at(-1)!, tick)) kept.push(tick);
    return kept;
  };

  let crowded: Ticks | undefined;
  for (const ticks of candidates(axis, room, apart)) {
    if (ticks.major.length < 2 && crowded) break;
    if (ticks.major.length === 0) continue;
    crowded = ticks;
    if (withoutCrowding(ticks.major).length === ticks.major.length) break;
  }
  const major = withoutCrowding(crowded?.major ?? []);
  const labelled = new Set(major.map(({ value }) => value));
  return { major, minor: (crowded?.minor ?? []).filter((value) => !labelled.has(value)) };
}

/** From dense to sparse. */
function* candidates(
  axis: Axis,
  room: TickRoom,
  apart: (a: Tick, b: Tick) => boolean,
): Generator<Ticks> {
  const within = (mantissas: readonly number[], stride = 1): number[] =>
    axis.scale === 'log'
      ? decadesWithin(axis, mantissas, stride)
      : signedDecadesWithin(axis, axis.linearBelow, mantissas, stride);

  if (axis.scale === 'linear' || within([1, 2, 5]).length < 3) {
    const parts = Math.min(Math.max(room.length / room.spacing, 4), MOST_EVEN_TICKS);
    for (let rung = 0; rung < 4; rung++) {
      const step = roundStep((axis.max - axis.min) / parts, rung);
      const major = labelled(multiplesWithin(axis, step), evenLabels);
      yield { major, minor: multiplesWithin(axis, finer(step)) };
    }
    return;
  }

  const legible = (values: number[]): boolean => {
    const pixels = values.map((value) => toFraction(axis, value) * room.length);
    return pixels.every((pixel, at) => at === 0 || pixel - pixels[at - 1]! >= CLOSEST_MINOR_TICKS);
  };
  const minor = [within(EVERY_DIGIT), within([1])].find(legible) ?? [];
  if (within([1]).length < 3) yield { major: labelled(within([1, 2, 5]), decadeLabels), minor };
  for (const stride of STRIDES) {
    const all = labelled(within([1], stride), decadeLabels);
    // Zero is off the rhythm of a longer stride, so it may displace its neighbours.
    const zero = stride > 1 ? all.find(({ value }) => value === 0) : undefined;
    const major = zero ? all.filter((tick) => tick === zero || apart(tick, zero)) : all;
    yield { major, minor: stride === 1 ? minor : ([within([1])].find(legible) ?? []) };
  }
}

function labelled(values: number[], format: (values: number[]) => string[]): Tick[] {
  return format(values).map((label, at) => ({ value: values[at]!, label }));
}

/** Fifths of 1 and 5, quarters of 2. */
function finer({ mantissa, decade }: Step): Step {
  if (mantissa === 5) return { mantissa: 1, decade };
  return { mantissa: mantissa === 1 ? 2 : 5, decade: decade - 1 };
}
