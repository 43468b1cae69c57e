import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toPixel } from '../../src/plot/axis';
import { barFigure } from '../../src/plot/bar-figure';
import { holds } from '../../src/plot/draw/style';
import { layoutFigure } from '../../src/plot/layout';
import { lineFigure } from '../../src/plot/line-figure';
import { nearestSample } from '../../src/plot/sample-line';
import { curveItem, noWarning, sequence } from './builders';
import { PAGE, plot } from './lines';

it('agrees with a search of every row, on a spiral with gaps and a log axis', () => {
  const x = sequence(3000, (row) => row * Math.cos(row / 90));
  const y = sequence(3000, (row) => (row % 97 ? row * Math.sin(row / 90) : (row % 2) * NaN));
  const limits = { yScale: 'log', yMin: 3, yMax: 2000, xMax: 1500 };
  const figure = lineFigure([curveItem(x, y)], limits, () => {});
  const { frame } = layoutFigure(figure, PAGE);
  const pixels = x.map((own, row) => toPixel(frame, { x: own, y: Math.abs(y[row]) }));
  const inView = pixels.filter((pixel) => holds(frame, pixel));
  const property = fc.property(fc.record({ x: fc.nat(800), y: fc.nat(600) }), (pointer) => {
    const away = (pixel) => Math.hypot(pixel.x - pointer.x, pixel.y - pointer.y);
    const { row, distance } = nearestSample(figure, frame, pointer);
    expect(away(pixels[row])).toBe(Math.min(...inView.map(away)));
    expect(distance).toBeCloseTo(away(pixels[row]), 9);
  });
  fc.assert(property, { seed: 2 });
});

it('reads a curve on its own axes, and passes over a hidden one', () => {
  const style = { yAxis: 'right', label: 'far' };
  const items = [curveItem([0, 1], [0, 0]), curveItem([0, 1], [50, 90], { style })];
  const figure = plot(items, { yMin: 0, yMax: 1, y2Min: 0, y2Max: 100 });
  const { frame } = layoutFigure(figure, PAGE);
  const pointer = toPixel(frame, { x: 1, y: 0.9 });
  expect(nearestSample(figure, frame, pointer)).toMatchObject({
    trace: 1,
    label: 'far',
    x: 1,
    y: 90,
    distance: expect.closeTo(0, 9),
  });
  const hide = (...which) => ({
    ...figure,
    traces: figure.traces.map((trace, at) => ({ ...trace, hidden: which.includes(at) })),
  });
  expect(nearestSample(hide(1), frame, pointer)).toMatchObject({ trace: 0, x: 1, y: 0 });
  expect(nearestSample(hide(0, 1), frame, pointer)).toBeUndefined();
});

it('reads the bar under the pointer, however tall it is', () => {
  const items = [curveItem([1, 2], [1, 9]), curveItem([1, 2], [9, 1])];
  const figure = barFigure(items, {}, noWarning);
  const { frame } = layoutFigure(figure, PAGE);
  const sample = nearestSample(figure, frame, toPixel(frame, { x: 1.05, y: 1 }));
  expect(sample).toMatchObject({ trace: 1, row: 0, y: 9 });
});
