import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { toData } from '../../src/plot/axis';
import { contourFigure } from '../../src/plot/contour-figure';
import { drawMapLines } from '../../src/plot/draw/map-lines';
import { styleFor } from '../../src/plot/draw/style';
import { layoutFigure } from '../../src/plot/layout';
import { sceneToSvg } from '../../src/plot/svg';
import { typeset } from '../../src/plot/text/typeset';
import { evaluate, FILES } from '../nodes/evaluate';
import { CORPUS, example, hasCorpus } from '../support/files';
import { itemsOf, sceneText, textsOf, wordsOf } from '../support/scene';
import {
  gridField,
  linesOf,
  noWarning,
  readStructure,
  sequence,
  squareMesh,
  surfaceArea,
} from './builders';
import { CASES } from './showcase/maps';

const PAGE = { width: 640, height: 480 };
const map = (value, options = {}) => contourFigure({ tags: {}, value }, options, noWarning);
const wordsIn = (figure) => textsOf(layoutFigure(figure, PAGE)).map(wordsOf);
const files = { ...FILES };
for (const name of ['nmos_as2e14.str', 'pisces/nmos.msh', 'pisces/nmos_vg2.sol']) {
  files[name] = readFileSync(example(name));
}

function labelsOn(figure, page) {
  const { frame } = layoutFigure(figure, page);
  const { over } = drawMapLines(figure, frame, styleFor(page));
  return { frame, labels: over.filter(({ type }) => type === 'text') };
}

/** The corners of the inked part of a text item. */
function cornersOf({ x, y, angle, runs }) {
  const last = runs.at(-1);
  const [width, height] = [last.dx + typeset(last.text, last.size).width, runs[0].size * 0.8];
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ].map(([u, v]) => [x + u * cos - v * sin, y - u * sin - v * cos]);
}

const liesBeyondASide = (a, b) =>
  a.some(([x0, y0], at) => {
    const [x1, y1] = a[(at + 1) % 4];
    return b.every(([x, y]) => (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) > 0);
  });

describe('labels', () => {
  it.each(Object.keys(CASES))('on %s neither overlap nor leave the frame', async (name) => {
    const { value, error, warnings } = await evaluate(CASES[name], files);
    expect([error, warnings]).toEqual([undefined, []]);
    for (const page of [{ width: 340, height: 260 }, PAGE, { width: 1600, height: 1200 }]) {
      const { frame, labels } = labelsOn(value, page);
      const boxes = labels.map(cornersOf);
      const outside = boxes
        .flat()
        .filter(
          ([x, y]) =>
            x < frame.left ||
            y < frame.top ||
            x > frame.left + frame.width ||
            y > frame.top + frame.height,
        );
      const clashes = boxes.filter((a, at) =>
        boxes.slice(0, at).some((b) => !liesBeyondASide(a, b) && !liesBeyondASide(b, a)),
      );
      expect([outside, clashes]).toEqual([[], []]);
    }
  });

  it('stand on the lines that they name, the right way up', () => {
    const steps = sequence(41, (at) => at / 4 - 5);
    const figure = map(gridField(steps, steps, Math.hypot), { draw: 'lines', values: '2 3 4 5' });
    const { frame, labels } = labelsOn(figure, PAGE);
    expect(new Set(labels.map(wordsOf))).toEqual(new Set(['2', '3', '4', '5']));
    for (const label of labels) {
      const [a, , c] = cornersOf(label);
      const { x, y } = toData(frame, { x: (a[0] + c[0]) / 2, y: (a[1] + c[1]) / 2 });
      expect(Math.hypot(x, y)).toBeCloseTo(Number(wordsOf(label)), 1);
      expect(Math.abs(label.angle)).toBeLessThan(92);
    }
    expect(labelsOn({ ...figure, pen: { width: 1, labels: false } }, PAGE).labels).toEqual([]);
  });

  it('name the contacts and the cuts', async () => {
    const named = async (name) => wordsIn((await evaluate(CASES[name], files)).value);
    expect(await named('map-both')).toEqual(
      expect.arrayContaining([1, 2, 3, 4].map((n) => `contact ${n}`)),
    );
    expect(await named('map-cuts')).toEqual(
      expect.arrayContaining(['x = 0.9 µm', '(−0.8, 0.8) to (0, 0)']),
    );
  });
});

