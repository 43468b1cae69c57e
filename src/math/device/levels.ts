import { rangeOf, type Range } from '../../data/columns';
import type { Samples } from './samples';

/** The 0% and 100% levels of a signal. */
export interface Levels {
  readonly base: number;
  readonly top: number;
}

interface Stay {
  readonly value: number;
  readonly time: number;
}

/** A signal rests if it stays within this part of its range... */
const BAND = 0.05;
/** ...for this part of the time that it spends in that half of the range. */
const DWELL = 0.25;
const BINS = 2 ** 15;

const totalTime = (stays: readonly Stay[]): number =>
  stays.reduce((sum, { time }) => sum + time, 0);

/** The narrowest run of sorted values that lasts a given time; empty if there is none. */
function narrowest(stays: readonly Stay[], time: number): readonly Stay[] {
  let [best, width, held] = [[0, 0], Infinity, 0];
  for (let first = 0, last = 0; last < stays.length; last++) {
    held += stays[last]!.time;
    while (first < last && held - stays[first]!.time >= time) held -= stays[first++]!.time;
    const own = stays[last]!.value - stays[first]!.value;
    if (held >= time && own < width) [best, width] = [[first, last + 1], own];
  }
  return stays.slice(...best);
}

/**
 * The time spent at each value of one half of the range, rising, and the time in that half
 * altogether. Values are binned to spare a sort; each bin goes by its longest-held value.
 */
function staysIn({ x, y }: Samples, { min, max }: Range, band: number): [Stay[], number] {
  const bins = Array.from<{ value: number; time: number; longest: number } | undefined>({
    length: BINS + 1,
  });
  let spent = 0;
  const add = (value: number, time: number, isLevel: boolean): void => {
    if (value < min || value > max || time === 0) return;
    spent += time;
    if (!isLevel) return;
    const bin = (bins[Math.floor(((value - min) / (max - min)) * BINS)] ??= {
      value,
      time: 0,
      longest: 0,
    });
    bin.time += time;
    if (time > bin.longest) [bin.value, bin.longest] = [value, time];
  };
  for (let at = 1; at < x.length; at++) {
    const time = (x[at]! - x[at - 1]!) / 2;
    const isLevel = Math.abs(y[at]! - y[at - 1]!) <= band;
    add(y[at - 1]!, time, isLevel);
    add(y[at]!, time, isLevel);
  }
  return [bins.filter((bin) => bin !== undefined), spent];
}

/** The half-sample mode, weighted by time, of the values in one half of the range. */
function restingLevel(samples: Samples, part: Range, band: number): number | undefined {
  const [stays, spent] = staysIn(samples, part, band);
  let run = narrowest(stays, spent * DWELL);
  if (run.length === 0 || run.at(-1)!.value - run[0]!.value > band) return undefined;
  for (;;) {
    const half = narrowest(run, totalTime(run) / 2);
    if (half.length === run.length) return run[run.length >> 1]!.value;
    run = half;
  }
}

/** Where a signal rests, so that overshoot does not count; its extreme on a side where it never does. */
export function levelsOf(samples: Samples): Levels {
  const { min, max } = rangeOf(samples.y) ?? { min: 0, max: 0 };
  if (min === max) return { base: min, top: max };
  const [middle, band] = [(min + max) / 2, (max - min) * BAND];
  return {
    base: restingLevel(samples, { min, max: middle }, band) ?? min,
    top: restingLevel(samples, { min: middle, max }, band) ?? max,
  };
}

/** Whether a single step ends before it has come to rest, which leaves its final level unknown. */
export function isUnsettled({ x, y }: Samples, { base, top }: Levels): boolean {
  const [swing, last] = [top - base, y.at(-1)!];
  if (Math.min(Math.abs(last - top), Math.abs(last - base)) > BAND * swing) return true;
  const lastTenth = x.at(-1)! - (x.at(-1)! - x[0]!) / 10;
  const tail = y.slice(x.findLastIndex((time) => time <= lastTenth));
  const drift = last - tail[0]!;
  const creeps = tail.every((value, at) => at === 0 || (value - tail[at - 1]!) * drift > 0);
  return creeps && Math.abs(drift) > 0.002 * swing;
}
