import { describe, expect, test } from 'vitest';
import { junctionDepth } from '../../src/nodes/measure/junction-depth';
import { cutPlane } from '../../src/nodes/transform/cut-plane';
import { cutline } from '../../src/nodes/transform/cutline';
import { expression } from '../../src/nodes/transform/expression';
import { keepMaterials } from '../../src/nodes/transform/keep-materials';
import { sample } from '../../src/nodes/transform/sample';
import { scale } from '../../src/nodes/transform/scale';
import { curveOf, meshField, spaced } from '../support/meshes';
import { run } from './run';
import { lattice } from './transform/support';

const DEPTHS = [-0.5, 0, 0.5, 1];
const ACROSS = spaced(0, 2, 4);
/** The junction is 0.2 deep in the middle, and slopes. */
const doping = (depth, across = 1) => 0.1 + 0.1 * across - depth;
const layers = (cover) => (depth) => (depth < 0 ? cover : 'silicon');
const upright = (cover) => ({
  ...meshField(
    ACROSS,
    DEPTHS,
    (x, y) => doping(y, x),
    (_, y) => layers(cover)(y),
  ),
  yDown: true,
});
const onItsSide = (cover, label) => {
  const field = meshField(DEPTHS, ACROSS, doping, layers(cover));
  return { ...field, x: { ...field.x, label }, yDown: false };
};
const profile = (cover) => {
  const depths = [-0.5, 0, 0, 0.5, 1];
  return curveOf(
    depths,
    depths.map((depth) => doping(depth)),
    [cover, cover, 'silicon', 'silicon', 'silicon'],
  );
};

const after = (data, ...steps) =>
  steps.reduce((each, [node, settings]) => run(node, settings, each).value, data);
const measured = (data, settings) =>
  run(junctionDepth, { quantity: data.current, ...settings }, data);
function expectDepth(data, depth = 0.2, settings = {}) {
  const { value, warnings } = measured(data, settings);
  expect([value.values, warnings]).toEqual([[expect.closeTo(depth, 12)], []]);
}

const bare = [keepMaterials, { material: 'silicon' }];
const mirrors = (axis) => [
  [scale, { target: axis, negate: true }],
  [scale, { target: axis, multiply: -1, add: 7 }],
  [expression, { [`${axis}Expression`]: `3 - ${axis}` }],
];

describe.each([
  ['a 2D structure', upright('oxide'), 'y'],
  ['a 1D structure', profile('oxide'), 'x'],
  ['a structure whose x is labelled as depth', onItsSide('oxide', 'Depth x'), 'x'],
  ['a structure on its side under gas', onItsSide('Gas'), 'x'],
  ['a structure under gas whose file says that y is up', { ...upright('Gas'), yDown: false }, 'y'],
])('the top of %s', (_, data, axis) => {
  test('is found with and without its cover', () => {
    expectDepth(data);
    expectDepth(after(data, bare));
  });

  test('follows a mirror, and a second one', () => {
    for (const mirror of mirrors(axis)) {
      expectDepth(after(data, mirror));
      expectDepth(after(data, bare, mirror));
      expectDepth(after(data, mirror, bare, mirror));
    }
  });

  test('stays through a shift', () =>
    expectDepth(after(data, bare, [scale, { target: axis, add: -9 }])));
});

test('a mirrored profile keeps its top when it is cropped', () => {
  const depths = spaced(0, 1, 10);
  const data = curveOf(
    depths,
    depths.map((depth) => 0.25 - depth),
    depths.map(() => 'silicon'),
  );
  expectDepth(after(data, mirrors('x')[0], [sample, { skip: 1 }]), 0.15);
});

test('gas at the high end of a profile is its top', () => {
  const data = curveOf([0, 1, 1, 2], [-0.8, 0.2, 0, 0], ['silicon', 'silicon', 'Gas', 'Gas']);
  expectDepth(data);
  expectDepth(after(data, bare));
});

test('where x is the depth, y chooses the place and a line at one x is refused', () => {
  const data = onItsSide('oxide', 'Depth x');
  expectDepth(data, 0.25, { y: 1.5 });
  expectDepth(after(data, [cutline, { direction: 'horizontal', y: 1.5 }]), 0.25);
  expect(() => measured(data, { x: 0.2 })).toThrow('x is the depth');
  expect(measured(after(data, [cutline, { x: 0.2 }])).warnings.join()).toContain(
    'measured along it',
  );
});

test('layers at one end of x, or a plane through 3D data, make the direction doubtful', () => {
  expect(measured(onItsSide('oxide'), { x: 0.2 }).warnings.join()).toContain('one end of x');
  const volume = lattice([0, 1], ACROSS, [0, 1], doping, () => 'silicon');
  const plan = after(volume, [cutPlane, { axis: 'x', at: 0.2 }]);
  expect(measured(plan).warnings.join()).toContain('does not say that y is vertical');
});

test('a mirror turns yDown in a structure, and leaves plain z(x, y) alone', () => {
  const [mirror] = mirrors('y');
  expect(after(upright('oxide'), mirror).yDown).toBe(false);
  const plain = { ...upright('oxide'), materials: undefined, yDown: false };
  expect(after(plain, mirror).yDown).toBe(false);
});
