import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { toIndices } from '../../../src/data/columns';
import { cutField, cutInterface, interfacePaths } from '../../../src/math/cut';
import { column, positions, rowMaterials } from '../../nodes/run';
import {
  oxideOnSilicon,
  point,
  readStructure,
  withCellValues,
  withRepeatedNames,
} from '../../support/devices';
import { CORPUS, example, hasCorpus } from '../../support/files';
import {
  expectClose,
  gridField,
  meshField,
  motion,
  moved,
  noWarning,
  spaced,
  withWarnings,
} from '../../support/meshes';
import { randomFrom, SCALES } from '../../support/random-meshes';

const plane = (x, y) => 1 + 2 * x - 3 * y;
const cut = (field, settings = {}) => cutInterface(field, settings, noWarning);
const placesOf = (curve) => {
  const ys = column(curve, 'path_y');
  return column(curve, 'path_x').flatMap((x, row) => (Number.isNaN(x) ? [] : point(x, ys[row])));
};

function distanceTo(paths, { x, y }) {
  const toLeg = (a, b) => {
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const part = Math.min(Math.max(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy), 0), 1);
    return Math.hypot(a.x + part * dx - x, a.y + part * dy - y);
  };
  return Math.min(...paths.flatMap((path) => path.slice(1).map((b, at) => toLeg(path[at], b))));
}

function expectAtOffset(field, settings) {
  const border = interfacePaths(field, { ...settings, offset: 0 });
  const curve = cut(field, settings);
  const errors = placesOf(curve).map((at) => distanceTo(border, at) / settings.offset - 1);
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-3);
  return curve;
}

/** Oxide over y = 0, and in a trench from x = 2 to 4 that is 2 deep. */
const trench = meshField(spaced(0, 6, 6), spaced(-1, 4, 5), plane, (x, y) =>
  y < 0 || (x > 2 && x < 4 && y < 2) ? 'oxide' : 'silicon',
);

