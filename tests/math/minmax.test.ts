import { describe, expect, it } from 'vitest';
import { curveExtremes, fieldExtremes } from '../../src/math/minmax';
import { minmax } from '../../src/nodes/measure/minmax';
import { pipeline } from '../nodes/evaluate';
import {
  curveOf,
  expectClose,
  gridField,
  meshField,
  motion,
  moved,
  noWarning,
  quantity,
  spaced,
  withWarnings,
} from '../support/meshes';

const flat = ({ min, max }) => [min.value, ...min.place, max.value, ...max.place];
const ofField = (field, options = {}, warn = noWarning) =>
  fieldExtremes(field, field.quantities[0], options, warn);
const ofCurve = (curve, options = {}, warn = noWarning) =>
  curveExtremes(curve, curve.quantities[0], options, warn);
const lines = spaced(0, 1, 4);

describe('extremes of a field', () => {
  it.each([1e-9, 1, 1e9])(
    'lie at the corners of a region that cuts cells, at scale %s',
    (scale) => {
      const field = moved(
        meshField(lines, lines, (x, y) => 2 * x - 3 * y),
        motion({ scale }),
      );
      const region = { x0: 0.1 * scale, x1: 0.6 * scale, y0: 0.9 * scale, y1: 0.3 * scale };
      const { min, max } = ofField(field, { region });
      expectClose([min.value, max.value], [-2.5, 0.3]);
      expectClose(
        [...min.place, ...max.place].map((at) => at / scale),
        [0.1, 0.9, 0.6, 0.3],
      );
    },
  );

  it('are exact inside one bilinear rectangle', () => {
    const region = { x0: 0.2, x1: 0.7, y0: 0.1, y1: 0.4 };
    const found = ofField(
      gridField([0, 1], [1, 0], (x, y) => x * y),
      { region },
    );
    expectClose(flat(found), [0.02, 0.2, 0.1, 0.28, 0.7, 0.4]);
  });

  it('take nothing from beyond an interface that bounds the region', () => {
    const field = meshField(
      lines,
      [0, Math.fround(0.1), 1],
      (x, _, material) => (material === 'oxide' ? 100 : x),
      (_, y) => (y < 0.1 ? 'oxide' : 'silicon'),
    );
    expect(ofField(field, { region: { y0: 0.1 } }).max.value).toBe(1);
    expect(ofField(field, { material: 'si' }).max.value).toBe(1);
    expect(ofField(field, { material: 'si, oxide' }).max.value).toBe(100);
    expect(() => ofField(field, { material: 'si, oxid' })).toThrow('no "oxid"');
  });

  it('can be sought along a region of no width', () => {
    const field = meshField(lines, lines, (x, y) => x + y);
    expectClose(flat(ofField(field, { region: { x0: 0.3, x1: 0.3 } })), [0.3, 0.3, 0, 1.3, 0.3, 1]);
  });

  it('of a quantity on cells lie at their centres', () => {
    const field = {
      ...gridField([0, 1, 3], [0, 1], () => 0),
      quantities: [quantity('c', [7, 5], { onCells: true })],
    };
    expect(flat(ofField(field))).toEqual([5, 2, 0.5, 7, 0.5, 0.5]);
  });
});

describe('extremes of a curve', () => {
  it('are interpolated at the limits, in either sweep direction', () => {
    const limits = { from: 0.5, to: 1.25 };
    expect(flat(ofCurve(curveOf([0, 1, 2], [0, 4, 0]), limits))).toEqual([2, 0.5, 4, 1]);
    expect(flat(ofCurve(curveOf([2, 1, 0], [0, 4, 0]), limits))).toEqual([2, 0.5, 4, 1]);
  });

  it('keep to the near side of an interface at a limit', () => {
    const curve = curveOf([0, 1, 1, 2], [8, 9, 1, 2], ['oxide', 'oxide', 'silicon', 'silicon']);
    expect(flat(ofCurve(curve, { from: 1 }))).toEqual([1, 1, 2, 2]);
    expect(flat(ofCurve(curve, { to: 1 }))).toEqual([8, 0, 9, 1]);
  });

  it('warn of missing values', () => {
    const { result, warnings } = withWarnings((warn) =>
      ofCurve(curveOf([0, 1, 2], [1, NaN, 3]), {}, warn),
    );
    expect(flat(result)).toEqual([1, 0, 3, 2]);
    expect(warnings).toEqual([expect.stringContaining('in 1 row')]);
  });
});

describe('the node', () => {
  it('gives the minimum, then the maximum, each with its place', async () => {
    const { values, tags } = await pipeline('line.csv', [minmax, { quantity: 'I' }]);
    expect(tags.map(({ extreme }) => extreme)).toEqual(['min', 'max']);
    expect(values).toMatchObject([
      {
        name: 'Minimum of I',
        unit: 'A',
        values: [-4],
        at: [{ name: 'depth', value: 2, unit: 'um' }],
      },
      { name: 'Maximum of I', values: [0], at: [{ value: 0 }] },
    ]);
  });

  it('says so when the region holds no data', async () => {
    const { values } = await pipeline('nmos.str', [minmax, { which: 'max', x0: 50, x1: 60 }]);
    expect(values).toMatchObject([
      { values: [], absent: expect.stringContaining('The device spans') },
    ]);
  });

  it('refuses limits meant for the other kind of data', async () => {
    expect((await pipeline('nmos.str', [minmax, { from: 0 }])).error).toMatch('A field has no');
  });
});
