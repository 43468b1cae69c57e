import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ALIGNMENTS, ANNOTATION_DEFAULTS, ANNOTATION_KINDS, TIES } from '../../src/data/annotation';
import { LINE_TYPES, MARKER_TYPES } from '../../src/data/styles';
import { parseAnnotation } from '../../src/plot/annotations/parse';
import { printAnnotation } from '../../src/plot/annotations/print';
import { layoutFigure } from '../../src/plot/layout';
import { splitLines } from '../../src/plot/svg-path';
import { sceneToSvg } from '../../src/plot/svg';
import { evaluate } from '../nodes/evaluate';

const SIZE = { width: 800, height: 600 };
const LIMITS = { xMin: 0, xMax: 2, yScale: 'log', yMin: 1e14, yMax: 1e20 };
const FILES = { 'c.csv': 'x,n\n0,1e20\n1,1e17\n2,1e14\n', 'g.dat': '0 0 1\n1 0 2\n0 1 3\n1 1 4\n' };

const plot = (annotations) =>
  evaluate(
    {
      file: ['reader', { path: 'c.csv' }],
      plot: ['line-plot', { ...LIMITS, annotations }, 'file'],
    },
    FILES,
  );
const fieldPlot = (type, annotations) =>
  evaluate(
    { file: ['reader', { path: 'g.dat', xyz: true }], plot: [type, { annotations }, 'file'] },
    FILES,
  );

/** What a line adds to the scene. */
async function drawn(line, zoom = (figure) => figure) {
  const figure = zoom((await plot(line)).value);
  const scene = layoutFigure(figure, SIZE);
  const bare = layoutFigure({ ...figure, annotations: undefined }, SIZE);
  return { scene, frame: scene.frame, items: scene.items.slice(bare.items.length) };
}

const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 6));
const pointsOf = ({ lines }) =>
  Array.from({ length: lines.length / 2 }, (_, at) => [lines[2 * at], lines[2 * at + 1]]);

describe('the lines of the setting', () => {
  it('read back as they are printed', () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    const factor = fc.double({ min: 0.05, max: 20, noNaN: true });
    const colour = fc.constantFrom('black', 'none', '#12ab9f', 'light blue', '3');
    const tie = fc.constantFrom(...TIES);
    const line = { lineType: fc.constantFrom(...LINE_TYPES), width: factor };
    const own = {
      text: {
        label: fc.string({ unit: fc.constantFrom(...Array.from('"\' \\={}#µa'), 'clip', ' x=1') }),
        align: fc.constantFrom(...ALIGNMENTS),
        angle: number,
        scale: factor,
      },
      marker: { marker: fc.constantFrom(...MARKER_TYPES), scale: factor },
      box: { ...line, fill: colour },
    };
    const annotation = fc.constantFrom(...ANNOTATION_KINDS).chain((kind) => {
      const [minLength, maxLength] = { text: [1, 1], marker: [1, 1], arc: [2, 3] }[kind] ?? [2, 2];
      return fc.record({
        kind: fc.constant(kind),
        points: fc.array(fc.record({ x: number, y: number }), { minLength, maxLength }),
        on: fc.record({ x: tie, y: tie }),
        colour,
        clip: fc.boolean(),
        ...(own[kind] ?? line),
      });
    });
    const holds = fc.property(annotation, (given) => {
      const whole = { ...ANNOTATION_DEFAULTS, ...given };
      expect(parseAnnotation(printAnnotation(whole))).toEqual(whole);
    });
    fc.assert(holds, { seed: 5, numRuns: 600 });
  });

  it.each([
    ['text x=0.1 y=1e19 on=data label="n^{+} drain"'],
    ["TEXT label='n^{+} drain' X = .1  y=1D19 on=data,data color=black"],
  ])('print %s in one way', (line) => {
    expect(printAnnotation(parseAnnotation(line))).toBe(
      'text x=0.1 y=1e19 on=data label="n^{+} drain"',
    );
  });

  it("take POSTMINI's numbers for line types and markers", () => {
    expect(parseAnnotation('line x=0 y=0 x2=1 y2=1 linetype=4').lineType).toBe('dash_dot');
    expect(parseAnnotation('marker x=0 y=0 type=15').marker).toBe('diamond');
  });

  it.each([
    ['arow x=0 y=0', 'There is no annotation "arow". Did you mean arrow?'],
    ['text x=0 y=0 lable=a', 'There is no text setting "lable". Did you mean label?'],
    ['text x=0 y=0 label="a" clp', 'Did you mean clip?'],
    ['text x=0 y=0 label=n drain', 'Put a label that has blanks in quotes'],
    ['text x=0 y=0 label="open', 'The quotes of label are not closed.'],
    ['line x=0 y=0 x2=1', 'The line has no y2.'],
    ['line x=0 y=0 x2=1 y2=1 linetype=doted', 'Did you mean dotted?'],
    ['marker x=0,5 y=0', 'x cannot be "0,5".'],
    ['marker x=0 x=1 y=0', 'x is given twice.'],
    ['marker x=0 y=0 on=dat', 'Did you mean data?'],
    ['marker x=0 y=0 colour=gren', 'Did you mean green?'],
    ['marker x=0 y=0 scale=0', 'scale cannot be 0.'],
    ['marker x=0 y=0 clip=no', 'clip takes no value.'],
  ])('refuse %s, and name the line', async (line, message) => {
    const { error } = await plot(['marker x=0 y=0', line]);
    expect(error).toContain('annotations, line 2: ');
    expect(error).toContain(message);
  });

  it.each([
    ['marker x=1 y=0 on=data', 'the log y axis has no place for 0'],
    ['marker x=1 y=1e19', 'add on=data'],
  ])('warn that %s cannot show', async (line, message) => {
    expect((await plot(line)).warnings).toEqual([expect.stringContaining(message)]);
    expect((await drawn(line)).items).toEqual([]);
  });

  it('number colours by the table of the kind of plot', async () => {
    const line = 'marker x=0.5 y=0.5 colour=3';
    const results = [await plot(line), await fieldPlot('contour-plot', line)];
    expect(results.map(({ value }) => value.annotations[0].colour)).toEqual(['#00ff00', '#0000ff']);
  });

  it('tie only to the page on a 3D surface', async () => {
    const { error } = await fieldPlot('surface-plot', 'marker x=0.5 y=0.5 on=page,data');
    expect(error).toContain('line 1: On a 3D surface');
    const { value } = await fieldPlot('surface-plot', 'text x=0.5 y=0.25 label=peak');
    expect(layoutFigure(value, SIZE).items.at(-1)).toMatchObject({ x: 400, y: 450 });
  });
});

