import { describe, expect, it } from 'vitest';
import { layoutFigure } from '../../src/plot/layout';
import { sampleMap } from '../../src/plot/sample-map';
import { evaluate } from '../nodes/evaluate';
import { textsOf, wordsOf } from '../support/scene';
import { linesOf } from './builders';

const UNIT_SQUARE = { xStart: 0, xStop: 1, xStep: 1, yStart: 0, yStop: 1, yStep: 1 };

/** Each layer is the settings of a function and of its style. */
function overlay(layers, settings = {}) {
  const nodes = layers.flatMap(([field, style = {}], at) => [
    [`f${at}`, ['function-2d', { ...UNIT_SQUARE, xUnit: 'um', yUnit: 'um', ...field }]],
    [`s${at}`, ['contour-style', style, `f${at}`]],
  ]);
  const plot = ['overlay-plot', settings, ...layers.map((_, at) => `s${at}`)];
  return evaluate({ ...Object.fromEntries(nodes), plot });
}
const a = { name: 'a', expression: 'x', unit: 'V' };
const b = { name: 'b', expression: '100*y', unit: 'V' };
const beside = { xStart: 2, xStop: 3 };

describe('an overlay', () => {
  it('fills the first field and draws the next as named lines, at its own levels', async () => {
    const { value, warnings } = await overlay([[a], [b, { values: '25 75' }]]);
    const [lines] = value.above;
    expect([value.filled, value.colourScale.label, lines.filled, warnings]).toEqual([
      true,
      'a (V)',
      false,
      [],
    ]);
    const heights = lines.contours.map((each) => linesOf(each.lines)[0][0][1]);
    expect(heights).toEqual([expect.closeTo(0.25, 12), expect.closeTo(0.75, 12)]);
    const words = textsOf(layoutFigure(value, { width: 640, height: 480 })).map(wordsOf);
    expect(words).toEqual(expect.arrayContaining(['a (V)', 'b (V)', '25', '75']));
  });

  it('takes the bar and the samples from the main layer, and warns of a fill with no bar', async () => {
    const { value, warnings } = await overlay([[a], [b]], { main: 2 });
    expect([value.colourScale.label, value.below.length]).toEqual(['b (V)', 1]);
    expect(sampleMap(value, { x: 0.1, y: 0.5 })).toMatchObject({ value: 50, label: 'b' });
    expect(warnings).toEqual([expect.stringMatching(/does not describe 1 filled layer/)]);
  });

  it('gives fields of one quantity side by side one scale, in one unit', async () => {
    const other = {
      ...a,
      expression: 'x',
      unit: 'mV',
      xStart: 2000,
      xStop: 3000,
      xStep: 1000,
      xUnit: 'nm',
    };
    const { value, warnings } = await overlay([[a], [other]], { levels: 2 });
    const [second] = value.above;
    expect([value.x.max, second.filled, warnings]).toEqual([3, true, []]);
    expect([value.colourScale.levels, second.colourScale.levels]).toEqual([
      [1, 2],
      [1, 2],
    ]);
    expect(Math.max(...second.surface.values)).toBe(3);
  });

  it('shares its own levels in place of those of the styles, unless told not to', async () => {
    const levels = async (settings) => {
      const { value } = await overlay(
        [
          [a, { min: 0.1 }],
          [b, { values: '5' }],
        ],
        settings,
      );
      return [value, ...value.above].map(({ colourScale }) => colourScale.levels);
    };
    expect(await levels({ values: '0.5' })).toEqual([[0.5], [0.5]]);
    expect(await levels({ values: '0.5', share: 'own' })).toEqual([[0.5], [5]]);
  });

  it('warns of units that do not convert', async () => {
    const { warnings } = await overlay([[a], [{ ...a, ...beside, unit: 'K' }]]);
    expect(warnings).toEqual([expect.stringMatching(/a \(K\) shares a scale with a \(V\)/)]);
  });

  it('leaves out hidden layers, and refuses a main layer that is not shown', async () => {
    const layers = [[a, { hidden: true }], [b]];
    expect((await overlay(layers)).value).toMatchObject({ filled: true, below: [], above: [] });
    expect((await overlay(layers, { main: 1 })).error).toMatch(/main layer, 1, is hidden/);
    expect((await overlay(layers, { main: 3 })).error).toMatch(/no layer 3/);
    expect((await overlay(layers.slice(0, 1))).error).toMatch(/Every layer is hidden/);
  });
});

it('carries a style through a transform to a contour plot, whose own settings win', async () => {
  const { value } = await evaluate({
    field: ['function-2d', { ...UNIT_SQUARE, ...a }],
    style: ['contour-style', { draw: 'lines', values: '0.5', lineColour: 'red' }, 'field'],
    moved: ['scale', { target: 'x', add: 1 }, 'style'],
    plot: ['contour-plot', { lineColour: 'blue' }, 'moved'],
  });
  expect(value).toMatchObject({ filled: false, contours: [{ level: 0.5, colour: '#0000ff' }] });
  expect(value.contours[0].lines[0]).toBeCloseTo(1.5, 12);
});

it.each([
  [{ x: 0.25 }, [0.25, 0, 0.25, 1]],
  [{ direction: 'horizontal', y: 1e-7 }, [0, 1e-7, 1, 1e-7]],
  [{ direction: 'two-point', x1: 0.5, y1: 0.2, x2: 0.5, y2: 0.7 }, [0.5, 0.2, 0.5, 0.7]],
  [{ direction: 'two-point', x1: -0.1, y1: 0.2, x2: 0.9, y2: 0.7 }, [-0.1, 0.2, 0.9, 0.7]],
  [{ direction: 'polyline', points: '0, 0; 0.5, 0.5; 1, 0.25' }, [0, 0, 1, 0.25]],
])('draws the cut %o from end to end', async (settings, ends) => {
  const { value } = await evaluate({
    field: ['function-2d', { ...UNIT_SQUARE, ...a, xUnit: 'um', yUnit: 'um' }],
    cut: ['cutline', settings, 'field'],
    plot: ['contour-plot', {}, 'field', 'cut'],
  });
  const [{ lines }] = value.cuts;
  expect([...lines.slice(0, 2), ...lines.slice(-2)]).toEqual(
    ends.map((end) => expect.closeTo(end, 12)),
  );
});
