import type { Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { bareName, pickQuantity } from '../../data/names';
import type { Result } from '../../data/values';
import { defineNode } from '../../graph/definition';
import { describeData } from '../../math/cells';
import { curveExtremes, fieldExtremes, type Extreme } from '../../math/minmax';
import { volumeExtremes } from '../../math/volume-measures';
import { captionOf, quantityParam } from '../common-params';
import { placeOn } from './place';
import { checkScope, scopeParams } from './scope';
import { placeIn, volumeScope } from './whole-volume';

const WORDS = { min: 'Minimum', max: 'Maximum' } as const;

function warnOfMinimum({ name, hints }: Quantity, { value }: Extreme, warn: Warn): void {
  // A difference keeps the floor for its plots, but where it is small, two values agree.
  const canBeFiller = hints.netDoping || (hints.scale !== 'signed-log' && !hints.folded);
  if (hints.folded && value !== 0) {
    warn({
      cause:
        'The absolute value was taken at the samples, so a zero between two of them is missed.',
      remedy: 'Find the zeros of the signed quantity.',
    });
  } else if (canBeFiller && Math.abs(value) < (hints.floor ?? 0)) {
    warn({
      cause: `The minimum of ${name} is so small that it is the simulator's filler for "none".`,
    });
  }
}

export const minmax = defineNode({
  type: 'minmax',
  title: 'Min and max',
  category: 'Measure',
  help: 'Finds the least and greatest value of a curve, a field or a volume, and where they are.',
  inputs: { data: { label: 'Data', accepts: ['curve', 'field', 'volume'] } },
  output: { name: 'result', label: 'Result', gives: ['result'] },
  params: {
    quantity: quantityParam,
    which: {
      kind: 'choice',
      label: 'Extreme',
      help: '`both` gives two results, told apart by the tag `extreme`.',
      choices: ['both', 'min', 'max'],
    },
    ...scopeParams,
  },
  heavy: true,
  caption: ({ which, quantity, material }) =>
    captionOf(which !== 'both' && which, quantity, material && `in ${material}`),
  run({ data: { value: dataset } }, settings, { warn }) {
    const { which, material, from, to, x0, y0, x1, y1 } = settings;
    const quantity = pickQuantity(dataset, settings.quantity);
    const isVolume = dataset.kind === 'volume';
    if (!isVolume) checkScope(dataset, settings);
    const extremes =
      dataset.kind === 'curve'
        ? curveExtremes(dataset, quantity, { material, from, to }, warn)
        : isVolume
          ? volumeExtremes(dataset, quantity, volumeScope(settings), warn)
          : fieldExtremes(dataset, quantity, { material, region: { x0, y0, x1, y1 } }, warn);
    if (which !== 'max' && extremes.min) warnOfMinimum(quantity, extremes.min, warn);

    const subject = captionOf(
      bareName(quantity),
      material && `in ${material}`,
      dataset.kind === 'curve' && dataset.along && `along ${dataset.along}`,
    );
    const limited = [from, to, x0, y0, x1, y1].some((limit) => limit !== undefined);
    const resultFor = (extreme: 'min' | 'max'): Result => {
      const found = extremes[extreme];
      const base = {
        kind: 'result',
        name: `${WORDS[extreme]} of ${subject}`,
        unit: quantity.unit,
      } as const;
      if (found) {
        return {
          ...base,
          values: [found.value],
          ...(isVolume
            ? placeIn(dataset, found.place)
            : placeOn(dataset, quantity, found.place, found.value)),
        };
      }
      const where = limited && !isVolume ? ` within the limits. ${describeData(dataset)}` : '.';
      return { ...base, values: [], absent: `There is no value of ${subject}${where}` };
    };
    if (which !== 'both') return resultFor(which);
    return (['min', 'max'] as const).map((extreme) => ({
      tags: { extreme },
      value: resultFor(extreme),
    }));
  },
});
