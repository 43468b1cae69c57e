import { describe, expect, test } from 'vitest';
import { toData, toPixel } from '../../src/plot/axis';
import { traceColour } from '../../src/plot/colours';
import { dashed } from '../../src/plot/draw/dashes';
import { layoutFigure } from '../../src/plot/layout';
import { lineFigure } from '../../src/plot/line-figure';
import { csv, mosfet } from '../nodes/device/models';
import { evaluate } from '../nodes/evaluate';
import { spaced, withWarnings } from '../support/meshes';
import { curveItem, linesOf, noWarning, sequence } from './builders';

const PAGE = { width: 640, height: 440 };
const UNITS = { across: { unit: 'V' }, up: { unit: 'A' } };
const RISING = curveItem([0, 1, 2], [1e-6, 1e-3, 2e-3], UNITS);

const resultItem = (construction, more = {}) => ({
  tags: {},
  value: {
    kind: 'result',
    name: 'Mark',
    unit: 'V',
    values: [1],
    construction: { xUnit: 'V', yUnit: 'A', lines: [], points: [], ...construction },
    ...more,
  },
});
const dashesOf = ({ items }) =>
  linesOf(items.find(({ type }) => type === 'clip').items.at(-1).lines);
const textsOf = ({ items }) => items.filter(({ type }) => type === 'text');
const wordsOf = ({ runs }) => runs.map(({ text }) => text).join('');

test('dashes keep their length round corners, and start afresh on each line', () => {
  expect(
    linesOf(dashed(Float64Array.of(0, 0, 7, 0, 7, 4, NaN, NaN, 0, 9, 2, 9), 4, 1)).map(String),
  ).toEqual(['0,0,4,0', '5,0,7,0,7,2', '7,3,7,4', '0,9,2,9']);
});

describe('a construction', () => {
  const tangent = [
    { x: 0.5, y: 0 },
    { x: 20, y: 0.039 },
  ];

  test.each(['linear', 'log', 'signed-log'])(
    'stays on its line and leaves a %s axis alone',
    (yScale) => {
      const plain = lineFigure([RISING], { yScale }, noWarning);
      const figure = lineFigure([RISING], { yScale }, noWarning, [
        resultItem({ lines: [tangent] }),
      ]);
      expect([figure.x, figure.y]).toEqual([plain.x, plain.y]);
      const scene = layoutFigure(figure, PAGE);
      const dashes = dashesOf(scene);
      expect(dashes.length).toBeGreaterThan(20);
      for (const [x, y] of dashes.flat()) {
        const current = toData(scene.frame, { x, y }).y;
        const exact = toPixel(scene.frame, { x: 0.5 + current / 2e-3, y: current });
        expect(Math.abs(exact.x - x)).toBeLessThan(0.5);
      }
    },
  );

  test('is converted to the units of the axes, and its value takes a prefix', () => {
    const made = { xUnit: 'mV', yUnit: 'mA', points: [{ x: 1000, y: 1 }], symbol: 't_{d}' };
    const figure = lineFigure([RISING], {}, noWarning, [
      resultItem(made, { unit: 's', values: [1.23456e-9] }),
    ]);
    expect(figure.overlays[0].points).toEqual([{ x: 1, y: 1e-3 }]);
    expect(textsOf(layoutFigure(figure, PAGE)).map(wordsOf)).toContain('td = 1.235 ns');
  });

  test.each([
    [resultItem({ yUnit: 'dB' }), 'measured on dB against V, and the plot shows A against V'],
    [resultItem({ xUnit: '' }), 'measured on A against no unit'],
    [resultItem({}, { values: [], absent: 'It never rises.' }), 'not drawn: It never rises.'],
    [{ ...resultItem({}), tags: { file: 'b' } }, 'its curve is not in this figure'],
  ])('that does not fit is left out with a warning', (item, reason) => {
    const curves = [{ ...RISING, tags: { file: 'a' } }];
    const { result, warnings } = withWarnings((warn) => lineFigure(curves, {}, warn, [item]));
    expect(result.overlays).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining(reason)]);
  });

  test('goes to the curve that it lies on, where tags cannot tell', () => {
    const curves = [RISING, curveItem([0, 2], [4e-3, 0], UNITS)];
    const figure = lineFigure(curves, {}, noWarning, [
      resultItem({ points: [{ x: 0.5, y: 3e-3 }] }),
    ]);
    const fills = layoutFigure(figure, PAGE).items.map(({ fill }) => fill);
    expect(fills).toContain(traceColour(1, 2));
    expect(fills).not.toContain(traceColour(0, 2));
  });

  test('keeps its value clear of those of others at the same place', () => {
    const items = sequence(4, () => resultItem({ points: [{ x: 1, y: 1e-3 }] }));
    const scene = layoutFigure(lineFigure([RISING], {}, noWarning, items), PAGE);
    const labels = textsOf(scene).filter((text) => wordsOf(text) === '1 V');
    expect(labels).toHaveLength(4);
    for (const [at, a] of labels.entries()) {
      const { size } = a.runs[0];
      const touches = (b) => Math.abs(a.x - b.x) < 1.5 * size && Math.abs(a.y - b.y) < size;
      expect(labels.slice(at + 1).filter(touches)).toEqual([]);
    }
  });
});

const GATES = spaced(0, 1.5, 150);
const pmos = (vt) =>
  csv(
    'Vg (V),Id (A)',
    GATES.map((vg) => [-vg, -mosfet({ vt }).current(vg)]),
  );
const FILES = { 'a.csv': pmos(0.4), 'b.csv': pmos(0.6) };

test.each([
  ['linear', -1e-7],
  ['log', 1e-7],
])('each file’s figure marks its own p-channel threshold on a %s axis', async (yScale, y) => {
  const { values } = await evaluate(
    {
      input: ['reader', { path: '*.csv' }],
      vt: ['threshold', {}, 'input'],
      plot: ['line-plot', { yScale }, 'input', 'vt'],
    },
    FILES,
  );
  expect(values.map(({ overlays }) => overlays.flatMap(({ points }) => points))).toEqual(
    [0.4, 0.6].map((vt) => [{ x: expect.closeTo(-mosfet({ vt }).gateAt(1e-7), 4), y }]),
  );
});

describe('an x column of words', () => {
  const named = (categories, rows = categories.map((_, at) => at + 1)) =>
    curveItem(rows, rows, { across: { categories } });
  const namesIn = (categories) =>
    textsOf(layoutFigure(lineFigure([named(categories)], {}, noWarning), PAGE)).filter((text) =>
      categories.includes(wordsOf(text)),
    );

  test('gives each word one place, whatever its number in each curve', () => {
    const figure = lineFigure([named(['a', 'b'], [2, 1]), named(['a', 'c'])], {}, noWarning);
    expect(figure.x.categories).toEqual(['b', 'a', 'c']);
    expect(figure.traces.map(({ x }) => [...x].join())).toEqual(['1,2', '2,3']);
  });

  test('is written as it is: level if there is room, else upright and never touching', () => {
    const few = namesIn(['a_{1}.csv', '\\mu.csv']);
    expect(few.map(({ angle }) => angle)).toEqual([0, 0]);
    const many = namesIn(sequence(200, (at) => `wafer_${at}.csv`));
    expect(many.length).toBeGreaterThan(20);
    many.forEach(({ angle, x, y, runs }, at) => {
      expect(angle === 90 && y < PAGE.height).toBe(true);
      expect(x - (many[at - 1]?.x ?? 0)).toBeGreaterThan(runs[0].size);
    });
  });
});
