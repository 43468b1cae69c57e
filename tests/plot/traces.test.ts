import { describe, expect, it } from 'vitest';
import { LINE_TYPES, MARKER_TYPES } from '../../src/data/styles';
import { toData, toPixel } from '../../src/plot/axis';
import { pensOf } from '../../src/plot/draw/pens';
import { styleFor } from '../../src/plot/draw/style';
import { layoutFigure } from '../../src/plot/layout';
import { lineFigure } from '../../src/plot/line-figure';
import { itemsOf, sceneText, textsOf, wordsOf } from '../support/scene';
import { curveItem, linesOf, sequence, totalLength } from './builders';
import {
  clippedOf,
  inData,
  PAGE,
  paintedIn,
  plot,
  rounded,
  sceneOf,
  warningsOf,
  withErrors,
} from './lines';

const RED = '#ff0000';
const ramp = (style, more) => curveItem([0, 1], [0, 1], { style, ...more });
const drawn = (style) => paintedIn(sceneOf([ramp({ colour: RED, ...style })]), RED);

describe('looks', () => {
  it('differ for each of the 12 line types and 18 markers', () => {
    const shape = (style) => JSON.stringify(drawn(style).map((one) => [one.fill, ...one.lines]));
    expect(new Set(LINE_TYPES.map((line) => shape({ line }))).size).toBe(12);
    expect(new Set(MARKER_TYPES.map((marker) => shape({ marker }))).size).toBe(18);
  });

  it('scale the line and the marker by their factors', () => {
    const [usual, large] = [{}, { width: 2, markerSize: 3 }].map((factors) =>
      drawn({ marker: 'square', ...factors }),
    );
    expect(large[0].stroke.width / usual[0].stroke.width).toBeCloseTo(2, 9);
    expect(totalLength(large[1].lines) / totalLength(usual[1].lines)).toBeCloseTo(3, 9);
  });

  it('mark the samples of a curve with no line, in the marker colour', () => {
    const scene = sceneOf([ramp({ line: 'none', markerColour: RED })]);
    expect(clippedOf(scene)).toEqual([]);
    expect(linesOf(paintedIn(scene, RED)[0].lines)).toHaveLength(2);
  });

  const pens = (styles, monochrome) =>
    pensOf(plot(styles.map((style) => ramp(style))), styleFor(PAGE, {}, monochrome));

  it('take line types in turn within one colour, but not those already given', () => {
    const styles = [{ colour: RED }, { colour: RED, line: 'dashed' }, { colour: RED }, {}];
    expect(pens(styles).map(({ line }) => line)).toEqual(['solid', 'dashed', 'dotted', 'solid']);
  });

  it.each([
    [40, {}],
    [4, { line: 'solid' }],
    [4, { line: 'solid', marker: 'none' }],
    [4, { line: 'none', marker: 'circle' }],
  ])('keep %i curves of %o apart in monochrome', (count, style) => {
    const all = pens(Array(count).fill(style), true);
    expect(new Set(all.map(({ line, marker }) => `${line} ${marker}`)).size).toBe(count);
    expect(new Set(all.flatMap((pen) => [pen.colour, pen.markerColour])).size).toBe(1);
  });
});

describe('a one-sample spike in a million', () => {
  const x = Float64Array.from({ length: 1e6 }, (_, row) => row);
  const y = x.map((row) => ({ 700_001: 9, 123_456: -7 })[row] ?? 0);
  const figure = plot([curveItem(x, y)]);
  const styled = (look) =>
    layoutFigure({ ...figure, traces: [{ ...figure.traces[0], colour: RED, ...look }] }, PAGE);

  it.each(LINE_TYPES)('is drawn to its tip in a %s line', (line) => {
    const scene = styled({ line });
    const points = rounded(inData(clippedOf(scene)[0], scene.frame).flat());
    expect(points.length).toBeLessThan(12 * PAGE.width);
    expect(points).toContainEqual([700_001, 9]);
    expect(points).toContainEqual([123_456, -7]);
  });

  it('gets its own marker', () => {
    const scene = styled({ line: 'none', marker: 'solid_diamond' });
    const diamonds = linesOf(paintedIn(scene, RED)[0].lines);
    const centres = diamonds.map(([top, right]) => toData(scene.frame, { x: top[0], y: right[1] }));
    expect(diamonds.length).toBeLessThan(PAGE.width);
    expect(rounded(centres.map(Object.values))).toEqual(
      expect.arrayContaining([
        [700_001, 9],
        [123_456, -7],
      ]),
    );
  });
});

