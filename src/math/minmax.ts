import type { Range } from '../data/columns';
import type { Curve, Field, Quantity } from '../data/dataset';
import type { Warn } from '../data/diagnostics';
import { materialFilter } from '../data/materials';
import { count } from '../data/text';
import {
  between,
  describeDevice,
  describeExtent,
  forEachCell,
  materialCorner,
  snappedToRow,
} from './cells';
import { clipToBox, cornersOf, type Box, type Corner } from './cells/clip';
import type { CurveIntegralOptions, FieldIntegralOptions } from './integrate';
import { snappedLimits } from './integrate/limits';
import { isGap } from './rows';

export interface Extreme {
  readonly value: number;
  /** The position on a curve; x and y in a field. */
  readonly place: readonly number[];
}

/** Both are undefined when there is no value to compare. Of equal values the first is kept. */
export class Extremes {
  min?: Extreme;
  max?: Extreme;

  offer(value: number, ...place: number[]): void {
    if (!Number.isFinite(value)) return;
    if (!this.min || value < this.min.value) this.min = { value, place };
    if (!this.max || value > this.max.value) this.max = { value, place };
  }
}

/** Straight lines between samples have their extremes at a sample or at a limit. */
export function curveExtremes(
  curve: Curve,
  quantity: Quantity,
  { material = '', from, to }: CurveIntegralOptions,
  warn: Warn,
): Extremes {
  const kept = materialFilter(curve, material);
  const limits = snappedLimits(curve.x, from, to, snappedToRow);
  const [xs, ys] = [curve.x.values, quantity.values];
  const wanted = (row: number): boolean => kept(row) && !isGap(curve, row);
  const extremes = new Extremes();
  let missing = 0;
  const offer = (value: number, x: number): void => {
    if (Number.isFinite(value) && Number.isFinite(x)) extremes.offer(value, x);
    else missing++;
  };
  for (let row = 0; row < xs.length; row++) {
    if (!wanted(row)) continue;
    const [before, x] = [xs[row - 1]!, xs[row]!];
    for (const limit of row > 0 && wanted(row - 1) ? [limits.min, limits.max] : []) {
      if (!(Math.min(before, x) < limit && limit < Math.max(before, x))) continue;
      offer(between(ys[row - 1]!, ys[row]!, (limit - before) / (x - before)), limit);
    }
    if (!isOutside(x, limits) && !isFarSideOfStep(curve, row, limits)) offer(ys[row]!, x);
  }
  if (extremes.min && limits.overshoots) {
    warn({
      cause: 'A limit lies outside the data, so the search stops short of it.',
      remedy: `The data has ${describeExtent(curve.x)}.`,
    });
  }
  if (extremes.min && missing > 0) warnOfMissing(quantity, count(missing, 'row'), warn);
  return extremes;
}

const isOutside = (x: number, { min, max }: Range): boolean => x < min || x > max;

/** A limit on an interface takes in only the side that faces the other limit. */
function isFarSideOfStep({ x, materials, along }: Curve, row: number, limits: Range): boolean {
  if (limits.min === limits.max || (!materials && along === undefined)) return false;
  const [before, here, after] = [x.values[row - 1]!, x.values[row]!, x.values[row + 1]!];
  return (
    (here === after && isOutside(before, limits)) || (here === before && isOutside(after, limits))
  );
}

/** A linear or bilinear function has its extremes at the corners of each clipped cell. */
export function fieldExtremes(
  field: Field,
  quantity: Quantity,
  { material = '', region = {} }: FieldIntegralOptions,
  warn: Warn,
): Extremes {
  const kept = materialFilter(field, material);
  const cornerWithMaterial = materialCorner(field);
  const box = {
    x: snappedLimits(field.x, region.x0, region.x1),
    y: snappedLimits(field.y, region.y0, region.y1),
  };
  const extremes = new Extremes();
  let missing = 0;
  forEachCell(field, (vertices, cell) => {
    if (material && !kept(cornerWithMaterial(vertices))) return;
    const part = clipToBox(cornersOf(field, quantity, vertices, cell), box);
    if (part.length === 0 || onlyTouches(part, box)) return;
    if (part.some(({ value }) => !Number.isFinite(value))) missing++;
    if (quantity.onCells) extremes.offer(part[0]!.value, meanOf(part, 'x'), meanOf(part, 'y'));
    else for (const { value, x, y } of part) extremes.offer(value, x, y);
  });
  if (extremes.min && (box.x.overshoots || box.y.overshoots)) {
    warn({
      cause: 'The region reaches outside the device; only the part inside is searched.',
      remedy: describeDevice(field),
    });
  }
  if (extremes.min && missing > 0) warnOfMissing(quantity, count(missing, 'cell'), warn);
  return extremes;
}

/** A region that ends on an interface must not pick up the values beyond it. */
const onlyTouches = (part: readonly Corner[], box: Box): boolean =>
  (['x', 'y'] as const).some(
    (axis) =>
      box[axis].min < box[axis].max &&
      [box[axis].min, box[axis].max].some((side) => part.every((corner) => corner[axis] === side)),
  );

const meanOf = (corners: readonly Corner[], axis: 'x' | 'y'): number =>
  corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;

function warnOfMissing({ name }: Quantity, where: string, warn: Warn): void {
  warn({
    cause: `${name} is missing or infinite in ${where}; only its other values are compared.`,
  });
}
