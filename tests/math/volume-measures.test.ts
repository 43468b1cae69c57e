import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { integrateVolume, volumeExtremes } from '../../src/math/volume-measures';
import { expectClose, noWarning, quantity, withWarnings } from '../support/meshes';
import { anyCube, latticeVolume, oxideOnSilicon, tetVolume } from '../support/volumes';

const linear = (x, y, z) => 1 + 2 * x - 3 * y + 5 * z;
const HALVES = [0, 1, 2].map(() => [0, 0.5, 1]);
const KINDS = [latticeVolume, tetVolume];

/** In µm³. */
const integral = (volume, material = '', warn = noWarning) =>
  integrateVolume(volume, volume.quantities[0], { material }, warn).value * 1e12;
const extremes = (volume, material = '', warn = noWarning) =>
  volumeExtremes(volume, volume.quantities[0], { material }, warn);

describe('a whole volume', () => {
  it('has the exact integral and extremes of a linear field, on any mesh at any scale', () => {
    const slope = fc.integer({ min: -9, max: 9 }).filter(Boolean);
    fc.assert(
      fc.property(anyCube, fc.tuple(slope, slope, slope), ({ scale, build }, slopes) => {
        const f = (x, y, z) => 1 + slopes[0] * x + slopes[1] * y + slopes[2] * z;
        const volume = build(f);
        expectClose([integral(volume) / scale ** 3], [f(0.5, 0.5, 0.5)]);
        const corner = (sign) => slopes.map((each) => Number(sign * each > 0));
        const found = (sign) => ({
          value: f(...corner(sign)),
          place: corner(sign).map((at) => at * scale),
        });
        expect(extremes(volume)).toEqual({ min: found(-1), max: found(1) });
      }),
      { seed: 5, numRuns: 150 },
    );
  });

  it('integrates a trilinear field exactly, and a concentration to a count', () => {
    const volume = latticeVolume(
      [
        [0, 0.3, 2],
        [0, 1, 3],
        [0, 4],
      ],
      (x, y, z) => 1e12 * x * y * z,
    );
    const { value, unit } = integrateVolume(
      volume,
      { ...volume.quantities[0], unit: 'cm^-3' },
      {},
      noWarning,
    );
    expectClose([value], [2 * 4.5 * 8]);
    expect(unit).toBe('1');
  });

  it.each(KINDS)('is the sum of its materials', (make) => {
    const volume = make(HALVES, linear, { materialAt: oxideOnSilicon });
    expectClose(
      ['oxide', 'Si', 'oxide, Si'].map((material) => integral(volume, material)),
      [linear(0.5, 0.5, 0.25) / 2, linear(0.5, 0.5, 0.75) / 2, linear(0.5, 0.5, 0.5)],
    );
    expect(extremes(volume, 'oxide').max).toEqual({ value: 5.5, place: [1, 0, 0.5] });
    expect(extremes(volume, 'Si').min).toEqual({ value: 0.5, place: [0, 1, 0.5] });
    expect(() => integral(volume, 'nitride')).toThrow(/materials are: oxide, silicon/);
  });

  it('weighs the values of cells by their sizes, and places them at their centres', () => {
    const lines = [
      [0, 1, 4],
      [0, 2],
      [0, 1],
    ];
    const onCells = (volume, values) => ({
      ...volume,
      quantities: [quantity('f', values, { onCells: true })],
    });
    const boxes = onCells(latticeVolume(lines, linear), [5, 7]);
    const tetrahedra = onCells(
      tetVolume(lines, linear),
      [5, 7].flatMap((value) => Array(6).fill(value)),
    );
    expectClose([integral(boxes), integral(tetrahedra)], [52, 52]);
    expect(extremes(boxes).max).toEqual({ value: 7, place: [2.5, 1, 0.5] });
    expect(extremes(tetrahedra).min).toEqual({ value: 5, place: [0.75, 1, 0.25] });
  });

  it.each(KINDS)(
    'leaves out missing values with a warning, and never takes them for zero',
    (make) => {
      const volume = make(HALVES, (_x, _y, z) => (z === 1 ? NaN : 3));
      const sum = withWarnings((warn) => integral(volume, '', warn));
      expectClose([sum.result], [1.5]);
      expect(sum.warnings).toEqual([expect.stringMatching(/leaves out (4|24) cells/)]);
      const least = withWarnings((warn) => extremes(volume, '', warn).min.value);
      expect(least).toEqual({ result: 3, warnings: [expect.stringMatching(/missing/)] });

      const empty = make(HALVES, () => NaN);
      expect(() => integral(empty)).toThrow(/missing value in every cell/);
      expect(extremes(empty).min).toBeUndefined();
    },
  );
});
