import { Problem } from '../../data/diagnostics';
import { bareName, pickQuantity } from '../../data/names';
import { defineNode } from '../../graph/definition';
import { integrateCurve, integrateField } from '../../math/integrate';
import { warnOfShape } from '../../math/table-shape';
import { captionOf, materialParam, optionalNumber, quantityParam } from '../common-params';

const limit = (label: string, placeholder: string) =>
  ({ ...optionalNumber(label, 'A limit along a curve.', placeholder), onlyFor: 'curve' }) as const;
const side = (label: string) =>
  ({
    ...optionalNumber(label, 'A side of the region of a field.', 'the edge'),
    onlyFor: 'field',
  }) as const;
const anySet = (...limits: readonly (number | undefined)[]): boolean =>
  limits.some((value) => value !== undefined);

export const integrate = defineNode({
  type: 'integrate',
  title: 'Integrate',
  category: 'Measure',
  help: 'Integrates along a curve or over the area of a field. Lengths count in cm, so a profile gives a dose.',
  inputs: { data: { label: 'Data', accepts: ['curve', 'field'] } },
  output: { name: 'result', label: 'Result', gives: ['result'] },
  params: {
    quantity: quantityParam,
    material: materialParam,
    from: limit('From', 'the start'),
    to: limit('To', 'the end'),
    x0: side('From x'),
    x1: side('To x'),
    y0: side('From y'),
    y1: side('To y'),
  },
  heavy: true,
  caption: ({ quantity, material }) => captionOf(quantity, material && `in ${material}`),
  run({ data: { value: dataset } }, { material, from, to, x0, y0, x1, y1, ...rest }, { warn }) {
    const quantity = pickQuantity(dataset, rest.quantity);
    const isCurve = dataset.kind === 'curve';
    if (isCurve && anySet(x0, y0, x1, y1)) {
      throw new Problem('A curve has no region.', 'Clear x0, y0, x1 and y1; use "from" and "to".');
    }
    if (!isCurve && anySet(from, to)) {
      throw new Problem('A field has no "from" and "to".', 'Clear them; use x0, y0, x1 and y1.');
    }
    if (isCurve) warnOfShape(dataset, warn);
    const { value, unit } = isCurve
      ? integrateCurve(dataset, quantity, { material, from, to }, warn)
      : integrateField(dataset, quantity, { material, region: { x0, y0, x1, y1 } }, warn);
    const name = captionOf(
      `Integral of ${bareName(quantity)}`,
      material && `in ${material}`,
      isCurve && dataset.along && `along ${dataset.along}`,
    );
    return { kind: 'result', name, unit, values: [value] };
  },
});
