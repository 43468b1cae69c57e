import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toIndices } from '../../src/data/columns';
import { suprem4 } from '../../src/formats/suprem4';
import { cutField, keepMaterial } from '../../src/math/cut';
import { integrateCurve, integrateField } from '../../src/math/integrate';
import { example } from '../support/files';
import {
  curveOf,
  expectClose,
  expectUnchanged,
  gridField,
  meshField,
  meshOf,
  motion,
  moved,
  noWarning,
  quantity,
  spaced,
} from '../support/meshes';

const plane = (x, y) => 1 + 2 * x + 3 * y;
const positions = (curve) => [...curve.x.values];
const values = (curve, index = 0) => [...curve.quantities[index].values];
const materials = ({ materials: { names, of } }) => [...of].map((index) => names[index] ?? '');
const segment = (x0, y0, x1, y1) => ({ from: { x: x0, y: y0 }, to: { x: x1, y: y1 } });

const square = meshField([0, 1, 2], [0, 1, 2], plane);
const stack = (upper, lower) =>
  meshField(
    [0, 1, 2],
    [-1, 0, 1],
    (x, _, material) => (material === upper ? 10 : 20) + x,
    (_, y) => (y < 0 ? upper : lower),
  );

describe('a cut through a mesh', () => {
  it('has one sample at each edge that it crosses', () => {
    const cut = cutField(square, { x: 0.25 });
    expect(positions(cut)).toEqual([0, 0.25, 1, 1.75, 2]);
    expect(values(cut)).toEqual([1.5, 2.25, 4.5, 6.75, 7.5]);
  });

  it.each([0, 1, 2, -1e-15, 1 + 1e-15, 2 + 1e-15])('follows the edges at %d once', (level) => {
    const line = Math.abs(Math.round(level));
    expect(values(cutField(square, { x: level }))).toEqual([0, 1, 2].map((y) => plane(line, y)));
    expect(values(cutField(square, { y: level }))).toEqual([0, 1, 2].map((x) => plane(x, line)));
  });

  it('finds a boundary that was stored in single precision', () => {
    const field = meshField([0, Math.fround(0.9)], [0, 1], (_, y) => y);
    expect(values(cutField(field, { x: 0.9 }))).toEqual([0, 1]);
  });

  it('names its position after the coordinate, and keeps what the field knows', () => {
    const hints = { scale: 'log', floor: 5 };
    const quantities = [...square.quantities, { ...square.quantities[0], name: 'g', hints }];
    const field = { ...square, yDown: true, quantities, current: 'g' };
    expect(cutField(field, { x: 0.9 })).toMatchObject({
      x: { name: 'y', label: 'Depth', unit: 'um' },
      along: 'x = 0.9 µm',
      current: 'g',
      quantities: [{ name: 'f' }, { name: 'g', hints }],
    });
    expect(cutField(field, { y: 1 }).x.name).toBe('x');
    expect(cutField(field, { y: 1 }).x.label).toBeUndefined();
    expect(cutField(square, { x: 1 }).x.label).toBeUndefined();
  });

  it('gives rising coordinates between two points on an axis-parallel line', () => {
    const cut = cutField(square, segment(1, 1.5, 1, 0.25));
    expect(positions(cut)).toEqual([0.25, 1, 1.5]);
    expect(values(cut)).toEqual([3.75, 6, 7.5]);
    expect(cut.along).toBe('x = 1 µm, y from 0.25 to 1.5 µm');
  });

  it('measures an oblique line from its start, also outside the device', () => {
    const cut = cutField(square, segment(3, 3, 0.5, 0.5));
    expect(cut.x).toMatchObject({ name: 'distance', unit: 'um' });
    expectClose(
      positions(cut),
      [1, 2, 2.5].map((step) => step * Math.SQRT2),
    );
    expectClose(values(cut), [11, 6, 3.5]);
  });

  it('measures distance in one unit, or in none when the axes differ in kind', () => {
    const field = meshField([0, 3], [0, 4000], plane);
    const cutIn = (unit) => cutField({ ...field, y: { ...field.y, unit } }, segment(0, 0, 3, 4000));
    expectClose(positions(cutIn('nm')), [0, 5]);
    expect(cutIn('V').x.unit).toBe('');
  });

  it('has two samples at an interface', () => {
    const cut = cutField(stack('oxide', 'silicon'), { x: 1 });
    expect(positions(cut)).toEqual([-1, 0, 0, 1]);
    expect(values(cut)).toEqual([11, 11, 21, 21]);
    expect(materials(cut)).toEqual(['oxide', 'oxide', 'silicon', 'silicon']);
  });

  it.each([
    ['oxide', 'silicon', 'silicon'],
    ['silicon', 'oxide', 'silicon'],
    ['polysilicon', 'oxide', 'polysilicon'],
    ['silicon', 'polysilicon', 'silicon'],
    ['nitride', 'oxide', 'oxide'],
  ])('along %s on %s reads the %s', (upper, lower, side) => {
    const cut = cutField(stack(upper, lower), { y: 0 });
    expect(materials(cut)).toEqual([side, side, side]);
    expect(values(cut)).toEqual(side === upper ? [10, 11, 12] : [20, 21, 22]);
  });

  it('reads the semiconductor along an interface whose two sides are meshed differently', () => {
    const vertices = [
      [0, 0, 9],
      [3, 0, 9],
      [0, 1, 9],
      [1, 0, 1],
      [2, 0, 2],
      [1, -1, 0],
    ];
    const of = toIndices([0, 0, 0, 1, 1, 1]);
    const field = meshOf(vertices, [0, 1, 2, 3, 4, 5], {
      materials: { names: ['oxide', 'silicon'], of },
    });
    const cut = cutField(field, { y: 0 });
    expect(positions(cut)).toEqual([0, 1, 1, 2, 2, 3]);
    expect(values(cut)).toEqual([9, 9, 1, 2, 9, 9]);
  });

  it('marks a hole with one missing row at its middle', () => {
    const field = meshField([0, 1, 4, 5], [0, 1], plane, (x) => (x === 2.5 ? '' : 'silicon'));
    const cut = cutField(field, { y: 0 });
    expect(positions(cut)).toEqual([0, 1, 2.5, 4, 5]);
    expect(values(cut)).toEqual([1, 3, NaN, 9, 11]);
    expect(materials(cut)).toEqual(['silicon', 'silicon', '', 'silicon', 'silicon']);
  });

  it('passes over triangles without area', () => {
    const vertices = [
      [0, 0],
      [2, 0],
      [1, 0],
      [1, 1],
      [1, -1],
    ].map(([x, y]) => [x, y, plane(x, y)]);
    const field = meshOf(vertices, [0, 2, 1, 0, 2, 3, 2, 1, 3, 0, 1, 4, 3, 3, 2]);
    expect(values(cutField(field, { x: 0.5 }))).toEqual([0.5, 2, 3.5]);
    expect(values(cutField(field, { x: 1 }))).toEqual([0, 3, 6]);
    expect(values(cutField(field, { y: 0 }))).toEqual([1, 3, 5]);
  });

  it('turns a cell quantity into steps', () => {
    const field = meshField([0, 1], [0, 1], plane);
    const quantities = [...field.quantities, quantity('E', [5, 7], { onCells: true })];
    const cut = cutField({ ...field, quantities }, { x: 0.25 });
    expect(positions(cut)).toEqual([0, 0.25, 0.25, 1]);
    expect(values(cut, 1)).toEqual([5, 5, 7, 7]);
    expect(cut.quantities[1].onCells).toBeUndefined();
  });

  it('keeps a missing vertex from spoiling edges that do not touch it', () => {
    const field = meshField([0, 1, 2], [0, 1], (x, y) => (x === 2 ? NaN : plane(x, y)));
    expect(values(cutField(field, { x: 1 }))).toEqual([3, 6]);
    expect(values(cutField(field, { y: 0 }))).toEqual([1, 3, NaN]);
  });

  it.each([{ x: 2.001 }, { y: -1 }, segment(1, 3, 1, 4), segment(1, 3, 3, 1), segment(3, 3, 4, 4)])(
    'gives the extent of the device when %j misses it',
    (line) => {
      expect(() => cutField(square, line)).toThrow(
        'misses the device. The device spans x from 0 to 2 µm and y from 0 to 2 µm.',
      );
    },
  );

  it('refuses a line that is none', () => {
    expect(() => cutField(square, segment(1, 1, 1, 1))).toThrow('two different points');
    expect(() => cutField(square, { x: NaN })).toThrow('not a number');
  });

  it('is the same after the mesh and the line are rotated, stretched and shifted', () => {
    const field = meshField(
      spaced(0, 4, 4),
      spaced(0, 4, 4),
      (x, y, material) => x * x + y * material.length,
      (x, y) => (x === 1.5 && y === 2.5 ? '' : y < 1 ? 'oxide' : 'silicon'),
    );
    const half = fc.integer({ min: 0, max: 8 }).map((halves) => halves / 2);
    const lines = fc
      .tuple(half, half, half, half)
      .filter(([a, b, c, d]) => Math.hypot(a - c, b - d) > 1.5);
    const motions = fc.record({
      angle: fc.integer({ min: 1, max: 628 }).map((step) => step / 100),
      stretch: fc.constantFrom(1, 0.01, 50),
      scale: fc.constantFrom(1, 1e-9, 1e9),
      shift: fc.constantFrom(0, 1000),
    });
    fc.assert(
      fc.property(lines, motions, (ends, how) => {
        const { from, to } = segment(...ends);
        const move = motion(how);
        // Starting from the lower end makes distance and coordinate run the same way.
        const [start, end] = from.x + from.y < to.x + to.y ? [from, to] : [to, from];
        const before = cutField(field, { from: start, to: end });
        const after = cutField(moved(field, move), { from: move(start), to: move(end) });
        expect(materials(after)).toEqual(materials(before));
        expectClose(values(after), values(before), 1e-7);
      }),
      { seed: 4, numRuns: 500 },
    );
  });

  it('sweeps out the area integral of a real device', () => {
    const [field] = suprem4.read(readFileSync(example('nmos.str')), noWarning, {});
    const options = { material: 'silicon' };
    const dose = (x) => {
      const cut = cutField(field, { x });
      return integrateCurve(cut, cut.quantities[0], options, noWarning).value;
    };
    // Between two vertices the dose is a parabola in x, which two Gauss points integrate exactly.
    const xs = [...new Set(field.x.values)].filter((x) => x >= 0).sort((a, b) => a - b);
    let swept = 0;
    for (let k = 1; k < xs.length; k++) {
      const [middle, half] = [(xs[k] + xs[k - 1]) / 2, (xs[k] - xs[k - 1]) / 2];
      swept +=
        (dose(middle - half / Math.sqrt(3)) + dose(middle + half / Math.sqrt(3))) * half * 1e-4;
    }
    const whole = integrateField(
      field,
      field.quantities[0],
      { ...options, region: { x0: 0 } },
      noWarning,
    );
    expect(swept / whole.value).toBeCloseTo(1, 9);
  });

  it('leaves the field unchanged', () => {
    expectUnchanged(square, () => keepMaterial(cutField(square, segment(0, 0.1, 2, 1)), 'si'));
  });
});