it('inks the tip of every sharp peak, wherever the dashes fall', () => {
  const y = sequence(41, (row) => (row % 2) * (1 + row / 37));
  const scene = sceneOf([curveItem([...y.keys()], y, { style: { line: 'spaced_dot' } })]);
  const points = rounded(inData(clippedOf(scene)[0], scene.frame).flat());
  expect(points).toEqual(expect.arrayContaining(rounded([...y.entries()])));
});

it('does not cut dense noise into dashes', () => {
  const y = sequence(50_000, (row) => Math.sin(row * row));
  const scene = sceneOf([curveItem([...y.keys()], y, { style: { line: 'dotted' } })]);
  expect(linesOf(clippedOf(scene)[0].lines).length).toBeLessThan(100 * PAGE.width);
});

describe('a missing value', () => {
  it.each([
    ['solid', 7],
    ['spaced_dash', 7],
    ['solid', 200_001],
  ])('breaks a %s line of %i rows, which keeps both neighbours', (line, rows) => {
    const gap = (rows - 1) / 2;
    const x = sequence(rows, (row) => row);
    const y = x.map((row) => (row === gap ? NaN : row));
    const scene = sceneOf([curveItem(x, y, { style: { line } })]);
    const parts = rounded(inData(clippedOf(scene)[0], scene.frame));
    expect(parts.flat()).toContainEqual([gap - 1, gap - 1]);
    expect(parts.flat()).toContainEqual([gap + 1, gap + 1]);
    expect(parts.filter((part) => part[0][0] <= gap && part.at(-1)[0] >= gap)).toEqual([]);
  });
});

describe('a log axis', () => {
  it('counts the points that it folds and those that it leaves out', () => {
    const items = [curveItem([0, 1, 2, 3], [-1, 0, -2, 5]), curveItem([1, 2, 3], [0, -4, NaN])];
    expect(warningsOf((warn) => lineFigure(items, { xScale: 'log', yScale: 'log' }, warn))).toEqual(
      [
        'The log scale leaves out 1 point where x is zero.',
        'The log scale shows the magnitude of 3 negative values in q.',
        'The log scale leaves out 2 points where q is zero.',
      ],
    );
  });

  it('takes magnitudes with no warning when asked to', () => {
    const figure = plot([curveItem([-2, 1], [-3, 4])], { xAbs: true, yAbs: true, yScale: 'log' });
    expect([...figure.traces[0].x, ...figure.traces[0].y]).toEqual([2, 1, 3, 4]);
    expect([figure.x.label, figure.y.label]).toEqual(['|x|', '|q|']);
  });
});

describe('error bars', () => {
  const barsOf = (figure) => {
    const scene = layoutFigure(figure, PAGE);
    const lines = rounded(inData(clippedOf(scene)[0], scene.frame));
    return {
      stems: lines.filter(([a, b]) => a[0] === b[0]).map(([a, b]) => [a[0], a[1], b[1]]),
      caps: lines.filter(([a, b]) => a[1] === b[1]).map(([a]) => a[1]),
    };
  };

  it('run from value − below to value + above, and the axis holds them', () => {
    const figure = plot([withErrors([1, 2, 3], [5, 6, 7], [1, NaN, 9], [2, NaN, 20])]);
    expect(barsOf(figure)).toEqual({
      stems: [
        [1, 4, 7],
        [3, -2, 27],
      ],
      caps: [4, 7, -2, 27],
    });
  });

  it('keep clear of the sides of the frame', () => {
    const { x } = plot([withErrors([1, 3], [5, 6], [1, 1], [1, 1])]);
    expect([x.min < 1, x.max > 3]).toEqual([true, true]);
  });

  it('leave a log axis with no cap where they reach zero, and turn over with a folded value', () => {
    const item = withErrors([1, 2], [10, -100], [30, 50], [5, 20]);
    const figure = lineFigure([item], { yScale: 'log', yMin: 2 }, () => {});
    expect(barsOf(figure)).toEqual({
      stems: [
        [1, 2, 15],
        [2, 80, 150],
      ],
      caps: [15, 80, 150],
    });
  });

  it('are converted with their curve, from the unit of their own column', () => {
    const units = { up: { unit: 'A' }, lengths: { unit: 'uA' } };
    const items = [ramp({}, { up: { unit: 'mA' } }), withErrors([0], [2], [500], [250], units)];
    const { low, high } = plot(items).traces[1].yErrors;
    expect(rounded([low[0], high[0]])).toEqual([1999.5, 2000.25]);
  });

  it('are left out with a warning if their column is gone', () => {
    const item = ramp({}, { up: { errors: { below: 'e', above: 'e' } } });
    expect(warningsOf((warn) => lineFigure([item], {}, warn))).toEqual([
      expect.stringContaining('error bars of q are not drawn'),
    ]);
  });
});

