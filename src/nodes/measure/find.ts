import { rangeOf } from '../../data/columns';
import { bareName, pickQuantity } from '../../data/names';
import { count, sharedDigits, shortNumber, withUnit } from '../../data/text';
import type { Result } from '../../data/values';
import { defineNode } from '../../graph/definition';
import { findCrossings } from '../../math/find';
import { warnOfShape } from '../../math/table-shape';
import { captionOf, materialParam, optionalNumber, quantityParam } from '../common-params';
import { interpolationParam } from './interpolation';
import { nthOf, ordinal } from './nth';

interface Search {
  readonly value: number;
  readonly material: string;
  readonly edge: string;
  readonly nth: number | undefined;
}

function describeSearch(quantity: string, { value, material, edge, nth }: Search): string {
  const which = captionOf(nth !== undefined && ordinal(nth), edge !== 'any' && edge);
  return captionOf(
    `${quantity} = ${shortNumber(value)}`,
    which && `(${which})`,
    material && `in ${material}`,
  );
}

export const find = defineNode({
  type: 'find',
  title: 'Find',
  category: 'Measure',
  help: 'Finds every position where a curve crosses a value, or one of them. Zeros of net doping are junctions.',
  inputs: { curve: { label: 'Curve', accepts: ['curve'] } },
  output: { name: 'result', label: 'Result', gives: ['result'] },
  params: {
    quantity: quantityParam,
    value: { kind: 'number', label: 'Value', help: 'The level to look for.', default: 0 },
    material: materialParam,
    edge: {
      kind: 'choice',
      label: 'Edge',
      help: 'Keeps the crossings at which the value rises, or falls, from one row to the next.',
      choices: ['any', 'rising', 'falling'],
    },
    nth: {
      ...optionalNumber('Which', '1 is the first crossing, and -1 the last.', 'all'),
      whole: true,
    },
    interpolation: interpolationParam,
  },
  heavy: false,
  caption: (settings) => describeSearch(settings.quantity || 'value', settings),
  run({ curve: { value: curve } }, settings, { warn }) {
    const { value: level, material, edge, nth, interpolation } = settings;
    const quantity = pickQuantity(curve, settings.quantity);
    warnOfShape(curve, warn);
    if (quantity.hints.folded) {
      warn({
        cause:
          'The absolute value was taken at the samples, so crossings beside a change of sign can be missed.',
        remedy: 'Find the level, and its negative, in the signed quantity.',
      });
    }
    const all = findCrossings(curve, quantity, level, { material, edge, interpolation }, warn);
    const values = nth === undefined ? all : [nthOf(all, nth) ?? []].flat();
    const name = bareName(quantity);
    const span = rangeOf(curve.x.values);
    const result: Result = {
      kind: 'result',
      name: captionOf(
        `Position of ${describeSearch(name, settings)}`,
        curve.along && `along ${curve.along}`,
      ),
      unit: curve.x.unit,
      extraDigits: sharedDigits(span),
      values,
    };
    if (values.length === 0) {
      const verb = { any: 'crosses', rising: 'rises through', falling: 'falls through' }[edge];
      const event = captionOf(verb, withUnit(level, quantity.unit), material && `in ${material}`);
      const absent =
        all.length === 0
          ? `${name} never ${event}.`
          : `${name} ${event} only ${all.length === 1 ? 'once' : count(all.length, 'time')}.`;
      return { ...result, absent };
    }
    return {
      ...result,
      method: `${interpolation === 'log' ? 'Logarithmic' : 'Linear'} interpolation between the samples on either side.`,
      construction: {
        xUnit: curve.x.unit,
        yUnit: quantity.unit,
        lines: [[span!.min, span!.max].map((x) => ({ x, y: level }))],
        points: values.map((x) => ({ x, y: level })),
      },
    };
  },
});
