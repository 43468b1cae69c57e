import { createRequire } from 'node:module';
import { Resvg } from '@resvg/resvg-js';
import { describe, expect, it } from 'vitest';
import { FONTS } from '../../src/data/styles';
import { CATALOGUE } from '../../src/nodes/catalogue';
import { flatten } from '../../src/plot/flatten';
import { layoutFigure } from '../../src/plot/layout';
import { sceneToSvg } from '../../src/plot/svg';
import { FACE_FILES } from '../../src/plot/text/faces';
import { plainText, unknownCommands } from '../../src/plot/text/mathmode';
import { faceHas } from '../../src/plot/text/metrics';
import { withStamp } from '../../src/plot/text/stamp';
import { placeLabel, typeset } from '../../src/plot/text/typeset';
import { evaluate, pipeline } from '../nodes/evaluate';

const require = createRequire(import.meta.url);
const SIZE = { width: 800, height: 600 };
const runsOf = (items) => items.flatMap((item) => item.runs ?? runsOf(item.items ?? []));

describe('a figure set in Times', () => {
  const cut = { file: ['reader', { path: 'nmos.str' }], cut: ['cutline', { x: 0.9 }, 'file'] };
  const map = { file: cut.file };
  const table = { file: ['reader', { path: 'line.csv' }] };
  const KINDS = {
    'line-plot': [cut, { quantity: 'AS_CHEM, B' }],
    'bar-chart': [table, {}],
    'contour-plot': [map, {}],
    'overlay-plot': [map, {}],
    'surface-plot': [map, {}],
  };

  it('is tried for every kind of plot', () => {
    const plots = [...CATALOGUE.values()].filter(({ params }) => 'font' in params);
    expect(Object.keys(KINDS).toSorted()).toEqual(plots.map(({ type }) => type).toSorted());
  });

  it.each(Object.keys(KINDS))('has no run in another family: %s', async (type) => {
    const [before, params] = KINDS[type];
    const settings = { ...params, font: 'times', annotations: 'text x=0.5 y=0.5 label=note' };
    const plot = [type, settings, Object.keys(before).at(-1)];
    const { value } = await evaluate({ ...before, plot });
    const runs = runsOf(flatten(layoutFigure(value, SIZE)));
    expect(runs.length).toBeGreaterThan(5);
    expect(runs.filter(({ face }) => !face.startsWith('times'))).toEqual([]);
  });
});

describe('every font', () => {
  it.each(FONTS)("has a glyph for all of the manual's mathmode: %s", (font) => {
    const all =
      '\\cdot\\oint\\geq\\partial\\infty\\pm\\int\\prime\\leq\\sum\\nabla\\times\\AA\\bot\\surd' +
      '\\alpha\\omega\\Delta\\Omega\\_\\^\\{\\}\\\\';
    expect(unknownCommands(all)).toEqual([]);
    const missing = typeset(all, 10, Infinity, font).runs.flatMap(({ text, face }) =>
      Array.from(text).filter((character) => !faceHas(face, character)),
    );
    expect(missing).toEqual([]);
  });

  it.each(FONTS)('is drawn from its own file in an SVG, also after a symbol: %s', (font) => {
    const items = placeLabel(typeset('\\nabla Rag', 30, Infinity, font), {
      x: 5,
      y: 35,
      colour: '#000000',
    });
    const pixels = (shown, faces) => {
      const fontFiles = faces.map((face) => require.resolve(FACE_FILES.get(face)));
      const svg = sceneToSvg({ width: 100, height: 50, description: '', items: shown });
      return new Resvg(svg, { font: { loadSystemFonts: false, fontFiles } }).render().pixels;
    };
    // Each run alone, with no other font to choose from.
    const [symbol, letters] = items[0].runs.map((run) =>
      pixels([{ ...items[0], runs: [run] }], [run.face]),
    );
    const together = pixels(items, [...FACE_FILES.keys()]);
    expect(letters.filter((byte) => byte < 128).length).toBeGreaterThan(300);
    const wrong = together.filter(
      (byte, at) => Math.abs(byte - Math.min(symbol[at], letters[at])) > 64,
    );
    expect(wrong.length).toBe(0);
  });
});

describe('stamps', () => {
  const stamp = { date: new Date(2001, 1, 3, 4, 5), user: 'corp\\mu_{1}' };
  const plot = (params) => pipeline('line.csv', ['line-plot', params]);

  it('fill in the local date, the time and the user, in any label', async () => {
    const { value, warnings } = await plot({
      title: 'run_\\date\\;\\time',
      xLabel: '\\bf\\user',
      annotations: 'text x=0 y=0 label="\\\\date is \\date"',
    });
    const { title, x, annotations } = withStamp(value, stamp);
    expect([title, x.label, annotations[0].label].map(plainText)).toEqual([
      'run_2001-02-03 04:05',
      'corp\\mu_{1}',
      '\\date is 2001-02-03',
    ]);
    expect(value.title).toBe('run_\\date\\;\\time');
    expect(warnings).toEqual([]);
  });

  it('give universal time on request', async () => {
    const { value } = await plot({ title: '\\date\\;\\time' });
    const { title } = withStamp(value, { date: new Date(86_340_000), user: '', utc: true });
    expect(plainText(title)).toBe('1970-01-01 23:59');
  });

  it('leave what has none as the same object', async () => {
    const [plain, dated] = [(await plot({})).value, (await plot({ title: '\\date' })).value];
    expect(withStamp(plain, stamp)).toBe(plain);
    expect(withStamp(dated, stamp).traces).toBe(dated.traces);
  });
});
