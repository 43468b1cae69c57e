import { describe, expect, it } from 'vitest';
import { cutField, cutPolyline } from '../../../src/math/cut';
import { integrateCurve } from '../../../src/math/integrate';
import { pointsOf, pointsText } from '../../../src/nodes/transform/cutline-points';
import { column, positions, rowMaterials } from '../../nodes/run';
import { oxideOnSilicon, point, withCellValues, withRepeatedNames } from '../../support/devices';
import {
  expectClose,
  gridField,
  meshField,
  motion,
  moved,
  noWarning,
  spaced,
} from '../../support/meshes';
import { randomFrom, SCALES, scatteredField } from '../../support/random-meshes';

const plane = (x, y) => 1 + 2 * x - 3 * y;
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const distancesTo = (path) => {
  let total = 0;
  return path.map((corner, at) => (total += at && apart(path[at - 1], corner)));
};

/** A linear field is linear in the distance along each leg. */
function expectLinearAlong(cut, path, valuesAtCorners) {
  const ends = distancesTo(path);
  const length = ends.at(-1);
  const expected = positions(cut).map((position) => {
    const leg = Math.max(1, ends.findLastIndex((end) => end < Math.min(position, length)) + 1);
    const fraction = (position - ends[leg - 1]) / (ends[leg] - ends[leg - 1]);
    return valuesAtCorners[leg - 1] * (1 - fraction) + valuesAtCorners[leg] * fraction;
  });
  expectClose(column(cut, 'f'), expected);
  for (const end of ends) {
    expect(positions(cut).filter((at) => Math.abs(at - end) < 1e-12 * length)).toHaveLength(1);
  }
  expect(positions(cut)).toEqual([...new Set(positions(cut))].sort((a, b) => a - b));
}

