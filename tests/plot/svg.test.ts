import { createRequire } from 'node:module';
import { Resvg } from '@resvg/resvg-js';
import { describe, expect, it } from 'vitest';
import { toPixel } from '../../src/plot/axis';
import { contourFigure } from '../../src/plot/contour-figure';
import { layoutFigure } from '../../src/plot/layout';
import { lineFigure } from '../../src/plot/line-figure';
import { sceneToSvg } from '../../src/plot/svg';
import { example } from '../support/files';
import { curveItem, noWarning, readStructure, sequence, squareMesh } from './builders';

const PAGE = { width: 800, height: 600 };
const ARIMO = createRequire(import.meta.url).resolve(
  '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf',
);

function render(scene) {
  const font = { loadSystemFonts: false, fontFiles: [ARIMO], defaultFontFamily: 'Arimo' };
  const { pixels, width } = new Resvg(sceneToSvg(scene), { font }).render();
  const pixel = ({ x, y }) => {
    const at = 4 * (Math.floor(y) * width + Math.floor(x));
    return `#${pixels.subarray(at, at + 3).toString('hex')}`;
  };
  return { pixel, at: (x, y) => pixel(toPixel(scene.frame, { x, y })) };
}

const colourOf = ({ colourScale: { levels, colours } }, value) =>
  colours[levels.filter((level) => level <= value).length];

describe('a rendered map', () => {
  const nmos = contourFigure(readStructure(example('nmos.str')), {}, noWarning);

  it('has the colours of the deck: substrate, gate, spacer, metal and air', () => {
    const { at } = render(layoutFigure(nmos, PAGE));
    expect(at(0, 0.7)).toBe(colourOf(nmos, -3e16));
    expect(at(0.9, 0.05)).toBe(colourOf(nmos, 2e20));
    expect([at(0.38, -0.1), at(-0.9, -0.06), at(0.9, -0.25)]).toEqual([
      '#f2e394',
      '#a3a3a3',
      '#ffffff',
    ]);
  });

  it('is still filled in a deep zoom', () => {
    const x = { ...nmos.x, min: 0, max: 1e-9 };
    const y = { ...nmos.y, min: 0.7, max: 0.7 + 1e-9 };
    const { at } = render(layoutFigure({ ...nmos, x, y }, PAGE));
    expect(at(5e-10, 0.7 + 5e-10)).toBe(colourOf(nmos, -3e16));
  });

  it('has each band at its exact place, with no seams between triangles', () => {
    const figure = contourFigure({ tags: {}, value: squareMesh(23, (x) => x) }, {}, noWarning);
    const { at } = render(layoutFigure(figure, PAGE));
    for (const x of sequence(10, (band) => band / 10).flatMap((from) => [
      from + 0.01,
      from + 0.09,
    ])) {
      const column = sequence(400, (step) => at(x, 0.02 + step / 420));
      expect([...new Set(column)]).toEqual([colourOf(figure, x)]);
    }
  });

  it('is the same every time, and small', () => {
    const svg = sceneToSvg(layoutFigure(nmos, PAGE));
    expect(sceneToSvg(layoutFigure(structuredClone(nmos), PAGE))).toBe(svg);
    expect(svg.length).toBeLessThan(40_000);
  });
});

it('draws a curve through its data and nowhere outside the frame', () => {
  const figure = lineFigure([curveItem([0, 4], [1, 1])], { xMin: 1, xMax: 3 }, noWarning);
  const scene = layoutFigure(figure, { width: 1600, height: 1200 });
  const { at } = render(scene);
  expect([at(2.05, 1), at(2.05, 1.01), at(3.004, 1)]).toEqual(['#0072b2', '#ffffff', '#ffffff']);
});

it('keeps what users type as text', () => {
  const title = '</text><script>alert("1")</script> &amp; \u0000\u001b\ud800]]>';
  const item = curveItem([0], [1], { up: { name: 'NET_DOPING' } });
  const scene = layoutFigure(lineFigure([item], { title }, noWarning), PAGE);
  const svg = sceneToSvg(scene);
  expect(svg).not.toMatch(/<script|&amp;|]]>/);
  expect(svg.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}]/u);
  expect(svg).toContain('>NET_DOPING</text>');
  expect(render(scene).pixel({ x: 1, y: 1 })).toBe('#ffffff');
});
