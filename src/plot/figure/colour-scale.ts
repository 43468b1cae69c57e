import type { Range } from '../../data/columns';
import type { ScaleKind } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { powerOfTen, stretch, unstretch, type Scale } from '../axis';
import {
  decadeBelow,
  decadesWithin,
  multiplesWithin,
  roundStep,
  signedDecadesWithin,
} from '../round-numbers';
import { applyLimits, isConstant, type Extent, type Limits } from './limits';

export const MOST_LEVELS = 64;
const ENOUGH_LEVELS = 4;
const USUAL_LEVELS = { linear: 14, log: 14, 'signed-log': 19 };
/** Mantissas and the stride between decades, from dense to sparse. */
const DECADE_PATTERNS: readonly (readonly [readonly number[], number])[] = [
  [[1, 1.5, 2, 3, 5, 7], 1],
  [[1, 2, 5], 1],
  [[1, 3], 1],
  ...[1, 2, 3, 4, 5, 10, 20, 50, 100, 1000].map((stride) => [[1], stride] as const),
];

export interface LevelRequest extends Limits {
  readonly scale: ScaleKind;
  readonly count?: number;
  /** On a signed log scale, the first level away from zero. */
  readonly linearBelow: number;
}

/** Rising levels. There are none for a constant field, unless the user gave a range. */
export function chooseLevels(extent: Extent, request: LevelRequest): number[] {
  const { count, min, max } = request;
  if (count !== undefined && !(Number.isInteger(count) && count >= 1 && count <= MOST_LEVELS)) {
    throw new Problem(
      `A map cannot have ${count} levels.`,
      `Give a whole number from 1 to ${MOST_LEVELS}, or leave it empty.`,
    );
  }
  if (isConstant(extent) && (min === undefined || max === undefined)) return [];
  const lowest = request.scale === 'log' ? extent.sizes.least : extent.min;
  const range = applyLimits(request, {
    min: lowest < extent.max ? lowest : extent.max / 10,
    max: extent.max,
  });
  if (isConstant(range)) {
    throw new Problem('The colour limits are too close to tell apart.', 'Move them further apart.');
  }
  if (min !== undefined && max !== undefined && count !== undefined) {
    return evenLevels(range, request, count);
  }

  // Round levels give way to a limit that the user typed close by.
  const given = [min, max].filter((limit) => limit !== undefined);
  const most = Math.max((count ?? USUAL_LEVELS[request.scale]) - given.length, 0);
  const round = roundLevels(range, request, most);
  const near = (stretch(request, range.max) - stretch(request, range.min)) / (round.length + 1) / 4;
  const clear = (level: number): boolean =>
    given.every((limit) => Math.abs(stretch(request, level) - stretch(request, limit)) > near);
  const levels = [...round.filter(clear), ...given].sort((a, b) => a - b);
  return levels.length > 0 ? levels : evenLevels(range, request, 1);
}

function evenLevels(range: Range, scale: Scale, count: number): number[] {
  const [low, high] = [stretch(scale, range.min), stretch(scale, range.max)];
  const step = (high - low) / Math.max(count - 1, 2);
  const inner = (index: number): number => {
    const level = unstretch(scale, low + step * index);
    const gap = Math.abs(unstretch(scale, low + step * (index + 1)) - level);
    // Rounded to a hundredth of a band or better, so that the label can be exact and short.
    const decade = decadeBelow(gap) - 2;
    return powerOfTen(decade, Math.round(level / powerOfTen(decade)));
  };
  if (count === 1) return [inner(1)];
  return [range.min, ...Array.from({ length: count - 2 }, (_, at) => inner(at + 1)), range.max];
}

function roundLevels(range: Range, request: LevelRequest, most: number): number[] {
  const inside = (levels: number[]): number[] =>
    levels.filter((level) => level > range.min && level < range.max);
  const within = (mantissas: readonly number[], stride: number): number[] =>
    inside(
      request.scale === 'log'
        ? decadesWithin(range, mantissas, stride)
        : signedDecadesWithin(range, request.linearBelow, mantissas, stride),
    );
  if (most === 0) return [];
  if (request.scale !== 'linear' && within([1, 2, 5], 1).length >= 3) {
    const choices = DECADE_PATTERNS.map(([mantissas, stride]) => within(mantissas, stride));
    // Left to ourselves, we split decades only when there are too few of them.
    const plainest = [within([1], 1), within([1, 2, 5], 1)].find(
      (levels) => levels.length >= ENOUGH_LEVELS,
    );
    const preferred = request.count === undefined && plainest ? [plainest] : [];
    return [...preferred, ...choices].find((levels) => levels.length <= most) ?? [];
  }
  const choices = [0, 1, 2].map((rung) =>
    inside(multiplesWithin(range, roundStep((range.max - range.min) / (most + 1), rung))),
  );
  return choices.find((levels) => levels.length <= most) ?? [];
}
