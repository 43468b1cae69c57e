import { mapColumn } from '../../data/columns';
import {
  labelOf,
  withQuantity,
  type Dataset,
  type Quantity,
  type QuantityHints,
} from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { pickQuantity } from '../../data/names';
import { shortNumber } from '../../data/text';
import { conversionFactor, displayUnit, isLength, normalUnit } from '../../data/units';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { captionOf, quantityParam } from '../common-params';

const params = {
  target: {
    kind: 'choice',
    label: 'Apply to',
    help: "A quantity, or the position: a curve's abscissa, or a field's `x`, `y` or both.",
    choices: ['quantity', 'position', 'x', 'y'],
  },
  quantity: { ...quantityParam, when: { target: 'quantity' } },
  abs: {
    kind: 'flag',
    label: 'Absolute value',
    help: 'Drop the sign first.',
    default: false,
    when: { target: 'quantity' },
  },
  convert: {
    kind: 'text',
    label: 'Convert to',
    help: 'Then convert to this unit, such as `nm` or `m^-3`. Numbers and unit change together.',
    placeholder: 'same unit',
  },
  multiply: { kind: 'number', label: 'Multiply by', help: 'Then multiply by this.', default: 1 },
  add: { kind: 'number', label: 'Add', help: 'Then add this.', default: 0 },
  unit: {
    kind: 'text',
    label: 'Label as',
    help: 'The unit that the result is in. It does not change the numbers.',
    placeholder: 'same unit',
  },
} as const;

type Settings = ValuesOf<typeof params>;

function factorTo({ name, unit }: Quantity, wanted: string): number {
  const factor = wanted ? conversionFactor(unit, wanted) : 1;
  if (factor !== undefined) return factor;
  throw new Problem(
    `${name} ${unit ? `is in ${unit}` : 'has no known unit'}, so it cannot be converted to ${wanted}.`,
    'Use "Multiply by" together with "Label as".',
  );
}

function hintsAfter(
  hints: QuantityHints,
  abs: boolean,
  factor: number,
  add: number,
): QuantityHints {
  const logarithmic = hints.scale === 'log' || hints.scale === 'signed-log';
  const positive = (abs || hints.scale === 'log') && factor > 0 && add >= 0;
  return {
    scale: logarithmic ? (positive ? 'log' : 'signed-log') : hints.scale,
    floor: hints.floor && factor !== 0 ? hints.floor * Math.abs(factor) : undefined,
    folded: hints.folded || (abs && hints.scale !== 'log'),
    netDoping: hints.netDoping && !abs && factor > 0 && add === 0,
  };
}

function scaled(quantity: Quantity, { abs, convert, multiply, add, unit }: Settings): Quantity {
  const factor = factorTo(quantity, convert) * multiply;
  return {
    ...quantity,
    label: abs ? `|${labelOf(quantity)}|` : quantity.label,
    unit: normalUnit(unit || convert || quantity.unit),
    values: mapColumn(quantity.values, (value) => (abs ? Math.abs(value) : value) * factor + add),
    hints: hintsAfter(quantity.hints, abs, factor, add),
  };
}

function scaledPosition(position: Quantity, settings: Settings, warn: Warn): Quantity {
  const { multiply, unit } = settings;
  if (multiply === 0)
    throw new Problem('Positions cannot be multiplied by 0.', 'Use another factor.');
  const result = scaled(position, { ...settings, abs: false });
  if (Math.abs(multiply) !== 1 && !unit && isLength(result.unit)) {
    warn({
      cause: `${position.name} is stretched ${Math.abs(multiply)} times and still counts as ${displayUnit(result.unit)}, in integrals too.`,
      remedy: 'To change only the unit, use "Convert to" instead.',
    });
  }
  return result;
}

/** A table's abscissa is also one of its columns, and the two must stay alike. */
function withColumn(dataset: Dataset, old: Quantity, column: Quantity): Dataset {
  const swap = (each: Quantity): Quantity =>
    each.name === old.name && each.values === old.values ? column : each;
  const common = { x: swap(dataset.x), quantities: dataset.quantities.map(swap) };
  return dataset.kind === 'field'
    ? { ...dataset, ...common, y: swap(dataset.y) }
    : { ...dataset, ...common };
}

function positionsOf(dataset: Dataset, target: Settings['target']): Quantity[] {
  if (dataset.kind === 'field') {
    return target === 'x' ? [dataset.x] : target === 'y' ? [dataset.y] : [dataset.x, dataset.y];
  }
  if (target !== 'y') return [dataset.x];
  throw new Problem('A curve has one coordinate.', 'Apply the scale to "position" or "quantity".');
}

export const scale = defineNode({
  type: 'scale',
  title: 'Scale',
  category: 'Transform',
  help: 'Converts the unit of a quantity or of the position, or multiplies and shifts it.',
  inputs: { data: { label: 'Data', accepts: ['curve', 'field'] } },
  output: { name: 'result', label: 'Data', gives: ['curve', 'field'], like: 'data' },
  params,
  heavy: false,
  caption: ({ target, quantity, abs, convert, multiply, add }) =>
    captionOf(
      target === 'quantity' ? captionOf(abs && 'abs', quantity || 'value') : target,
      convert && `in ${displayUnit(convert)}`,
      multiply !== 1 && `× ${shortNumber(multiply)}`,
      add !== 0 && `${add < 0 ? '−' : '+'} ${shortNumber(Math.abs(add))}`,
    ),
  run({ data: { value } }, settings, { warn }) {
    if (settings.target === 'quantity') {
      const old = pickQuantity(value, settings.quantity);
      const column = scaled(old, settings);
      const decades = Math.log10(Math.abs(settings.multiply));
      if (
        decades !== 0 &&
        Number.isInteger(decades) &&
        !settings.unit &&
        displayUnit(column.unit)
      ) {
        warn({
          cause: `${old.name} is multiplied by ${shortNumber(settings.multiply)} and still labelled ${displayUnit(column.unit)}.`,
          remedy: 'To change its unit, use "Convert to"; else confirm the unit under "Label as".',
        });
      }
      return withQuantity(withColumn(value, old, column), column);
    }
    return positionsOf(value, settings.target).reduce<Dataset>(
      (dataset, old) => withColumn(dataset, old, scaledPosition(old, settings, warn)),
      value,
    );
  },
});
