import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toIndices } from '../../src/data/columns';
import { materialsPresent } from '../../src/data/materials';
import { integrateField } from '../../src/math/integrate';
import { cutVolume } from '../../src/math/plane';
import { expectClose, noWarning, quantity, spaced, withWarnings } from '../support/meshes';
import { anyCube, latticeVolume, oxideOnSilicon, tetVolume, volumeOf } from '../support/volumes';

const linear = (x, y, z) => 1 + 2 * x - 3 * y + 5 * z;
const HALVES = [0, 1, 2].map(() => [0, 0.5, 1]);
const square = (axis, at) => ({
  point: [at, at, at],
  normal: [0, 1, 2].map((each) => Number(each === axis)),
});
const dot = (a, b) => a.reduce((sum, part, k) => sum + part * b[k], 0);
const valuesOf = (field, name = 'f') => [...field.quantities.find((q) => q.name === name).values];

/** In µm², with the cut's own quantity or another. */
const integral = (field, options = {}, of = field.quantities[0]) =>
  integrateField(field, of, options, noWarning).value * 1e8;
const area = (field, options = {}) =>
  integral(
    field,
    options,
    quantity(
      'one',
      field.x.values.map(() => 1),
    ),
  );

/** Carries the 3D coordinates along as quantities, to see where each vertex of a cut came from. */
const withPlaces = (volume) => ({
  ...volume,
  quantities: [...volume.quantities, volume.x, volume.y, volume.z],
});
const placesOf = (field) => {
  const [xs, ys, zs] = ['x', 'y', 'z'].map((name) => valuesOf(field, name));
  return xs.map((x, at) => [x, ys[at], zs[at]]);
};

/** The area of n·p = level in the unit cube, by inclusion and exclusion of its corners. */
function sectionArea(normal, level) {
  const parts = normal.filter(Boolean);
  let sum = 0;
  for (let corner = 0; corner < 2 ** parts.length; corner++) {
    const far = parts.filter((_, k) => (corner >> k) & 1);
    const height = level - far.reduce((total, part) => total + part, 0);
    sum += (-1) ** far.length * Math.max(height, 0) ** (parts.length - 1);
  }
  const product = parts.reduce((total, part) => total * part);
  return (Math.hypot(...parts) * sum) / (product * (parts.length - 1));
}