describe('a polyline', () => {
  it.each(SCALES)('is exact for a plane on any mesh, at scale %d', (scale) => {
    for (let seed = 1; seed <= 10; seed++) {
      const random = randomFrom(seed + 50);
      const field = scatteredField(seed, 80, plane);
      const vertex = (index) => point(field.x.values[index], field.y.values[index]);
      const corners = [
        point(random(), random()),
        ...Array.from(field.cells.triangles.slice(0, 3), vertex),
        point(random(), random()),
        ...pointsOf('0,0.3 0,0 1,0 1,1 0,0'),
      ].filter((corner, at, all) => at === 0 || apart(all[at - 1], corner) > 0);
      const move = motion({ angle: seed - 1, stretch: seed, scale, shift: seed % 3 });
      const path = corners.map(move);
      expectLinearAlong(
        cutPolyline(moved(field, move), path),
        path,
        corners.map(({ x, y }) => plane(x, y)),
      );
    }
  });

  it.each(SCALES)('is exact for a plane on a grid, at scale %d', (scale) => {
    const lines = [0, 0.1, 0.5, 0.55, 1];
    const move = motion({ stretch: 3, scale, shift: 1 });
    const corners = pointsOf('0,0 1,0 1,0.5 0.3,0.5 0.1,0.1 0.55,0.55 0.9,0.7 0,1');
    for (const ys of [lines, lines.toReversed()]) {
      expectLinearAlong(
        cutPolyline(moved(gridField(lines, ys, plane), move), corners.map(move)),
        corners.map(move),
        corners.map(({ x, y }) => plane(x, y)),
      );
    }
  });

  it('has the integral of its legs put together', () => {
    const field = scatteredField(3, 200, (x, y) => 2 + Math.sin(7 * x) * y);
    const path = pointsOf('0.1,0.2 0.9,0.3 0.9,0.8 0.2,0.1 0.05,0.9');
    const integral = (cut) => integrateCurve(cut, cut.quantities[0], {}, noWarning).value;
    const legs = path.slice(1).map((to, at) => integral(cutField(field, { from: path[at], to })));
    expect(integral(cutPolyline(field, path)) / legs.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
  });

  it('has two samples at an interface, also where a corner lies on it', () => {
    const cut = cutPolyline(oxideOnSilicon(), pointsOf('1,-1 1,0 2,0 2,-1'));
    expect(positions(cut)).toEqual([0, 1, 1, 2, 2, 3]);
    expect(column(cut, 'f')).toEqual([11, 11, 21, 22, 12, 12]);
    expect(column(cut, 'path_x')).toEqual([1, 1, 1, 2, 2, 2]);
    expect(column(cut, 'path_y')).toEqual([-1, 0, 0, 0, 0, -1]);
  });

  it('has one sample between two regions of one material, unless the value steps', () => {
    const regions = (f) =>
      withRepeatedNames(meshField([0, 1, 2], [0, 1], f, (x) => `silicon ${Math.ceil(x)}`));
    const smooth = cutField(regions(plane), { y: 0 });
    expect(positions(smooth)).toEqual([0, 1, 2]);
    expect(new Set(smooth.materials.of).size).toBe(1);
    const stepped = regions((_x, _y, name) => Number(name.at(-1)));
    expect(column(cutField(stepped, { y: 0 }), 'f')).toEqual([1, 1, 2, 2]);
  });

  it('leaves a gap outside the device, and goes on counting the distance', () => {
    const cut = cutPolyline(oxideOnSilicon(), pointsOf('1,1 3,1 3,-1 1,-1'));
    expect(positions(cut)).toEqual([0, 1, 3, 5, 6]);
    expect(column(cut, 'f')).toEqual([21, 22, NaN, 12, 11]);
    expect(rowMaterials(cut)[2]).toBeUndefined();
  });

  it('steps through a quantity on cells, there and back', () => {
    const field = withCellValues(gridField([0, 1, 2], [0, 1], plane), [5, 7]);
    const cut = cutPolyline(field, pointsOf('0.5,0.5 1.5,0.5 1.5,0.5 0.5,0.5'));
    expect(positions(cut)).toEqual([0, 0.5, 0.5, 1, 1.5, 1.5, 2]);
    expect(column(cut, 'f')).toEqual([5, 5, 7, 7, 7, 5, 5]);
  });

  it('follows a boundary that was stored in single precision', () => {
    const field = meshField([0, Math.fround(0.9)], [0, 1], (_, y) => y);
    expectClose(column(cutPolyline(field, pointsOf('0,0 0.9,0 0.9,1')), 'f'), [0, 0, 1]);
  });

  it.each([
    ['5,5 6,6 7,5', 'misses the device'],
    ['1,1', 'no length'],
    ['1,1 1,1', 'no length'],
    ['0, 0; 1', 'Point 2 of the polyline, "1", is not two numbers'],
    ['0, 0; 1, a', 'Point 2'],
    ['0,5 0,1; 1,5 0,2', 'Point 1'],
  ])('refuses %s', (text, cause) => {
    expect(() => cutPolyline(oxideOnSilicon(), pointsOf(text))).toThrow(cause);
  });

  it.each(['0, -1; 0.5, 1e-3;', '(0, -1), (0.5, 1e-3)', '0,-1 0.5,1e-3', '0 -1\r\n0.5 1e-3\r\n'])(
    'can be typed as %j',
    (text) => expect(pointsOf(text)).toEqual([point(0, -1), point(0.5, 0.001)]),
  );

  it('is written as text without losing a digit', () => {
    const path = [point(0.1 + 0.2, -1e-9 / 3), point(1e21, Math.PI)];
    expect(pointsOf(pointsText(path))).toEqual(path);
  });
});

describe('log interpolation', () => {
  const exponential = (x, y) => 1e20 * Math.exp(-9 * x - 25 * y);
  const path = pointsOf('0,0.1 0.83,0.41 0.83,1 0.2,0.05');

  it.each([1, -1])('is exact for an exponential of sign %d, on meshes and grids', (sign) => {
    const f = (x, y) => sign * exponential(x, y);
    const lines = spaced(0, 1, 3);
    for (const field of [scatteredField(1, 30, f), gridField(lines, lines, f)]) {
      const cut = cutPolyline(field, path, 'log');
      const [xs, ys] = [column(cut, 'path_x'), column(cut, 'path_y')];
      const ratios = column(cut, 'f').map((value, row) => value / f(xs[row], ys[row]));
      expectClose(ratios, Array(cut.points).fill(1));
      const vertical = cutField(field, { x: 0.4 }, 'log');
      expectClose(
        column(vertical, 'f').map((value) => Math.log(sign * value)),
        positions(vertical).map((y) => Math.log(exponential(0.4, y))),
      );
    }
  });

  it('is linear across a change of sign or a zero', () => {
    const field = gridField([0, 1], [0, 1, 2], (x, y) => (x ? 100 : [-20, 0, 1][y]));
    expectClose(column(cutField(field, { x: 0.5 }, 'log'), 'f'), [40, 50, 10]);
  });
});
