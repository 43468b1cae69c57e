import { describe, expect, it } from 'vitest';
import { matchQuantity, pickQuantity } from '../../../src/data/names';
import { electricField } from '../../../src/formats/device/electric-field';
import { hasCorpus } from '../../support/files';
import { read } from '../support';
import { corpusReader, fromDisk } from '../through-reader';

const LINES = [
  [0, 1, 3],
  [0, 2, 3],
  [1, 2, 6],
];
const SLOPES = [2, -3, 5];

/** A zone whose potential is linear. Sheared, it becomes triangles or tetrahedra. */
function zone(dimension, shear, unit = ' [nm]', name = 'Potential') {
  const axes = ['x', 'y', 'z'].slice(0, dimension);
  const rows = Array.from({ length: 3 ** dimension }, (_, point) => {
    const place = axes.map((_axis, at) => LINES[at][Math.floor(point / 3 ** at) % 3]);
    place[0] += shear * place[1];
    return [...place, place.reduce((sum, each, at) => sum + each * SLOPES[at], 0)].join(' ');
  });
  return `VARIABLES = ${axes.map((axis) => `"${axis}${unit}"`).join(' ')} "${name}"
ZONE I=3 J=3 ${dimension === 3 ? 'K=3' : ''} F=POINT\n${rows.join('\n')}\n`;
}

const expectAll = (data, name, expected) => {
  const { values, unit } = pickQuantity(data, name);
  expect(unit).toBe('V/cm');
  expect(values.length).toBeGreaterThan(0);
  for (const value of values) expect(value / expected).toBeCloseTo(1, 12);
};

describe('the field of a file that has only a potential', () => {
  it.each([
    ['grid', 2, 0],
    ['mesh', 2, 0.5],
    ['lattice', 3, 0],
    ['tetrahedra', 3, 0.5],
  ])('is minus its gradient on a %s', (kind, dimension, shear) => {
    const { dataset } = read(zone(dimension, shear));
    const slopes = SLOPES.slice(0, dimension);
    expect(dataset.cells.kind).toBe(kind);
    slopes.forEach((slope, axis) => expectAll(dataset, `E${'XYZ'[axis]}`, -slope * 1e7));
    expectAll(dataset, 'EMAG', Math.hypot(...slopes) * 1e7);
  });

  it('waits for a length unit, and then follows it', () => {
    expect(matchQuantity(read(zone(2, 0, '')).dataset.quantities, 'EX')).toBeUndefined();
    expectAll(read(zone(2, 0, ''), { lengthUnit: 'um' }).dataset, 'EX', -2e4);
  });

  it('is exact for a parabola on uneven steps, and follows the user over a convention', () => {
    const text = `VARIABLES = "x", "Potential"
ZONE T="r" NODES=4, ELEMENTS=3, DATAPACKING=BLOCK, ZONETYPE=FELINESEG
0 1 3 4\n0 1 9 16\n1 2 2 3 3 4\n`;
    const inner = (options) => pickQuantity(read(text, options).dataset, 'EX').values.slice(1, 3);
    expect([...inner()]).toEqual([-2, -6]);
    expect([...inner({ lengthUnit: 'm' })]).toEqual([-0.02, -0.06]);
  });

  it('is left out of a slice, which lacks one direction', () => {
    const text = `VARIABLES = "x [nm]" "y [nm]" "z [nm]" "Potential"
ZONE I=2 J=2 F=POINT\n0 0 0 0\n0 1 0 1\n0 0 1 2\n0 1 1 3\n`;
    expect(read(text).dataset.quantities.map(({ name }) => name)).toEqual(['Potential']);
  });

  it.skipIf(!hasCorpus).each(['tdr/dgs.tdr', 'tdr/Gateramp__0001_des.tdr', 'dfise/diode_des.dat'])(
    'agrees with the one that Sentaurus stored in %s',
    async (file) => {
      const { value: device } = await fromDisk(corpusReader(file));
      const corners = device.cells.triangles ?? device.cells.corners;
      const derived = electricField(device, pickQuantity(device, 'POTENTIAL').values).slice(0, -1);
      // The stored field is on vertices, so compare by the least-squares factor between the two.
      let [product, square] = [0, 0];
      for (const { name, values } of derived) {
        const stored = pickQuantity(device, name).values;
        corners.forEach((vertex, at) => {
          if (Number.isNaN(stored[vertex])) return;
          product += stored[vertex] * values[Math.floor(at / (derived.length + 1))];
          square += stored[vertex] ** 2;
        });
      }
      expect(Math.abs(product / square - 1)).toBeLessThan(0.1);
    },
  );
});
