import { rangeOf } from '../../data/columns';
import { bareName, pickQuantity } from '../../data/names';
import { sharedDigits, shortNumber } from '../../data/text';
import { defineNode } from '../../graph/definition';
import { findCrossings } from '../../math/find';
import { warnOfShape } from '../../math/table-shape';
import { captionOf, materialParam, quantityParam } from '../common-params';

const describeSearch = (quantity: string, level: number, material: string): string =>
  captionOf(`${quantity} = ${shortNumber(level)}`, material && `in ${material}`);

export const find = defineNode({
  type: 'find',
  title: 'Find',
  category: 'Measure',
  help: 'Finds every position where a curve crosses a value. Zeros of net doping are junctions.',
  inputs: { curve: { label: 'Curve', accepts: ['curve'] } },
  output: { name: 'result', label: 'Result', gives: ['result'] },
  params: {
    quantity: quantityParam,
    value: { kind: 'number', label: 'Value', help: 'The level to look for.', default: 0 },
    material: materialParam,
  },
  heavy: false,
  caption: ({ quantity, value, material }) => describeSearch(quantity || 'value', value, material),
  run({ curve: { value: curve } }, { value, material, ...rest }, { warn }) {
    const quantity = pickQuantity(curve, rest.quantity);
    warnOfShape(curve, warn);
    if (quantity.hints.folded) {
      warn({
        cause:
          'The absolute value was taken at the samples, so crossings beside a change of sign can be missed.',
        remedy: 'Find the level, and its negative, in the signed quantity.',
      });
    }
    const search = describeSearch(bareName(quantity), value, material);
    return {
      kind: 'result',
      name: captionOf(`Position of ${search}`, curve.along && `along ${curve.along}`),
      unit: curve.x.unit,
      extraDigits: sharedDigits(rangeOf(curve.x.values)),
      values: findCrossings(curve, quantity, value, { material }, warn),
    };
  },
});
