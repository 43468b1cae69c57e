import { rangeOf, type Range } from '../data/columns';
import { labelOf, type Field, type Quantity, type ScaleKind } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import type { Axis, ColourScale, ContourFigure, Surface } from '../data/figure';
import { materialsPresent } from '../data/materials';
import { pickQuantity } from '../data/names';
import { conversionFactor, isLength } from '../data/units';
import type { Item } from '../data/values';
import { placeOf } from '../data/volume';
import { magnitudeSurface } from '../math/contour/magnitude';
import { junctionLines, materialOutlines, meshLines } from '../math/contour/outlines';
import { powerOfTen } from './axis';
import { chooseLevels, divergingColours, sequentialColours } from './figure/colour-scale';
import { checkLabels, magnitudeWarning, quantityLabel, sharedTitle } from './figure/labels';
import { applyLimits, checkLimits, Extent, linearBelowLimits, type Limits } from './figure/limits';
import { surfacesOf, withoutGas } from './figure/map-materials';
import { withoutPlateauLevels } from './figure/plateaus';
import { decadeBelow } from './round-numbers';
import { unitMathmode } from './text/mathmode';
import { decadeLabels } from './text/numbers';

/** Whatever is absent or empty is automatic. */
export interface ContourOptions {
  readonly quantity?: string;
  readonly title?: string;
  readonly scale?: 'auto' | ScaleKind;
  /** The lowest and highest levels. */
  readonly min?: number;
  readonly max?: number;
  /** Exactly this many between `min` and `max`; without both, at most this many round ones. */
  readonly levels?: number;
  readonly xMin?: number;
  readonly xMax?: number;
  readonly yMin?: number;
  readonly yMax?: number;
  readonly outlines?: boolean;
  readonly junctions?: boolean;
  readonly mesh?: boolean;
  readonly trueAspect?: boolean;
}

/** A device more slender than this would be a sliver at its true shape. */
const MOST_SLENDER = 6;
/** Space above the top surface of a structure, as a share of its height. */
const HEADROOM = 0.04;
/** A signed log map spends no more decades than this on each sign. */
const MOST_SIGNED_DECADES = 8;

export function contourFigure(
  item: Item<Field>,
  options: ContourOptions,
  warn: Warn,
): ContourFigure {
  const field = withoutGas(item.value);
  const isBareMesh = field.quantities.length === 0 && !options.quantity;
  const quantity = isBareMesh ? undefined : pickQuantity(field, options.quantity);
  const { signed, solids } = surfacesOf(field, quantity);
  if (quantity && signed.triangles.length === 0) {
    throw new Problem(
      `${quantity.name} has no cell with a value at every corner, so there is nothing to map.`,
      'Choose another quantity.',
    );
  }

  const { surface, colourScale } = quantity
    ? colourSurface(signed, quantity, solids.length > 0, options, warn)
    : { surface: signed, colourScale: { label: '', levels: [], colours: [] } };

  const headroom = field.yDown && materialsPresent(field.materials).length > 1 ? HEADROOM : 0;
  const x = placeAxis(field.x, { name: 'x', min: options.xMin, max: options.xMax }, 0);
  const y = placeAxis(field.y, { name: 'y', min: options.yMin, max: options.yMax }, headroom);
  const title = options.title || sharedTitle([{ tags: item.tags, along: placeOf(field) }]);
  checkLabels([title, x.label, y.label, colourScale.label], warn);
  if (options.trueAspect && !haveOneUnit(field)) {
    warn({
      cause: 'The two axes have different units, so equal steps on them are not equal lengths.',
      remedy: 'Turn true aspect off, or convert one coordinate.',
    });
  }
  const none = new Float64Array();
  return {
    kind: 'figure',
    type: 'contour',
    title,
    x,
    y: { ...y, reversed: field.yDown },
    surface,
    colourScale,
    solids,
    outlines: options.outlines === false ? none : materialOutlines(field),
    junctions: options.junctions === false ? none : junctionLines(field),
    mesh: options.mesh || isBareMesh ? meshLines(field) : none,
    trueAspect: options.trueAspect ?? suitsTrueAspect(field, x, y),
  };
}

