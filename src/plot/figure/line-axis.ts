import { mapColumn } from '../../data/columns';
import { labelOf, type Quantity, type ScaleKind } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import { conversionFactor, displayUnit, factorBetween } from '../../data/units';
import { unitMathmode } from '../text/mathmode';
import { countValues, magnitudeWarning, namesOf, quantityLabel } from './labels';
import { checkLimits, type Limits } from './limits';

export interface AxisRequest extends Limits {
  readonly label?: string;
  /** Draw magnitudes. */
  readonly abs?: boolean;
  readonly scale?: 'auto' | ScaleKind;
  /** Draw the numbers as they are, whatever their units. */
  readonly unconverted?: boolean;
}

export interface AxisColumn {
  readonly values: Float64Array;
  /** The same, before a log scale took their magnitudes. */
  readonly signed: Float64Array;
  readonly floor: number;
  /** The unit that it is drawn in, and the factor that took it there. */
  readonly unit: string;
  readonly factor: number;
}

/** Quantities made fit to share one axis. */
export interface SharedAxis {
  readonly columns: readonly AxisColumn[];
  readonly scale: ScaleKind;
  readonly label: string;
  /** Mathmode text: that of the data, whatever a typed label says. */
  readonly unit?: string;
  /** Their units could not be reconciled, so the legend must give them. */
  readonly mixedUnits: boolean;
  /** Negative values were turned into magnitudes. */
  readonly folded: boolean;
}

export function shareAxis(
  quantities: readonly Quantity[],
  request: AxisRequest,
  warn: Warn,
): SharedAxis {
  const { unit } = quantities[0]!;
  const factors = quantities.map((quantity) => factorBetween(quantity.unit, unit));
  const differs = (factor: number | undefined): boolean => factor !== undefined && factor !== 1;
  const leavesUnits = Boolean(request.unconverted) && factors.some(differs);
  const mixedUnits = leavesUnits || factors.includes(undefined);
  if (request.unconverted ? leavesUnits : mixedUnits) {
    const units = new Set(quantities.map((quantity) => displayUnit(quantity.unit) || 'no unit'));
    warn({
      cause: `The ${request.name} axis mixes units that ${leavesUnits ? 'are not' : 'cannot be'} converted: ${[...units].join(', ')}.`,
      remedy: 'The numbers are drawn as they are; separate plots would be clearer.',
    });
  }

  const scale = chooseScale(quantities, request);
  checkLimits(request, scale);
  const negative = quantities.filter(
    ({ values }) => (scale === 'log' || request.abs) && values.some((value) => value < 0),
  );
  const folded = negative.length > 0;
  if (folded && !request.abs) warn(magnitudeWarning(negative));
  if (scale === 'log') warnOfZeros(quantities, request, warn);

  const columns = quantities.map((quantity, index) => {
    const factor = mixedUnits ? 1 : factors[index]!;
    const shown = (value: number): number => (folded ? Math.abs(value) : value) * factor;
    const values = factor === 1 && !folded ? quantity.values : mapColumn(quantity.values, shown);
    const floor = (quantity.hints.floor ?? 0) * factor;
    const signed =
      folded && !request.abs ? mapColumn(quantity.values, (one) => one * factor) : values;
    return { values, signed, floor, factor, unit: mixedUnits ? quantity.unit : unit };
  });
  const shownUnit = mixedUnits ? '' : unit;
  const label = request.label || quantityLabel(nameOf(quantities, shownUnit), shownUnit, folded);
  const labelUnit = unitMathmode(shownUnit) || undefined;
  return { columns, scale, label, unit: labelUnit, mixedUnits, folded };
}

function warnOfZeros(quantities: readonly Quantity[], request: AxisRequest, warn: Warn): void {
  // Where a simulator writes filler for "none", a zero is that too, and no loss.
  const holders = quantities.filter(
    ({ values, hints }) => (request.scale === 'log' || !hints.floor) && values.includes(0),
  );
  if (holders.length === 0) return;
  const zeros = countValues(holders, (value) => value === 0);
  warn({
    cause: `The log scale leaves out ${count(zeros, 'point')} where ${namesOf(holders)} is zero.`,
    remedy: 'A linear or signed log scale shows zero.',
  });
}

function chooseScale(quantities: readonly Quantity[], request: AxisRequest): ScaleKind {
  const { scale = 'auto', name, min = 1, max = 1 } = request;
  const allZero = !quantities.some(({ values }) => values.some((value) => Math.abs(value) > 0));
  if (scale === 'log' && allZero) {
    throw new Problem(
      `Every ${name} value is zero or missing, which a log scale cannot show.`,
      'Choose a linear scale.',
    );
  }
  if (scale && scale !== 'auto') return scale;
  const hinted = quantities.map(({ hints }) => hints.scale ?? 'linear');
  if (allZero || hinted.includes('linear')) return 'linear';
  if (hinted.includes('signed-log') && !request.abs) return 'signed-log';
  return min > 0 && max > 0 ? 'log' : 'linear';
}

function nameOf(quantities: readonly Quantity[], unit: string): string {
  const names = [...new Set(quantities.map(labelOf))];
  if (names.length === 1) return names[0]!;
  const kinds = { 'cm^-3': 'Concentration', V: 'Voltage', A: 'Current', F: 'Capacitance' };
  const kind = Object.entries(kinds).find(([known]) => conversionFactor(unit, known));
  return kind?.[1] ?? (names.length <= 3 ? names.join(', ') : 'Value');
}