describe('top and right axes', () => {
  const far = { xAxis: 'top', yAxis: 'right', colour: RED };
  const amps = { across: { unit: 's' }, up: { name: 'I', unit: 'A' } };
  const items = [
    ramp({}, { up: { unit: 'V' } }),
    curveItem([20, 40], [1e-6, 1e-3], { style: far, ...amps }),
  ];
  const limits = { x2Min: 0, x2Max: 80, y2Scale: 'log', y2Min: 1e-9, y2Max: 1e3 };

  it('have their own scale, limits and label, and place their curves', () => {
    const scene = sceneOf(items, limits);
    const { left, top, width, height, x, y, y2 } = scene.frame;
    expect([x.max, y.max, y.label, y2.label]).toEqual([1, 1.1, 'q (V)', 'I (A)']);
    const [line] = linesOf(clippedOf(scene)[1].lines);
    expect(rounded(line.map(([px, py]) => [(px - left) / width, (py - top) / height]))).toEqual([
      [0.25, 0.75],
      [0.5, 0.5],
    ]);
    expect(textsOf(scene).map(wordsOf)).toContain('(top, right)');
  });

  it('carry the constructions of their curves', () => {
    const construction = { xUnit: 's', yUnit: 'mA', lines: [], points: [{ x: 40, y: 1 }] };
    const value = { kind: 'result', name: 'peak', unit: 'mA', values: [1], construction };
    const figure = lineFigure(items, limits, () => {}, [{ tags: {}, value }]);
    const scene = layoutFigure({ ...figure, legend: 'none' }, PAGE);
    const [ring] = linesOf(paintedIn(scene, RED).find(({ fill }) => fill).lines);
    const middle = toPixel(scene.frame, { x: 0.5, y: 0.55 });
    expect(rounded([ring[0][0], ring[5][1]])).toEqual(rounded([middle.x, middle.y]));
  });

  it('leave no numbers on a side that has no curve', () => {
    const scene = sceneOf([items[1]]);
    const { left, top, height } = scene.frame;
    const stray = textsOf(scene).filter(
      ({ x, y }) => y > top && (x < left || y > top + height + 8),
    );
    expect(stray.map(wordsOf)).toEqual([]);
  });

  it('say so if they are set up and hold no curve', () => {
    expect(warningsOf((warn) => lineFigure([items[0]], { y2Max: 3 }, warn))).toEqual([
      expect.stringContaining('No curve is on the right y axis'),
    ]);
  });
});

it('draws layers without colour in monochrome', () => {
  const materials = { names: ['oxide', 'nitride', 'silicon'], of: Int32Array.of(0, 0, 1, 1, 2, 2) };
  const item = curveItem([0, 0.01, 0.01, 0.3, 0.3, 1], [1, 2, 3, 4, 5, 6], { materials });
  const scene = sceneOf([item], {}, { ...PAGE, monochrome: true });
  expect(itemsOf(scene).filter(({ fill }) => fill)).toEqual([]);
  expect(sceneText(scene).match(/path #1a1a1a 0\.4 /g)).toHaveLength(4);
});
