import { warnOfAssumedUnit } from '../../data/assumed-unit';
import { bareName, pickQuantity } from '../../data/names';
import { defineNode } from '../../graph/definition';
import { integrateCurve, integrateField } from '../../math/integrate';
import { warnOfShape } from '../../math/table-shape';
import { integrateVolume } from '../../math/volume-measures';
import { captionOf, quantityParam } from '../common-params';
import { checkScope, scopeParams } from './scope';
import { volumeScope } from './whole-volume';

export const integrate = defineNode({
  type: 'integrate',
  title: 'Integrate',
  category: 'Measure',
  help: 'Integrates along a curve or over the area of a field or a whole volume. Lengths count in cm, so a profile gives a dose.',
  inputs: { data: { label: 'Data', accepts: ['curve', 'field', 'volume'] } },
  output: { name: 'result', label: 'Result', gives: ['result'] },
  params: {
    quantity: quantityParam,
    ...scopeParams,
  },
  heavy: true,
  caption: ({ quantity, material }) => captionOf(quantity, material && `in ${material}`),
  run({ data: { value: dataset } }, settings, { warn }) {
    const { material, from, to, x0, y0, x1, y1 } = settings;
    const quantity = pickQuantity(dataset, settings.quantity);
    const isCurve = dataset.kind === 'curve';
    if (dataset.kind !== 'volume') checkScope(dataset, settings);
    warnOfAssumedUnit(dataset, warn);
    if (isCurve) warnOfShape(dataset, warn);
    const { value, unit } = isCurve
      ? integrateCurve(dataset, quantity, { material, from, to }, warn)
      : dataset.kind === 'volume'
        ? integrateVolume(dataset, quantity, volumeScope(settings), warn)
        : integrateField(dataset, quantity, { material, region: { x0, y0, x1, y1 } }, warn);
    const name = captionOf(
      `Integral of ${bareName(quantity)}`,
      material && `in ${material}`,
      isCurve && dataset.along && `along ${dataset.along}`,
    );
    return { kind: 'result', name, unit, values: [value] };
  },
});
