import { describe, expect, it } from 'vitest';
import { COLOUR_MAPS } from '../../src/data/map-style';
import { brightness } from '../../src/plot/colours';
import { contourFigure } from '../../src/plot/contour-figure';
import { levelLabels } from '../../src/plot/draw/level-labels';
import { parseLevels } from '../../src/plot/figure/level-notation';
import { layoutFigure } from '../../src/plot/layout';
import { meshField, spaced, withWarnings } from '../support/meshes';
import { textsOf, wordsOf } from '../support/scene';
import { noWarning, squareMesh } from './builders';

const map = (value, options = {}, warn = noWarning) =>
  contourFigure({ tags: {}, value }, options, warn);
const scaleOf = (...args) => map(...args).colourScale;
const ramp = squareMesh(2, (x) => x);

describe('level notation', () => {
  it.each([
    ['1.0 2.0, 3;1D1', [1, 2, 3, 10]],
    ['e 5 1 5', [1, 2, 3, 4, 5]],
    ['s 1 1 5', [1, 2, 3, 4, 5]],
    ['l 5 1E14 1E18', [1e14, 1e15, 1e16, 1e17, 1e18]],
    ['d 10 1E4 1E6', [1e4, 1e5, 1e6]],
    ['S 0.1 -0.3 0.3', [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]],
    ['s 2 0 5', [0, 2, 4]],
    ['e 3 3e-30 1e-30', [1e-30, 2e-30, 3e-30]],
    ['d 2 1 16', [1, 2, 4, 8, 16]],
    ['1e16 d 10 -1e17 -1e16 0 l 2 1e15 1e16', [-1e17, -1e16, 0, 1e15, 1e16]],
  ])('reads %s', (text, levels) => expect(parseLevels(text)).toEqual(levels));

  it.each([
    ['1 2 x', /"x" is neither/],
    ['e 5 1', /"e 5 1" needs three numbers/],
    ['e 2.5 0 1', /whole count/],
    ['s 0 0 1', /cannot advance by a step of 0/],
    ['d 1 1 10', /cannot advance by a factor of 1/],
    ['l 3 -1 10', /one sign/],
    ['d 10 0 10', /cannot be zero/],
    ['s 1e-12 0 1', /1000000000001 levels, and a map holds 199/],
    ['e 150 0 1 e 150 2 3', /300 levels/],
  ])('refuses %s', (text, message) => expect(() => parseLevels(text)).toThrow(message));

  it('wins over the other level settings, and says so', () => {
    const causes = [];
    const { levels } = scaleOf(ramp, { values: '0.5', max: 3 }, ({ cause }) => causes.push(cause));
    expect([levels, causes]).toEqual([[0.5], [expect.stringMatching(/unused/)]]);
  });

  it('has short labels that stay distinct', () => {
    const labels = (text) => levelLabels({ levels: parseLevels(text) });
    expect(labels('l 4 1 10')).toEqual(['1', '2.15', '4.64', '10']);
    expect(labels('e 4 1000 1001')).toEqual(['1000.00', '1000.33', '1000.67', '1001.00']);
  });
});

describe('colours', () => {
  const coloursOf = (options) => scaleOf(ramp, options).colours;

  it('differ from map to map and from band to band', () => {
    const all = COLOUR_MAPS.map((colourMap) => coloursOf({ colourMap }));
    expect(new Set(all.map(String)).size).toBe(COLOUR_MAPS.length);
    for (const colours of all) {
      expect(new Set(colours).size).toBe(10);
      expect(colours.join('')).toMatch(/^(#[\da-f]{6})+$/);
    }
  });

  it.each(['viridis', 'plasma', 'magma', 'cividis', 'gray_scale'])('grow lighter in %s', (name) => {
    const steps = coloursOf({ colourMap: name }).map(brightness);
    expect(steps).toEqual(steps.toSorted((a, b) => a - b));
  });

  it("follow the manual's table, from purple to red", () => {
    expect(coloursOf({ colourMap: 'table' }).join(' ')).toBe(
      '#a020f0 #0000ff #00bfff #00ffff #00cd00 #00ff00 #ffff00 #ffd700 #ffa500 #ff0000',
    );
  });

  it('can be typed and reversed', () => {
    expect(coloursOf({ values: '0.2 0.7', colours: 'black, 11', reverseColours: true })).toEqual([
      '#ff0000',
      '#800000',
      '#000000',
    ]);
    expect(() => coloursOf({ colours: 'red bleu' })).toThrow(/no colour "bleu"/);
  });

  it('diverge from zero, however lopsided the data', () => {
    const options = { colourMap: 'diverging', values: '-1 1 3 5' };
    const { colours } = scaleOf(
      squareMesh(2, (x) => 8 * x - 2),
      options,
    );
    const redness = colours.map(
      (one) => parseInt(one.slice(1, 3), 16) - parseInt(one.slice(5), 16),
    );
    expect(redness.map(Math.sign)).toEqual([-1, 0, 1, 1, 1]);
    expect(brightness(colours[0])).toBeCloseTo(brightness(colours[2]), 1);
  });
});

it('spans the semiconductor, unless all materials are asked for', () => {
  const filler = (x, _y, material) => (material === 'oxide' ? -1000 : x);
  const field = meshField(spaced(0, 1, 4), [0, 1, 2], filler, (_, y) =>
    y > 1 ? 'oxide' : 'silicon',
  );
  expect(scaleOf(field).levels[0]).toBe(0.1);
  expect(scaleOf(field, { rangeFrom: 'all' }).levels[0]).toBe(-900);
});

it('counts the points that a log scale cannot show as they are', () => {
  const { warnings } = withWarnings((warn) =>
    map(
      squareMesh(3, (x) => Math.round(3 * x) - 2),
      { scale: 'log' },
      warn,
    ),
  );
  expect(JSON.stringify(warnings)).toMatch(/negative at 8 of 16 points.*zero at 4 of 16 points/);
  expect(() =>
    map(
      squareMesh(1, (x) => x + 1),
      { scale: 'log', values: '0 1' },
    ),
  ).toThrow(/level 0 cannot/);
});

it('negates, and says so in the label', () => {
  expect(scaleOf(ramp, { negate: true, levels: 2 })).toMatchObject({ label: '-q', levels: [-0.5] });
});

it('words the bar as asked', () => {
  const field = squareMesh(2, (x) => 5e5 * x, { unit: 'V/cm' });
  const words = (options) => {
    const figure = map(field, { values: 's 1e5 1e5 4e5', ...options });
    return textsOf(layoutFigure(figure, { width: 640, height: 480 })).map(wordsOf);
  };
  expect(words({ barExponent: 5 })).toEqual(expect.arrayContaining(['4', 'q (10^5 V/cm)']));
  expect(words({ barExponent: 5, barLabel: 'E' })).toContain('E (10^5)');
  expect(words({ barLabel: 'E', barUnit: 'au' })).toEqual(
    expect.arrayContaining(['4×10^5', 'E (au)']),
  );
});
