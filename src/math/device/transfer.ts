import type { Point } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { between } from '../cells';
import { fractionAt, interpolate, type Interpolation } from '../cells/interpolation';
import { largestOf, type Samples } from './samples';

export type Channel = 'n' | 'p';

/** Drain current against gate voltage, mirrored so that every device looks like an n-channel one. */
export interface Transfer {
  /** The gate voltage times `polarity`. It rises from off to on. */
  readonly drive: readonly number[];
  /** The current times `sign`: positive when on, and negative only where leakage flows back. */
  readonly current: readonly number[];
  readonly polarity: 1 | -1;
  readonly sign: 1 | -1;
  /** The sample of greatest current on the conducting side. */
  readonly top: number;
}

/** A curve is ambipolar if its ends are within this factor, and this far above its lowest point. */
const AMBIPOLAR = 10;
/** Single-precision files miss a typed voltage by up to this part of the sweep. */
const ROUNDING = 1e-6;

function polarityOf(sizes: readonly number[], warn: Warn): 1 | -1 {
  const [first, last] = [sizes[0]!, sizes.at(-1)!];
  const lesser = Math.min(first, last);
  if (lesser * AMBIPOLAR > Math.max(first, last) && sizes.some((s) => s * AMBIPOLAR < lesser)) {
    warn({
      cause: `The device conducts at both ends of the sweep, and is taken as ${last >= first ? 'n' : 'p'}-channel.`,
      remedy: 'Set the channel type.',
    });
  }
  return last >= first ? 1 : -1;
}

/** Needs two samples or more, at distinct positions. */
export function transferOf({ x, y }: Samples, channel: Channel | 'auto', warn: Warn): Transfer {
  const polarity =
    channel === 'auto' ? polarityOf(y.map(Math.abs), warn) : channel === 'n' ? 1 : -1;
  const ordered = (values: readonly number[]) => (polarity > 0 ? values : values.toReversed());
  const sizes = ordered(y).map(Math.abs);
  const lowest = sizes.indexOf(-largestOf(sizes.map((size) => -size)));
  const top = sizes.indexOf(largestOf(sizes.slice(lowest)), lowest);
  const sign = ordered(y)[top]! < 0 ? -1 : 1;
  return {
    drive: ordered(x).map((voltage) => voltage * polarity),
    current: ordered(y).map((current) => current * sign),
    polarity,
    sign,
    top,
  };
}

/** Back in the coordinates of the data. Adding 0 turns -0 into 0. */
export const pointOn = ({ polarity, sign }: Transfer, drive: number, current: number): Point => ({
  x: drive * polarity + 0,
  y: current * sign + 0,
});

/** The drive at which the current last rises through a level on its way to the on state. */
export function driveAt(transfer: Transfer, level: number, warn: Warn): number | undefined {
  const { drive, current, top } = transfer;
  if (current[top]! < level) return undefined;
  const below = current.findLastIndex((value, at) => at < top && value < level);
  if (below < 0) return current[0] === level ? drive[0] : undefined;
  if (current.some((value, at) => at < below && value < level && current[at + 1]! >= level)) {
    warn({
      cause: 'The current rises through the level more than once; the last time is used.',
      remedy: 'Choose a current above the noise.',
    });
  }
  if (current[below]! <= 0) {
    warn({
      cause: 'The sample below the level is zero or reversed, so the interpolation is linear.',
      remedy: 'Choose a higher current, or sweep in finer steps.',
    });
  }
  const fraction = fractionAt(current[below]!, current[below + 1]!, level, 'log');
  return between(drive[below]!, drive[below + 1]!, fraction);
}

export interface Reading {
  readonly size: number;
  /** How many of the one or two samples that it rests on flow against the on current. */
  readonly reversed: 'none' | 'some' | 'all';
}

/** The magnitude of the current at a drive; undefined outside the sweep. */
export function currentAt(
  { drive, current }: Transfer,
  wanted: number,
  interpolation: Interpolation,
): Reading | undefined {
  const slack = ROUNDING * (drive.at(-1)! - drive[0]!);
  const above = drive.findIndex((own) => own >= wanted - slack);
  const isOnSample = drive[above]! <= wanted + slack;
  if (above < 0 || (above === 0 && !isOnSample)) return undefined;
  const below = isOnSample ? above : above - 1;
  const fraction = isOnSample ? 0 : (wanted - drive[below]!) / (drive[above]! - drive[below]!);
  const ends = Float64Array.of(current[below]!, current[above]!);
  const against = ends.filter((value) => value < 0).length;
  return {
    size: interpolate(
      ends.map(Math.abs),
      (read) => between(read(0), read(1), fraction),
      interpolation,
    ),
    reversed: against === 0 ? 'none' : against === 1 ? 'some' : 'all',
  };
}
