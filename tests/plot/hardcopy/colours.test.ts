import { describe, expect, it } from 'vitest';
import { toPixel } from '../../../src/plot/axis';
import { contourFigure } from '../../../src/plot/contour-figure';
import { hatch } from '../../../src/plot/hardcopy/hatch';
import { marksOf } from '../../../src/plot/hardcopy/items';
import { pageOf } from '../../../src/plot/hardcopy/page';
import { layoutFigure } from '../../../src/plot/layout';
import { splitLines } from '../../../src/plot/svg-path';
import { noWarning, sequence, squareMesh } from '../builders';
import { byUs, described, figureOf, pixelOf } from './exporting';

const SIZE = { width: 800, height: 600 };
const mapOf = (valueAt, options) =>
  contourFigure({ tags: {}, value: squareMesh(9, valueAt) }, options, noWarning);
const rising = (values) => values.every((value, at) => at === 0 || value > values[at - 1]);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** The mean lightness in each of ten upright stripes. */
async function stripes(figure, colours) {
  const { frame } = layoutFigure(figure, { ...SIZE, monochrome: colours === 'monochrome' });
  const image = await byUs(figure, { ...SIZE, colours });
  return sequence(10, (stripe) => {
    const [from, to] = [
      [0.02, 0.9],
      [0.08, 0.1],
    ].map(([x, y]) => toPixel(frame, { x: stripe / 10 + x, y }));
    const row = (y) =>
      sequence(
        Math.floor(2 * (to.x - from.x)),
        (x) => pixelOf(image, 2 * from.x + x, 2 * from.y + y)[0],
      );
    return mean(sequence(Math.floor(2 * (to.y - from.y)), row).flat());
  });
}

describe('hatching', () => {
  const square = (from, to) => [from, from, to, from, to, to, from, to];
  const lengthOf = (lines) =>
    splitLines(lines).reduce((sum, [x0, y0, x1, y1]) => sum + Math.hypot(x1 - x0, y1 - y0), 0);

  it.each([0, 30, 90, 135])('at %d° covers the area of a polygon with a hole', (angle) => {
    const frame = Float64Array.from([...square(0, 100), NaN, NaN, 20, 20, 20, 60, 60, 60, 60, 20]);
    expect(lengthOf(hatch(frame, { angle, spacing: 0.07 })) * 0.07).toBeCloseTo(8400, -1.5);
    expect(lengthOf(hatch(frame, { angle, spacing: 0.5, dash: 0.125 })) * 2).toBeCloseTo(
      8400,
      -2.5,
    );
  });

  it('rises to the right at a positive angle', () => {
    const [[x0, y0, x1, y1]] = splitLines(
      hatch(Float64Array.from(square(1, 9)), { angle: 30, spacing: 4 }),
    );
    expect((y0 - y1) / (x1 - x0)).toBeCloseTo(Math.tan(Math.PI / 6), 12);
  });
});

describe('bands without colour', () => {
  const spectrum = mapOf((x) => x, { colourMap: 'spectrum' });

  it('gain ink in order in monochrome, whatever their colours were', async () => {
    expect(rising((await stripes(spectrum, 'monochrome')).reverse())).toBe(true);
  });

  it('gain ink both ways from zero on a diverging scale', async () => {
    const lightness = await stripes(
      mapOf((x) => x - 0.5, { colourMap: 'diverging' }),
      'monochrome',
    );
    expect([rising(lightness.slice(0, 5)), rising(lightness.slice(5).reverse())]).toEqual([
      true,
      true,
    ]);
  });

  it('run from dark to pale in gray, and the other way in inverse gray', async () => {
    expect(rising(await stripes(spectrum, 'gray'))).toBe(true);
    expect(rising((await stripes(spectrum, 'inverse_gray')).reverse())).toBe(true);
  });

  it('have the patterns of their colour bar, and each its own', () => {
    const { items } = pageOf(described(spectrum, { colours: 'monochrome' }));
    const patterns = (marks) =>
      marks.flatMap(({ stroke, lines }, at) => {
        if (marks[at - 1]?.fill !== '#ffffff' || marks[at].fill || !stroke) return [];
        const [x0, y0, x1, y1] = lines;
        return `${stroke.width.toFixed(4)} at ${Math.atan2(y0 - y1, x1 - x0).toFixed(4)}`;
      });
    const inMap = patterns(marksOf(items.filter(({ type }) => type === 'clip')));
    expect(new Set(inMap).size).toBe(spectrum.colourScale.colours.length);
    expect(patterns(items.filter(({ type }) => type !== 'clip'))).toEqual(inMap);
  });
});

it.each(['monochrome', 'gray'])('%s leaves no colour in any kind of figure', async (colours) => {
  const file = ['reader', { path: 'nmos.str' }];
  const annotations = [
    'box x=0.2 y=0.2 x2=0.4 y2=0.4 fill=red',
    'text x=0.5 y=0.5 label=a colour=blue',
  ];
  for (const description of [
    { file, plot: ['contour-plot', { annotations }, 'file'] },
    { file, plot: ['surface-plot', {}, 'file'] },
    {
      file,
      cut: ['cutline', { x: 0.9 }, 'file'],
      plot: ['line-plot', { quantity: 'AS_CHEM, B' }, 'cut'],
    },
  ]) {
    const marks = marksOf(pageOf(described(await figureOf(description), { colours })).items);
    const used = new Set(
      marks.flatMap(({ fill, stroke, colour }) => [fill, stroke?.colour, colour]),
    );
    expect([...used].filter((colour) => colour && !/^#(..)\1\1$/.test(colour))).toEqual([]);
    if (colours === 'monochrome') {
      expect(marks.filter(({ fill }) => fill && !/^#(000000|ffffff)$/.test(fill))).toEqual([]);
    }
  }
});