describe('a plane square to an axis', () => {
  it('is exact for a linear field, between mesh planes, on them and on the boundary', () => {
    const where = fc.tuple(fc.nat(2), fc.nat(4), fc.option(fc.integer({ min: 1, max: 996 })));
    fc.assert(
      fc.property(anyCube, where, ({ lines, scale, build }, [axis, line, between]) => {
        const at = between ? between / 997 : lines[axis][line % lines[axis].length];
        const field = cutVolume(build(linear), square(axis, at * scale), noWarning);
        const expected = (across, down) =>
          linear(
            ...[
              [at, down, across],
              [across, at, down],
              [across, down, at],
            ][axis],
          );
        expectClose(
          valuesOf(field),
          [...field.x.values].map((x, k) => expected(x / scale, field.y.values[k] / scale)),
        );
        expectClose(
          [area(field) / scale ** 2, integral(field) / scale ** 2],
          [1, expected(0.5, 0.5)],
        );
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  it('makes a grid of a lattice, exact for a trilinear field', () => {
    const lattice = latticeVolume(
      [
        [0, 1, 3],
        [0, 2],
        [1, 2, 4, 5],
      ],
      (x, y, z) => x * y * z,
    );
    const field = cutVolume(lattice, square(0, 2.5), noWarning);
    expect(field.cells).toEqual({ kind: 'grid', columns: 4, rows: 2 });
    expect(valuesOf(field)).toEqual([0, 0, 0, 0, 5, 10, 20, 25]);
  });

  it.each([
    [0, 'z', 'y', true],
    [1, 'x', 'z', false],
    [2, 'x', 'y', true],
  ])('with axis %i fixed has %s across and %s down', (axis, x, y, yDown) => {
    const field = cutVolume(
      { ...tetVolume(HALVES, linear), yDown: true },
      square(axis, 0.2),
      noWarning,
    );
    expect([field.x.name, field.y.name, field.yDown]).toEqual([x, y, yDown]);
  });

  it.each([latticeVolume, tetVolume])('finds a face stored in single precision', (make) => {
    const volume = make(
      [
        [0, 1],
        [0, 1],
        [0, Math.fround(0.7)],
      ],
      linear,
    );
    expectClose([area(cutVolume(volume, square(2, 0.7), noWarning))], [1]);
  });
});

describe('an oblique plane', () => {
  it('is exact for a linear field, keeps distances, and has the area of the closed form', () => {
    const part = fc.integer({ min: -3, max: 3 });
    const normals = fc.tuple(part, part, part).filter((n) => n.filter(Boolean).length > 1);
    const picks = fc.tuple(fc.nat(4), fc.nat(4), fc.nat(4));
    fc.assert(
      fc.property(anyCube, normals, picks, fc.boolean(), (cube, normal, pick, onVertex) => {
        const { lines, scale, build } = cube;
        const point = pick.map((at, k) =>
          onVertex ? lines[k][at % lines[k].length] : (at + 1) / 7,
        );
        const expected = sectionArea(normal, dot(normal, point));
        const plane = { point: point.map((at) => at * scale), normal };
        const cut = () => cutVolume(withPlaces(build(linear)), plane, noWarning);
        if (expected < 1e-9) {
          expect(cut).toThrow(/only touches an edge or a corner/);
          return;
        }

        const field = cut();
        const places = placesOf(field).map((place) => place.map((at) => at / scale));
        expectClose(
          valuesOf(field),
          places.map((place) => linear(...place)),
        );
        expectClose(
          places.map((place) => dot(normal, place)),
          places.map(() => dot(normal, point)),
        );
        const [us, vs] = [field.x.values, field.y.values];
        expectClose(
          places.map((_, k) => Math.hypot(us[k] - us[0], vs[k] - vs[0]) / scale),
          places.map((place) => Math.hypot(...place.map((at, k) => at - places[0][k]))),
        );
        expectClose([area(field) / scale ** 2], [expected]);
      }),
      { seed: 4, numRuns: 400 },
    );
  });

  it('counts the faces of a turned mesh once, inside it and on its boundary', () => {
    const [a, b, c] = [
      [2, 3, 6],
      [3, -6, 2],
      [6, 2, -3],
    ].map((row) => row.map((part) => part / 7));
    const move = ([x, y, z]) => a.map((_, k) => 10 + x * a[k] + y * b[k] + z * c[k]);
    const volume = tetVolume(HALVES, linear, { move });
    for (const normal of [c, c.map((part) => -5 * part)]) {
      for (const z of [0, 0.5, 1]) {
        const field = cutVolume(volume, { point: move([0.3, 0.1, z]), normal }, noWarning);
        expectClose([area(field), integral(field)], [1, linear(...move([0.5, 0.5, z]))]);
      }
    }
  });

  it('warns where a coarse lattice is curved inside its cells, and not on a fine one', () => {
    const plane = { point: [0.4, 0.5, 0.55], normal: [1, 1, 1] };
    const warningsAt = (steps) => {
      const lines = HALVES.map(() => spaced(0, 1, steps));
      return withWarnings((warn) =>
        cutVolume(
          latticeVolume(lines, (x, y, z) => x * y * z),
          plane,
          warn,
        ),
      ).warnings;
    };
    expect(warningsAt(1)).toEqual([expect.stringMatching(/coarse for an oblique plane/)]);
    expect(warningsAt(16)).toEqual([]);
  });

  it('refuses a zero normal, and axes in different units', () => {
    const volume = tetVolume(HALVES, linear);
    const mixed = { ...volume, z: { ...volume.z, unit: 'nm' } };
    const cut = (data, normal) => () =>
      cutVolume(data, { point: [0.5, 0.5, 0.5], normal }, noWarning);
    expect(cut(volume, [0, 0, 0])).toThrow(/normal of the plane is zero/);
    expect(cut(mixed, [1, 0, 1])).toThrow(/x in um, z in nm/);
  });
});

describe('a face that single precision has made rough', () => {
  const QUARTERS = HALVES.map(() => spaced(0, 1, 4));

  it.each([0, 0.5, 1])('is whole and of one material at %d, tilted or square', (z) => {
    const [a, b, c] = [
      [2, 3, 6],
      [3, -6, 2],
      [6, 2, -3],
    ].map((row) => row.map((part) => part / 7));
    const turn = (place) => a.map((_, k) => dot(place, [a[k], b[k], c[k]]));
    const roughen = ([x, y, depth], [i, j]) => [
      x,
      y,
      (depth + 0.7) * (1 + 1e-7 * Math.sin(i + 3 * j)),
    ];
    for (const [move, plane] of [
      [turn, { point: turn([0, 0, z]), normal: c }],
      [roughen, square(2, z + 0.7)],
    ]) {
      const volume = tetVolume(QUARTERS, linear, {
        materialAt: oxideOnSilicon,
        move: (place, index) => move(place, index).map(Math.fround),
      });
      const field = cutVolume(volume, plane, noWarning);
      expectClose([area(field)], [1], 1e-6);
      expect(materialsPresent(field.materials)).toEqual([z === 0 ? 'oxide' : 'silicon']);
    }
  });

  it('is not confused with a layer that is truly that thin', () => {
    const lines = [
      [0, 1],
      [0, 1],
      [0, 0.5, 0.5 + 1e-7, 1],
    ];
    const materialAt = (_x, _y, z) => (Math.abs(z - 0.5) < 0.1 ? 'oxide' : 'silicon');
    const plane = { point: [0, 0, 0.5 + 5e-8], normal: [1e-9, 0, 1] };
    const field = cutVolume(tetVolume(lines, linear, { materialAt }), plane, noWarning);
    expect(materialsPresent(field.materials)).toEqual(['oxide']);
  });
});

describe('one tetrahedron', () => {
  it('gives the right polygon for every pattern of corners below, in and above the plane', () => {
    const base = [
      [0, 0],
      [1, 0.1],
      [0.2, 1],
      [1.3, 1.7],
    ];
    for (let pattern = 0; pattern < 81; pattern++) {
      const zs = base.map((_, k) => (Math.floor(pattern / 3 ** k) % 3) - 1);
      const volume = volumeOf(
        base.map(([x, y], k) => [x, y, zs[k], linear(x, y, zs[k])]),
        { kind: 'tetrahedra', corners: toIndices([0, 1, 2, 3]) },
      );
      const [below, within, above] = [-1, 0, 1].map((z) => zs.filter((each) => each === z).length);
      const corners = within === 4 ? 0 : within + below * above;
      const cut = () => cutVolume(volume, square(2, 0), noWarning);
      if (corners < 3) {
        expect(cut).toThrow(/misses|only touches/);
        continue;
      }
      const field = cut();
      expect([field.points, field.cells.triangles.length / 3]).toEqual([corners, corners - 2]);
      expectClose(
        valuesOf(field),
        [...field.x.values].map((x, k) => linear(x, field.y.values[k], 0)),
      );
    }
  });
});

describe('materials', () => {
  const stepped = (x, y, z, material) => (material === 'oxide' ? 100 : 0) + linear(x, y, z);
  const stack = tetVolume(HALVES, stepped, { materialAt: oxideOnSilicon });

  it('keep their own areas and values across an interface, and share its points', () => {
    const field = cutVolume(stack, square(0, 0.3), noWarning);
    expectClose(
      ['oxide', 'silicon'].map((material) => integral(field, { material })),
      [(100 + linear(0.3, 0.5, 0.25)) / 2, linear(0.3, 0.5, 0.75) / 2],
    );
    const onInterface = field.x.values.filter((z) => z === 0.5).length;
    expect(field.x.values.length - field.points).toBe(onInterface / 2);
  });

  it.each([
    ['oxide', 'silicon', 'silicon'],
    ['silicon', 'oxide', 'silicon'],
    ['silicon', 'polysilicon', 'silicon'],
    ['nitride', 'oxide', 'oxide'],
  ])('between %s and %s, the plane reads %s, even where the faces differ', (low, high, read) => {
    const materialAt = (_x, _y, z) => (z < 0.5 ? low : high);
    for (const mirror of [() => 0, (_i, _j, k) => k]) {
      const field = cutVolume(
        tetVolume(HALVES, linear, { materialAt, mirror }),
        square(2, 0.5),
        noWarning,
      );
      expect(materialsPresent(field.materials)).toEqual([read]);
      expectClose([area(field)], [1]);
    }
  });

  it('leave a hole open, and show what covers a recess', () => {
    const materialAt = (x, y, z) =>
      x > 0.5 && y > 0.5
        ? undefined
        : x < 0.5 && y < 0.5 && z > 0.5
          ? undefined
          : oxideOnSilicon(x, y, z);
    const field = cutVolume(tetVolume(HALVES, linear, { materialAt }), square(2, 0.5), noWarning);
    expectClose(
      ['', 'oxide', 'silicon'].map((material) => area(field, { material })),
      [0.75, 0.25, 0.5],
    );
  });

  it('warn where meshes that were made apart cover each other in part', () => {
    const places = [
      [0, 0, 0],
      [2, 0, 0],
      [0, 2, 0],
      [0, 0, -1],
      [0, 0, 0],
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ];
    const volume = volumeOf(
      places.map((place) => [...place, 1]),
      { kind: 'tetrahedra', corners: toIndices([...places.keys()]) },
    );
    const { warnings } = withWarnings((warn) => cutVolume(volume, square(2, 0), warn));
    expect(warnings).toEqual([expect.stringMatching(/do not match.*Move the plane/)]);
  });

  it('on a lattice give the values of cells from the semiconductor side', () => {
    const lines = [
      [0, 1],
      [0, 1],
      [0, 0.5, 1],
    ];
    const volume = latticeVolume(lines, linear, {
      materialAt: (_x, _y, z) => (z > 0.5 ? 'oxide' : 'silicon'),
    });
    const quantities = [quantity('f', [11.7, 3.9], { onCells: true })];
    expect(valuesOf(cutVolume({ ...volume, quantities }, square(2, 0.5), noWarning))).toEqual([
      11.7,
    ]);
  });

  it('on a lattice follow its boxes', () => {
    const volume = latticeVolume(HALVES, linear, { materialAt: oxideOnSilicon });
    const present = (z) => materialsPresent(cutVolume(volume, square(2, z), noWarning).materials);
    expect([0.4, 0.5, 0.6].map(present)).toEqual([['oxide'], ['silicon'], ['silicon']]);
    expectClose([area(cutVolume(volume, square(0, 0.2), noWarning), { material: 'oxide' })], [0.5]);
  });
});

describe('quantities', () => {
  const lines = [
    [0, 0.25, 1],
    [0, 0.5, 0.75, 1],
    [0, 0.125, 0.25, 0.5, 1],
  ];
  const boxOf = (place) =>
    place.map((at, k) =>
      Math.min(
        lines[k].findLastIndex((line) => line <= at),
        lines[k].length - 2,
      ),
    );

  it.each([
    ['lattice', latticeVolume, 1],
    ['mesh', tetVolume, 6],
  ])('on the cells of a %s stay on cells, from the far side of a shared face', (_, make, each) => {
    const numbers = Array.from({ length: 24 * each }, (__, cell) => Math.floor(cell / each));
    const volume = withPlaces({
      ...make(lines, linear),
      quantities: [quantity('f', numbers, { onCells: true })],
    });
    const planes = [0, 1, 2].flatMap((axis) =>
      [0, 0.25, 0.5, 0.6, 1].map((at) => square(axis, at)),
    );
    for (const plane of [...planes, { point: [0.41, 0.43, 0.47], normal: [1, 2, 3] }]) {
      const field = cutVolume(volume, plane, noWarning);
      const [{ cells }, places] = [field, placesOf(field)];
      const expected = valuesOf(field).map((__, cell) => {
        const first = cell + Math.floor(cell / (cells.columns - 1));
        const corners = cells.triangles
          ? [...cells.triangles.subarray(3 * cell, 3 * cell + 3)]
          : [first, first + cells.columns + 1];
        const centre = [0, 1, 2].map(
          (k) => corners.reduce((sum, at) => sum + places[at][k], 0) / corners.length,
        );
        return dot(boxOf(centre), [1, 2, 6]);
      });
      expect(field.quantities[0].onCells).toBe(true);
      expect(valuesOf(field)).toEqual(expected);
      expect(expected.length).toBe(
        cells.triangles ? cells.triangles.length / 3 : (cells.columns - 1) * (cells.rows - 1),
      );
    }
  });

  it.each([latticeVolume, tetVolume])(
    'that are complex take their size from their parts',
    (make) => {
      const volume = make(
        [
          [0, 1],
          [0, 1],
          [0, 1],
        ],
        (_x, _y, z) => 8 * z - 4,
      );
      const real = [...volume.quantities[0].values];
      const quantities = [
        quantity(
          'f',
          real.map(() => 5),
          { parts: { real: 're', imaginary: 'im' } },
        ),
        quantity('re', real),
        quantity(
          'im',
          real.map(() => 3),
        ),
      ];
      const field = cutVolume({ ...volume, quantities }, square(2, 0.5), noWarning);
      expect(new Set(valuesOf(field))).toEqual(new Set([3]));
    },
  );

  it.each([latticeVolume, tetVolume])(
    'that are missing spoil only the edges that they end',
    (make) => {
      const volume = make(HALVES, (x, y, z) => (z === 1 ? NaN : linear(x, y, z)));
      const missing = (z) => [
        ...new Set(valuesOf(cutVolume(volume, square(2, z), noWarning)).map(Number.isNaN)),
      ];
      expect([0.5, 0.6].map(missing)).toEqual([[false], [true]]);
    },
  );
});

describe.each([latticeVolume, tetVolume])('a plane that misses', (make) => {
  it.each([square(2, -0.001), square(0, 1.001), { point: [2, 2, 2], normal: [1, 1, 1] }])(
    'says where the device is',
    (plane) => {
      expect(() => cutVolume(make(HALVES, linear), plane, noWarning)).toThrow(
        /misses the device.*spans x from 0 to 1 µm, y from 0 to 1 µm and z from 0 to 1 µm/s,
      );
    },
  );
});
