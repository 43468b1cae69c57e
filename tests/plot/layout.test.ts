import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutField } from '../../src/math/cut';
import { toData, toPixel } from '../../src/plot/axis';
import { contourFigure } from '../../src/plot/contour-figure';
import { layoutFigure } from '../../src/plot/layout';
import { lineFigure } from '../../src/plot/line-figure';
import { sceneToSvg } from '../../src/plot/svg';
import { advanceOf } from '../../src/plot/text/metrics';
import { example } from '../support/files';
import { curveItem, linesOf, noWarning, readStructure, sequence } from './builders';

const PAGE = { width: 800, height: 600 };
const plot = (items, options = {}) => lineFigure(items, options, noWarning);
const dataOf = (scene) => scene.items.find(({ type }) => type === 'clip').items;
const textsOf = (scene) => scene.items.filter(({ type }) => type === 'text');
const wordsOf = ({ runs }) => runs.map(({ text }) => text).join('');
const zoomed = (figure, [xMin, xMax], [yMin, yMax]) => ({
  ...figure,
  x: { ...figure.x, min: xMin, max: xMax },
  y: { ...figure.y, min: yMin, max: yMax },
});

function inkBox({ x, y, angle, runs }) {
  const ends = runs.map(({ text, size, dx }) =>
    Array.from(text).reduce((end, one) => end + advanceOf(one) * size, dx),
  );
  const length = Math.max(...ends);
  const rise = Math.min(...runs.map(({ dy, size }) => dy - 0.72 * size));
  const fall = Math.max(...runs.map(({ dy, size }) => dy + 0.2 * size));
  return angle === 90
    ? { left: x + rise, right: x + fall, top: y - length, bottom: y }
    : { left: x, right: x + length, top: y + rise, bottom: y + fall };
}

const nmos = readStructure(example('nmos.str'));
const map = contourFigure(nmos, {}, noWarning);
const profile = plot([{ ...nmos, value: cutField(nmos.value, { x: 0 }) }], {
  quantity: 'DOPING,B,P',
});
const family = (count) =>
  plot(
    sequence(count, (step) =>
      curveItem([0, 1e-6], [0, 1e-5 * step], { tags: { step: `${step}` } }),
    ),
  );

