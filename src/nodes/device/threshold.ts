import { Problem, type Warn } from '../../data/diagnostics';
import { withUnit } from '../../data/text';
import type { Result, Tags } from '../../data/values';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { between } from '../../math/cells';
import { steepestTangent } from '../../math/device/tangent';
import { driveAt, pointOn, type Transfer } from '../../math/device/transfer';
import { rowsFrom } from '../../math/rows';
import { optionalNumber } from '../common-params';
import { criterionOf, criterionParams } from './constant-current';
import { drainBias, drainParam } from './drain-bias';
import { gateSweepOf, neverReached, transistorParams, type GateSweep } from './gate-sweep';
import { blank, curveInput, drawnOn, eachSweep, resultOutput, tooShort } from './sweeps';

const SYMBOL = 'V_{th}';
const CURVE_STEPS = 64;
const byCurrent = { when: { method: 'constant-current' } } as const;
const corrected = { when: { method: 'max-gm', halfDrain: true } } as const;

const params = {
  method: {
    kind: 'choice',
    label: 'Method',
    help: '`max-gm` extrapolates the current, for a low drain bias; `sqrt` its root, for saturation.',
    choices: ['constant-current', 'max-gm', 'sqrt'],
  },
  ...transistorParams,
  current: { ...criterionParams.current, ...byCurrent },
  width: { ...criterionParams.width, ...byCurrent },
  length: { ...criterionParams.length, ...byCurrent },
  halfDrain: {
    kind: 'flag',
    label: 'Subtract Vd/2',
    help: 'Corrects the intercept for the drain bias.',
    default: false,
    when: { method: 'max-gm' },
  },
  drain: { ...drainParam, ...corrected },
  vd: {
    ...optionalNumber(
      'Vd (V)',
      'The drain-source voltage, in place of the data’s.',
      'from the data',
    ),
    ...corrected,
  },
} as const;

type Settings = ValuesOf<typeof params>;

function atConstantCurrent(
  sweep: GateSweep,
  transfer: Transfer,
  settings: Settings,
  warn: Warn,
): Partial<Result> {
  const { level, text } = criterionOf(sweep, settings, warn);
  const drive = driveAt(transfer, level, warn);
  if (drive === undefined) return { absent: neverReached(sweep, transfer, level) };
  const point = pointOn(transfer, drive, level);
  const line = [pointOn(transfer, transfer.drive[0]!, level), point, pointOn(transfer, drive, 0)];
  return {
    values: [point.x],
    method: `Constant current of ${text}, interpolated logarithmically; ${sweep.subject}.`,
    construction: drawnOn(sweep.curve, sweep.quantity, SYMBOL, [line], [point]),
  };
}

/** The magnitude of the drain bias in volts. */
function biasFor({ curve, rows }: GateSweep, tags: Tags, { drain, vd }: Settings): number {
  const bias = vd ?? drainBias({ tags, value: curve }, drain, rows);
  if (bias !== undefined) return Math.abs(bias);
  throw new Problem(
    `The Vd/2 correction needs the drain bias, and no tag, constant column or fact ${drain ? `called "${drain}" ` : ''}gives it.`,
    'Name one in "drain", or give the voltage in "vd".',
  );
}

function byExtrapolation(
  sweep: GateSweep,
  transfer: Transfer,
  power: 1 | 2,
  bias: number | undefined,
  warn: Warn,
): Partial<Result> {
  const { drive, current } = transfer;
  const heights = power === 1 ? current : current.map((own) => Math.sqrt(Math.max(own, 0)));
  const called = power === 1 ? 'gm' : 'the slope of the root of the current';
  const tangent = steepestTangent(drive, heights, power === 1 ? called : 'The root’s slope', warn);
  if (!tangent) return { absent: 'The current never rises towards the on state.' };
  const { x, y, slope, intercept } = tangent;
  const shift = (bias ?? 0) / sweep.volts;
  if (intercept < drive[0]!) {
    warn({
      cause: 'The tangent meets zero outside the sweep.',
      remedy: 'Start the sweep in the off state.',
    });
  }
  if (shift > x - intercept + shift / 2) {
    warn({
      cause: 'The device is saturated at peak gm, where the Vd/2 correction does not hold.',
      remedy: 'Use a lower drain bias, or the method "sqrt".',
    });
  }
  const line = rowsFrom(0, CURVE_STEPS + 1).map((step) => {
    const own = between(intercept, drive.at(-1)!, step / CURVE_STEPS);
    return pointOn(transfer, own, (slope * (own - intercept)) ** power);
  });
  const [touch, foot] = [
    pointOn(transfer, x, y ** power),
    pointOn(transfer, intercept - shift / 2, 0),
  ];
  const correction =
    bias === undefined
      ? 'with no Vd/2 correction'
      : `less Vd/2 for Vd = ${withUnit(bias * transfer.polarity, 'V')}`;
  const place = withUnit(touch.x, sweep.curve.x.unit);
  return {
    values: [foot.x],
    method: `Linear extrapolation to zero from where ${called} is greatest (${place})${power === 1 ? `, ${correction}` : ''}; ${sweep.subject}.`,
    construction: drawnOn(sweep.curve, sweep.quantity, SYMBOL, [line], [touch, foot]),
  };
}

export const threshold = defineNode({
  type: 'threshold',
  title: 'Threshold voltage',
  category: 'Device',
  help: 'Finds the threshold of a transistor from its drain current against gate voltage.',
  inputs: curveInput,
  output: resultOutput,
  params,
  heavy: false,
  caption: ({ method, halfDrain }) => `${method}${halfDrain ? ', less Vd/2' : ''}`,
  run: ({ curve: { value } }, settings, context) =>
    eachSweep(value, context, (curve, warn) => {
      const sweep = gateSweepOf(curve, settings, context.tags, warn);
      const { transfer } = sweep;
      const result = blank('Threshold voltage', curve.x.unit);
      if (!transfer) return { ...result, absent: tooShort(sweep.quantity, curve) };
      if (settings.method === 'constant-current') {
        return { ...result, ...atConstantCurrent(sweep, transfer, settings, warn) };
      }
      const bias = settings.halfDrain ? biasFor(sweep, context.tags, settings) : undefined;
      const power = settings.method === 'sqrt' ? 2 : 1;
      return { ...result, ...byExtrapolation(sweep, transfer, power, bias, warn) };
    }),
});
