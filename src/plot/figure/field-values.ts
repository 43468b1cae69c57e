import type { Field, Quantity, ScaleKind } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import type { Surface } from '../../data/figure';
import type { MapStyle } from '../../data/map-style';
import { isSemiconductor, materialsPresent } from '../../data/materials';
import { count } from '../../data/text';
import { boxSurface } from '../../math/contour/boxes';
import { magnitudeSurface } from '../../math/contour/magnitude';
import { semiconductorsOf } from '../../math/contour/outlines';
import { cellMaterials, fieldSurface, type MaterialChoice } from '../../math/contour/surface';
import { rescaled } from '../../math/rescale';
import { parseLevels } from './level-notation';
import { Extent, isConstant } from './limits';
import { materialsMapped } from './map-materials';

/** A quantity made ready for colouring, before any levels are chosen. */
export interface FieldValues {
  /** After any change of sign. */
  readonly quantity: Quantity;
  /** True values, or their magnitudes if `folded`. */
  readonly surface: Surface;
  readonly scale: ScaleKind;
  readonly folded: boolean;
  readonly interpolation: Exclude<MapStyle['interpolation'], 'auto' | undefined>;
  /** The materials that the surface covers, and whether that leaves any out. */
  readonly mapped: MaterialChoice;
  readonly isPartial: boolean;
  /** The values that automatic levels should span. */
  readonly spanned: readonly number[];
}

const NEGATION = { abs: false, negate: true, convert: '', multiply: 1, add: 0, unit: '' };

export function fieldValues(
  field: Field,
  given: Quantity,
  options: MapStyle,
  warn: Warn,
): FieldValues {
  const quantity = options.negate ? rescaled(given, NEGATION) : given;
  const mapped = materialsMapped(field, given);
  const shown = valuesIn(field, quantity, mapped);
  const scale = chooseScale(quantity, shown, options);
  const { interpolation: asked = 'linear' } = options;
  const interpolation = asked !== 'auto' ? asked : scale === 'linear' ? 'linear' : 'log';
  const signed =
    interpolation === 'histogram' && !quantity.onCells
      ? boxSurface(field, quantity, mapped)
      : fieldSurface(field, quantity, mapped, interpolation === 'log' ? 'log' : 'linear');
  if (signed.triangles.length === 0) {
    throw new Problem(
      `${quantity.name} has no cell with a value at every corner, so there is nothing to map.`,
      'Choose another quantity.',
    );
  }
  const folded = scale === 'log' && shown.some((value) => value < 0);
  if (scale === 'log') warnOfLogScale(quantity, shown, warn);

  const isSemiconducting = semiconductorsOf(field);
  const preferred =
    options.rangeFrom !== 'all' && materialsPresent(field.materials).some(isSemiconductor)
      ? valuesIn(field, quantity, (material) => mapped(material) && isSemiconducting(material))
      : shown;
  const { floor = 0 } = quantity.hints;
  const saysSomething =
    preferred.some((value) => Math.abs(value) >= floor) && !isConstant(extentOf(preferred));
  const spanned = saysSomething ? preferred : shown;
  const names = field.materials?.names ?? [];
  return {
    quantity,
    surface: folded ? magnitudeSurface(signed) : signed,
    scale,
    folded,
    interpolation,
    mapped,
    isPartial: materialsPresent(field.materials).some((name) => !mapped(names.indexOf(name))),
    spanned: folded ? spanned.map(Math.abs) : spanned,
  };
}

export function extentOf(values: readonly number[], floor?: number, extent = new Extent()): Extent {
  for (const value of values) extent.add(value, floor);
  return extent;
}

function valuesIn(field: Field, { values, onCells }: Quantity, wanted: MaterialChoice): number[] {
  const materialOf = onCells ? cellMaterials(field) : (at: number) => field.materials?.of[at] ?? 0;
  const found: number[] = [];
  values.forEach(
    (value, at) => Number.isFinite(value) && wanted(materialOf(at)) && found.push(value),
  );
  return found;
}

function chooseScale(quantity: Quantity, shown: readonly number[], options: MapStyle): ScaleKind {
  const { scale, min = 1, max = 1, values = '' } = options;
  if (scale && scale !== 'auto') return scale;
  const hinted = quantity.hints.scale ?? 'linear';
  const reachesZero = Math.min(min, max, ...parseLevels(values)) <= 0;
  return shown.every((value) => value === 0) || (hinted === 'log' && reachesZero)
    ? 'linear'
    : hinted;
}

function warnOfLogScale(quantity: Quantity, shown: readonly number[], warn: Warn): void {
  const { name, onCells, hints } = quantity;
  const where = (found: readonly number[]): string =>
    `${found.length} of ${count(shown.length, onCells ? 'cell' : 'point')}`;
  const negative = shown.filter((value) => value < 0);
  // Where a simulator writes filler, a zero is only more of it.
  const zeros = hints.floor ? [] : shown.filter((value) => value === 0);
  const faults = [
    negative.length > 0 &&
      `negative at ${where(negative)}, where the log scale shows its magnitude`,
    zeros.length > 0 && `zero at ${where(zeros)}, which the log scale puts in its lowest band`,
  ].filter(Boolean);
  if (faults.length === 0) return;
  warn({
    cause: `${name} is ${faults.join(', and ')}.`,
    remedy: 'A signed log scale keeps zero and the sign.',
  });
}