describe('a cut on an interface', () => {
  it('reads the vertices of the chosen side', () => {
    const field = oxideOnSilicon();
    expect(positions(cut(field))).toEqual([0, 1, 2]);
    expect(column(cut(field), 'f')).toEqual([20, 21, 22]);
    expect(cut(field).along).toBe('the silicon/oxide interface, in silicon');
    expect(column(cut(field, { side: 'second' }), 'f')).toEqual([10, 11, 12]);
    expect(column(cut(field, { between: 'SiO2', against: 'Si' }), 'f')).toEqual([10, 11, 12]);
  });

  it('follows a trench down and up again', () => {
    const curve = cut(trench);
    expect(positions(curve)).toEqual(spaced(0, 10, 10));
    expect(column(curve, 'path_x')).toEqual([0, 1, 2, 2, 2, 3, 4, 4, 4, 5, 6]);
    expect(column(curve, 'path_y')).toEqual([0, 0, 0, 1, 2, 2, 2, 1, 0, 0, 0]);
    expect(column(curve, 'f')).toEqual(placesOf(curve).map(({ x, y }) => plane(x, y)));
  });

  it('can run against x, and warns where x then stands still', () => {
    const shifted = moved(oxideOnSilicon(), ({ x, y }) => point(x + 5, y + x));
    expect(positions(cut(shifted, { abscissa: 'x' }))).toEqual([5, 6, 7]);
    const { warnings } = withWarnings((warn) => cutInterface(trench, { abscissa: 'x' }, warn));
    expect(warnings).toEqual([expect.stringContaining('runs vertically')]);
  });

  it('has a gap under a contact, and none where one insulator gives way to another', () => {
    const covers = ['oxide', 'nitride', 'aluminum', 'oxide'];
    const field = meshField(spaced(0, 4, 4), [-1, 0, 1], plane, (x, y) =>
      y < 0 ? covers[Math.floor(x)] : 'silicon',
    );
    for (const abscissa of ['distance', 'x']) {
      expect(positions(cut(field, { abscissa }))).toEqual([0, 1, 2, 2.5, 3, 4]);
    }
    expect(column(cut(field), 'f')).toEqual([1, 3, 5, NaN, 7, 9]);
    expect(rowMaterials(cut(field, { side: 'second' })).join()).toBe(
      'oxide,oxide,nitride,nitride,,oxide,oxide',
    );
    expect(cut(field, { between: 'oxide' }).along).toBe('the oxide/nitride interface, in oxide');
  });

  it('leaves the gate out unless it is asked for', () => {
    const layers = ['polysilicon', 'oxide', 'silicon'];
    const field = meshField([0, 1], spaced(0, 3, 3), plane, (_, y) => layers[Math.floor(y)]);
    expect(column(cut(field), 'path_y')).toEqual([2, 2]);
    expect(column(cut(field, { between: 'poly' }), 'path_y')).toEqual([1, 1]);
  });

  it('takes several regions of one material as one', () => {
    const field = withRepeatedNames(
      meshField([0, 1, 2], [-1, 0, 1], plane, (x, y) =>
        y < 0 ? `oxide ${Math.ceil(x)}` : `silicon ${Math.ceil(x)}`,
      ),
    );
    for (const settings of [{}, { between: 'silicon', against: 'oxide' }]) {
      expect(column(cut(field, settings), 'f')).toEqual([1, 3, 5]);
      expect(cut(field, settings).along).toBe('the silicon/oxide interface, in silicon');
    }
    expect(rowMaterials(cut(field, { offset: 0.5 }))).toEqual(Array(5).fill('silicon'));
  });

  it('finds the surface of a grid, and steps through a quantity on cells', () => {
    const grid = {
      ...gridField([0, 1, 2], [-1, 0, 1], plane),
      materials: { names: ['oxide', 'silicon'], of: toIndices([0, 0, 0, 1, 1, 1, 1, 1, 1]) },
    };
    expect(column(cut(grid), 'f')).toEqual([1, 3, 5]);
    expect(column(cut(grid, { offset: 0.5 }), 'f')).toEqual([-0.5, 1.5, 3.5]);
    const cells = withCellValues(grid, [1, 2, 3, 4]);
    expect(column(cut(cells), 'f')).toEqual([3, 3, 4, 4]);
    expect(column(cut(cells, { side: 'second' }), 'f')).toEqual([1, 1, 2, 2]);
  });

  it.each([
    [{ against: 'nitride' }, 'There is no "nitride"'],
    [{ against: 'silicon' }, 'Both sides of the interface include silicon'],
    [{ between: 'oxide' }, 'no insulator'],
    [{ offset: 1.5 }, 'No silicon lies 1.5 µm from the silicon/oxide interface'],
    [{ offset: -1 }, 'not a distance'],
  ])('refuses %j', (settings, cause) => {
    expect(() => cut(oxideOnSilicon(), settings)).toThrow(cause);
  });

  it('says which materials meet when the chosen ones do not', () => {
    const layers = ['oxide', 'aluminum', 'silicon'];
    const field = meshField([0, 1], spaced(0, 3, 3), plane, (_, y) => layers[Math.floor(y)]);
    expect(() => cut(field)).toThrow('These meet: oxide and aluminum; aluminum and silicon.');
    expect(() => cut(gridField([0, 1], [0, 1], plane))).toThrow('no materials');
  });
});

