import type { Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { shortNumber, TYPED_DIGITS } from '../../data/text';
import type { Volume } from '../../data/volume';
import { defineNode } from '../../graph/definition';
import type { ValuesOf } from '../../graph/params';
import { extentOf } from '../../math/cells';
import { cutVolume, type Plane } from '../../math/plane';
import { optionalNumber } from '../common-params';

const through = (axis: string) =>
  ({
    ...optionalNumber(`Through ${axis}`, 'One coordinate of a point in the plane.', 'the middle'),
    when: { oblique: true },
  }) as const;

const normal = (axis: string) =>
  ({
    kind: 'number',
    label: `Normal ${axis}`,
    help: 'One component of a vector of any length that stands square on the plane.',
    default: 0,
    when: { oblique: true },
  }) as const;

const params = {
  axis: {
    kind: 'choice',
    label: 'Axis',
    help: 'The coordinate that is fixed on the plane. In the field, z takes its place.',
    choices: ['z', 'x', 'y'],
    when: { oblique: false },
  },
  at: {
    ...optionalNumber('At', 'The value of that coordinate.', 'the middle'),
    when: { oblique: false },
  },
  oblique: {
    kind: 'flag',
    label: 'Oblique',
    help: 'Give the plane by a point and a normal.',
    default: false,
  },
  x: through('x'),
  y: through('y'),
  z: through('z'),
  nx: normal('x'),
  ny: normal('y'),
  nz: normal('z'),
} as const;

function middleOf(coordinate: Quantity): number {
  const { min, max } = extentOf(coordinate);
  return (min + max) / 2;
}

function planeOf(volume: Volume, settings: ValuesOf<typeof params>): Plane {
  const { axis, at, oblique, nx, ny, nz } = settings;
  const place = (name: typeof axis): number =>
    (oblique ? settings[name] : at) ?? middleOf(volume[name]);
  return {
    point: [place('x'), place('y'), place('z')],
    normal: oblique
      ? [nx, ny, nz]
      : [Number(axis === 'x'), Number(axis === 'y'), Number(axis === 'z')],
  };
}

export const cutPlane = defineNode({
  type: 'cut-plane',
  title: 'Cut plane',
  category: 'Transform',
  help: 'Cuts a 3D volume with a plane, which gives a 2D field with all of its quantities.',
  inputs: { data: { label: 'Data', accepts: ['volume', 'field'] } },
  output: { name: 'field', label: 'Field', gives: ['field'] },
  params,
  heavy: true,
  caption({ axis, at, oblique, nx, ny, nz }) {
    if (oblique) return `normal ${[nx, ny, nz].map((part) => shortNumber(part, 3)).join(', ')}`;
    return at === undefined ? `middle of ${axis}` : `${axis} = ${shortNumber(at, TYPED_DIGITS)}`;
  },
  run({ data: { value } }, settings, { warn }) {
    if (value.kind === 'volume') return cutVolume(value, planeOf(value, settings), warn);
    // So that one graph serves 2D and 3D runs.
    if (settings.at === undefined && !settings.oblique) return value;
    throw new Problem(
      'This data is 2D already, so it cannot be cut with a plane.',
      'Leave the position out, or take a line through it with a Cutline (--x or --y).',
    );
  },
});
