import type { Range } from '../../data/columns';
import type { Field, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { materialFilter } from '../../data/materials';
import { count } from '../../data/text';
import { between, describeDevice, forEachCell, materialCorner } from '../cells';
import { clipToBox, cornersOf, type Box, type Corner } from '../cells/clip';
import { readLimits } from './limits';
import { finishIntegral, type Integral } from './total';

/** A rectangle. A side that is left out is open. */
export interface Region {
  readonly x0?: number;
  readonly y0?: number;
  readonly x1?: number;
  readonly y1?: number;
}

export interface FieldIntegralOptions {
  readonly material?: string;
  readonly region?: Region;
}

/** The part of a cell inside the region. */
interface Share {
  readonly area: number;
  readonly integral: number;
}

/** The exact integral of the interpolated field, with cells clipped to the region. */
export function integrateField(
  field: Field,
  quantity: Quantity,
  { material = '', region = {} }: FieldIntegralOptions,
  warn: Warn,
): Integral {
  const kept = materialFilter(field, material);
  const cornerWithMaterial = materialCorner(field);
  const box = {
    x: readLimits(field.x, region.x0, region.x1),
    y: readLimits(field.y, region.y0, region.y1),
  };
  const shareOf = field.cells.kind === 'mesh' ? shareOfTriangle : shareOfRectangle;
  let sum = 0;
  let used = 0;
  let missing = 0;
  forEachCell(field, (vertices, cell) => {
    if (material && !kept(cornerWithMaterial(vertices))) return;
    const corners = cornersOf(field, quantity, vertices, cell);
    const { area, integral } = shareOf(corners, box);
    if (area === 0) return;
    if (Number.isNaN(area) || !corners.every(({ value }) => Number.isFinite(value))) {
      missing++;
    } else {
      sum += integral;
      used++;
    }
  });

  if (used === 0 && missing > 0) {
    throw new Problem(
      `${quantity.name} has a missing value in every cell to be integrated.`,
      'Choose another quantity, material or region.',
    );
  }
  if (used === 0) {
    throw new Problem(
      `The region covers no ${material || 'part of the device'}.`,
      describeDevice(field),
    );
  }
  if (box.x.overshoots || box.y.overshoots) {
    warn({
      cause: 'The region reaches outside the device; only the part inside is integrated.',
      remedy: describeDevice(field),
    });
  }
  if (missing > 0) {
    warn({
      cause: `The integral of ${quantity.name} leaves out ${count(missing, 'cell')} with a missing value.`,
    });
  }
  return finishIntegral(sum, quantity, [field.x, field.y], warn);
}

function shareOfTriangle(corners: readonly Corner[], box: Box): Share {
  const polygon = clipToBox(corners, box);
  let [area, integral] = [0, 0];
  for (let k = 2; k < polygon.length; k++) {
    const [a, b, c] = [polygon[0]!, polygon[k - 1]!, polygon[k]!];
    const part = Math.abs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
    area += part;
    integral += (part * (a.value + b.value + c.value)) / 3;
  }
  return { area, integral };
}

/** The mean of a bilinear function over a rectangle is its value at the centre. */
function shareOfRectangle(corners: readonly Corner[], box: Box): Share {
  const [a, b, c, d] = [corners[0]!, corners[1]!, corners[2]!, corners[3]!];
  const across = overlap(a.x, c.x, box.x);
  const down = overlap(a.y, c.y, box.y);
  const area = across.length * down.length;
  const mean = between(
    between(a.value, b.value, across.centre),
    between(d.value, c.value, across.centre),
    down.centre,
  );
  return { area, integral: area * mean };
}

/** The centre is a fraction of the way from `first` to `last`. */
function overlap(first: number, last: number, range: Range): { length: number; centre: number } {
  const low = Math.max(Math.min(first, last), range.min);
  const high = Math.min(Math.max(first, last), range.max);
  return {
    length: Math.max(high - low, 0),
    centre: (low - first + (high - first)) / 2 / (last - first),
  };
}
