import type { Dataset, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { pickQuantity } from '../../data/names';
import { shortNumber } from '../../data/text';
import { displayUnit, isLength } from '../../data/units';
import { coordinatesOf, type Volume } from '../../data/volume';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { withoutStaleErrors, withScaledErrors } from '../../math/error-bars';
import { checkFold, checkResolution, withRisingAxes } from '../../math/move-points';
import { linearPartOf, rescaled, rescaledWithParts } from '../../math/rescale';
import { withTopKept } from '../../math/wafer-top';
import { captionOf, leadingPair, quantityParam } from '../common-params';

const KINDS = ['curve', 'field', 'volume'] as const;
const AXES = ['x', 'y', 'z'] as const;

const params = {
  target: {
    kind: 'choice',
    label: 'Apply to',
    help: "A quantity, or the position: a curve's abscissa, or one or all axes of a field or a volume.",
    choices: ['quantity', 'position', ...AXES],
  },
  quantity: { ...quantityParam, when: { target: 'quantity' } },
  abs: leadingPair({
    kind: 'flag',
    label: 'Absolute value',
    help: 'Drop the sign first.',
    default: false,
  }),
  negate: { kind: 'flag', label: 'Negate', help: 'Then change the sign.', default: false },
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
type Data = Dataset | Volume;

/** A table's abscissa is also one of its columns, and the two must stay alike. */
function withColumn(data: Data, old: Quantity, column: Quantity): Data {
  const swap = (each: Quantity): Quantity =>
    each.name === old.name && each.values === old.values ? column : each;
  const axes = coordinatesOf(data).map((position, axis) => [AXES[axis]!, swap(position)] as const);
  return { ...data, ...Object.fromEntries(axes), quantities: data.quantities.map(swap) };
}

/** As `withColumn`, with the column's error bars brought to its new scale. */
function withScaled(data: Data, old: Quantity, column: Quantity, settings: Settings): Data {
  const { factor } = linearPartOf(old, settings);
  const [owner, ...bars] = withScaledErrors(data, old, column, { factor, abs: settings.abs });
  const scaled = withColumn(data, old, owner!);
  const barFor = (each: Quantity): Quantity => bars.find(({ name }) => name === each.name) ?? each;
  return { ...scaled, quantities: [...new Set([...scaled.quantities.map(barFor), ...bars])] };
}

function positionsOf(data: Data, target: Settings['target']): Quantity[] {
  const all = coordinatesOf(data);
  const chosen = all.filter((_, axis) => target === 'position' || target === AXES[axis]);
  if (chosen.length > 0) return chosen;
  throw new Problem(
    data.kind === 'curve' ? 'A curve has one coordinate.' : 'A 2D field has no z.',
    'Apply the scale to "position" or "quantity".',
  );
}

function scalePosition(data: Data, position: Quantity, settings: Settings, warn: Warn): Data {
  const { abs, multiply, unit } = settings;
  if (multiply === 0)
    throw new Problem('Positions cannot be multiplied by 0.', 'Use another factor.');
  if (abs) checkFold(data, position, warn);
  const result = rescaled(position, settings);
  if (settings.add !== 0) {
    checkResolution(rescaled(position, { ...settings, add: 0 }), result, warn);
  }
  if (Math.abs(multiply) !== 1 && !unit && isLength(result.unit)) {
    warn({
      cause: `${position.name} is stretched ${Math.abs(multiply)} times and still counts as ${displayUnit(result.unit)}, in integrals too.`,
      remedy: 'To change only the unit, use "Convert to" instead.',
    });
  }
  return withScaled(data, position, result, settings);
}

function scalePositions(data: Data, positions: Quantity[], settings: Settings, warn: Warn): Data {
  const scaled = positions.reduce((each, old) => scalePosition(each, old, settings, warn), data);
  const moved = withTopKept(data, scaled);
  return moved.kind === 'curve' ? moved : withRisingAxes(moved, warn);
}

function scaleQuantity(data: Data, old: Quantity, settings: Settings, warn: Warn): Data {
  const columns = rescaledWithParts(data, old, settings);
  const shownUnit = displayUnit(columns[0]!.unit);
  const decades = Math.log10(Math.abs(settings.multiply));
  if (decades !== 0 && Number.isInteger(decades) && !settings.unit && shownUnit) {
    warn({
      cause: `${old.name} is multiplied by ${shortNumber(settings.multiply)} and still labelled ${shownUnit}.`,
      remedy: 'To change its unit, use "Convert to"; else confirm the unit under "Label as".',
    });
  }
  const [own, ...others] = columns;
  return others.reduce(
    (each, column) => withColumn(each, pickQuantity(data, column.name), column),
    withScaled({ ...data, current: old.name }, old, own!, settings),
  );
}

export const scale = defineNode({
  type: 'scale',
  title: 'Scale',
  category: 'Transform',
  help: 'Converts the unit of a quantity or of the position, drops or changes its sign, or multiplies and shifts it.',
  inputs: { data: { label: 'Data', accepts: KINDS } },
  output: { name: 'result', label: 'Data', gives: KINDS, like: 'data' },
  params,
  heavy: false,
  caption: ({ target, quantity, abs, negate, convert, multiply, add }) =>
    captionOf(
      negate && 'negate',
      abs && 'abs',
      target === 'quantity' ? quantity || 'value' : target,
      convert && `in ${displayUnit(convert)}`,
      multiply !== 1 && `× ${shortNumber(multiply)}`,
      add !== 0 && `${add < 0 ? '−' : '+'} ${shortNumber(Math.abs(add))}`,
    ),
  run({ data: { value } }, settings, { warn }) {
    const result =
      settings.target === 'quantity'
        ? scaleQuantity(value, pickQuantity(value, settings.quantity), settings, warn)
        : scalePositions(value, positionsOf(value, settings.target), settings, warn);
    return withoutStaleErrors(result, warn);
  },
});
