import { expect, it } from 'vitest';
import { toPixel } from '../../src/plot/axis';
import { layoutFigure } from '../../src/plot/layout';
import { describeMarks, describeSample, markAt } from '../../src/view/plots/readings';
import { settingsOf } from '../../src/view/plots/viewing';
import { zoomed } from '../../src/view/plots/zoom';
import { evaluate } from '../nodes/evaluate';

const FILES = { 'a.csv': 'L (um),Id (A)\n0.25,0.001\n0.5,0.002\n2,0.003\n10,0.004\n' };

async function plotted(type, settings = {}) {
  const graph = { file: ['reader', { path: 'a.csv' }], plot: [type, settings, 'file'] };
  const { value: figure } = await evaluate(graph, FILES);
  const { frame } = layoutFigure(figure, { width: 640, height: 480 });
  return { figure, frame, mark: (x, y) => markAt(figure, frame, toPixel(frame, { x, y })) };
}

/** The settings that "Keep view" stores after a zoom to this part of x. */
function kept(figure, min, max) {
  const zoom = { x: { min, max }, y: { min: 0, max: 0.005 } };
  return settingsOf({ zoom: () => zoom, eye: () => undefined, shown: () => zoomed(figure, zoom) });
}

it('gives a sample its units, since the axis is numbered in mA', async () => {
  const { figure, frame, mark } = await plotted('line-plot');
  expect(describeSample(figure, frame, mark(2, 0.003))).toBe('2 µm, 0.003 A');
});

it('reads evenly spaced bars by their x, not by their place in the row', async () => {
  const { figure, frame, mark } = await plotted('bar-chart');
  const [A, B] = [mark(4, 0.004), mark(1, 0.001)];
  expect(describeSample(figure, frame, A)).toBe('10, 0.004 A');
  expect(describeMarks(figure, frame, { A, B })).toEqual([
    ['A', '10, 0.004 A'],
    ['B', '0.25, 0.001 A'],
    ['A − B', '0.003 A'],
  ]);
});

it.each([
  [2.4, 4.6, ['2', '10']],
  [1.6, 2.4, ['0.5']],
])('keeps the bars that are in view from place %d to %d', async (min, max, names) => {
  const { figure } = await plotted('bar-chart');
  expect((await plotted('bar-chart', kept(figure, min, max))).figure.x.categories).toEqual(names);
});

it('keeps a view of an axis that was on autoscale', async () => {
  const settings = { xAutoscale: true };
  const { figure } = await plotted('line-plot', settings);
  const after = await plotted('line-plot', { ...settings, ...kept(figure, 1, 3) });
  expect(after.figure.x).toMatchObject({ min: 1, max: 3 });
});
