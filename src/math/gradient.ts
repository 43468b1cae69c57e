import { mapColumn } from '../data/columns';
import { labelOf, type Curve, type Field, type Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { bareName } from '../data/names';
import { count } from '../data/text';
import { conversionFactor, isLength, multiplyUnits } from '../data/units';
import { checkAmounts } from './amounts';
import { fieldSlopes } from './field-slopes';
import { slopesAlong } from './slopes';
import { findPieces } from './sweep-pieces';

export interface GradientOptions {
  readonly negate: boolean;
  /** Empty makes one from the quantity's. */
  readonly name: string;
}

const isLogarithmic = ({ hints }: Quantity): boolean =>
  hints.scale === 'log' || hints.scale === 'signed-log';
const hasUnit = ({ unit }: Quantity): boolean => multiplyUnits(unit, '1') !== '';
const stemOf = (quantity: Quantity, { name }: GradientOptions): string =>
  name || `grad_${bareName(quantity)}`;

/** Takes slopes in the data's own units to a quantity. Lengths count in cm, as in an integral. */
function slopeQuantity(
  slopes: Float64Array,
  quantity: Quantity,
  coordinate: Quantity,
  { negate, name }: GradientOptions,
): Omit<Quantity, 'name'> {
  const perLength = isLength(coordinate.unit);
  const step = perLength ? conversionFactor(coordinate.unit, 'cm')! : 1;
  const label = `${negate ? '-' : ''}d(${labelOf(quantity)})/d${bareName(coordinate)}`;
  return {
    aliases: [],
    label: name ? undefined : label,
    unit: perLength
      ? multiplyUnits(hasUnit(quantity) ? quantity.unit : '1', 'cm', -1)
      : multiplyUnits(quantity.unit, coordinate.unit, -1),
    values: mapColumn(slopes, (slope) =>
      Number.isFinite(slope) ? (negate ? 0 - slope : slope) / step : NaN,
    ),
    hints: isLogarithmic(quantity) ? { scale: 'signed-log' } : {},
  };
}

function checkQuantity(quantity: Quantity, coordinates: readonly Quantity[], warn: Warn): void {
  const { name, onCells, parts, hints } = quantity;
  checkAmounts(quantity, ...coordinates);
  if (onCells) {
    throw new Problem(
      `${name} is constant in each cell, so it has no gradient there.`,
      'Resample it to a grid first.',
    );
  }
  if (parts) {
    warn({
      cause: `${name} is complex, and this is the gradient of its magnitude.`,
      remedy: `For a part, choose ${parts.real} or ${parts.imaginary}.`,
    });
  } else if (hints.folded) {
    warn({
      cause: `${name} is a magnitude, so its gradient is too small wherever the sign had changed.`,
      remedy: 'Take the gradient before the absolute value.',
    });
  }
  if (!hasUnit(quantity) && coordinates.some(({ unit }) => isLength(unit))) {
    warn({
      cause: `The unit of ${name} is not known, so the gradient's unit shows only the length, which is taken in cm.`,
    });
  }
}

export function curveGradient(
  curve: Curve,
  quantity: Quantity,
  options: GradientOptions,
  warn: Warn,
): Quantity {
  checkQuantity(quantity, [curve.x], warn);
  const [xs, ys] = [curve.x.values, quantity.values];
  const { pieces, turns } = findPieces(curve, xs, [ys]);
  const slopes = slopesAlong(xs, ys, pieces, curve.materials);
  if (!slopes.some(Number.isFinite)) {
    throw new Problem(
      `${quantity.name} has no slope along ${curve.x.name}.`,
      'A gradient needs values at two neighbouring positions.',
    );
  }
  if (turns > 0) {
    warn({
      cause: `${curve.x.name} turns back ${count(turns, 'time')}; each branch is differentiated by itself.`,
    });
  }
  const lone = slopes.filter((slope, row) => Number.isNaN(slope) && Number.isFinite(ys[row]));
  if (lone.length > 0) {
    warn({
      cause: `The slope is missing in ${count(lone.length, 'row')} with no neighbour at another position.`,
      remedy: `Check that ${curve.x.name} is the swept column.`,
    });
  }
  return { ...slopeQuantity(slopes, quantity, curve.x, options), name: stemOf(quantity, options) };
}

/** There is no magnitude where the axes measure different things. */
export function fieldGradient(
  field: Field,
  quantity: Quantity,
  options: GradientOptions,
  warn: Warn,
): { x: Quantity; y: Quantity; magnitude?: Quantity } {
  checkQuantity(quantity, [field.x, field.y], warn);
  const stem = stemOf(quantity, options);
  const [alongX, alongY] = fieldSlopes(field, quantity);
  const component = (slopes: Float64Array, axis: 'x' | 'y'): Quantity => ({
    ...slopeQuantity(slopes, quantity, field[axis], options),
    name: `${stem}_${axis}`,
    onCells: true,
  });
  const [x, y] = [component(alongX, 'x'), component(alongY, 'y')];
  const alike = field.x.unit === field.y.unit || [field.x.unit, field.y.unit].every(isLength);
  const yToX = alike ? 1 : conversionFactor(field.x.unit, field.y.unit);
  if (yToX === undefined) return { x, y };
  const magnitude: Quantity = {
    ...x,
    name: stem,
    label: `|${options.name || `grad ${labelOf(quantity)}`}|`,
    values: mapColumn(x.values, (slope, cell) => Math.hypot(slope, y.values[cell]! * yToX)),
    hints: isLogarithmic(quantity) ? { scale: 'log' } : {},
  };
  return { x, y, magnitude };
}
