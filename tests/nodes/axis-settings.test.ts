import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../src/nodes/catalogue';
import { axisParams } from '../../src/nodes/plot/axis-params';
import { toPixel } from '../../src/plot/axis';
import { layoutFigure } from '../../src/plot/layout';
import { linesOf } from '../plot/builders';
import { itemsOf, sceneText, textsOf, wordsOf } from '../support/scene';
import { evaluate } from './evaluate';

const PAGE = { width: 500, height: 400 };
const FILES = { 'a.csv': 't (s),I (A)\n-1,-2\n0.5,1\n2,4\n' };
const curve = ['reader', { path: 'a.csv' }];
const square = { xStart: -1, xStep: 1, yStart: -1, yStep: 1 };
const field = ['function-2d', { expression: 'x*y-1', ...square }];
// A map cannot be folded about zero, so its magnitudes are taken where it lies on one side.
const negative = ['function-2d', { expression: 'x*y', xStop: -1, xStep: 1, yStop: -1, yStep: 1 }];
const SOURCES = {
  'line-plot': { a: curve, far: ['curve-style', { xAxis: 'top', yAxis: 'right' }, 'a'] },
  'bar-chart': { a: curve, far: ['curve-style', { yAxis: 'right' }, 'a'] },
  'contour-plot': { field },
  'overlay-plot': { field },
  'surface-plot': { field },
};

async function draw(type, settings, sources = SOURCES[type]) {
  const plot = [type, settings, ...Object.keys(sources)];
  const { value, error, warnings } = await evaluate({ ...sources, plot }, FILES);
  return { scene: value && layoutFigure(value, PAGE), error, warnings };
}
const line = (settings) => draw('line-plot', settings, { a: curve });
const wordsIn = ({ scene }) => textsOf(scene).map(wordsOf);

/** For each setting, a value, and what else must be set for it to show. */
const CHANGES = {
  Scale: ['signed-log'],
  Min: [0.7],
  Max: [1.7],
  Label: ['Other'],
  Unit: ['V'],
  Abs: [true],
  Autoscale: [true, { Max: 1.7 }],
  Direction: ['inverted'],
  Exponent: [-2],
  Format: ['%.3f'],
  MajorTick: [0.7],
  MinorTicks: [3],
  LogTicks: [3, { Scale: 'log', Min: 1e-3, Max: 1e3 }],
  MajorGrid: [true],
  MajorGridType: ['dashed', { MajorGrid: true }],
  MinorGrid: [true],
  MinorGridType: ['solid', { MinorGrid: true }],
  MinorTickSize: [2],
  MajorTickFactor: [4],
  Colour: ['red'],
  Thickness: [3],
  Numbers: [false],
  Omit: [true],
};

describe.each(Object.keys(SOURCES))('a %s', (type) => {
  const { params } = CATALOGUE.get(type);
  const axes = ['x', 'y', 'x2', 'y2', 'z'].filter((axis) => `${axis}Omit` in params);
  it.each(axes)('is changed by every setting of its %s axis', async (axis) => {
    const picture = async (settings, sources) => {
      const named = Object.entries(settings).map(([key, value]) => [axis + key, value]);
      const fixed = type === 'bar-chart' ? { spacing: 'to-scale' } : {};
      const { scene, error } = await draw(
        type,
        { ...fixed, ...Object.fromEntries(named) },
        sources,
      );
      expect(error).toBeUndefined();
      return sceneText(scene);
    };
    const usual = await picture({});
    const idle = [];
    for (const name of Object.keys(axisParams(axis)).filter((one) => one in params)) {
      const key = name.slice(axis.length);
      const [change, needs] = CHANGES[key];
      const value = params[name].kind === 'flag' ? !params[name].default : change;
      const sources = key === 'Abs' && /contour|overlay/.test(type) ? { negative } : undefined;
      const before = needs || sources ? await picture(needs ?? {}, sources) : usual;
      if ((await picture({ ...needs, [key]: value }, sources)) === before) idle.push(name);
    }
    expect(idle).toEqual([]);
  });
});