it('keys only what is in view, and keeps the frame still', () => {
  const figure = map(readStructure(example('nmos.str')).value, { trueAspect: false });
  const view = (x, y) => ({ ...figure, x: { ...figure.x, ...x }, y: { ...figure.y, ...y } });
  const keyOf = (each) => wordsIn(each).filter((word) => /^(oxide|aluminum|junction)$/.test(word));
  const spacer = view({ min: 0.2, max: 0.6 }, { min: -0.3, max: -0.05 });
  const substrate = view({}, { min: 0.5 });
  expect([figure, spacer, substrate].map(keyOf)).toEqual([
    ['oxide', 'aluminum', 'junction'],
    ['oxide'],
    [],
  ]);
  expect(layoutFigure(substrate, PAGE).frame.top).toBe(layoutFigure(figure, PAGE).frame.top);
});

it('tells levels apart by line type in monochrome, unless a type is set', () => {
  const dashCounts = (options, monochrome) => {
    const settings = { draw: 'lines', values: '0.2 0.5 0.8', lineLabels: false, outlines: false };
    const figure = map(
      squareMesh(2, (x) => x),
      { ...settings, ...options },
    );
    return layoutFigure(figure, { ...PAGE, monochrome }).items[0].items.map(
      ({ lines }) => linesOf(lines).length,
    );
  };
  expect(dashCounts({}, false)).toEqual([1, 1, 1]);
  expect(new Set(dashCounts({}, true)).size).toBe(3);
  expect(dashCounts({ lineType: 'solid' }, true)).toEqual([1, 1, 1]);
});

it('reads in one unit on both axes at true aspect', () => {
  const field = gridField([0, 1e-4], [0, 4e-5], (x) => x);
  const inCm = { ...field, x: { ...field.x, unit: 'cm' }, y: { ...field.y, unit: 'cm' } };
  expect(wordsIn(map(inCm))).toEqual(expect.arrayContaining(['x (µm)', 'y (µm)']));
});

it('changes the picture with each setting', async () => {
  const picture = async (settings) => {
    const plot = ['contour-plot', { quantity: 'ELECTRONS', draw: 'lines', ...settings }, 'source'];
    const { value } = await evaluate({ ...CASES['map-both'], plot }, files);
    const scene = layoutFigure(value, PAGE);
    return sceneText(scene) + itemsOf(scene).map(({ colours }) => colours);
  };
  const changes = [
    {},
    ...['filled', 'both'].map((draw) => ({ draw })),
    ...['log', 'histogram'].map((interpolation) => ({ interpolation })),
    ...['on', 'off'].map((materials) => ({ materials })),
    ...['outlines', 'junctions', 'contacts', 'lineLabels', 'colourBar', 'key'].map((name) => ({
      [name]: false,
    })),
    { mesh: true },
    { lineColour: 'red' },
    { lineType: 'dotted' },
    { lineWidth: 2 },
    { aspect: 'fill' },
    { upright: 'x' },
    { upright: 'x', yDirection: 'inverted' },
    { yDirection: 'normal' },
    { unitDelimiters: '[]' },
  ];
  expect(new Set(await Promise.all(changes.map(picture))).size).toBe(changes.length);
}, 30_000);

it
  .skipIf(!hasCorpus)
  .each([
    'tdr/Gateramp__0001_des.tdr',
    'tdr/mosfet_30nm_ldd_def.tdr',
    'tdr/n1_2_Epi_fps.tdr',
    'tif/90nm.tif',
    'vtk/nmos2d_dd_sweep_0002_0.1V.vtk',
  ])('draws %s with the same area under every interpolation', async (path) => {
  const read = await evaluate(
    { file: ['reader', { path }] },
    { [path]: readFileSync(join(CORPUS, path)) },
  );
  const areas = ['linear', 'log', 'histogram'].map((interpolation) => {
    const figure = map(read.value, { interpolation, draw: 'both' });
    expect(sceneToSvg(layoutFigure(figure, PAGE))).not.toMatch(/NaN|Infinity|undefined/);
    expect(figure.swapped ?? false).toBe(path.endsWith('_fps.tdr'));
    return surfaceArea(figure.surface);
  });
  expect(areas.map((area) => area / areas[0])).toEqual(Array(3).fill(expect.closeTo(1, 9)));
});
