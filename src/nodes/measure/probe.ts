import type { Dataset } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { bareName, pickQuantity } from '../../data/names';
import { shortNumber, TYPED_DIGITS, withUnit } from '../../data/text';
import type { Result } from '../../data/values';
import { coordinatesOf } from '../../data/volume';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { describeData } from '../../math/cells';
import { probeCurve, probeField, type Reading } from '../../math/probe';
import { warnOfShape } from '../../math/table-shape';
import {
  captionOf,
  leadingPair,
  materialParam,
  optionalNumber,
  quantityParam,
} from '../common-params';
import { interpolationParam } from './interpolation';
import { placeOn } from './place';

const coordinate = (label: string) =>
  ({
    ...optionalNumber(label, 'One coordinate of the point in a field.', 'needed'),
    onlyFor: 'field',
  }) as const;

const params = {
  quantity: quantityParam,
  position: { ...optionalNumber('At', 'The position on a curve.', 'needed'), onlyFor: 'curve' },
  x: leadingPair(coordinate('At x')),
  y: coordinate('At y'),
  material: { ...materialParam, help: 'On an interface, the side to read.' },
  interpolation: interpolationParam,
} as const;

function placeOf(dataset: Dataset, { position, x, y }: ValuesOf<typeof params>): number[] {
  if (dataset.kind === 'curve') {
    if (position !== undefined && x === undefined && y === undefined) return [position];
    throw new Problem(
      'A curve is probed at a position.',
      `Set "position", and leave x and y empty. ${describeData(dataset)}`,
    );
  }
  if (position === undefined && x !== undefined && y !== undefined) return [x, y];
  throw new Problem(
    'A field is probed at a point.',
    `Set x and y, and leave "position" empty. ${describeData(dataset)}`,
  );
}

const describeReading = ({ value, material }: Reading): string =>
  captionOf(Number.isFinite(value) ? shortNumber(value) : 'none', material && `in ${material}`);

export const probe = defineNode({
  type: 'probe',
  title: 'Probe',
  category: 'Measure',
  help: 'Reads the value at a point of a field, or at a position on a curve.',
  inputs: { data: { label: 'Data', accepts: ['curve', 'field'] } },
  output: { name: 'result', label: 'Result', gives: ['result'] },
  params,
  heavy: true,
  caption({ quantity, position, x, y, material }) {
    const place = [position, x, y].flatMap((each) =>
      each === undefined ? [] : shortNumber(each, TYPED_DIGITS),
    );
    return captionOf(
      quantity,
      place.length > 0 && `at ${place.join(', ')}`,
      material && `in ${material}`,
    );
  },
  run({ data: { value: dataset } }, settings, { warn }) {
    const quantity = pickQuantity(dataset, settings.quantity);
    const place = placeOf(dataset, settings);
    if (dataset.kind === 'curve') warnOfShape(dataset, warn);
    const readings =
      dataset.kind === 'curve'
        ? probeCurve(dataset, quantity, place[0]!, settings)
        : probeField(dataset, quantity, { x: place[0]!, y: place[1]! }, settings);

    const { material, interpolation } = settings;
    const name = bareName(quantity);
    const where = coordinatesOf(dataset)
      .map((axis, at) => `${bareName(axis)} = ${withUnit(place[at]!, axis.unit, TYPED_DIGITS)}`)
      .join(', ');
    const result: Result = {
      kind: 'result',
      name: captionOf(
        `${name} at ${where}`,
        material && `in ${material}`,
        dataset.kind === 'curve' && dataset.along && `along ${dataset.along}`,
      ),
      unit: quantity.unit,
      values: readings.map(({ value }) => value).filter(Number.isFinite),
    };
    if (readings.length === 0) {
      const absent = `There is no ${material || 'data'} at ${where}. ${describeData(dataset)}`;
      return { ...result, absent };
    }
    if (result.values.length === 0) return { ...result, absent: `${name} is missing at ${where}.` };
    if (readings.length > 1) {
      const isInterface = readings.some((reading) => reading.material !== readings[0]!.material);
      warn({
        cause: `${name} has more than one value at ${where}: ${readings.map(describeReading).join(', ')}.`,
        remedy: isInterface
          ? 'Set the material to choose a side of the interface.'
          : 'Probe beside the step, or on one branch of the sweep.',
      });
    }
    const { construction } = placeOn(dataset, quantity, place, result.values[0]!);
    const points = result.values.map((y) => ({ x: place[0]!, y }));
    return {
      ...result,
      method: quantity.onCells
        ? 'The value of the cell at the point.'
        : `${interpolation === 'log' ? 'Logarithmic' : 'Linear'} interpolation.`,
      ...(construction && { construction: { ...construction, points } }),
    };
  },
});
