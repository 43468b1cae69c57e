import { Resvg } from '@resvg/resvg-js';
import { describe, expect, test } from 'vitest';
import { flatten } from '../../../src/plot/flatten';
import { layoutFigure } from '../../../src/plot/layout';
import { Camera } from '../../../src/plot/surface/camera';
import { drawingToSvg } from '../../../src/plot/svg';
import { advanceOf } from '../../../src/plot/text/metrics';
import { pipeline } from '../../nodes/evaluate';
import { gridField, spaced } from '../../support/meshes';
import { randomFrom } from '../../support/random-meshes';
import { facetsOf, figureOf, PAGE } from './support';

const lines = spaced(-1, 1, 40);
const hills = gridField(lines, lines, (x, y) => Math.sin(5 * x) * Math.cos(4 * y));
const doping = (await pipeline('nmos.str', ['surface-plot', { yMax: 0.6 }])).value;

const textsOf = (scene) => scene.items.filter(({ type }) => type === 'text');
const wordsOf = ({ runs }) => runs.map(({ text }) => text).join('');

/** The corners of the ink of some text, on the page. */
function inkOf({ x, y, angle, runs }) {
  const endOf = ({ text, face, size, dx }) =>
    Array.from(text).reduce((sum, letter) => sum + size * advanceOf(letter, face), dx);
  const right = Math.max(...runs.map(endOf));
  const top = Math.min(...runs.map(({ dy, size }) => dy - 0.72 * size));
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const bottom = 0.15 * runs[0].size;
  return [
    [0, top],
    [right, top],
    [right, bottom],
    [0, bottom],
  ].map(([u, v]) => [x + u * cos + v * sin, y - u * sin + v * cos]);
}

const isBeyondASide = (one, other) =>
  one.some(([ax, ay], at) => {
    const [bx, by] = one[(at + 1) % 4];
    return other.every(([x, y]) => (bx - ax) * (y - ay) - (by - ay) * (x - ax) < 0);
  });

describe('from any eye, text stays on the page and apart', () => {
  const random = randomFrom(7);
  const eyes = [
    ...[0, 10, 45, 90, 135, 180].flatMap((polar) =>
      [-90, -45, 0, 135].map((azimuth) => ({ radius: 8, azimuth, polar })),
    ),
    ...Array.from({ length: 30 }, () => ({
      radius: 20 * random() ** 2,
      azimuth: 360 * random(),
      polar: 180 * random(),
    })),
  ];
  const small = figureOf(
    gridField([-1e-7, 3e-7], [1000, 2500], (x, y) => x * y),
    { histogram: true },
  );

  test.each([
    [340, 260],
    [1600, 1200],
  ])('at %i × %i', (width, height) => {
    for (const figure of [{ ...doping, relief: small.relief }, small]) {
      for (const eye of eyes) {
        const texts = textsOf(layoutFigure({ ...figure, eye }, { width, height }));
        const inks = texts.map(inkOf);
        const faults = texts.filter((_, at) => {
          const isOff = inks[at].some(([x, y]) => x < 0 || y < 0 || x > width || y > height);
          const touches = (ink) => !isBeyondASide(ink, inks[at]) && !isBeyondASide(inks[at], ink);
          return isOff || inks.slice(0, at).some(touches);
        });
        expect({ eye, faults: faults.map(wordsOf) }).toEqual({ eye, faults: [] });
        expect(texts.length).toBeGreaterThan(6);
      }
    }
  });

  test('and all three axes are named, from above and from below', () => {
    for (const polar of [30, 60, 90, 120, 150]) {
      for (const azimuth of [-135, -60, -45, 25, 140]) {
        const figure = { ...doping, shows: { ...doping.shows, colours: false } };
        const scene = layoutFigure({ ...figure, eye: { radius: 8, azimuth, polar } }, PAGE);
        const names = textsOf(scene)
          .map(wordsOf)
          .filter((text) => text.includes('('));
        expect({ polar, azimuth, names: names.length }).toEqual({ polar, azimuth, names: 3 });
      }
    }
  });
});

describe('the camera', () => {
  const lens = { scale: 100, centre: { x: 0, y: 0 } };

  test('shrinks what is far in proportion to its distance', () => {
    const camera = new Camera({ radius: 8, azimuth: -90, polar: 90 });
    expect(camera.project([1, 0, 0.5], lens).x).toBeCloseTo((50 * 4) / 3.5, 10);
    expect(camera.project([1, 1, 0.5], lens).x).toBeCloseTo((50 * 4) / 4.5, 10);
  });

  test('shows a device with its source on the left and its depth towards the viewer', () => {
    const texts = textsOf(layoutFigure(doping, PAGE));
    const at = (words) => texts.find((text) => wordsOf(text) === words);
    expect(doping.eye).toEqual({ radius: 8, azimuth: -45, polar: 45 });
    expect(at('−0.5').x).toBeLessThan(at('0.5').x);
    expect(at('0.4').y).toBeGreaterThan(at('0.2').y);
  });
});

describe('vector output', () => {
  const pathsOf = (item) => flatten({ ...PAGE, items: [item] });

  test('has no seams: over white, a black surface is black wherever it lies', () => {
    const facets = facetsOf(figureOf(hills, { outlines: false }));
    const items = pathsOf({ ...facets, fills: facets.fills.map(() => '#000000') });
    const svg = drawingToSvg({ ...PAGE, description: '', items });
    const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
    const grey = (x, y) => pixels[4 * (y * PAGE.width + x)];
    const inner = [];
    for (let y = 3; y < PAGE.height - 3; y++) {
      for (let x = 3; x < PAGE.width - 3; x++) {
        const around = [-3, 0, 3].flatMap((dx) => [-3, 0, 3].map((dy) => grey(x + dx, y + dy)));
        if (grey(x, y) < 128 && around.every((level) => level < 128)) inner.push(grey(x, y));
      }
    }
    expect(inner.length).toBeGreaterThan(30_000);
    expect(inner.filter((level) => level > 8).length).toBeLessThan(inner.length / 2000);
  });

  test('merges the facets of a slope into one path a band', () => {
    const figure = figureOf(
      gridField(lines, lines, (x) => -x),
      { values: '-0.5 0.5', outlines: false },
    );
    expect(pathsOf(facetsOf(figure))).toHaveLength(3);
  });
});

const bowl = gridField(spaced(0, 1, 3), spaced(0, 1, 3), (x, y) => x * x - y / 2);
const picture = (settings) => JSON.stringify(flatten(layoutFigure(figureOf(bowl, settings), PAGE)));
const usual = picture({});

test.each([
  { mesh: true },
  { shading: false },
  { outlines: false },
  { style: 'wireframe' },
  { histogram: true },
  { radius: 3 },
  { zAbs: true },
  { negate: true },
  { colourMap: 'spectrum' },
  { max: 0.2 },
  { zLabel: 'Height' },
  { zExponent: -3 },
  { zMajorTick: 0.25 },
  { zMajorGrid: false },
  { xMinorGrid: true },
  { xColour: 'red' },
  { yDirection: 'inverted' },
  { yNumbers: false },
  { zOmit: true },
])('%j changes the picture', (settings) => {
  expect(picture(settings) === usual).toBe(false);
});
