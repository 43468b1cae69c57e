import { describe, expect, it } from 'vitest';
import { pickQuantity } from '../../src/data/names';
import { cutField } from '../../src/math/cut';
import { integrateAcross, integrateCurve, integrateField } from '../../src/math/integrate';
import { probeCurve } from '../../src/math/probe';
import { integrateAcrossNode } from '../../src/nodes/measure/integrate-across';
import { current } from '../nodes/evaluate';
import { positions, run } from '../nodes/run';
import { oxideOnSilicon, point, readStructure, withCellValues } from '../support/devices';
import { example } from '../support/files';
import {
  expectClose,
  gridField,
  meshField,
  motion,
  moved,
  noWarning,
  spaced,
  withWarnings,
} from '../support/meshes';
import { randomFrom, SCALES, scatteredField } from '../support/random-meshes';

const CM_PER_UM = 1e-4;
const plane = (x, y) => 4 + 2 * x - 3 * y;
const across = (field, options = {}, warn = noWarning) =>
  integrateAcross(field, pickQuantity(field), { over: 'y', ...options }, warn);
const inMicrons = (curve, scale = 1) => current(curve).map((value) => value / CM_PER_UM / scale);
const total = (curve) => integrateCurve(curve, pickQuantity(curve), {}, noWarning);

describe('the integral across one direction', () => {
  it.each(SCALES)('is exact for a plane on any mesh and grid, at scale %d', (scale) => {
    const fields = [1, 2, 3].map((seed) => scatteredField(seed, 100, plane));
    for (const unit of [...fields, gridField([1, 0.3, 0], [0, 0.6, 1], plane)]) {
      const field = moved(unit, motion({ scale }));
      const down = across(field);
      expectClose([positions(down)[0] / scale, positions(down).at(-1) / scale], [0, 1]);
      expectClose(
        inMicrons(down, scale),
        positions(down).map((x) => plane(x / scale, 0.5)),
      );
      const band = across(field, { over: 'x', from: 0.7 * scale, to: 0.2 * scale });
      expectClose(
        inMicrons(band, scale),
        positions(band).map((y) => 0.5 * plane(0.45, y / scale)),
      );
    }
  });

  it('follows the parabola that a slanted boundary makes', () => {
    const square = meshField([0, 1], [0, 1], (x, y) => y * (1 + x));
    const curve = across(moved(square, ({ x, y }) => point(x, y * (1 + x))));
    expectClose(
      inMicrons(curve),
      positions(curve).map((x) => (1 + x) ** 2 / 2),
    );
    expect(total(curve).value / CM_PER_UM ** 2 / (7 / 6)).toBeCloseTo(1, 5);
  });

  it('integrates to the area integral, whole and in parts', () => {
    for (let seed = 1; seed <= 6; seed++) {
      const random = randomFrom(seed);
      const rough = scatteredField(seed, 30, () => 10 ** (3 * random()));
      const field = moved(rough, motion({ angle: seed }));
      const area = integrateField(field, field.quantities[0], {}, noWarning);
      for (const over of ['x', 'y']) {
        const level = field[over].values[10] + 0.001;
        const [whole, low, high] = [{}, { to: level }, { from: level }].map((limits) =>
          total(across(field, { over, ...limits })),
        );
        expect(whole.unit).toBe(area.unit);
        expectClose(
          [whole.value / area.value, (low.value + high.value) / area.value],
          [1, 1],
          1e-6,
        );
      }
    }
  });

  it('keeps small values beside ones that are twenty decades greater', () => {
    const field = meshField(spaced(0, 4, 4), spaced(0, 1, 5), (x) => (x < 2 ? 1e21 : 3));
    expectClose(inMicrons(across(field)).slice(-3), [3, 3, 3]);
  });

  it('does not chase rounding where the parts cancel', () => {
    const curve = across(scatteredField(1, 3000, (_, y) => y - 0.5));
    expect(curve.points).toBeLessThan(220_000);
    expect(inMicrons(curve).every((value) => Math.abs(value) < 1e-12)).toBe(true);
  });

  it('adds up over materials', () => {
    const sums = ['oxide', 'silicon', 'oxide, Si'].map((material) =>
      inMicrons(across(oxideOnSilicon(), { material })),
    );
    expectClose(sums.flat(), [10, 11, 12, 20, 21, 22, 30, 32, 34]);
  });

  it('steps at a wall, and is missing rather than zero where the material is not', () => {
    const heights = [1, 2, 0, 1];
    const field = meshField(
      spaced(0, 4, 4),
      [0, 1, 2],
      () => 5,
      (x, y) => (y < heights[Math.floor(x)] ? 'silicon' : 'oxide'),
    );
    const curve = across(field, { material: 'silicon' });
    expect(positions(curve)).toEqual([0, 1, 1, 2, NaN, 3, 4]);
    expectClose(inMicrons(curve), [5, 5, 10, 10, NaN, 5, 5]);
    expect(total(curve).value / CM_PER_UM ** 2).toBeCloseTo(20, 12);
  });

  it('sums a quantity on cells', () => {
    const triangles = withCellValues(meshField([0, 1], [0, 1], plane), [2, 8]);
    expectClose(inMicrons(across(triangles)), [8, 2]);
    const rectangles = withCellValues(gridField([0, 1, 2], [0, 1, 3], plane), [1, 2, 3, 4]);
    expectClose(inMicrons(across(rectangles)), [7, 7, 10, 10]);
  });

  it('is missing on the lines that cross a missing value, and says so', () => {
    const field = gridField([0, 1, 2], [0, 1, 2], (x, y) => (x === 2 && y === 2 ? NaN : 1));
    const { result, warnings } = withWarnings((warn) => across(field, {}, warn));
    expectClose(inMicrons(result), [2, 2, NaN, NaN]);
    expect(warnings).toEqual([expect.stringContaining('missing in some cells')]);
    expectClose(inMicrons(across(field, { to: 1 })), [1, 1, 1]);
  });

  it('warns of a limit outside the device, and refuses when nothing is left', () => {
    const { warnings } = withWarnings((warn) => across(oxideOnSilicon(), { to: 5 }, warn));
    expect(warnings).toEqual([expect.stringContaining('outside the device')]);
    expect(() => across(oxideOnSilicon(), { from: 0, material: 'oxide' })).toThrow('no oxide');
    expect(() => across(gridField([0, 1], [0, 1], () => NaN))).toThrow('on every line');
  });

  it('gives the dose under each x of a transistor, as cuts there do', () => {
    const field = readStructure(example('nmos.str'));
    const settings = { quantity: 'AS_CHEM', material: 'silicon' };
    const doses = integrateAcrossNode.run(
      { field: { value: field } },
      { ...settings, over: 'y' },
      { warn: noWarning },
    );
    expect(pickQuantity(doses).unit).toBe('cm^-2');
    for (const x of [-0.77, 0.05, 0.4, 0.9]) {
      const cut = cutField(field, { x });
      const dose = integrateCurve(cut, pickQuantity(cut, 'AS_CHEM'), settings, noWarning);
      const [{ value }] = probeCurve(doses, pickQuantity(doses), x, {});
      expect(value / dose.value).toBeCloseTo(1, 5);
    }
  });

  it('says what was integrated', () => {
    const { value } = run(integrateAcrossNode, { over: 'x', to: 1 }, oxideOnSilicon());
    expect(value).toMatchObject({
      x: { name: 'y', label: 'Depth' },
      along: 'the integral over x to 1 µm',
      quantities: [{ label: 'f, integrated', unit: 'cm' }],
    });
  });
});
