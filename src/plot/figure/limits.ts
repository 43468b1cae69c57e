import type { Range } from '../../data/columns';
import type { ScaleKind } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { shortNumber } from '../../data/text';
import { powerOfTen } from '../axis';
import { decadeAbove, decadeBelow, roundOutward } from '../round-numbers';

/** What the user fixed; the rest is automatic. */
export interface Limits {
  /** Such as "x" or "colour", for messages. */
  readonly name: string;
  readonly min?: number;
  readonly max?: number;
}

/** Further down than this, a signed log scale would spend its length on rounding noise. */
const MOST_SIGNED_DECADES = 15;

export function checkLimits({ name, min, max }: Limits, scale: ScaleKind): void {
  for (const limit of [min, max]) {
    if (limit === undefined) continue;
    if (!Number.isFinite(limit)) {
      throw new Problem(`A ${name} limit is not a finite number.`, 'Type one, or leave it empty.');
    }
    if (scale === 'log' && limit <= 0) {
      throw new Problem(
        `The ${name} limit ${shortNumber(limit)} cannot be shown on a log scale.`,
        'Give a limit above zero, or choose a linear or signed log scale.',
      );
    }
  }
  if (min !== undefined && max !== undefined && min >= max) {
    throw new Problem(
      `The ${name} minimum, ${shortNumber(min)}, is not below the maximum, ${shortNumber(max)}.`,
      'Swap them, or leave one empty.',
    );
  }
}

/** The user's limits, completed from the automatic ones. */
export function applyLimits(limits: Limits, automatic: Range): Range {
  const { min = automatic.min, max = automatic.max } = limits;
  if (min < max) return { min, max };
  const [end, limit] = limits.min === undefined ? ['maximum', max] : ['minimum', min];
  throw new Problem(
    `The ${limits.name} ${end}, ${shortNumber(limit)}, leaves out all of the data.`,
    `Choose one between ${shortNumber(automatic.min)} and ${shortNumber(automatic.max)}, or give both limits.`,
  );
}

/** Gathers the range of some values, with and without the simulator's filler. */
export class Extent {
  min = Infinity;
  max = -Infinity;
  private readonly real = { least: Infinity, positive: 0, negative: 0 };
  private readonly filler = { least: Infinity, positive: 0, negative: 0 };

  add(value: number, floor = 0): void {
    if (!Number.isFinite(value)) return;
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
    if (value === 0) return;
    const size = Math.abs(value);
    const sizes = size < floor ? this.filler : this.real;
    if (size < sizes.least) sizes.least = size;
    if (value > sizes.positive) sizes.positive = value;
    if (-value > sizes.negative) sizes.negative = -value;
  }

  get isEmpty(): boolean {
    return this.min > this.max;
  }

  get hasFiller(): boolean {
    return this.filler.least < Infinity;
  }

  get isAllZero(): boolean {
    return this.min === 0 && this.max === 0;
  }

  /** The least magnitude, and the greatest of each sign. Filler counts only if it is all there is. */
  get sizes(): { least: number; positive: number; negative: number } {
    return this.real.least < Infinity ? this.real : this.filler;
  }

  /** The power of ten below which a signed log scale need not tell magnitudes apart. */
  get linearBelow(): number {
    const { least, positive, negative } = this.sizes;
    if (least === Infinity) return 1;
    const deepest = decadeAbove(Math.max(positive, negative)) - MOST_SIGNED_DECADES;
    return powerOfTen(Math.max(decadeBelow(least), deepest));
  }
}

/** Equal but for rounding. */
export const isConstant = ({ min, max }: Range): boolean =>
  max - min <= Math.max(-min, max) * 1e-11;

/** Lowered if need be, so that a limit which the user typed lies on the logarithmic part. */
export function linearBelowLimits(linearBelow: number, { min, max }: Limits): number {
  const sizes = [min, max].map((limit) =>
    limit ? powerOfTen(decadeBelow(Math.abs(limit))) : Infinity,
  );
  return Math.min(linearBelow, ...sizes);
}

export interface Fit {
  /** More parts make linear limits hug the data more closely. */
  readonly parts: number;
  /** The least gap between the data and a limit other than zero, as a share of the axis. */
  readonly air: number;
}

/** Round limits that hold the data. */
export function automaticRange(extent: Extent, scale: ScaleKind, { parts, air }: Fit): Range {
  if (scale === 'linear' || extent.isAllZero) {
    const { min, max } = extent;
    if (isConstant(extent)) {
      const margin = Math.abs(max) / 10 || 1;
      return roundOutward({ min: min - margin, max: max + margin }, parts);
    }
    const gap = max * air - min * air;
    const low = min >= 0 ? Math.max(min - gap, 0) : min - gap;
    const high = max <= 0 ? Math.min(max + gap, 0) : max + gap;
    return roundOutward({ min: low, max: high }, parts);
  }
  const { least, positive, negative } = extent.sizes;
  const greatest = Math.max(positive, negative);
  const gap = greatest ** (air / 2) / least ** (air / 2);
  if (scale === 'signed-log' && positive > 0 && negative > 0) {
    const top = (size: number): number =>
      powerOfTen(decadeAbove(Math.max(size * gap, extent.linearBelow)));
    return { min: -top(negative), max: top(positive) };
  }
  // A curve that falls to filler leaves through the bottom, where air would only show more of it.
  const low = decadeBelow(extent.hasFiller ? least : least / gap);
  const high = decadeAbove(greatest * gap);
  const spare = low === high ? 1 : 0;
  const reachesZero = scale === 'signed-log' && extent.min <= 0 && extent.max >= 0;
  const [near, far] = [reachesZero ? 0 : powerOfTen(low - spare), powerOfTen(high + spare)];
  return positive > 0 ? { min: near, max: far } : { min: -far, max: 0 - near };
}
