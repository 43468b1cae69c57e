import { mapColumn } from '../data/columns';
import { labelOf, type Curve, type Field, type Quantity } from '../data/dataset';
import { Problem, type Warn } from '../data/diagnostics';
import { bareName } from '../data/names';
import { conversionFactor, isLength, multiplyUnits } from '../data/units';
import { curveSlopes } from './gradient/curve';
import { fieldSlopes } from './gradient/field';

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
  const { name, onCells, categories, parts, hints } = quantity;
  if (categories)
    throw new Problem(`${name} holds words, not amounts.`, 'Choose a column of numbers.');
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
  const slopes = curveSlopes(curve, quantity);
  if (!slopes.some(Number.isFinite)) {
    throw new Problem(
      `${quantity.name} has no slope along ${curve.x.name}.`,
      'A gradient needs values at two neighbouring positions.',
    );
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
