import { Problem } from '../../data/diagnostics';
import { bareName, pickQuantity } from '../../data/names';
import { shortNumber, withUnit } from '../../data/text';
import type { Result } from '../../data/values';
import { defineNode } from '../../graph/definition';
import { samplesOf } from '../../math/device/samples';
import { statisticsOf } from '../../math/device/waveform';
import { captionOf, leadingPair, optionalNumber, quantityParam } from '../common-params';
import { blank, curveInput, drawnOn, eachSweep, levelLine, resultOutput, tooShort } from './sweeps';

const NAMES = { average: 'Average', rms: 'RMS', 'peak-to-peak': 'Peak to peak' } as const;
/** A limit may miss the end of the data by this part of its length, through rounding. */
const ROUNDING = 1e-6;

export const waveform = defineNode({
  type: 'waveform',
  title: 'Average, RMS, peak to peak',
  category: 'Device',
  help: 'Measures a waveform over a window, weighting each sample by time.',
  inputs: curveInput,
  output: resultOutput,
  params: {
    quantity: quantityParam,
    measure: {
      kind: 'choice',
      label: 'Measure',
      help: '`all` gives three results, told apart by the tag `measure`.',
      choices: ['all', 'average', 'rms', 'peak-to-peak'],
    },
    from: leadingPair(
      optionalNumber('From', 'Where the window starts, in the unit of x.', 'the start'),
    ),
    to: optionalNumber('To', 'Where the window ends.', 'the end'),
  },
  heavy: true,
  caption: ({ quantity, measure, from, to }) =>
    captionOf(
      measure !== 'all' && measure,
      quantity,
      from !== undefined && `from ${shortNumber(from)}`,
      to !== undefined && `to ${shortNumber(to)}`,
    ),
  run({ curve: { value } }, { from = -Infinity, to = Infinity, ...settings }, context) {
    if (from >= to) throw new Problem('The window does not end after it starts.', 'Raise "to".');
    return eachSweep(value, context, (curve, warn) => {
      const quantity = pickQuantity(curve, settings.quantity);
      const samples = samplesOf(curve, quantity, warn);
      const [start = NaN, end = NaN] = [samples.x[0], samples.x.at(-1)];
      const [min, max] = [Math.max(from, start), Math.min(to, end)];
      const span = (a: number, b: number): string =>
        `from ${withUnit(a, curve.x.unit)} to ${withUnit(b, curve.x.unit)}`;
      const found = statisticsOf(samples, { min, max });
      const isCut = [min - from, to - max].some(
        (excess) => excess < Infinity && excess > ROUNDING * (end - start),
      );
      if (found && isCut) {
        warn({
          cause: `The window reaches past the data; only the part ${span(min, max)} counts.`,
        });
      }

      const resultFor = (measure: keyof typeof NAMES): Result => {
        const result = blank(`${NAMES[measure]} of ${bareName(quantity)}`, quantity.unit);
        if (!found) {
          const outside = `The window holds none of the data, which runs ${span(start, end)}.`;
          return { ...result, absent: end > start ? outside : tooShort(quantity, curve) };
        }
        const { lowest, highest } = found;
        if (measure === 'peak-to-peak') {
          const lines = [lowest, highest].map(({ y }) => levelLine(y, min, max));
          return {
            ...result,
            values: [highest.y - lowest.y],
            method: `Greatest less least value ${span(min, max)}.`,
            construction: drawnOn(curve, quantity, NAMES[measure], lines, [lowest, highest]),
          };
        }
        return {
          ...result,
          values: [found[measure]],
          method: `${measure === 'rms' ? 'Root of the mean square, the average included,' : 'Mean'} weighted by ${bareName(curve.x)} ${span(min, max)}, exact for straight lines between samples.`,
          construction: drawnOn(curve, quantity, NAMES[measure], [
            levelLine(found[measure], min, max),
          ]),
        };
      };
      if (settings.measure !== 'all') return resultFor(settings.measure);
      return {
        average: resultFor('average'),
        rms: resultFor('rms'),
        'peak-to-peak': resultFor('peak-to-peak'),
      };
    });
  },
});
