import { describe, expect, it } from 'vitest';
import { defaultOf } from '../../../src/graph/params';
import { CATALOGUE } from '../../../src/nodes/catalogue';
import { exported } from './exporting';

// Scattered, since a grid is drawn with thousands of triangles.
const rows = [1, 2, 3].flatMap((y) =>
  [1, 2 + y / 9, 3].map((x) => `${x} ${y} ${x * y} ${x - y}\n`),
);
const FILES = {
  'grid.dat': `x y u w\n${rows.join('')}`,
  'line.dat': 'x u w du\n1 1 -2 0.1\n2 4 3 0.1\n3 9 5 0.1\n1 2 1 0.1\n2 5 4 0.1\n3 7 6 0.1\n',
};
const table = ['reader', { path: 'line.dat', errors: 'u = du' }];
const field = ['reader', { path: 'grid.dat', xyz: true }];
const far = ['curve-style', { xAxis: 'top', yAxis: 'right' }, 'table'];

/** A graph around each node that has a say in how a plot looks. */
const GRAPHS = {
  'line-plot': (set) => ({ table, far, plot: ['line-plot', set, 'table', 'far'] }),
  'bar-chart': (set) => ({ table, far, plot: ['bar-chart', set, 'table', 'far'] }),
  'curve-style': (set) => ({
    table,
    style: ['curve-style', set, 'table'],
    plot: ['line-plot', {}, 'table', 'style'],
  }),
  'contour-plot': (set) => ({ field, plot: ['contour-plot', set, 'field'] }),
  'contour-style': (set) => ({
    field,
    style: ['contour-style', set, 'field'],
    plot: ['overlay-plot', { share: 'own' }, 'field', 'style'],
  }),
  'overlay-plot': (set) => ({
    field,
    style: ['contour-style', { quantity: 'w' }, 'field'],
    plot: ['overlay-plot', set, 'field', 'style'],
  }),
  'surface-plot': (set) => ({ field, plot: ['surface-plot', set, 'field'] }),
};

const SAMPLES = [
  [/^(quantity|against|errors)$/, 'w'],
  [/[cC]olour$/, 'orange'],
  [/^colours$/, 'navy, white'],
  [/^values$/, '1 2'],
  [/^unitDelimiters$/, '[]'],
  [/Format$/, '%.3f'],
  [/^annotations$/, ['text x=0.2 y=0.8 label=a']],
  [/^pmiKept$/, ['GLOBAL; SHEEN = 3']],
  [/[mM]in$/, 1.25],
  [/[mM]ax$/, 2.75],
  [/^barWidth$/, 0.5],
  [/^levels$/, 3],
];

function otherValues(name, param) {
  const usual = defaultOf(param, '');
  if (param.kind === 'flag') return [!usual];
  if (param.kind === 'choice') {
    const others = param.choices.filter((choice) => choice !== usual);
    return others.length > 5 ? [others[0], others.at(-1)] : others;
  }
  const [, sample = { number: 2, lines: ['words'] }[param.kind] ?? 'words'] =
    SAMPLES.find(([pattern]) => pattern.test(name)) ?? [];
  return [sample];
}

/** The data that a figure holds, without the settings that it only carries along. */
const drawn = ({ figures }) =>
  JSON.stringify(figures, (key, value) =>
    ['mapStyle', 'style', 'given', 'mathNames'].includes(key) ? undefined : value,
  );

describe('nothing differs silently', () => {
  it('has a graph for every plot and style node of the catalogue', () => {
    const types = [...CATALOGUE.values()].filter(({ category }) => category === 'Plot');
    expect(new Set(Object.keys(GRAPHS))).toEqual(new Set(types.map(({ type }) => type)));
  });

  it.each(Object.keys(GRAPHS))(
    'each setting of %s that shows is written or listed',
    async (type) => {
      const silent = [];
      let showing = 0;
      const usual = await exported(GRAPHS[type]({}), FILES);
      for (const [name, param] of Object.entries(CATALOGUE.get(type).params)) {
        // It decides how many figures there are, and each is a file of its own.
        if (param.kind === 'tag') continue;
        const before = param.when ? await exported(GRAPHS[type](param.when), FILES) : usual;
        for (const value of otherValues(name, param)) {
          const after = await exported(GRAPHS[type]({ ...param.when, [name]: value }), FILES);
          if (drawn(after) === drawn(before)) continue;
          showing++;
          if (after.text === before.text) silent.push(`${name} = ${value}`);
        }
      }
      expect(silent).toEqual([]);
      expect(showing).toBeGreaterThan(10);
    },
  );

  it('lists a setting by its label and value, as a note and as a comment', async () => {
    const { notes, text } = await exported(
      GRAPHS['bar-chart']({ hatched: true, barWidth: 0.5 }),
      FILES,
    );
    const note = 'A .pmi cannot hold these settings of "plot": Bar width (0.5), Hatched (on).';
    expect(notes).toContain(note);
    expect(text).toContain(`\n! ${note}\n`);
  });

  it.each([
    [{ yScale: 'signed-log' }, 'no signed log scale'],
    [{ yScale: 'log', yMin: 5, yMax: 20 }, 'would be read as powers of ten'],
  ])('says how an axis differs with %o', async (settings, note) => {
    const { notes, text } = await exported({
      f: ['function', { expression: '10**x' }],
      plot: ['line-plot', settings, 'f'],
    });
    expect(notes.join()).toContain(note);
    expect(text).toMatch(/^ {2}LOG\nCURVE$/m);
  });

  it('says that a map on a log scale is interpolated otherwise', async () => {
    const notesWith = async (set) =>
      (await exported(GRAPHS['contour-plot']({ scale: 'log', ...set }), FILES)).notes;
    expect((await notesWith({})).join()).toContain('log interpolation in a .pmi, and linear here');
    expect(await notesWith({ interpolation: 'log' })).toEqual([]);
  });

  it.each([
    ['text x=0.2 y=0.8 label=a angle=30', 'the angle of annotation 1'],
    [
      'box x=0.2 y=0.2 x2=0.4 y2=0.4 linetype=dashed width=2',
      'line type, line width of annotation 1',
    ],
    ['marker x=0.2 y=0.2 scale=2 clip', 'size, clipping of annotation 1'],
  ])('lists what is lost of: %s', async (annotation, note) => {
    const { notes } = await exported(GRAPHS['line-plot']({ annotations: [annotation] }), FILES);
    expect(notes.join()).toContain(note);
  });
});
