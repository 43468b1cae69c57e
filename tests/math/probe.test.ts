import { describe, expect, it } from 'vitest';
import { probeCurve, probeField } from '../../src/math/probe';
import { probe } from '../../src/nodes/measure/probe';
import { run } from '../nodes/run';
import { oxideOnSilicon, point, withCellValues, withRepeatedNames } from '../support/devices';
import {
  curveOf,
  expectClose,
  gridField,
  meshField,
  motion,
  moved,
  quantity,
  spaced,
  tableOf,
} from '../support/meshes';
import { randomFrom, SCALES, scatteredField } from '../support/random-meshes';

const plane = (x, y) => 1 + 2 * x - 3 * y;
const valuesAt = (data, at, options = {}) =>
  (data.kind === 'field' ? probeField : probeCurve)(data, data.quantities[0], at, options).map(
    ({ value }) => value,
  );

describe('a probe in a field', () => {
  it.each(SCALES)('gives one exact value of a plane everywhere, at scale %d', (scale) => {
    for (let seed = 1; seed <= 6; seed++) {
      const random = randomFrom(seed + 20);
      const lines = [0, 0.2, 0.7, 1];
      const isGrid = seed > 4;
      const field = isGrid ? gridField(lines, lines, plane) : scatteredField(seed, 20, plane);
      const vertices = [...field.x.values].map((x, at) => point(x, field.y.values[at]));
      const [a, b] = isGrid ? [5, 6] : field.cells.triangles;
      const points = [
        ...vertices,
        point((vertices[a].x + vertices[b].x) / 2, (vertices[a].y + vertices[b].y) / 2),
        // Near enough to the next cells for single precision, yet clearly in one.
        point(vertices[5].x * (1 + 1e-8), vertices[5].y * (1 - 1e-8)),
        ...[0, 1].flatMap((side) => [point(side, random()), point(random(), side)]),
        ...spaced(0, 1, 10).map(() => point(random(), random())),
      ];
      const move = motion({ angle: isGrid ? 0 : seed, stretch: seed, scale, shift: seed % 3 });
      const device = moved(field, move);
      expectClose(
        points.flatMap((at) => valuesAt(device, move(at))),
        points.map(({ x, y }) => plane(x, y)),
      );
      expect(valuesAt(device, move(point(1.001, 0.5)))).toEqual([]);
    }
  });

  it('gives one value beside an edge across which the field falls by decades', () => {
    const field = meshField([0, 1, 2], [0, 1], (x) => [1e20, 1e10, 1e10][x]);
    expect(valuesAt(field, point(1 - 1e-7, 0.5))).toEqual([expect.closeTo(1e13 + 1e10, -6)]);
  });

  it('is exact for an exponential under log interpolation', () => {
    const f = (x, y) => -1e18 * Math.exp(4 * x - 30 * y);
    for (const field of [scatteredField(2, 10, f), gridField([0, 1], [0, 0.4, 1], f)]) {
      const [value] = valuesAt(field, point(0.37, 0.81), { interpolation: 'log' });
      expect(value / f(0.37, 0.81)).toBeCloseTo(1, 12);
    }
  });

  it('gives both sides of an interface stored in single precision, the substrate first', () => {
    const field = oxideOnSilicon(Math.fround(0.1));
    expect(valuesAt(field, point(0.5, 0.1))).toEqual([20.5, 10.5]);
    expect(valuesAt(field, point(0.5, 0.1), { material: 'SiO2' })).toEqual([10.5]);
    expect(valuesAt(field, point(0.5, 0.1001))).toEqual([20.5]);
  });

  it("gives a cell's own value, and both on the edge between two", () => {
    const field = withCellValues(gridField([0, 1, 2], [0, 1], plane), [5, 7]);
    expect(valuesAt(field, point(0.9, 0.2))).toEqual([5]);
    expect(new Set(valuesAt(field, point(1, 0.2)))).toEqual(new Set([5, 7]));
  });
});

describe('a probe on a curve', () => {
  it('interpolates, in either direction of the sweep and by either rule', () => {
    for (const curve of [curveOf([0, 2], [1, 100]), curveOf([2, 0], [100, 1])]) {
      expect([0, 1, 2, 2.1].map((at) => valuesAt(curve, at))).toEqual([[1], [50.5], [100], []]);
      expectClose(valuesAt(curve, 1, { interpolation: 'log' }), [10]);
    }
  });

  it('gives each branch of a loop, both sides of an interface and nothing in a gap', () => {
    expect(valuesAt(curveOf([0, 2, 0], [0, 2, 4]), 1)).toEqual([1, 3]);
    const layers = ['oxide', 'oxide', 'silicon', 'silicon', '', 'silicon'];
    const profile = curveOf([0, 1, 1, 2, 3, 4], [1, 2, 3, 4, NaN, 5], layers);
    expect([1, 2, 2.5, 3].map((at) => valuesAt(profile, at))).toEqual([[2, 3], [4], [], []]);
  });

  it('tells picoseconds apart in a run of a second', () => {
    expectClose(valuesAt(curveOf([0, 1e-12, 2e-12, 1], [0, 1, 2, 2]), 1.25e-12), [1.25]);
  });

  it('reads a complex magnitude as it is drawn, though the phase turns between rows', () => {
    const magnitude = quantity('v', [1, 1], { parts: { real: 're', imaginary: 'im' } });
    const parts = [quantity('re', [1, 0]), quantity('im', [0, 1])];
    const sweep = tableOf(quantity('f', [1, 3]), magnitude, ...parts);
    expect(run(probe, { position: 2 }, sweep).value.values).toEqual([1]);
  });
});

describe('the Probe node', () => {
  it('names the place and carries the unit', () => {
    expect(run(probe, { x: 0.5, y: 0.5 }, oxideOnSilicon())).toMatchObject({
      value: { name: 'f at x = 0.5 µm, y = 0.5 µm', unit: '1', values: [20.5] },
      warnings: [],
    });
  });

  it('warns on an interface, but not between two regions that agree', () => {
    expect(run(probe, { x: 1, y: 0 }, oxideOnSilicon()).warnings).toEqual([
      expect.stringMatching(/21 in silicon, 11 in oxide.*Set the material/s),
    ]);
    const regions = meshField([0, 1, 2], [0, 1], plane, (x) => `silicon ${Math.ceil(x)}`);
    expect(run(probe, { x: 1, y: 0.5 }, withRepeatedNames(regions))).toMatchObject({
      value: { values: [1.5] },
      warnings: [],
    });
  });

  it.each([
    [{ x: 3, y: 0 }, oxideOnSilicon(), 'no data at x = 3 µm, y = 0 µm. The device spans'],
    [{ x: 1, y: 0.5, material: 'oxide' }, oxideOnSilicon(), 'no oxide at'],
    [{ position: 0.5 }, curveOf([0, 1], [1, NaN]), 'f is missing at x = 0.5 µm'],
  ])('gives no number for %j', (settings, data, why) => {
    const absent = expect.stringContaining(why);
    expect(run(probe, settings, data).value).toMatchObject({ values: [], absent });
  });

  it('refuses a place of the wrong kind, and a column of words', () => {
    expect(() => run(probe, { x: 1 }, oxideOnSilicon())).toThrow('probed at a point');
    expect(() => run(probe, { x: 1, y: 1 }, curveOf([0], [0]))).toThrow('probed at a position');
    const words = curveOf([0, 1], [1, 2], undefined, { categories: ['a', 'b'] });
    expect(() => run(probe, { position: 0.5 }, words)).toThrow('holds words');
  });
});