describe('a cut through a grid', () => {
  const saddle = (x, y) => 1 + x * y;

  it.each([
    [
      [0, 1, 3],
      [0, 2, 4],
    ],
    [
      [3, 1, 0],
      [4, 2, 0],
    ],
  ])('has a sample at each grid line of %j', (xs, ys) => {
    const grid = gridField(xs, ys, saddle);
    expect(values(cutField(grid, { x: 2 }))).toEqual([1, 5, 9]);
    expect(values(cutField(grid, { x: 1 }))).toEqual([1, 3, 5]);
    expect(values(cutField(grid, { y: 4 }))).toEqual([1, 5, 13]);
    expect(positions(cutField(grid, segment(2, 1, 0.5, 1)))).toEqual([0.5, 1, 2]);
  });

  it.each([1, 3, 40])('follows the parabola across %d cells a side', (cells) => {
    const grid = gridField(spaced(0, 3, cells), spaced(0, 5, cells), saddle);
    const cut = cutField(grid, segment(3, 0, 0, 4));
    expectClose(
      values(cut),
      positions(cut).map((s) => saddle(3 - 0.6 * s, 0.8 * s)),
    );
    expect(new Set(positions(cut)).size).toBe(cut.points);
    const { value } = integrateCurve(cut, cut.quantities[0], {}, noWarning);
    expect(value / 15e-4).toBeCloseTo(1, 5);
  });

  it('keeps a jump at a doubled grid line', () => {
    const grid = gridField([0, 1], [0, 1, 1, 2], saddle);
    const field = { ...grid, quantities: [quantity('f', [1, 1, 1, 1, 5, 5, 5, 5])] };
    expect(values(cutField(field, { x: 0.5 }))).toEqual([1, 1, 5, 5]);
  });

  it('starts the semiconductor at its first grid line', () => {
    const field = {
      ...gridField([0, 1], [-1, 0, 1], saddle),
      materials: { names: ['silicon', 'oxide'], of: toIndices([1, 1, 0, 0, 0, 0]) },
    };
    expect(positions(keepMaterial(cutField(field, { x: 0.5 }), 'silicon'))).toEqual([0, 1]);
  });
});

describe('keepMaterial', () => {
  const curve = curveOf(
    [0, 1, 1, 3, 3, 4],
    [1, 2, 3, 4, 5, 6],
    ['polysilicon', 'polysilicon', 'oxide', 'oxide', 'polysilicon', 'polysilicon'],
  );

  it('puts a gap between separate pieces', () => {
    const kept = keepMaterial(curve, 'poly');
    expect(positions(kept)).toEqual([0, 1, 2, 3, 4]);
    expect(values(kept)).toEqual([1, 2, NaN, 5, 6]);
    expect(materials(kept)[2]).toBe('');
    expect(values(keepMaterial(curve, 'SiO2'))).toEqual([3, 4]);
  });

  it('returns the curve when no material is named', () => {
    expect(keepMaterial(curve, '')).toBe(curve);
  });

  it('lists the materials when the one named is absent', () => {
    expect(() => keepMaterial(curve, 'nitride')).toThrow('polysilicon, oxide');
  });
});