describe('a cut beside an interface', () => {
  it.each(SCALES)('is exact for a plane on either side, however turned, at scale %d', (scale) => {
    const flat = meshField(spaced(0, 2, 7), [-1, -0.3, 0, 0.2, 1], plane, (_, y) =>
      y < 0 ? 'oxide' : 'silicon',
    );
    for (let angle = 0; angle < 7; angle++) {
      const field = moved(flat, motion({ angle, scale, shift: angle % 3 }));
      const along = (at) => (Math.cos(angle) > 0 ? at / scale : 2 - at / scale);
      for (const y of [0, 0.1, 0.2, 1, -0.3, -0.5]) {
        const curve = cut(field, { offset: Math.abs(y) * scale, side: y < 0 ? 'second' : 'first' });
        const xs = positions(curve).map(along);
        expectClose([Math.min(...xs), Math.max(...xs)], [0, 2]);
        expectClose(
          column(curve, 'f'),
          xs.map((x) => plane(x, y)),
        );
      }
    }
  });

  it('rounds outer corners and stops short in inner ones', () => {
    const inSilicon = expectAtOffset(trench, { offset: 0.5 });
    expect(inSilicon.along).toBe('the silicon 0.5 µm from the oxide');
    expect(positions(inSilicon).at(-1)).toBeCloseTo(10 - 4 * 0.5 + Math.PI * 0.5, 2);
    expectClose(
      column(inSilicon, 'f'),
      placesOf(inSilicon).map(({ x, y }) => plane(x, y)),
    );
  });

  it('bridges a trench that is too narrow to enter', () => {
    const field = meshField([0, 2, 2.4, 5], [-1, 0, 2, 3], plane, (x, y) =>
      y < 0 || (x > 2 && x < 2.4 && y < 2) ? 'oxide' : 'silicon',
    );
    const curve = expectAtOffset(field, { offset: 0.5, side: 'second' });
    expect(Math.max(...column(curve, 'path_y'))).toBeCloseTo(-Math.sqrt(0.5 ** 2 - 0.2 ** 2), 3);
  });

  it('goes once round a buried island', () => {
    const field = meshField(spaced(0, 6, 3), spaced(0, 6, 3), plane, (x, y) =>
      x === 3 && y === 3 ? 'oxide' : 'silicon',
    );
    expect(positions(cut(field))).toEqual([0, 2, 4, 6, 8]);
    expect(positions(expectAtOffset(field, { offset: 1 })).at(-1)).toBeCloseTo(8 + 2 * Math.PI, 1);
    const within = expectAtOffset(field, { offset: 0.25, side: 'second' });
    expect(positions(within).at(-1)).toBeCloseTo(6, 9);
  });

  it('keeps its distance from a rough surface, without a gap', () => {
    for (let seed = 1; seed <= 6; seed++) {
      const random = randomFrom(seed);
      const roughness = 10 ** -(1 + (seed % 6));
      const heights = spaced(0, 1, 40).map(() => roughness * random());
      const flat = meshField(spaced(0, 2, 40), [-2, 0, 2], plane, (_, y) =>
        y < 0 ? 'oxide' : 'silicon',
      );
      const field = moved(flat, ({ x, y }) => point(x, y + heights[Math.round(x * 20)]));
      for (const offset of [0.001, 0.03, 0.7]) {
        expect(column(expectAtOffset(field, { offset }), 'f').filter(Number.isNaN)).toEqual([]);
      }
    }
  });

  it('has no gap at the slight bends of a device that is wide against the offset', () => {
    const flat = meshField(spaced(0, 100, 20), [-2, 0, 2], plane, (_, y) =>
      y < 0 ? 'oxide' : 'silicon',
    );
    const bowed = moved(flat, ({ x, y }) => point(x, y + 2e-4 * x * x));
    for (const offset of [1e-6, 1e-5, 1e-4, 1e-3]) {
      expect(column(expectAtOffset(bowed, { offset }), 'f').filter(Number.isNaN)).toEqual([]);
    }
  });

  it('measures the offset in the unit of x', () => {
    const field = moved(trench, ({ x, y }) => point(x, 1000 * y));
    const curve = cut({ ...field, y: { ...field.y, unit: 'nm' } }, { offset: 0.5 });
    expect(placesOf(curve)[0].y).toBeCloseTo(500, 9);
    expect(positions(curve).at(-1)).toBeCloseTo(positions(cut(trench, { offset: 0.5 })).at(-1), 9);
  });
});

describe('on simulated devices', () => {
  it('the channel has the values that vertical cuts find at the top of the silicon', () => {
    const field = readStructure(example('nmos.str'));
    const curve = cut(field, { abscissa: 'x' });
    expect(curve.points).toBeGreaterThan(20);
    const surface = positions(curve).map((x) => {
      const vertical = cutField(field, { x });
      return column(vertical, 'NET_DOPING')[rowMaterials(vertical).indexOf('silicon')];
    });
    expect(column(curve, 'NET_DOPING')).toEqual(surface);
  });

  it.skipIf(!hasCorpus)('the line keeps its distance from every oxide in the corpus', () => {
    const folder = join(CORPUS, 'suprem4');
    const fields = readdirSync(folder)
      .filter((name) => name.endsWith('.str'))
      .map((name) => readStructure(join(folder, name)))
      .filter(({ kind }) => kind === 'field');
    expect(fields.length).toBeGreaterThan(2);
    for (const field of fields) {
      for (const offset of [0.001, 0.02, 0.3]) expectAtOffset(field, { offset });
    }
  });
});
