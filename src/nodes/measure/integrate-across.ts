import { warnOfAssumedUnit } from '../../data/assumed-unit';
import { pickQuantity } from '../../data/names';
import { defineNode } from '../../graph/definition';
import { integrateAcross } from '../../math/integrate';
import { captionOf, leadingPair, optionalNumber, quantityParam } from '../common-params';
import { materialsParam } from './scope';

const limit = (label: string) =>
  optionalNumber(label, 'A limit on the coordinate that is integrated over.', 'the edge');

export const integrateAcrossNode = defineNode({
  type: 'integrate-across',
  title: 'Integrate across',
  category: 'Measure',
  help: 'Integrates a field over one coordinate, giving a curve against the other, such as the dose at each x.',
  inputs: { field: { label: 'Field', accepts: ['field'] } },
  output: { name: 'curve', label: 'Curve', gives: ['curve'] },
  params: {
    quantity: quantityParam,
    over: {
      kind: 'choice',
      label: 'Over',
      help: '`y` integrates down each vertical line and gives a curve against x; `x` the reverse.',
      choices: ['y', 'x'],
    },
    from: leadingPair(limit('From')),
    to: limit('To'),
    material: materialsParam,
  },
  heavy: true,
  caption: ({ quantity, over, material }) =>
    captionOf(quantity, `over ${over}`, material && `in ${material}`),
  run({ field: { value: field } }, settings, { warn }) {
    warnOfAssumedUnit(field, warn);
    return integrateAcross(field, pickQuantity(field, settings.quantity), settings, warn);
  },
});
