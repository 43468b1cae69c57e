import { rangeOf } from '../../data/columns';
import type { Quantity, Suggestion } from '../../data/dataset';

export interface Column {
  /** Such as "OuterVoltage". */
  readonly kind: string;
  /** The contact or the nodes, such as "drain" or "G,D". */
  readonly terminal: string;
  readonly quantity: Quantity;
}

export interface Plot {
  readonly suggested: Suggestion;
  /** The columns that are best seen on a log axis. */
  readonly logarithmic: readonly Quantity[];
}

const MOST_CURVES = 4;
/** In volts. A circuit's fixed nodes are solved for, so they move by rounding. */
const NOISE = 1e-9;

const peakOf = ({ quantity }: Column): number => {
  const { min = 0, max = 0 } = rangeOf(quantity.values) ?? {};
  return Math.max(-min, max);
};

const stepsOf = ({ quantity: { values } }: Column): Float64Array =>
  values.slice(1).map((value, row) => value - values[row]!);

const movesOf = (column: Column): Float64Array =>
  stepsOf(column).filter((step) => Math.abs(step) > NOISE);

const reversalsOf = (column: Column): number =>
  movesOf(column).filter((step, at, all) => at > 0 && step * all[at - 1]! < 0).length;

/** A voltage that is ramped is linear in time, and one that answers to it is not. */
function steadyStepsOf(column: Column, time: Column): number {
  const durations = stepsOf(time);
  const rates = stepsOf(column).map((step, row) => step / durations[row]!);
  return rates.filter((rate, row) => Math.abs(rate / rates[row - 1]! - 1) < 1e-6).length;
}

function best(
  columns: readonly Column[],
  ...merits: ((column: Column) => number)[]
): Column | undefined {
  const scored = columns.map((column) => ({
    column,
    scores: merits.map((merit) => merit(column)),
  }));
  scored.sort((a, b) => b.scores.map((score, at) => score - a.scores[at]!).find(Boolean) ?? 0);
  return scored[0]?.column;
}

const namesOf = (columns: readonly Column[]): string[] =>
  columns.slice(0, MOST_CURVES).map(({ quantity }) => quantity.name);

/** Nothing in a log marks the swept contact, so the I-V or C-V curve is found from its numbers. */
export function suggestPlot(columns: readonly Column[], transient: boolean): Plot {
  const ofKind = (kind: string): Column[] => columns.filter((column) => column.kind === kind);
  const voltages = ofKind('OuterVoltage').length > 0 ? ofKind('OuterVoltage') : ofKind('Voltage');
  const moving = voltages.filter((column) => movesOf(column).length > 0);
  const [time] = ofKind('Time');
  const swept = best(
    moving,
    (column) => movesOf(column).length,
    (column) => (time ? steadyStepsOf(column, time) : 0),
    peakOf,
  );
  const [frequency] = ofKind('Frequency');
  if (frequency) return smallSignalPlot(frequency, swept, ofKind('Capacitance'));
  if (ofKind('OuterVoltage').length === 0)
    return { suggested: moving.length > 0 ? { quantities: namesOf(moving) } : {}, logarithmic: [] };

  const shown = mainCurrent(ofKind('TotalCurrent'), voltages) ?? best(ofKind('Charge'), peakOf);
  // A transient that ramps one voltage out, and perhaps back, stands in for a DC sweep.
  const isRamp = (column: Column): boolean =>
    reversalsOf(column) <= 2 && movesOf(column).length > 0.8 * stepsOf(column).length;
  const against = swept && (!transient || isRamp(swept)) ? swept : undefined;
  const family = against && familyOf(against, moving);
  return {
    suggested: {
      ...(against && { against: against.quantity.name }),
      ...(shown && { quantities: namesOf([shown]) }),
      ...(family && { family }),
    },
    logarithmic: against && shown && !family && spansDecades(shown) ? [shown.quantity] : [],
  };
}

function smallSignalPlot(
  frequency: Column,
  swept: Column | undefined,
  capacitances: readonly Column[],
): Plot {
  const isOwn = ({ terminal }: Column): boolean => new Set(terminal.split(',')).size === 1;
  const own = capacitances.filter(isOwn);
  const shown = own.find(({ terminal }) => terminal.split(',')[0] === swept?.terminal) ?? own[0];
  const frequencies = new Set(frequency.quantity.values).size;
  const isBiasSweep = swept !== undefined && new Set(swept.quantity.values).size >= frequencies;
  const [against, stepped] = isBiasSweep
    ? [swept, frequencies > 1 ? frequency : undefined]
    : [frequency, swept];
  return {
    suggested: {
      against: against.quantity.name,
      ...(shown && { quantities: namesOf([shown]) }),
      ...(stepped && { family: stepped.quantity.name }),
    },
    logarithmic: isBiasSweep ? [] : [frequency.quantity],
  };
}

/** What enters at one contact leaves at another. Of those two, the biased one is the drain or the anode. */
function mainCurrent(currents: readonly Column[], voltages: readonly Column[]): Column | undefined {
  const peak = Math.max(0, ...currents.map(peakOf));
  const biasOf = ({ terminal }: Column): number =>
    Math.max(0, ...voltages.filter((each) => each.terminal === terminal).map(peakOf));
  return best(
    currents.filter((column) => peakOf(column) > peak / 2),
    biasOf,
    peakOf,
  );
}

/** Several sweeps in one file: another voltage holds still through each of them. */
function familyOf(swept: Column, moving: readonly Column[]): string | true | undefined {
  const steps = stepsOf(swept);
  const { min = 0, max = 0 } = rangeOf(swept.quantity.values) ?? {};
  const restarts =
    reversalsOf(swept) > 1 && steps.some((step) => Math.abs(step) > 0.9 * (max - min));
  if (!restarts) return undefined;
  const holdsStill = (column: Column): boolean =>
    stepsOf(column).every(
      (step, row, all) => step === 0 || (all[row - 1] === 0 && all[row + 1] === 0),
    );
  return moving.find((column) => column !== swept && holdsStill(column))?.quantity.name ?? true;
}

/** A transfer curve or a forward diode: a fifth of its rows would lie flat on a linear axis. */
function spansDecades(column: Column): boolean {
  const peak = peakOf(column);
  const { values } = column.quantity;
  const tiny = values.filter((value) => Math.abs(value) < 1e-3 * peak);
  return (
    tiny.length > values.length / 5 &&
    values.filter((value) => value > 0).length > 0.9 * values.length
  );
}