describe.each([
  [320, 220],
  [500, 700],
  [800, 600],
  [1200, 260],
  [1600, 1200],
])('at %i × %i', (width, height) => {
  it.each([
    ['a map', map],
    ['a flat map', zoomed(map, [-1, 1], [0, 0.2])],
    ['a narrow map', zoomed(map, [0.2, 0.3], [-0.3, 1])],
    ['a profile', profile],
    ['a deep zoom', zoomed(profile, [0.1, 0.1000001], [1e17, 1.00001e17])],
    ['100 traces', family(100)],
    [
      'long labels',
      plot([curveItem([0], [0])], { title: 'title '.repeat(99), yLabel: 'y '.repeat(200) }),
    ],
  ])('the text of %s is on the page and does not collide', (_, figure) => {
    const texts = textsOf(layoutFigure(figure, { width, height }));
    const boxes = texts.map((text) => ({ ...inkBox(text), words: wordsOf(text) }));
    expect(boxes.length).toBeGreaterThan(4);
    expect(
      boxes.filter(
        (box) => box.left < 0 || box.top < 0 || box.right > width || box.bottom > height,
      ),
    ).toEqual([]);
    const overlap = (a, b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const collisions = boxes.flatMap((a, at) =>
      boxes
        .slice(0, at)
        .filter((b) => overlap(a, b))
        .map((b) => [a.words, b.words]),
    );
    expect(collisions).toEqual([]);
  });
});

describe('curves', () => {
  it('are thinned, and keep their spikes', () => {
    const y = sequence(200_000, (row) => ({ 70_001: 9, 70_002: -7 })[row] ?? Math.sin(row * row));
    const scene = layoutFigure(
      plot([
        curveItem(
          y.map((_, row) => row),
          y,
        ),
      ]),
      PAGE,
    );
    const drawn = linesOf(dataOf(scene)[0].lines)[0].map(
      ([x, y]) => toData(scene.frame, { x, y }).y,
    );
    expect(drawn.length).toBeLessThan(12 * PAGE.width);
    expect([Math.min(...drawn), Math.max(...drawn)]).toEqual([
      expect.closeTo(-7, 9),
      expect.closeTo(9, 9),
    ]);
  });

  it('keep both branches of a sweep that turns back', () => {
    const angles = sequence(100_001, (row) => (2 * Math.PI * row) / 100_000);
    const scene = layoutFigure(plot([curveItem(angles.map(Math.cos), angles.map(Math.sin))]), PAGE);
    const points = linesOf(dataOf(scene)[0].lines)[0].map(([x, y]) =>
      toData(scene.frame, { x, y }),
    );
    const area = points
      .slice(1)
      .reduce((sum, b, at) => sum + (points[at].x * b.y - b.x * points[at].y) / 2, 0);
    expect(area).toBeCloseTo(Math.PI, 3);
  });

  it('break at gaps and at zeros on a log axis, and show lone points', () => {
    const item = curveItem([0, 1, 2, 3, 4, 5, 6], [1, 2, 0, 3, NaN, 4, 5]);
    const scene = layoutFigure(
      lineFigure([item], { yScale: 'log' }, () => {}),
      PAGE,
    );
    const [line] = dataOf(scene);
    const dots = scene.items.find(({ fill }) => fill === line.stroke.colour);
    expect(linesOf(line.lines).map((part) => part.length)).toEqual([2, 2]);
    const [dot, ...others] = linesOf(dots.lines);
    expect(others).toEqual([]);
    expect(dot[0][0]).toBeCloseTo(toPixel(scene.frame, { x: 3, y: 3 }).x, 9);
  });

  it('cross zero on a signed log axis where linear interpolation does', () => {
    const scene = layoutFigure(
      plot([curveItem([0, 1], [9e17, -1e17])], { yScale: 'signed-log' }),
      PAGE,
    );
    const { x, y } = toPixel(scene.frame, { x: 0.9, y: 0 });
    expect(linesOf(dataOf(scene)[0].lines)[0][1]).toEqual([expect.closeTo(x, 9), y]);
  });

  it('are cut to the frame in a deep zoom, and stay on course', () => {
    const window = [0.5, 0.5 + 1e-9];
    const scene = layoutFigure(zoomed(plot([curveItem([0, 1], [0, 1])]), window, window), PAGE);
    const [line] = linesOf(dataOf(scene)[0].lines);
    expect(line).toHaveLength(2);
    for (const [x, y] of line) {
      const point = toData(scene.frame, { x, y });
      expect(Math.abs(point.x - 0.5)).toBeLessThan(1.1e-9);
      expect(Math.abs(point.x - point.y)).toBeLessThan(1e-13);
    }
  });
});

describe('the legend', () => {
  const legendText = (scene) => textsOf(scene).filter((text) => wordsOf(text).startsWith('run'));
  const runs = (...columns) =>
    plot(
      columns.map((y, at) =>
        curveItem(
          y.map((_, row) => row),
          y,
          { tags: { run: `${at}` } },
        ),
      ),
    );

  it('takes a corner that the data leaves free', () => {
    const scene = layoutFigure(runs([10, 10, 10], [10, 5, 0]), PAGE);
    const { left, top, width, height } = scene.frame;
    const [{ x, y }] = legendText(scene);
    expect(x).toBeLessThan(left + width / 4);
    expect(y).toBeGreaterThan(top + height * 0.75);
  });

  it('moves outside when nowhere is free', () => {
    const zigzag = sequence(200, (row) => row % 2);
    const scene = layoutFigure(zoomed(runs(zigzag, zigzag), [0, 199], [0, 1]), PAGE);
    expect(legendText(scene).map(({ x }) => x > scene.frame.left + scene.frame.width)).toEqual([
      true,
      true,
    ]);
  });

  it('lists a sample of a large family, from first to last, and says so', () => {
    const words = textsOf(layoutFigure(family(100), PAGE)).map(wordsOf);
    expect(words).toEqual(
      expect.arrayContaining(['step 0', 'step 99', expect.stringMatching(/of 100 listed/)]),
    );
  });
});

describe('a map', () => {
  it('reuses its surface when zoomed, at true shape, under the transform of its axes', () => {
    const scene = layoutFigure(zoomed(map, [0.1, 0.5], [0, 0.1]), PAGE);
    const field = dataOf(scene).find((item) => item.surface === map.surface);
    const { scaleX, scaleY, offsetX, offsetY } = field.transform;
    expect(scene.frame.width / scene.frame.height).toBeCloseTo(4, 9);
    expect(scaleY).toBeCloseTo(scaleX, 9);
    expect(toPixel(scene.frame, { x: 0.2, y: 0.03 })).toEqual({
      x: expect.closeTo(0.2 * scaleX + offsetX, 9),
      y: expect.closeTo(0.03 * scaleY + offsetY, 9),
    });
  });
});

it('stays finite under any limits and at any size', () => {
  const limit = fc.oneof(fc.double(), fc.integer({ min: -2, max: 2 }));
  const pair = fc.tuple(limit, limit);
  const side = fc.integer({ min: 0, max: 900 });
  const holds = fc.property(fc.boolean(), pair, pair, side, side, (isMap, x, y, width, height) => {
    const scene = layoutFigure(zoomed(isMap ? map : profile, x, y), { width, height });
    expect(sceneToSvg(scene)).not.toMatch(/NaN|Infinity/);
  });
  fc.assert(holds, { seed: 4, numRuns: 200 });
});
