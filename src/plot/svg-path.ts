import type { Polylines } from '../data/figure';

/** Coordinates are written in hundredths of a pixel. */
const GRAIN = 100;

export const svgNumber = (value: number): string => String(Math.round(value * GRAIN) / GRAIN);

export function splitLines(lines: Polylines): number[][] {
  const split: number[][] = [[]];
  for (let at = 0; at < lines.length; at += 2) {
    if (Number.isNaN(lines[at])) split.push([]);
    else split.at(-1)!.push(lines[at]!, lines[at + 1]!);
  }
  return split.filter((line) => line.length > 0);
}

/** Relative steps between rounded points, so that the text is short and no error builds up. */
export function pathData(lines: readonly (readonly number[])[], filled: boolean): string {
  return lines.map((line) => lineData(line, filled)).join('');
}

function lineData(line: readonly number[], filled: boolean): string {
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
  if (steps.length < (filled ? 2 : 1)) return '';
  const start = `M${numbers(points.slice(0, 2))}`;
  return `${start}l${numbers(steps.flat())}${filled || returns ? 'z' : ''}`;
}

const numbers = (grains: readonly number[]): string =>
  grains
    .map((grain) => String(grain / GRAIN).replace(/^(-?)0\./, '$1.'))
    .join(' ')
    .replaceAll(' -', '-');
