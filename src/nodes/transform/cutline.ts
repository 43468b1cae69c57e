import { rangeOf, type Range } from '../../data/columns';
import type { Curve, Field, Point } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { pickQuantity } from '../../data/names';
import { shortNumber, TYPED_DIGITS } from '../../data/text';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { cutField, cutInterface, cutPolyline, keepMaterial, type CutLine } from '../../math/cut';
import {
  captionOf,
  leadingPair,
  materialParam,
  optionalNumber,
  quantityParam,
} from '../common-params';
import { interpolationParam } from '../measure/interpolation';
import { pointsOf } from './cutline-points';

export { interfacePaths } from '../../math/cut';
export { pointsOf, pointsText } from './cutline-points';

const end = (label: string, placeholder: string) =>
  ({
    ...optionalNumber(label, 'One coordinate of an end of the line.', placeholder),
    when: { direction: 'two-point' },
  }) as const;

const onInterface = { when: { direction: 'interface' } } as const;

const params = {
  direction: {
    kind: 'choice',
    label: 'Direction',
    help: 'A line across the whole device, between two points, through several, or along an interface.',
    choices: ['vertical', 'horizontal', 'two-point', 'polyline', 'interface'],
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
  points: {
    kind: 'text',
    label: 'Points',
    help: 'The corners of the polyline, such as `0, 0; 0.5, 0.1; 1, 0`.',
    placeholder: 'the diagonal',
    when: { direction: 'polyline' },
  },
  between: {
    kind: 'material',
    label: 'Between',
    help: 'The first material of the interface. Empty leaves polysilicon out, unless there is no other semiconductor.',
    placeholder: 'the substrate',
    leadsPair: true,
    ...onInterface,
  },
  against: {
    kind: 'material',
    label: 'And',
    help: 'The second material of the interface.',
    placeholder: 'any insulator',
    ...onInterface,
  },
  side: {
    kind: 'choice',
    label: 'Side',
    help: 'Which of the two materials is read.',
    choices: ['first', 'second'],
    leadsPair: true,
    ...onInterface,
  },
  offset: {
    kind: 'number',
    label: 'Offset',
    help: 'How far into that side the line runs, in the unit of x.',
    default: 0,
    min: 0,
    ...onInterface,
  },
  abscissa: {
    kind: 'choice',
    label: 'Abscissa',
    help: '`distance` is the length along the line from its end of least x; `x` is the coordinate.',
    choices: ['distance', 'x'],
    ...onInterface,
  },
  quantity: quantityParam,
  material: materialParam,
  interpolation: interpolationParam,
} as const;

export type CutlineSettings = ValuesOf<typeof params>;

/** The straight line that the settings mean on a device of this extent, if they mean one. */
export function lineOf(settings: CutlineSettings, xs: Range, ys: Range): CutLine | undefined {
  const { direction, x, y, x1 = xs.min, y1 = ys.min, x2 = xs.max, y2 = ys.max } = settings;
  if (direction === 'vertical') return { x: x ?? (xs.min + xs.max) / 2 };
  if (direction === 'horizontal') return { y: y ?? (ys.min + ys.max) / 2 };
  if (direction === 'two-point') return { from: { x: x1, y: y1 }, to: { x: x2, y: y2 } };
  return undefined;
}

/** The corners of the polyline that the settings mean on a device of this extent. */
export const polylineOf = ({ points }: CutlineSettings, xs: Range, ys: Range): Point[] =>
  points === ''
    ? [
        { x: xs.min, y: ys.min },
        { x: xs.max, y: ys.max },
      ]
    : pointsOf(points);

function cut(field: Field, settings: CutlineSettings, warn: Warn): Curve {
  if (settings.direction === 'interface') return cutInterface(field, settings, warn);
  const [xs, ys] = [rangeOf(field.x.values)!, rangeOf(field.y.values)!];
  const line = lineOf(settings, xs, ys);
  return line
    ? cutField(field, line, settings.interpolation)
    : cutPolyline(field, polylineOf(settings, xs, ys), settings.interpolation);
}

function describeLine(settings: CutlineSettings): string {
  const { direction, x, y, x1, y1, x2, y2, between, against, offset } = settings;
  if (direction === 'interface') {
    const pair =
      between || against ? `${between || 'substrate'}/${against || 'insulator'}` : direction;
    return captionOf(pair, offset > 0 && `offset ${shortNumber(offset, TYPED_DIGITS)}`);
  }
  const ends = [x1, y1, x2, y2].flatMap((each) => (each === undefined ? [] : shortNumber(each, 3)));
  if (direction === 'two-point' && ends.length === 4) {
    return `${ends[0]}, ${ends[1]} to ${ends[2]}, ${ends[3]}`;
  }
  const at = direction === 'vertical' ? x : direction === 'horizontal' ? y : undefined;
  const axis = direction === 'vertical' ? 'x' : 'y';
  return at === undefined ? direction : `${axis} = ${shortNumber(at, TYPED_DIGITS)}`;
}

/** A 1D structure is the same along every vertical line, so one graph serves 1D and 2D runs. */
export function alreadyCut(
  curve: Curve,
  { direction, x }: Pick<CutlineSettings, 'direction' | 'x'>,
  warn: Warn,
): Curve {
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
  help: 'Samples every quantity of a 2D field along a line, a polyline or an interface. Drag the line on a contour plot.',
  inputs: { data: { label: 'Data', accepts: ['field', 'curve'] } },
  output: { name: 'curve', label: 'Curve', gives: ['curve'] },
  params,
  heavy: true,
  caption: (settings) =>
    captionOf(
      settings.quantity,
      describeLine(settings),
      settings.material && `in ${settings.material}`,
    ),
  run({ data: { value } }, settings, { warn }) {
    const { name } = pickQuantity(value, settings.quantity);
    const curve =
      value.kind === 'curve' ? alreadyCut(value, settings, warn) : cut(value, settings, warn);
    return { ...keepMaterial(curve, settings.material), current: name };
  },
});