it('draws a coloured, gridded y axis beside an omitted x axis, under two titles', async () => {
  const { scene } = await line({
    title: 'One',
    subtitles: ['Two'],
    unitDelimiters: '[]',
    xOmit: true,
    yMajorTick: 2,
    yMinorTicks: 2,
    yExponent: -3,
    yMajorGrid: true,
    yColour: 'red',
    yThickness: 2,
  });
  expect(sceneText(scene)).toMatchInlineSnapshot(`
    "500×400 One Two: 1 curve of I (A) against t (s)
    frame 68.5,46.5 424×343
    path #c4c4c4 0.7 8 points in 4 from 68.5,71 to 492.5,365
    path #ff0000 1.4 6 points in 3 from 68.5,120 to 71.3,316
    path #ff0000 2 8 points in 4 from 68.5,71 to 73.5,365
    path #ff0000 1.4 6 points in 3 from 489.8,120 to 492.5,316
    path #ff0000 2 8 points in 4 from 487.5,71 to 492.5,365
    path #ff0000 2 68.5,46.5 68.5,389.5
    path #ff0000 2 492.5,46.5 492.5,389.5
    text "−2000" 29.9,369.1
    text "0" 56.9,271.1
    text "2000" 36.9,173.1
    text "4000" 36.9,75.1
    text "I [mA]" 19.8,233.7 90°
    clip 68.5,46.5 424×343
      path #0072b2 1.6 68.5,365 280.5,218 492.5,71
    text "One" 268.2,18.9
    text "Two" 269.2,35.1"
  `);
});

it('puts grid lines at the ticks, and makes ticks as long as asked', async () => {
  const { scene } = await line({
    yMajorTick: 3,
    yMajorGrid: true,
    yColour: 'red',
    yMinorTickSize: 1,
    yMajorTickFactor: 3,
  });
  const { left, width } = scene.frame;
  const heights = [0, 3].map((y) => toPixel(scene.frame, { x: 0, y }).y);
  const rules = (length) => heights.map((y) => [left, left + length].map((x) => [x, y]));
  const [grid] = scene.items;
  const [minor, major] = itemsOf(scene).filter(({ stroke }) => stroke?.colour === '#ff0000');
  expect(linesOf(grid.lines)).toEqual(rules(width));
  expect(linesOf(major.lines)).toEqual(rules(12));
  expect(linesOf(minor.lines)[0].map(([x]) => x - left)).toEqual([0, 4]);
});

it('keeps a typed label whole, and adds a typed unit to either kind of label', async () => {
  const words = wordsIn(await line({ xLabel: 'Time', xUnit: 'min', yUnit: 'A/\\mu m' }));
  expect(words).toEqual(expect.arrayContaining(['Time (min)', 'I (A/μm)']));
  expect(wordsIn(await line({ xLabel: 'Time', yUnit: '\\;' }))).toEqual(
    expect.arrayContaining(['Time', 'I']),
  );
});

it.each([
  [{}, 'E (kV/cm)', '200'],
  [{ unitDelimiters: '[]' }, 'E [kV/cm]', '200'],
  [{ unitDelimiters: '[]', barExponent: 5 }, 'E [10^5 V/cm]', '2.0'],
  [{ barExponent: 0 }, 'E (V/cm)', '2.0×10^5'],
])('numbers a colour bar with %j', async (settings, label, level) => {
  const ramp = ['function-2d', { ...square, expression: '1e5*(x+1)', name: 'E', unit: 'V/cm' }];
  const words = wordsIn(
    await draw('contour-plot', { values: 's 5e4 0 3e5', ...settings }, { ramp }),
  );
  expect(words).toEqual(expect.arrayContaining([label, level]));
});

it.each([0, 5, -3e-30, 1e30])('frames the constant %d with distinct numbers', async (value) => {
  const flat = ['function', { expression: `${value}+0*x` }];
  const drawn = await draw('line-plot', { xOmit: true }, { flat });
  const { min, max } = drawn.scene.frame.y;
  expect(min < value && value < max).toBe(true);
  const numbers = wordsIn(drawn).filter((words) => /^−?\d[\d.]{0,4}$/.test(words));
  expect(new Set(numbers).size).toBe(numbers.length);
  expect(numbers.length).toBeGreaterThan(3);
});

it.each([
  [{ xMajorTick: 1e-7 }, /x tick step gives too many ticks or too few from -1 to 2/],
  [{ yMin: 0.001, yMax: 0.002, yFormat: '%.1f A' }, /y format "%.1f A" would write/],
])('warns of %j', async (settings, warning) => {
  const { warnings, scene } = await line(settings);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
  expect(textsOf(scene).length).toBeLessThan(30);
});

it.each([
  [{ xFormat: '%s%n' }, /"%s%n" is not a format for one number/],
  [{ xMajorTick: 0 }, /x tick step is zero/],
  [{ yColour: 'rde' }, /no colour "rde"/],
  [{ unitDelimiters: '(())' }, /cannot stand around a unit/],
  [{ subtitles: ['2', '3', '4', '5', '6'] }, /takes 5 titles, and this one has 6/],
])('refuses %j', async (settings, error) => {
  expect((await line(settings)).error).toMatch(error);
});