describe('drawing', () => {
  it('ties each coordinate to the page or to the data, also on a log axis', async () => {
    const at = async (place) => {
      const { items, frame } = await drawn(`text ${place} label=a`);
      return { frame, place: [items[0].x, items[0].y] };
    };
    const { frame, place } = await at('x=0.5 y=1e18 on=data');
    const [x, y] = [frame.left + frame.width / 4, frame.top + frame.height / 3];
    expect(place).toEqual(near(x, y));
    expect((await at('x=0.5 y=0.25')).place).toEqual(near(400, 450));
    expect((await at('x=0.5 y=0.25 on=data,page')).place).toEqual(near(x, 450));
    expect((await at('x=0.5 y=1e18 on=page,data')).place).toEqual(near(400, y));
  });

  it('follows a zoom with what is tied to the data, at the same size', async () => {
    const lines = ['text x=0.5 y=1e18 on=data label=a', 'text x=0.5 y=0.25 label=b'];
    const { items, frame } = await drawn(lines, (figure) => ({
      ...figure,
      x: { ...figure.x, max: 1 },
      y: { ...figure.y, min: 1e16 },
    }));
    expect(items.flatMap(({ x, y }) => [x, y])).toEqual(
      near(frame.left + frame.width / 2, frame.top + frame.height / 2, 400, 450),
    );
    expect(items[0].runs).toEqual((await drawn(lines)).items[0].runs);
  });

  it('draws only the part of a dashed line that is near the page', async () => {
    const { items } = await drawn('line x=-1e9 y=1e17 x2=1e9 y2=1e17 on=data linetype=dashed');
    const dashes = splitLines(items[0].lines);
    expect(dashes.length).toBeGreaterThan(50);
    expect(Math.max(...dashes.flat().map(Math.abs))).toBeLessThan(1000);
  });

  it('clips to the axes on request', async () => {
    const { items, frame } = await drawn('box x=0 y=0 x2=1 y2=1 clip');
    expect(items).toMatchObject([{ type: 'clip', box: { left: frame.left, width: frame.width } }]);
  });

  it('aligns, turns and scales text about its point', async () => {
    const text = async (more) => (await drawn(`text x=0.5 y=0.5 label=00 ${more}`)).items[0];
    const { size } = (await text('')).runs[0];
    const width = 2 * 0.556 * size;
    expect((await text('align=right')).x).toBeCloseTo(400 - width, 1);
    expect(await text('align=centre angle=90 scale=2')).toMatchObject({
      x: 400,
      y: expect.closeTo(300 + width, 1),
      angle: 90,
      runs: [{ size: 2 * size }],
    });
  });

  it('puts the tips of arrows exactly on their ends', async () => {
    const tips = async (kind) =>
      (await drawn(`${kind} x=0.25 y=0.5 x2=0.5 y2=0.75`)).items
        .filter(({ fill }) => fill)
        .map((head) => pointsOf(head)[0]);
    expect(await tips('line')).toEqual([]);
    expect(await tips('arrow')).toEqual([near(400, 150)]);
    expect(await tips('double-arrow')).toEqual([near(400, 150), near(200, 300)]);
  });

  it('fills a box with its own colour or another, so that it can blank out', async () => {
    const paints = async (more) =>
      (await drawn(`box x=0.25 y=0.5 x2=0.5 y2=0.75 ${more}`)).items.map(
        ({ fill, stroke }) => fill ?? `around ${stroke.colour}`,
      );
    expect(await paints('colour=0 filled')).toEqual(['#ffffff', 'around #ffffff']);
    expect(await paints('colour=red fill=blue')).toEqual(['#0000ff', 'around #ff0000']);
    expect(await paints('colour=none fill=blue')).toEqual(['#0000ff']);
  });

  it('keeps an arc on its ellipse, and ends it on the chord through its cut', async () => {
    const box = 'arc x=0.25 y=0.4 x2=0.75 y2=0.6';
    const points = pointsOf((await drawn(`${box} x3=0.625 y3=0.5`)).items[0]);
    for (const [x, y] of points) expect(Math.hypot((x - 400) / 200, (y - 300) / 60)).toBeCloseTo(1);
    const rise = 30 * Math.sqrt(3);
    expect([points[0], points.at(-1)]).toEqual([near(500, 300 + rise), near(500, 300 - rise)]);
    const whole = pointsOf((await drawn(box)).items[0]);
    expect(whole.at(-1)).toEqual(near(...whole[0]));
  });

  it('keeps a label as text in SVG', async () => {
    const { scene } = await drawn('text x=0.5 y=0.5 label="<b>&""</b>"');
    expect(sceneToSvg(scene)).toContain('>&#60;b&#62;&#38;&#34;&#60;/b&#62;</text>');
  });
});
