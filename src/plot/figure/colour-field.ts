import { labelOf, type Field, type Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import type { ColourScale } from '../../data/figure';
import type { ColourOptions, MapStyle } from '../../data/map-style';
import { sliceAtLevels } from '../../math/contour/slice';
import { powerOfTen } from '../axis';
import { paletteOf } from '../colour-maps';
import { decadeBelow } from '../round-numbers';
import { nameAndUnit } from '../text/axis-title';
import { escapeMathmode, unitMathmode } from '../text/mathmode';
import { decadeLabels } from '../text/numbers';
import { chooseLevels } from './colour-scale';
import { extentOf, fieldValues, type FieldValues } from './field-values';
import { parseLevels } from './level-notation';
import { checkLimits, Extent, linearBelowLimits } from './limits';
import { withoutPlateauLevels } from './plateaus';
import { checkTypedUnit } from './typed-unit';

/** A signed log map spends no more decades than this on each sign. */
const MOST_SIGNED_DECADES = 8;
const BLANK = '\\;';

export interface Colouring {
  readonly colourScale: ColourScale;
  /** For a line at each level. */
  readonly lineColours: readonly string[];
  /** The values that the levels were chosen for. */
  readonly extent: Extent;
  /** On a signed log scale, the first automatic level away from zero. */
  readonly linearBelow: number;
}

export type ColouredField = FieldValues & Colouring;

/** A quantity as a surface of true values, with its levels and colours. */
export function colourField(
  field: Field,
  quantity: Quantity,
  options: ColourOptions & Pick<MapStyle, 'interpolation'>,
  warn: Warn,
): ColouredField {
  const values = fieldValues(field, quantity, options, warn);
  return coloured(values, chooseColouring([values], options, warn));
}

export function coloured(values: FieldValues, colouring: Colouring): ColouredField {
  const surface =
    values.interpolation === 'log'
      ? sliceAtLevels(values.surface, colouring.colourScale.levels, 'log')
      : values.surface;
  return { ...values, ...colouring, surface };
}

/** One colouring for several fields. The first gives the scale and the label. */
export function chooseColouring(
  all: readonly FieldValues[],
  options: ColourOptions,
  warn: Warn,
): Colouring {
  const first = all[0]!;
  const { scale, quantity, isPartial } = first;
  const extent = new Extent();
  for (const each of all) extentOf(each.spanned, each.quantity.hints.floor, extent);
  const limits = { name: 'colour', min: options.min, max: options.max };
  checkLimits(limits, scale);
  const linearBelow = linearBelowLimits(firstSignedLevel(extent), limits);

  const automatic = [options.min, options.max, options.levels].every((one) => one === undefined);
  let levels = parseLevels(options.values ?? '');
  if (levels.length > 0) checkTypedLevels(levels, first, automatic, warn);
  else {
    levels = chooseLevels(extent, { ...limits, scale, linearBelow, count: options.levels });
    if (automatic) for (const { surface } of all) levels = withoutPlateauLevels(levels, surface);
  }

  const diverges = scale === 'signed-log' || (quantity.hints.netDoping && scale === 'linear');
  const usual = diverges ? 'diverging' : isPartial ? 'purples' : 'viridis';
  const { colourMap = 'auto', colours: own, reverseColours: reversed, barExponent } = options;
  const palette = paletteOf(colourMap === 'auto' ? usual : colourMap, extent, { own, reversed });
  const label = scaleLabel(first, options, levels.length > 0 ? undefined : extent.max);
  const typedUnit = options.barUnit || nameAndUnit({ label: options.barLabel ?? '' }).unit;
  checkTypedUnit(typedUnit, unitMathmode(quantity.unit), 'colour bar', warn);
  const colourScale = {
    label,
    levels,
    colours: palette.bands(levels),
    ...(barExponent !== undefined && { exponent: barExponent }),
  };
  return { colourScale, lineColours: palette.lines(levels), extent, linearBelow };
}

function checkTypedLevels(
  levels: readonly number[],
  { scale }: FieldValues,
  isAlone: boolean,
  warn: Warn,
): void {
  if (scale === 'log' && levels[0]! <= 0) {
    throw new Problem(
      `The level ${levels[0]} cannot be shown on a log scale.`,
      'Give levels above zero, or choose a linear or signed log scale.',
    );
  }
  if (isAlone) return;
  warn({
    cause:
      'The level values are given, so the bottom, the top and the number of levels are unused.',
    remedy: 'Clear those, or the level values.',
  });
}

function shownUnit(quantity: Quantity, { barUnit, barExponent }: ColourOptions): string {
  const unit = barUnit === BLANK ? '' : barUnit || unitMathmode(quantity.unit);
  const factor = barExponent ? `10^{${String(barExponent).replace('-', '−')}}` : '';
  return [factor, unit].filter(Boolean).join(' ');
}

/** With the one value of a constant field, which has no levels to show it. */
export function scaleLabel(
  { quantity, folded }: FieldValues,
  options: ColourOptions,
  constant?: number,
): string {
  const own = escapeMathmode(labelOf(quantity));
  const name = options.barLabel || (folded ? `|${own}|` : own);
  if (constant !== undefined) {
    const value = decadeLabels([Number(constant.toPrecision(6))])[0]!;
    return `${name} = ${value} ${shownUnit(quantity, { barUnit: options.barUnit })}`.trim();
  }
  // A typed label may hold its own unit, as on an axis; but a power of ten must always show.
  const isWhole = options.barLabel && !options.barUnit;
  const unit = shownUnit(quantity, isWhole ? { ...options, barUnit: BLANK } : options);
  return unit ? `${name} (${unit})` : name;
}

function firstSignedLevel(extent: Extent): number {
  const greatest = decadeBelow(Math.max(-extent.min, extent.max) || 1);
  // Where the sign changes, the least magnitude only grazes a zero and needs no band of its own.
  const least = decadeBelow(extent.linearBelow) + (extent.min < 0 && extent.max > 0 ? 1 : 0);
  return powerOfTen(Math.min(Math.max(least, greatest - MOST_SIGNED_DECADES + 1), greatest));
}
