import { rangeOf, type Range } from '../../data/columns';
import { gridLines, labelOf, type Field, type Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import type { Axis } from '../../data/figure';
import { drawableAxis } from '../axis';
import { axisRequest, type AxisOptions } from '../figure/axis-settings';
import type { FieldValues } from '../figure/field-values';
import { quantityLabel } from '../figure/labels';
import {
  applyLimits,
  automaticRange,
  checkLimits,
  Extent,
  linearBelowLimits,
} from '../figure/limits';
import { unitMathmode } from '../text/mathmode';
import { boxBorders, tileField, type Heights } from './tiles';

const named = (quantity: Quantity, magnitude = false): Pick<Axis, 'label' | 'unit'> => ({
  label: quantityLabel(labelOf(quantity), quantity.unit, magnitude),
  unit: unitMathmode(quantity.unit) || undefined,
});

export function floorAxis(
  field: Field,
  name: 'x' | 'y',
  heights: Heights,
  options: AxisOptions,
): Axis {
  const limits = axisRequest(options, name);
  checkLimits(limits, 'linear');
  const range = rangeOf(floorPlaces(field, name, heights));
  if (!range || range.min === range.max) {
    throw new Problem(
      `Every point has the same ${field[name].name}, so there is no surface.`,
      'Plot the data as a curve.',
    );
  }
  return drawableAxis({
    ...applyLimits(limits, range),
    ...named(field[name]),
    scale: 'linear',
    linearBelow: 1,
    reversed: name === 'y' && field.yDown,
  });
}

/** The coordinates that the surface reaches. */
function floorPlaces(field: Field, name: 'x' | 'y', heights: Heights): ArrayLike<number> {
  const { cells, materials } = field;
  const { values } = field[name];
  if (cells.kind === 'mesh') {
    return materials ? values.filter((_, at) => heights.wanted(materials.of[at]!)) : values;
  }
  if (!heights.boxes || heights.onCells) return values;
  return boxBorders(gridLines(field, cells)[name === 'x' ? 'xs' : 'ys']);
}

/** Of the tiles that reach into the limits. */
export function extentWithin(
  field: Field,
  heights: Heights,
  { name, hints }: Quantity,
  x: Range,
  y: Range,
): Extent {
  const extent = new Extent();
  tileField(field, { ...heights, coarse: true }, (corners) => {
    const isInView =
      corners.some((at) => at.x > x.min) &&
      corners.some((at) => at.x < x.max) &&
      corners.some((at) => at.y > y.min) &&
      corners.some((at) => at.y < y.max);
    if (isInView) for (const { z } of corners) extent.add(z, hints.floor);
  });
  if (!extent.isEmpty) return extent;
  throw new Problem(
    `${name} has nothing to show within the x and y limits.`,
    'Widen them, or choose another quantity or z scale.',
  );
}

export function heightAxis(
  shown: FieldValues,
  extent: Extent,
  options: AxisOptions & { readonly histogram: boolean },
): Axis {
  const { scale } = shown;
  const limits = axisRequest(options, 'z');
  checkLimits(limits, scale);
  const standsOnZero = options.histogram && scale === 'linear';
  const range = automaticRange(extent, scale, { parts: 8, air: 0 });
  const automatic = standsOnZero ? rangeOf([range.min, range.max, 0])! : range;
  return drawableAxis({
    ...applyLimits(limits, automatic),
    ...named(shown.quantity, shown.folded),
    scale,
    linearBelow: linearBelowLimits(extent.linearBelow, limits),
    reversed: false,
  });
}
