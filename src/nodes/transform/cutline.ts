import { rangeOf, type Range } from '../../data/columns';
import type { Curve } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { pickQuantity } from '../../data/names';
import { shortNumber, TYPED_DIGITS } from '../../data/text';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { cutField, keepMaterial, type CutLine } from '../../math/cut';
import {
  captionOf,
  leadingPair,
  materialParam,
  optionalNumber,
  quantityParam,
} from '../common-params';

const end = (label: string, placeholder: string) =>
  ({
    ...optionalNumber(label, 'One coordinate of an end of the line.', placeholder),
    when: { direction: 'two-point' },
  }) as const;

const params = {
  direction: {
    kind: 'choice',
    label: 'Direction',
    help: 'A line across the whole device, or one between two points.',
    choices: ['vertical', 'horizontal', 'two-point'],
  },
  x: {
    ...optionalNumber('At x', 'Where the vertical line is.', 'the middle'),
    when: { direction: 'vertical' },
  },
  y: {
    ...optionalNumber('At y', 'Where the horizontal line is.', 'the middle'),
    when: { direction: 'horizontal' },
  },
  x1: leadingPair(end('From x', 'least x')),
  y1: end('From y', 'least y'),
  x2: end('To x', 'greatest x'),
  y2: end('To y', 'greatest y'),
  quantity: quantityParam,
  material: materialParam,
} as const;

export type CutlineSettings = ValuesOf<typeof params>;

/** The line that the settings mean on a device of this extent. */
export function lineOf(settings: CutlineSettings, xs: Range, ys: Range): CutLine {
  const { direction, x, y, x1 = xs.min, y1 = ys.min, x2 = xs.max, y2 = ys.max } = settings;
  if (direction === 'vertical') return { x: x ?? (xs.min + xs.max) / 2 };
  if (direction === 'horizontal') return { y: y ?? (ys.min + ys.max) / 2 };
  return { from: { x: x1, y: y1 }, to: { x: x2, y: y2 } };
}

/** A 1D structure is the same along every vertical line, so one graph serves 1D and 2D runs. */
function alreadyCut(curve: Curve, { direction, x }: CutlineSettings, warn: Warn): Curve {
  if (direction === 'vertical' && x === undefined) return curve;
  if (direction === 'vertical' && curve.materials && curve.along === undefined) {
    warn({ cause: `The structure is 1D, so x = ${x} is unused and its whole profile is taken.` });
    return curve;
  }
  throw new Problem(
    'This data is a curve already, so it cannot be cut along a line.',
    curve.materials
      ? 'Leave the position out, or cut 2D data.'
      : 'If its columns are X, Y and Z, turn on "X-Y-Z table" in the reader (--xyz); else leave the position out.',
  );
}

export const cutline = defineNode({
  type: 'cutline',
  title: 'Cutline',
  category: 'Transform',
  help: 'Samples every quantity of a 2D field along a line. Drag the line on a contour plot.',
  inputs: { data: { label: 'Data', accepts: ['field', 'curve'] } },
  output: { name: 'curve', label: 'Curve', gives: ['curve'] },
  params,
  heavy: true,
  caption({ direction, x, y, x1, y1, x2, y2, quantity, material }) {
    const ends = [x1, y1, x2, y2].flatMap((each) =>
      each === undefined ? [] : shortNumber(each, 3),
    );
    const span = ends.length === 4 ? `${ends[0]}, ${ends[1]} to ${ends[2]}, ${ends[3]}` : direction;
    const at = direction === 'vertical' ? x : direction === 'horizontal' ? y : undefined;
    const axis = direction === 'vertical' ? 'x' : 'y';
    const where = at === undefined ? direction : `${axis} = ${shortNumber(at, TYPED_DIGITS)}`;
    return captionOf(
      quantity,
      direction === 'two-point' ? span : where,
      material && `in ${material}`,
    );
  },
  run({ data: { value } }, settings, { warn }) {
    const { name } = pickQuantity(value, settings.quantity);
    const curve =
      value.kind === 'curve'
        ? alreadyCut(value, settings, warn)
        : cutField(value, lineOf(settings, rangeOf(value.x.values)!, rangeOf(value.y.values)!));
    return { ...keepMaterial(curve, settings.material), current: name };
  },
});
