import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { contourFigure } from '../../src/plot/contour-figure';
import { layoutFigure } from '../../src/plot/layout';
import { lineFigure } from '../../src/plot/line-figure';
import { sceneToSvg } from '../../src/plot/svg';
import { CORPUS, example, fixture, hasCorpus } from '../support/files';
import { gridField, linesOf, noWarning, readStructure, squareMesh, surfaceArea } from './builders';

const map = (value, options = {}) => contourFigure({ tags: {}, value }, options, noWarning);
const levelsOf = (value, options) => map(value, options).colourScale.levels;
const isRed = (colour) => colour.slice(1, 3) > colour.slice(5, 7);

describe('a map of the example transistor', () => {
  const item = readStructure(example('nmos.str'));
  const figure = contourFigure(item, {}, noWarning);

  it('has decade levels, red for n-type and blue for p-type', () => {
    const { levels, colours } = figure.colourScale;
    expect(levels).toEqual([-1e17, -1e16, -1e15, 0, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20]);
    expect(colours.map(isRed)).toEqual([false, ...levels.map((level) => level >= 0)]);
    expect(new Set(colours).size).toBe(colours.length);
  });

  it('fills the silicon and the gate, and shows the rest as solids', () => {
    // From the deck: a 2.2 × 1 µm substrate and a 0.6 × 0.25 µm gate.
    expect(surfaceArea(figure.surface)).toBeCloseTo(2.2 + 0.15, 3);
    expect(figure.solids.map(({ material }) => material).sort()).toEqual(['aluminum', 'oxide']);
    expect(figure).toMatchObject({ title: 'nmos.str', trueAspect: true, y: { reversed: true } });
  });

  it('has a source and a drain junction, whichever quantity is shown', () => {
    expect(linesOf(figure.junctions)).toHaveLength(2);
    const arsenic = contourFigure(item, { quantity: 'AS_CHEM' }, noWarning);
    expect(arsenic.junctions).toEqual(figure.junctions);
    expect(arsenic.solids).toEqual([]);
    expect(arsenic.colourScale.levels[0]).toBe(1e11);
  });

  it('has its junctions where the simulator printed them', () => {
    const { facts } = JSON.parse(readFileSync(fixture('printed/nmos.str.expected.json'), 'utf8'));
    const zeros = facts.filter(({ kind }) => kind === 'zero');
    expect(zeros.length).toBeGreaterThan(1);
    for (const { cut, value, absTol } of zeros) {
      const [across, along, at] = 'x' in cut ? [0, 1, cut.x] : [1, 0, cut.y];
      const misses = linesOf(figure.junctions).flatMap((line) =>
        line.slice(1).flatMap((b, index) => {
          const a = line[index];
          const part = (at - a[across]) / (b[across] - a[across]);
          return part >= 0 && part <= 1
            ? Math.abs(a[along] + part * (b[along] - a[along]) - value)
            : [];
        }),
      );
      expect(Math.min(...misses)).toBeLessThan(absTol);
    }
  });

  it('leaves out the lines that are turned off, and survives a trip between threads', () => {
    const bare = contourFigure(item, { outlines: false, junctions: false }, noWarning);
    expect([bare.outlines.length, bare.junctions.length, bare.mesh.length]).toEqual([0, 0, 0]);
    expect(structuredClone(figure)).toEqual(figure);
  });
});

describe('levels', () => {
  const ramp = squareMesh(2, (x) => x);

  it('are round and inside the data', () => {
    expect(levelsOf(ramp)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]);
    expect(levelsOf(ramp, { levels: 5 })).toEqual([0.2, 0.4, 0.6, 0.8]);
  });

  it('start and end on typed limits', () => {
    expect(levelsOf(ramp, { min: 0, max: 3, levels: 4 })).toEqual([0, 1, 2, 3]);
    const positive = squareMesh(2, (x) => x + 0.01);
    expect(levelsOf(positive, { scale: 'log', min: 1e-3, max: 10, levels: 3 })).toEqual([
      1e-3, 0.1, 10,
    ]);
    expect(levelsOf(ramp, { min: 0.39, levels: 4 })).toEqual([0.39, 0.6, 0.8]);
  });

  it('avoid a plateau, where they would trace noise', () => {
    const noise = (x, y) => 1 + 1e-6 * Math.sin(40 * x + 70 * y);
    const doping = (x, y) => (x < 0.5 ? 1e15 * noise(x, y) : 10 ** (10 + 10 * y));
    const levels = levelsOf(squareMesh(10, doping), { scale: 'log' });
    expect(levels).toEqual([1e11, 1e12, 1e13, 1e14, 1e16, 1e17, 1e18, 1e19]);
  });

  it('give way to one colour and the value for a constant field', () => {
    const { colourScale } = map(gridField([0, 1], [0, 1], () => 0.1, { unit: 'V' }));
    expect(colourScale).toEqual({ label: 'q = 0.1 V', levels: [], colours: [expect.any(String)] });
  });

  it('show magnitudes on a log scale, with a warning', () => {
    const warnings = [];
    const value = squareMesh(2, (x) => 100 * x - 30);
    const figure = contourFigure({ tags: {}, value }, { scale: 'log' }, (w) => warnings.push(w));
    expect([figure.colourScale.label, warnings.length]).toEqual(['|q|', 1]);
    expect(Math.min(...figure.surface.values)).toBe(0);
  });

  it.each([
    [{ levels: 2.5 }, /cannot have 2.5 levels/],
    [{ min: 2, max: 1 }, /is not below/],
    [{ min: 1, max: 1 + 1e-15, levels: 9 }, /too close/],
    [{ scale: 'log', min: -1 }, /log scale/],
    [{ yMax: -1 }, /leaves out all/],
  ])('refuse %o', (options, message) => expect(() => map(ramp, options)).toThrow(message));
});

it('refuses a field with no values', () => {
  expect(() => map(squareMesh(1, () => NaN))).toThrow(/nothing to map/);
});

it('keeps the true shape only of lengths that are not too slender', () => {
  const square = gridField([0, 1], [0, 1], (x) => x);
  const others = [
    gridField([0, 50], [0, 1], (x) => x),
    { ...square, y: { ...square.y, unit: 'V' } },
  ];
  expect([square, ...others].map((field) => map(field).trueAspect)).toEqual([true, false, false]);
});

it.skipIf(!hasCorpus)('draws every quantity of every SUPREM-IV file in the corpus', () => {
  const folder = join(CORPUS, 'suprem4');
  const names = readdirSync(folder).filter((name) => name.endsWith('.str'));
  expect(names.length).toBeGreaterThan(0);
  for (const item of names.map((name) => readStructure(join(folder, name)))) {
    for (const { name: quantity } of item.value.quantities) {
      const figure =
        item.value.kind === 'field'
          ? contourFigure(item, { quantity }, () => {})
          : lineFigure([item], { quantity }, () => {});
      const svg = sceneToSvg(layoutFigure(figure, { width: 640, height: 480 }));
      expect(svg, `${item.tags.file} ${quantity}`).not.toMatch(/NaN|Infinity|undefined/);
    }
  }
});
