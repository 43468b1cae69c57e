import type { Point } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { count, withUnit } from '../../data/text';
import { conversionFactor } from '../../data/units';
import { commonTags, describeTags, type Result } from '../../data/values';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { driveAt, pointOn } from '../../math/device/transfer';
import { leadingPair, optionalNumber } from '../common-params';
import { criterionOf, criterionParams } from './constant-current';
import { biasedSweepsOf, devicesOf, type BiasedSweep } from './devices';
import { drainParam } from './drain-bias';
import { gateSweepOf, neverReached, transistorParams, type GateSweep } from './gate-sweep';
import { blank, drawnOn, resultOutput, tooShort } from './sweeps';

const biasHelp = (which: string): string =>
  `Chooses the curve at this drain bias; if the data gives none, it is that of the ${which} curve.`;

const params = {
  ...transistorParams,
  ...criterionParams,
  drain: drainParam,
  low: leadingPair(optionalNumber('Low Vd (V)', biasHelp('first'), 'the least')),
  high: optionalNumber('High Vd (V)', biasHelp('second'), 'the greatest'),
  device: {
    kind: 'tag',
    label: 'One result per',
    help: 'The tags that tell devices apart, with commas between them.',
    placeholder: 'automatic',
  },
} as const;

type Settings = ValuesOf<typeof params>;
/** With the magnitude of its drain bias. */
type Chosen = BiasedSweep & { readonly bias: number };
interface Absent {
  readonly absent: string;
}

const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= 0.005 * Math.max(a, b);

function pairOf(
  sweeps: readonly BiasedSweep[],
  { low, high }: Settings,
): [Chosen, Chosen] | Absent {
  const known = sweeps.flatMap((sweep) =>
    sweep.bias === undefined ? [] : { ...sweep, bias: Math.abs(sweep.bias) },
  );
  if (known.length < sweeps.length) {
    const [first, second] = sweeps;
    if (low === undefined || high === undefined) {
      return { absent: 'The drain bias is unknown: name it in "drain", or set "low" and "high".' };
    }
    if (!first || !second || sweeps.length > 2) {
      return { absent: `"low" and "high" describe two curves, not ${sweeps.length}.` };
    }
    return [
      { ...first, bias: Math.abs(low) },
      { ...second, bias: Math.abs(high) },
    ];
  }
  // No current flows without a drain bias.
  const biases = known.map(({ bias }) => bias).filter((bias) => bias > 0);
  const wanted = [low ?? Math.min(...biases), high ?? Math.max(...biases)].map(Math.abs);
  if (biases.length === 0 || isNear(wanted[0]!, wanted[1]!)) {
    return { absent: 'There are no curves at two different drain biases.' };
  }
  const found = wanted.map((bias) => known.filter((sweep) => isNear(sweep.bias, bias)));
  const odd = found.findIndex(({ length }) => length !== 1);
  if (odd < 0) return [found[0]![0]!, found[1]![0]!];
  const place = `at |Vd| = ${withUnit(wanted[odd]!, 'V')}`;
  const { length } = found[odd]!;
  return {
    absent:
      length === 0
        ? `There is no curve ${place}.`
        : `There are ${count(length, 'curve')} ${place}: set "device", or give each bias its own wire.`,
  };
}

function thresholdOf(
  { value, tags, bias }: Chosen,
  settings: Settings,
  warn: Warn,
): { sweep: GateSweep; point: Point; polarity: number; text: string } | Absent {
  const sweep = gateSweepOf(value, settings, tags, warn);
  const { transfer } = sweep;
  if (!transfer) return { absent: tooShort(sweep.quantity, value) };
  const { level, text } = criterionOf(sweep, settings, warn);
  const drive = driveAt(transfer, level, warn);
  if (drive === undefined) {
    return { absent: `At |Vd| = ${withUnit(bias, 'V')}, ${neverReached(sweep, transfer, level)}` };
  }
  return { sweep, point: pointOn(transfer, drive, level), polarity: transfer.polarity, text };
}

function measure(sweeps: readonly BiasedSweep[], settings: Settings, warn: Warn): Partial<Result> {
  const pair = pairOf(sweeps, settings);
  if ('absent' in pair) return pair;
  const low = thresholdOf(pair[0], settings, warn);
  if ('absent' in low) return low;
  const high = thresholdOf(pair[1], settings, warn);
  if ('absent' in high) return high;
  const { sweep, polarity } = low;
  if (polarity !== high.polarity)
    return { absent: 'One curve is n-channel and the other p-channel.' };
  if (sweep.settingUnit !== high.sweep.settingUnit) {
    return { absent: 'The two currents are in units that cannot be converted.' };
  }
  const [first, second] = [low.point.x * sweep.volts, high.point.x * high.sweep.volts];
  const value = (1000 * polarity * (first - second)) / (pair[1].bias - pair[0].bias) + 0;
  if (value < 0) {
    warn({
      cause: 'DIBL is negative: the device turns on later at the higher drain bias.',
      remedy: 'Check which curve has which bias, and that biases are measured from the source.',
    });
  }
  const [lowText, highText] = [first, second].map((volts, at) => {
    const { bias, tags } = pair[at]!;
    const file = tags.file === pair[1 - at]!.tags.file ? '' : ` in ${tags.file}`;
    return `${withUnit(volts, 'V')} at |Vd| = ${withUnit(bias, 'V')}${file}`;
  });
  const factor = conversionFactor(high.sweep.quantity.unit, sweep.quantity.unit) ?? 1;
  const points = [low.point, { x: second / sweep.volts, y: high.point.y * factor }];
  return {
    values: [value],
    method: `Shift of the threshold at a constant current of ${low.text}, from ${lowText} to ${highText}; ${sweep.subject}.`,
    construction: drawnOn(sweep.curve, sweep.quantity, 'DIBL', [points], points),
  };
}

export const dibl = defineNode({
  type: 'dibl',
  title: 'DIBL',
  category: 'Device',
  help: 'Measures how far the threshold falls for each volt on the drain, from sweeps at two drain biases.',
  inputs: { curves: { label: 'Curves', accepts: ['curve'], gathers: true } },
  output: resultOutput,
  params,
  heavy: false,
  run({ curves }, settings, { warn }) {
    const { low, high, drain, device } = settings;
    if (low !== undefined && high !== undefined && Math.abs(low) >= Math.abs(high)) {
      throw new Problem('The low drain bias is not smaller than the high one.', 'Swap them.');
    }
    const sweeps = curves.flatMap((item) => biasedSweepsOf(item, drain));
    if (drain && sweeps.every(({ bias }) => bias === undefined)) {
      throw new Problem(
        `No tag, constant column or fact called "${drain}" holds a voltage.`,
        'Correct the name, or clear it and set "low" and "high".',
      );
    }
    const devices = devicesOf(sweeps, device, drain);
    const shared = devices.map((members) => commonTags(members.map(({ tags }) => tags)));
    const areDistinct = new Set(shared.map(describeTags)).size === devices.length;
    return devices.map((members, at) => {
      // Devices with a file for each bias have no tag in common, so the first file names them.
      const tags = areDistinct ? shared[at]! : members[0]!.tags;
      const place = devices.length > 1 ? { place: describeTags(tags) } : {};
      const found = measure(members, settings, (doubt) => warn({ ...doubt, ...place }));
      return { tags, value: { ...blank('DIBL', 'mV/V'), ...found } };
    });
  },
});