function colourSurface(
  signed: Surface,
  quantity: Quantity,
  besideSolids: boolean,
  options: ContourOptions,
  warn: Warn,
): { surface: Surface; colourScale: ColourScale } {
  const signedExtent = extentOf(signed, quantity);
  const scale = chooseScale(quantity, signedExtent, options);
  const limits = { name: 'colour', min: options.min, max: options.max };
  checkLimits(limits, scale);
  const folded = scale === 'log' && signedExtent.min < 0;
  if (folded) warn(magnitudeWarning([quantity]));
  const surface = folded ? magnitudeSurface(signed) : signed;
  const extent = folded ? extentOf(surface, quantity) : signedExtent;

  const linearBelow = linearBelowLimits(firstSignedLevel(extent), limits);
  const chosen = chooseLevels(extent, { ...limits, scale, linearBelow, count: options.levels });
  const automatic = [options.min, options.max, options.levels].every((one) => one === undefined);
  const levels = automatic ? withoutPlateauLevels(chosen, surface) : chosen;
  const diverges = scale === 'signed-log' || (quantity.hints.netDoping && scale === 'linear');
  const colours = diverges
    ? divergingColours(levels, extent)
    : sequentialColours(levels, besideSolids);

  const constant = decadeLabels([Number(extent.max.toPrecision(6))])[0]!;
  const label =
    levels.length > 0
      ? quantityLabel(labelOf(quantity), quantity.unit, folded)
      : `${quantityLabel(labelOf(quantity), '', folded)} = ${constant} ${unitMathmode(quantity.unit)}`;
  return { surface, colourScale: { label: label.trim(), levels, colours } };
}

function firstSignedLevel(extent: Extent): number {
  const greatest = decadeBelow(Math.max(-extent.min, extent.max) || 1);
  // Where the sign changes, the least magnitude only grazes a zero and needs no band of its own.
  const least = decadeBelow(extent.linearBelow) + (extent.min < 0 && extent.max > 0 ? 1 : 0);
  return powerOfTen(Math.min(Math.max(least, greatest - MOST_SIGNED_DECADES + 1), greatest));
}

function extentOf({ values, triangles }: Surface, { hints }: Quantity): Extent {
  const extent = new Extent();
  for (const vertex of triangles) extent.add(values[vertex]!, hints.floor);
  return extent;
}

function chooseScale(quantity: Quantity, extent: Extent, options: ContourOptions): ScaleKind {
  const { scale, min = 1, max = 1 } = options;
  if (scale && scale !== 'auto') return scale;
  const hinted = quantity.hints.scale ?? 'linear';
  return extent.isAllZero || (hinted === 'log' && (min <= 0 || max <= 0)) ? 'linear' : hinted;
}

function placeAxis(coordinate: Quantity, limits: Limits, headroom: number): Axis {
  checkLimits(limits, 'linear');
  const { min, max } = rangeOf(coordinate.values)!;
  if (min === max) {
    throw new Problem(
      `Every point has the same ${coordinate.name}, so there is no area to map.`,
      'Plot the data as a curve.',
    );
  }
  return {
    ...applyLimits(limits, { min: min - (max - min) * headroom, max }),
    label: quantityLabel(labelOf(coordinate), coordinate.unit),
    scale: 'linear',
    linearBelow: 1,
    reversed: false,
  };
}

const haveOneUnit = ({ x, y }: Field): boolean =>
  x.unit === y.unit || conversionFactor(x.unit, y.unit) === 1;

function suitsTrueAspect(field: Field, x: Range, y: Range): boolean {
  const shape = (x.max - x.min) / (y.max - y.min);
  return isLength(field.x.unit) && haveOneUnit(field) && Math.max(shape, 1 / shape) <= MOST_SLENDER;
}
