import { ANNOTATION_DEFAULTS as DEFAULTS, type Annotation } from '../../data/annotation';
import { POINT_KEYS, type Key } from './keys';

/** Every digit, so that the number reads back the same. */
function numberText(value: number): string {
  const size = Math.abs(value);
  const isPlain = size === 0 || (size >= 1e-3 && size < 1e5);
  return isPlain ? String(value) : value.toExponential().replace('e+', 'e');
}

const quoted = (text: string): string => `"${text.replaceAll('"', '""').replace(/[\r\n]/g, ' ')}"`;

function unlessUsual<T extends string | number>(key: Key, value: T, usual: T): string[] {
  if (value === usual) return [];
  if (typeof value === 'number') return [`${key}=${numberText(value)}`];
  return [`${key}=${/^[\w#,]+$/.test(value) ? value : quoted(value)}`];
}

/** The line that `parseAnnotation` reads back, without what is at its default. */
export function printAnnotation(annotation: Annotation): string {
  const { kind, points, on, label, clip } = annotation;
  return [
    kind,
    ...points.flatMap(({ x, y }, at) =>
      [x, y].map((value, axis) => `${POINT_KEYS[at]![axis]}=${numberText(value)}`),
    ),
    ...unlessUsual('on', on.x === on.y ? on.x : `${on.x},${on.y}`, 'page'),
    ...(kind === 'text' ? [`label=${quoted(label)}`] : []),
    ...unlessUsual('type', annotation.marker, DEFAULTS.marker),
    ...unlessUsual('colour', annotation.colour, DEFAULTS.colour),
    ...unlessUsual('fill', annotation.fill, DEFAULTS.fill),
    ...unlessUsual('linetype', annotation.lineType, DEFAULTS.lineType),
    ...unlessUsual('width', annotation.width, DEFAULTS.width),
    ...unlessUsual('align', annotation.align, DEFAULTS.align),
    ...unlessUsual('angle', annotation.angle, DEFAULTS.angle),
    ...unlessUsual('scale', annotation.scale, DEFAULTS.scale),
    ...(clip ? ['clip'] : []),
  ].join(' ');
}
