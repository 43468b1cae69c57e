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
/** No crest of a sine holds so narrow a part of the range for that long. */
const FLAT = 0.01;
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

/** The half-sample mode, weighted by time. */
function modeOf(run: readonly Stay[]): number {
  const half = narrowest(run, totalTime(run) / 2);
  return half.length === run.length ? run[run.length >> 1]!.value : modeOf(half);
}

/** How often the signal changes direction during its longest stay near a level. */
function turnsNear({ x, y }: Samples, level: number, band: number): number {
  let [longest, turnsThen] = [-1, 0];
  for (let first = 0; first < y.length; first++) {
    let [at, turns, heading] = [first, 0, Math.sign(y[first]! - y[first - 1]!) || 0];
    for (; Math.abs(y[at]! - level) <= band; at++) {
      const next = Math.sign(y[at + 1]! - y[at]!) || heading;
      if (next * heading < 0) turns++;
      heading = next;
    }
    const time = x[at - 1]! - x[first]!;
    if (at > first && time > longest) [longest, turnsThen] = [time, turns];
    first = at;
  }
  return turnsThen;
}

/** The plateau in the half of the range between its middle and one extreme, if there is one. */
function restingLevel(samples: Samples, middle: number, extreme: number): number | undefined {
  const range = 2 * Math.abs(extreme - middle);
  const band = BAND * range;
  const [stays, spent] = staysIn(samples, rangeOf([middle, extreme])!, band);
  const run = narrowest(stays, spent * DWELL);
  const width = run.length > 0 ? run.at(-1)!.value - run[0]!.value : Infinity;
  if (width > band) return undefined;
  const level = modeOf(run);
  if (width <= FLAT * range) return level;
  // A crest lingers too. It turns once, or is cut short, where noise and ringing turn often.
  const turns = turnsNear(samples, level, band);
  return turns > 1 || (turns === 0 && Math.abs(extreme - level) > band) ? level : undefined;
}

/** Where a signal rests, so that overshoot does not count; its extreme on a side where it never does. */
export function levelsOf(samples: Samples): Levels {
  const { min, max } = rangeOf(samples.y) ?? { min: 0, max: 0 };
  const extremes = { base: min, top: max };
  if (min === max) return extremes;
  const [middle, range] = [(min + max) / 2, max - min];
  const [base, top] = [min, max].map((extreme) => {
    const level = restingLevel(samples, middle, extreme);
    if (level === undefined || Math.abs(level - middle) > 2 * BAND * range) return level;
    // Each half sees only one side of what rings about the middle.
    const centre = { min: middle - range / 4, max: middle + range / 4 };
    return modeOf(staysIn(samples, centre, BAND * range)[0]);
  });
  const rest = base ?? top;
  if (rest === undefined) return extremes;
  if (base !== undefined && top !== undefined && top - base > 2 * BAND * range)
    return { base, top };

  // With one plateau, the start tells a step that rings from a burst that swings about its rest.
  const start = samples.y[0]!;
  if (Math.abs(rest - middle) > range / 6) return { base: base ?? min, top: top ?? max };
  if (start < (min + rest) / 2) return { base: min, top: rest };
  return start > (max + rest) / 2 ? { base: rest, top: max } : extremes;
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
