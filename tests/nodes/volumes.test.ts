import { describe, expect, it } from 'vitest';
import { integrate } from '../../src/nodes/measure/integrate';
import { minmax } from '../../src/nodes/measure/minmax';
import { cutPlane } from '../../src/nodes/transform/cut-plane';
import { cutline } from '../../src/nodes/transform/cutline';
import { expectClose, gridField } from '../support/meshes';
import { latticeVolume, oxideOnSilicon, tetVolume } from '../support/volumes';
import { current, evaluate } from './evaluate';
import { positions, run } from './run';

const linear = (x, y, z) => 1 + 2 * x - 3 * y + 5 * z;
const LINES = [
  [0, 1, 4],
  [-1, 0, 1],
  [0, 0.5, 3],
];

describe.each([
  ['lattice', latticeVolume],
  ['mesh', tetVolume],
])('a %s', (_, make) => {
  const volume = make(LINES, linear, { materialAt: oxideOnSilicon });

  it.each([
    [{}, 'z = 1.5 µm'],
    [{ axis: 'x' }, 'x = 2 µm'],
    [{ axis: 'z', at: 0 }, 'z = 0 µm'],
    [{ oblique: true, nx: 1, nz: 1, z: 1 }, 'through (2, 0, 1) with normal (1, 0, 1)'],
  ])('cut with %j has the plane %s', (settings, plane) => {
    expect(run(cutPlane, settings, volume).value.facts).toEqual([
      { name: 'plane', value: plane, unit: '' },
    ]);
  });

  it('gives a field that cutlines and integrals take', () => {
    const { value: field } = run(cutPlane, { axis: 'y', at: 0.3 }, volume);
    const { value: curve } = run(cutline, { x: 2.5 }, field);
    expect([curve.x.name, positions(curve)[0], positions(curve).at(-1)]).toEqual(['z', 0, 3]);
    expectClose(
      current(curve),
      positions(curve).map((z) => linear(2.5, 0.3, z)),
    );
    const { value } = run(integrate, { material: 'oxide', x0: 1.5, x1: 3.5 }, field);
    expectClose([value.values[0] * 1e8], [linear(2.5, 0.3, 0.25)]);
  });

  it('is measured whole or by material, and refuses limits', () => {
    const { value: sum } = run(integrate, { material: 'oxide' }, volume);
    expectClose([sum.values[0] * 1e12], [4 * linear(2, 0, 0.25)]);
    expect(sum.unit).toBe('cm^3');
    const { value: peak } = run(minmax, { which: 'max' }, volume);
    expect([peak.values, peak.at.map(({ name, value }) => `${name} ${value}`)]).toEqual([
      [27],
      ['x 4', 'y -1', 'z 3'],
    ]);
    expect(() => run(integrate, { x0: 0 }, volume)).toThrow(/takes no limits/);
    expect(() => run(minmax, { to: 1 }, volume)).toThrow(/takes no limits/);
  });
});

it('a field passes through a Cut plane that names no position', () => {
  const field = gridField([0, 1], [0, 1], (x) => x);
  expect(run(cutPlane, {}, field).value).toBe(field);
  expect(() => run(cutPlane, { at: 0 }, field)).toThrow(/2D already/);
});

describe('a 3D table', () => {
  const [xs, ys, zs] = LINES;
  const layers = zs.map((z) =>
    xs.flatMap((x) => ys.map((y) => `${x} ${y} ${z} ${linear(x, y, z)}`)),
  );
  const rows = layers.flat();
  const reading = (text, steps = {}) =>
    evaluate(
      { input: ['reader', { path: 'cube.dat', volume: true }], ...steps },
      { 'cube.dat': text },
    );
  const expected = current(latticeVolume(LINES, linear));

  it.each([
    ['in any order', rows.toReversed().join('\n')],
    ['in a block for each layer', layers.map((layer) => layer.join('\n')).join('\n\n\n')],
    [
      'with named axes in any column',
      ['f z y x', ...rows.map((row) => row.split(' ').toReversed().join(' '))].join('\n'),
    ],
  ])('is a lattice, %s', async (_, text) => {
    const { values, warnings } = await reading(text);
    expect([values.map(current), warnings]).toEqual([[expected], []]);
  });

  it.each([
    [rows.filter((row) => !row.startsWith('1 0 0.5 ')), /no row for x = 1, y = 0, z = 0.5/],
    [rows.slice(0, -1), /no row for x = 4, y = 1, z = 3/],
    [layers[0], /z has 1 value/],
  ])('says what it lacks to fill a lattice', async (some, error) => {
    expect((await reading(['x y z f', ...some].join('\n'))).error).toMatch(error);
  });

  it('reaches a contour plot through a plane', async () => {
    const { value, error, warnings } = await reading(rows.join('\n'), {
      plane: [cutPlane, { oblique: true, nx: 1, ny: 1, nz: 1 }, 'input'],
      plot: ['contour-plot', {}, 'plane'],
    });
    expect([value.kind, error, warnings]).toEqual(['figure', undefined, []]);
  });
});
