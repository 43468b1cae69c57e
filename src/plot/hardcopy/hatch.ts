import type { Polylines } from '../../data/figure';
import { splitLines } from '../svg-path';

/** Parallel lines that lie alike all over the page, so that touching polygons show one pattern. */
export interface Ruling {
  /** Degrees anticlockwise from the horizontal. */
  readonly angle: number;
  readonly spacing: number;
  /** Breaks each line into dashes of this length, one to each spacing, in staggered rows. */
  readonly dash?: number;
}

interface Crossing {
  readonly along: number;
  readonly winding: number;
}

/** The parts of a ruling that lie inside polygons, by nonzero winding. */
export function hatch(polygons: Polylines, ruling: Ruling): Polylines {
  const { angle, spacing } = ruling;
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const rows = new Map<number, Crossing[]>();
  for (const points of splitLines(polygons)) {
    const along = (at: number): number => points[at]! * cos - points[at + 1]! * sin;
    const across = (at: number): number => (points[at]! * sin + points[at + 1]! * cos) / spacing;
    for (let to = 0, from = points.length - 2; to < points.length; from = to, to += 2) {
      const [start, end] = [across(from), across(to)];
      for (let row = Math.ceil(Math.min(start, end)); row < Math.max(start, end); row++) {
        if (!rows.has(row)) rows.set(row, []);
        rows.get(row)!.push({
          along: along(from) + ((along(to) - along(from)) * (row - start)) / (end - start),
          winding: Math.sign(end - start),
        });
      }
    }
  }
  const lines: number[] = [];
  for (const [row, crossings] of rows) {
    const point = (along: number): number[] => [
      along * cos + row * spacing * sin,
      row * spacing * cos - along * sin,
    ];
    for (const stretch of insideStretches(crossings)) {
      for (const [from, to] of dashesOf(stretch, row, ruling)) {
        lines.push(NaN, NaN, ...point(from), ...point(to));
      }
    }
  }
  return Float64Array.from(lines.slice(2));
}

type Stretch = readonly [number, number];

function insideStretches(crossings: readonly Crossing[]): Stretch[] {
  const stretches: Stretch[] = [];
  let [depth, entry] = [0, 0];
  for (const { along, winding } of crossings.toSorted((a, b) => a.along - b.along)) {
    if (depth === 0) entry = along;
    depth += winding;
    if (depth === 0 && along > entry) stretches.push([entry, along]);
  }
  return stretches;
}

function dashesOf([from, to]: Stretch, row: number, { spacing, dash }: Ruling): Stretch[] {
  if (dash === undefined) return [[from, to]];
  const dashes: Stretch[] = [];
  const stagger = (row & 1) / 2;
  for (let at = Math.floor(from / spacing) - 1; (at + stagger) * spacing < to; at++) {
    const start = (at + stagger) * spacing;
    if (start + dash > from) dashes.push([Math.max(start, from), Math.min(start + dash, to)]);
  }
  return dashes;
}
