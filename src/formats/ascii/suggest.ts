import { rangeOf } from '../../data/columns';
import type { Curve, Quantity, Suggestion } from '../../data/dataset';
import { bareName } from '../../data/names';
import { conversionFactor } from '../../data/units';
import { hasAmounts } from './quantities';

/** Measured sweeps wobble by less than this share of their range. */
const NOISE = 1e-3;
const FEWEST_IN_SWEEP = 3;

const isIn = (unit: string, { unit: own }: Quantity): boolean =>
  conversionFactor(own, unit) !== undefined;

const isVoltage = (column: Quantity): boolean =>
  column.unit
    ? isIn('V', column)
    : /^V(_?[dgsbce]{1,2}|in|out)?(\(.*)?$|[a-z_ ]V$/.test(column.name) ||
      /^v_?[dgsbce]{1,2}$|voltage/i.test(column.name);

const isCurrent = (column: Quantity): boolean =>
  column.unit
    ? isIn('A', column)
    : /^I(\(.*)?$|[a-z_ ]I$/.test(column.name) || /^i_?[dgsbce]{1,2}$|current/i.test(column.name);

const counts = ({ name, values }: Quantity): boolean =>
  /^(index|no\.?|#|point|row|col1)$/i.test(name) &&
  values.every((v, row) => v === values[0]! + row);

/** What is most worth plotting, where that is not just the second column against the first. */
export function suggestionFor(table: Curve): Suggestion | undefined {
  const columns = table.quantities.filter(hasAmounts);
  const labels = table.quantities.find(({ categories }) => categories);
  const swept = sweptColumn(table.x, columns);
  if (labels && swept === table.x && !isVoltage(swept)) {
    return labels === table.x ? undefined : { against: labels.name, quantities: [table.x.name] };
  }
  const family = familyOf(swept, table.quantities);
  const others = columns.filter((column) => column !== swept && column.name !== family);
  const response = mainResponse(swept, others);
  // Three columns on a grid are X-Y-Z data, unless their names say that they are I-V curves.
  if (columns.length === 3 && typeof family === 'string' && !response && !labels) return undefined;
  const shown = response ?? (swept !== table.x || table.current === family ? others[0] : undefined);
  const suggestion = {
    ...(swept !== table.x && { against: swept.name }),
    ...(shown && shown.name !== table.current && { quantities: [shown.name] }),
    ...(family && { family }),
  };
  return Object.keys(suggestion).length > 0 ? suggestion : undefined;
}

/** Instruments often put a counter, the reading or a fixed bias before the swept voltage. */
function sweptColumn(first: Quantity, columns: readonly Quantity[]): Quantity {
  const leads = counts(first) || isCurrent(first) || (isVoltage(first) && !isSwept(first));
  if (!leads) return first;
  const sweeps = columns.filter((column) => column !== first && isSwept(column));
  const evenness = ({ values }: Quantity): number => {
    const steps = Array.from(values.subarray(1, 200), (v, row) => Math.abs(v - values[row]!));
    const usual = steps.toSorted((a, b) => a - b)[steps.length >> 1]!;
    return steps.filter((step) => step > 0 && Math.abs(step - usual) < 0.1 * usual).length;
  };
  const sources = [...sweeps.filter(isVoltage), ...(isCurrent(first) ? [first] : [])];
  const [best] = [...sources, ...sweeps.filter(isCurrent)].sort(
    (a, b) => evenness(b) - evenness(a),
  );
  if (best && evenness(best) > 0) return best;
  return counts(first) ? (sweeps.find((column) => isIn('s', column)) ?? first) : first;
}

/** It changes in most rows, and by more than the wobble of a held bias. */
function isSwept({ values }: Quantity): boolean {
  const { min = 0, max = 0 } = rangeOf(values) ?? {};
  let moves = 0;
  for (let row = 1; row < values.length; row++) if (values[row] !== values[row - 1]) moves++;
  return max - min > 0.01 * Math.max(max, -min) && moves > values.length * 0.6 - 1;
}

/** The current that answers a voltage sweep, or the voltage that answers a current. */
export function mainResponse(swept: Quantity, others: readonly Quantity[]): Quantity | undefined {
  const answers = isVoltage(swept) ? isCurrent : isCurrent(swept) ? isVoltage : () => false;
  const candidates = others.filter(answers);
  const span = ({ values, unit }: Quantity): number => {
    const { min = 0, max = 0 } = rangeOf(values) ?? {};
    return (max - min) * (conversionFactor(unit, 'A') ?? conversionFactor(unit, 'V') ?? 1);
  };
  return (
    candidates.find((column) => /^i_?(ds?|c)$|drain|collector/i.test(bareName(column))) ??
    candidates.toSorted((a, b) => span(b) - span(a))[0]
  );
}

/** The rows at which x jumps back to where it began. */
function restartsOf({ values }: Quantity): number[] {
  const { min = 0, max = 0 } = rangeOf(values) ?? {};
  const restarts: number[] = [];
  for (let row = 1; row < values.length; row++) {
    const isBack = Math.abs(values[row]! - values[0]!) <= NOISE * (max - min);
    if (isBack && Math.abs(values[row]! - values[row - 1]!) > 0.6 * (max - min)) restarts.push(row);
  }
  return restarts;
}

function runsOneWay(sweep: Float64Array): boolean {
  const span = sweep.at(-1)! - sweep[0]!;
  const advances = (value: number, row: number): boolean =>
    row === 0 || (value - sweep[row - 1]!) / span >= -NOISE;
  return sweep.length >= FEWEST_IN_SWEEP && sweep.every(advances);
}

function familyOf(swept: Quantity, columns: readonly Quantity[]): string | true | undefined {
  const starts = [0, ...restartsOf(swept)];
  const ends = [...starts.slice(1), swept.values.length];
  const sweeps = starts.map((start, at) => swept.values.subarray(start, ends[at]));
  if (sweeps.length < 2 || !sweeps.every(runsOneWay)) return undefined;
  const isStepped = ({ values }: Quantity): boolean =>
    starts.every((start, at) =>
      values.subarray(start, ends[at]).every((v) => v === values[start]),
    ) && new Set(starts.map((start) => values[start])).size === starts.length;
  return columns.find(isStepped)?.name ?? true;
}
