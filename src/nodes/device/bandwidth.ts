import type { Curve } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { bareName, pickQuantity } from '../../data/names';
import { shortNumber, withUnit } from '../../data/text';
import type { Result } from '../../data/values';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import {
  cornerFrom,
  HALF_POWER,
  peakOf,
  shapeOf,
  steepnessAt,
  type Response,
  type Shape,
} from '../../math/device/passband';
import { distinctSamplesOf } from '../../math/device/samples';
import { captionOf, optionalNumber, quantityParam } from '../common-params';
import { readingOf, readingParam } from './gain';
import { checkPositive } from './gate-sweep';
import {
  blank,
  curveInput,
  drawnOn,
  eachSweep,
  levelLine,
  resultOutput,
  tooShort,
  type Measured,
} from './sweeps';

/** In dB a decade. One pole is this steep at a sixth of its corner, which then reads 3% high. */
const FLAT_ENOUGH = 0.5;

const READ_AS = { magnitude: 'an amplitude', power: 'a power', dB: 'dB' };

const params = {
  quantity: quantityParam,
  response: {
    kind: 'choice',
    label: 'Response',
    help: '`band-pass` gives three results: the tag `measure` is `lower`, `upper` or `width`.',
    choices: ['auto', 'low-pass', 'high-pass', 'band-pass'],
  },
  reference: {
    kind: 'choice',
    label: 'Reference',
    help: '`passband` is the gain at the passing end of the sweep, or the peak of a band-pass.',
    choices: ['passband', 'peak'],
  },
  drop: {
    ...optionalNumber('Drop (dB)', 'How far below the reference.', '3.0103, half power'),
    min: 0,
  },
  values: readingParam,
} as const;

type Settings = ValuesOf<typeof params>;

function referenceOf(
  response: Response,
  shape: Shape,
  settings: Settings,
  drop: number,
  warn: Warn,
) {
  const { gains } = response;
  const peak = peakOf(response);
  if (shape === 'band-pass' || settings.reference === 'peak')
    return { at: peak, called: 'the peak' };
  const [end, at] =
    shape === 'low-pass' ? (['low', 0] as const) : (['high', gains.length - 1] as const);
  if (steepnessAt(response, end) > FLAT_ENOUGH) {
    warn({
      cause: `The gain is not flat at the ${end}est frequency, so the reference is doubtful.`,
      remedy: 'Sweep further into the passband.',
    });
  }
  if (gains[peak]! - gains[at]! > drop) {
    warn({
      cause: `The response peaks ${shortNumber(gains[peak]! - gains[at]!, 3)} dB above the reference.`,
      remedy: 'To measure from the peak, set the reference, or choose band-pass.',
    });
  }
  return { at, called: `the gain at the ${end}est frequency` };
}

function measure(curve: Curve, settings: Settings, warn: Warn): Measured {
  const quantity = pickQuantity(curve, settings.quantity);
  const reading = readingOf(quantity, settings.values, warn);
  const [inDecibels, perDecade] = [reading === 'dB', reading === 'power' ? 10 : 20];
  const { x: frequencies, y } = distinctSamplesOf(curve, quantity, warn);
  const drop = settings.drop ?? HALF_POWER;
  const [name, decibels] = [bareName(quantity), `−${shortNumber(drop, 2)} dB`];
  const point = blank(`${decibels} point of ${name}`, curve.x.unit);
  if (y.length < 2) return { ...point, absent: tooShort(quantity, curve) };
  const response = {
    frequencies,
    gains: inDecibels ? y : y.map((own) => perDecade * Math.log10(own)),
  };
  const shape = settings.response === 'auto' ? shapeOf(response, drop) : settings.response;
  const { at, called } = referenceOf(response, shape, settings, drop, warn);
  const level = response.gains[at]! - drop;
  const height = inDecibels ? level : 10 ** (level / perDecade);
  const reference = `${shortNumber(drop)} dB below ${called} (${withUnit(y[at]!, inDecibels ? 'dB' : quantity.unit)} at ${withUnit(frequencies[at]!, curve.x.unit)})`;
  const method = `${reference}, as a ${shape}; ${name} is read as ${READ_AS[reading]}, and dB are interpolated against log frequency.`;

  const corner = (result: Result, step: 1 | -1, symbol: string): Result => {
    const side = step > 0 ? 'higher' : 'lower';
    const found = level > -Infinity ? cornerFrom(response, at, step, level) : undefined;
    if (!found)
      return { ...result, absent: `${name} never falls ${reference} at ${side} frequencies.` };
    if (found.recovers) {
      warn({ cause: `The gain comes back at ${side} frequencies; the first crossing is given.` });
    }
    if (found.isCoarse) {
      warn({
        cause: `The gain falls past the level within one step to ${side} frequencies, so the result is rough.`,
        remedy: 'Sweep in finer steps.',
      });
    }
    const { frequency } = found;
    const lines = shape === 'band-pass' ? [] : [levelLine(height, frequencies[at]!, frequency)];
    const construction = drawnOn(curve, quantity, symbol, lines, levelLine(height, frequency));
    return { ...result, values: [frequency], method, construction };
  };
  if (shape !== 'band-pass') return corner(point, shape === 'low-pass' ? 1 : -1, `f_{${decibels}}`);

  const lower = corner({ ...point, name: `Lower ${point.name}` }, -1, 'f_{L}');
  const upper = corner({ ...point, name: `Upper ${point.name}` }, 1, 'f_{H}');
  const [[low], [high]] = [lower.values, upper.values];
  const band = blank(`Bandwidth of ${name}`, curve.x.unit);
  if (low === undefined || high === undefined) {
    return { lower, upper, width: { ...band, absent: lower.absent ?? upper.absent } };
  }
  const construction = drawnOn(curve, quantity, 'BW', [levelLine(height, low, high)]);
  return { lower, upper, width: { ...band, values: [high - low], method, construction } };
}

export const bandwidth = defineNode({
  type: 'bandwidth',
  title: 'Bandwidth',
  category: 'Device',
  help: 'Finds the -3 dB points of a frequency response, given as complex values, magnitudes, powers or dB.',
  inputs: curveInput,
  output: resultOutput,
  params,
  heavy: false,
  caption: ({ quantity, response, drop = 3 }) =>
    captionOf(quantity, `−${shortNumber(drop)} dB`, response !== 'auto' && response),
  run({ curve: { value } }, settings, context) {
    checkPositive({ drop: settings.drop });
    return eachSweep(value, context, (curve, warn) => measure(curve, settings, warn));
  },
});
