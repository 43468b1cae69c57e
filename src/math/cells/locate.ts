import type { Field, Point } from '../../data/dataset';
import { between, extentOf, forEachCell, nearBox, roundingOf, snapped } from '../cells';
import type { Blend } from './interpolation';

/** A cell that holds a point, and how its corners are weighted there. */
export interface Holder {
  readonly cell: number;
  readonly corners: readonly number[];
  readonly blend: Blend;
}

/** Every cell that holds a point, on its outline too. Cells of no area hold nothing. */
export function cellsAt(field: Field, typed: Point): Holder[] {
  const point = { x: snapped(field.x, typed.x), y: snapped(field.y, typed.y) };
  const rounding = { x: roundingOf(extentOf(field.x)), y: roundingOf(extentOf(field.y)) };
  const box = {
    x: { min: point.x - rounding.x, max: point.x + rounding.x },
    y: { min: point.y - rounding.y, max: point.y + rounding.y },
  };
  const holders: Holder[] = [];
  forEachCell(field, (reused, cell) => {
    if (!nearBox(field, reused, box)) return;
    const corners = [...reused];
    const places = corners.map((corner) => ({
      x: field.x.values[corner]! - point.x,
      y: field.y.values[corner]! - point.y,
    }));
    const blend = (corners.length === 3 ? inTriangle : inRectangle)(corners, places, rounding);
    if (blend) holders.push({ cell, corners, blend });
  });
  return holders;
}

/** The corners' places are taken from the point. */
function inTriangle(
  corners: readonly number[],
  places: readonly Point[],
  rounding: Point,
): Blend | undefined {
  const areas = corners.map((_, k) => {
    const [a, b] = [places[(k + 1) % 3]!, places[(k + 2) % 3]!];
    const area = a.x * b.y - a.y * b.x;
    const slack = Math.abs(b.y - a.y) * rounding.x + Math.abs(b.x - a.x) * rounding.y;
    return Math.abs(area) <= slack ? 0 : area;
  });
  const total = areas[0]! + areas[1]! + areas[2]!;
  const weights = areas.map((area) => area / total);
  if (!weights.every((weight) => weight >= 0)) return undefined;
  return (read) =>
    weights.reduce((sum, weight, k) => (weight === 0 ? sum : sum + weight * read(corners[k]!)), 0);
}

function inRectangle(corners: readonly number[], places: readonly Point[]): Blend | undefined {
  const [near, far] = [places[0]!, places[2]!];
  const [s, t] = [near.x / (near.x - far.x), near.y / (near.y - far.y)];
  if (!(s >= 0 && s <= 1 && t >= 0 && t <= 1)) return undefined;
  return (read) =>
    between(
      between(read(corners[0]!), read(corners[1]!), s),
      between(read(corners[3]!), read(corners[2]!), s),
      t,
    );
}
