import type { Polylines } from '../data/figure';

/** Coordinates are written in hundredths of a pixel. */
export const GRAIN = 100;

export const svgNumber = (value: number): string => String(Math.round(value * GRAIN) / GRAIN);

export function splitLines(lines: Polylines): number[][] {
  const split: number[][] = [[]];
  for (let at = 0; at < lines.length; at += 2) {
    if (Number.isNaN(lines[at])) split.push([]);
    else split.at(-1)!.push(lines[at]!, lines[at + 1]!);
  }
  return split.filter((line) => line.length > 0);
}

/** A line in whole grains, as relative steps between rounded points, so that no error builds up. */
export interface Outline {
  readonly start: readonly [number, number];
  readonly steps: readonly (readonly [number, number])[];
  readonly closed: boolean;
}

/** Points that add nothing are dropped, and so are lines that would not show. */
export function outlinesOf(lines: Polylines, filled: boolean): Outline[] {
  return splitLines(lines).flatMap((line) => {
    const points = line.map((value) => Math.round(value * GRAIN));
    const steps: [number, number][] = [];
    for (let at = 2; at < points.length; at += 2) {
      const [dx, dy] = [points[at]! - points[at - 2]!, points[at + 1]! - points[at - 1]!];
      if (dx === 0 && dy === 0) continue;
      const last = steps.at(-1);
      const straightOn = last && last[0] * dy === last[1] * dx && last[0] * dx + last[1] * dy > 0;
      if (straightOn) steps[steps.length - 1] = [last[0] + dx, last[1] + dy];
      else steps.push([dx, dy]);
    }
    const returns = points[0] === points.at(-2) && points[1] === points.at(-1) && steps.length > 2;
    if (returns) steps.pop();
    if (steps.length < (filled ? 2 : 1)) return [];
    return { start: [points[0]!, points[1]!] as const, steps, closed: filled || returns };
  });
}

export const pathData = (lines: Polylines, filled: boolean): string =>
  outlinesOf(lines, filled)
    .map(
      ({ start, steps, closed }) =>
        `M${numbers(start)}l${numbers(steps.flat())}${closed ? 'z' : ''}`,
    )
    .join('');

const numbers = (grains: readonly number[]): string =>
  grains
    .map((grain) => String(grain / GRAIN).replace(/^(-?)0\./, '$1.'))
    .join(' ')
    .replaceAll(' -', '-');
