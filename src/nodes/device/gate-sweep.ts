import type { Curve, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { bareName } from '../../data/names';
import { withUnit } from '../../data/text';
import { conversionFactor, displayUnit } from '../../data/units';
import type { Tags } from '../../data/values';
import type { ValuesOf } from '../../graph/params';
import { distinctSamplesOf } from '../../math/device/samples';
import { transferOf, type Transfer } from '../../math/device/transfer';
import { quantityParam } from '../common-params';
import { drainColumn, steadyValue } from './drain-bias';
import { checkGateVoltage, drainCurrentOf } from './terminals';

export const transistorParams = {
  quantity: {
    ...quantityParam,
    label: 'Drain current',
    help: 'A name or an alias. Empty takes the one chosen upstream, or else the one named like a drain current.',
  },
  channel: {
    kind: 'choice',
    label: 'Channel',
    help: '`auto` takes a device that conducts more at the high end of the sweep as `n`.',
    choices: ['auto', 'n', 'p'],
  },
} as const;

export interface GateSweep {
  readonly curve: Curve;
  readonly quantity: Quantity;
  /** Undefined if there are too few samples. */
  readonly transfer?: Transfer;
  readonly rows: readonly number[];
  /** Volts in one unit of x. */
  readonly volts: number;
  /** The unit that settings give currents in: A, A/µm, or else that of the data. */
  readonly settingUnit: string;
  /** Units of the data in one of those. */
  readonly perSetting: number;
  /** Names the data, for the end of a method: "Id against Vg, n-channel". */
  readonly subject: string;
}

export function gateSweepOf(
  curve: Curve,
  settings: ValuesOf<typeof transistorParams>,
  tags: Tags,
  warn: Warn,
): GateSweep {
  checkGateVoltage(curve, warn);
  const quantity = drainCurrentOf(curve, settings.quantity, tags, warn);
  const samples = distinctSamplesOf(curve, quantity, warn);
  const { rows } = samples;
  const transfer = rows.length > 1 ? transferOf(samples, settings.channel, warn) : undefined;
  const drain = drainColumn(curve, '');
  const biases = drain ? rows.map((row) => drain.values[row]!).filter(Number.isFinite) : [];
  if (biases.length > 0 && steadyValue(biases) === undefined) {
    warn({
      cause: `${drain!.name} changes during the sweep, so the result is not for one drain bias.`,
      remedy: 'If it is stepped, put a Split sweep node first.',
    });
  }
  const settingUnit =
    ['A', 'A/um'].find((unit) => conversionFactor(unit, quantity.unit)) ?? quantity.unit;
  const assumed = curve.x.unit === '' ? ' (taken as volts)' : '';
  return {
    curve,
    quantity,
    transfer,
    rows,
    volts: conversionFactor(curve.x.unit, 'V') ?? 1,
    settingUnit,
    perSetting: conversionFactor(settingUnit, quantity.unit) ?? 1,
    subject: `${bareName(quantity)} against ${bareName(curve.x)}${assumed}, ${transfer?.polarity === -1 ? 'p' : 'n'}-channel`,
  };
}

export const describeCurrent = ({ quantity }: GateSweep, current: number): string =>
  withUnit(current, quantity.unit, 4);

/** For where a current that is set in amperes meets the data. */
export function warnOfForeignUnit({ quantity, settingUnit }: GateSweep, warn: Warn): void {
  if (['', 'A', 'A/um'].includes(settingUnit)) return;
  warn({
    cause: `${bareName(quantity)} is ${settingUnit === '1' ? 'a pure number' : `in ${displayUnit(settingUnit)}`}, which does not convert to A or A/µm, so the current that is set is compared with it as it stands.`,
    remedy: 'Give the level in the unit of the data, or bring the data to A with a Scale node.',
  });
}

/** Why a current is not found on the way from off to on. */
export function neverReached(sweep: GateSweep, { current, top }: Transfer, level: number): string {
  const name = `|${bareName(sweep.quantity)}|`;
  return current[top]! < level
    ? `${name} never rises to ${describeCurrent(sweep, level)}; it reaches ${describeCurrent(sweep, current[top]!)}.`
    : `${name} is never below ${describeCurrent(sweep, level)} before it turns on.`;
}

export function checkPositive(settings: Readonly<Record<string, number | undefined>>): void {
  for (const [name, value] of Object.entries(settings)) {
    if (value === 0) throw new Problem(`The setting "${name}" cannot be 0.`, 'Give a magnitude.');
  }
}
