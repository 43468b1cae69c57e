import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toPixel } from '../../src/plot/axis';
import { barFigure } from '../../src/plot/bar-figure';
import { holds } from '../../src/plot/draw/style';
import { layoutFigure } from '../../src/plot/layout';
import { textsOf, wordsOf } from '../support/scene';
import { curveItem, noWarning, sequence } from './builders';
import { clippedOf, PAGE, plot, sceneOf } from './lines';

const SMALL = { width: 340, height: 260 };
const curves = (columns, label = 'run') =>
  columns.map((y, at) => curveItem([...y.keys()], y, { style: { label: `${label} ${at}` } }));
const TWO = curves([
  [0, 1],
  [0, 2],
]);
const zigzags = (count) => sequence(count, () => sequence(99, (row) => row % 2));

it('is on the page and off the data, for any curves at any size', () => {
  const column = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 2, maxLength: 6 });
  const property = fc.property(
    fc.array(column, { minLength: 1, maxLength: 30 }),
    fc.integer({ min: 1, max: 12 }),
    fc.integer({ min: 300, max: 1200 }),
    fc.integer({ min: 220, max: 900 }),
    (columns, words, width, height) => {
      const items = curves(columns, 'word '.repeat(words));
      const { frame, targets } = sceneOf(items, {}, { width, height });
      const along = columns.flatMap((y) =>
        sequence(40 * (y.length - 1), (step) => {
          const [row, part] = [Math.floor(step / 40), (step % 40) / 40];
          return toPixel(frame, { x: row + part, y: y[row] + (y[row + 1] - y[row]) * part });
        }),
      );
      expect(targets.length).toBeGreaterThanOrEqual(Math.min(columns.length, 2));
      for (const { box } of targets) {
        const margins = [
          box.left,
          box.top,
          width - box.left - box.width,
          height - box.top - box.height,
        ];
        expect(Math.min(...margins)).toBeGreaterThan(0);
        expect(along.some((point) => holds(box, point))).toBe(false);
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 80 });
});

it.each([
  ['top-left', ({ x, y }) => x > 0 && x < 0.2 && y > 0 && y < 0.2],
  ['top-right', ({ x, y }) => x > 0.8 && x < 1 && y > 0 && y < 0.2],
  ['bottom-left', ({ x, y }) => x > 0 && x < 0.2 && y > 0.8 && y < 1],
  ['bottom-right', ({ x, y }) => x > 0.8 && x < 1 && y > 0.8 && y < 1],
  ['beside', ({ x }) => x > 1],
  ['below', ({ y }) => y > 1],
])('goes %s when told to', (legend, isThere) => {
  const { frame, targets } = sceneOf(TWO, { legend });
  const shares = targets.map(({ box }) => ({
    x: (box.left - frame.left) / frame.width,
    y: (box.top - frame.top) / frame.height,
  }));
  expect(shares.map(isThere)).toEqual([true, true]);
});

it('can be left out, as can the row of a blank label', () => {
  expect(sceneOf(TWO, { legend: 'none' }).targets).toEqual([]);
  const blank = curveItem([0], [0], { style: { label: '\\;' } });
  expect(sceneOf([blank, ...TWO]).targets.map(({ index }) => index)).toEqual([1, 2]);
});

it('goes below a small frame so as not to shorten its labels', () => {
  const words = textsOf(sceneOf(curves(zigzags(3), 'A label of some length'), {}, SMALL)).map(
    wordsOf,
  );
  expect(words).toContain('A label of some length 2');
});

it('has a target over the label of each row', () => {
  const scene = sceneOf(TWO);
  const under = ({ box }) => textsOf(scene).filter((text) => holds(box, text));
  expect(scene.targets.map((one) => [one.kind, one.index, ...under(one).map(wordsOf)])).toEqual([
    ['trace', 0, 'run 0'],
    ['trace', 1, 'run 1'],
  ]);
});

it('stays put and fades the row of a hidden trace, while the others keep their colours', () => {
  const figure = plot(
    curves([
      [2, 2],
      [0, 0],
    ]),
  );
  const traces = [{ ...figure.traces[0], hidden: true }, figure.traces[1]];
  const [before, after] = [figure, { ...figure, traces }].map((one) => layoutFigure(one, PAGE));
  expect(after.targets).toEqual(before.targets);
  expect(clippedOf(after)).toEqual([clippedOf(before)[1]]);
  const inkOf = (label) => textsOf(after).find((text) => wordsOf(text) === label).colour;
  expect([inkOf('run 0'), inkOf('run 1')]).toEqual(['#bababa', '#1a1a1a']);
});

it('does not hide inside a wide bar', () => {
  const figure = barFigure(curves([[5]]), { barWidth: 1, yMax: 5 }, noWarning);
  const { frame, targets } = layoutFigure(figure, PAGE);
  expect(holds(frame, { x: targets[0].box.left, y: targets[0].box.top })).toBe(false);
});
