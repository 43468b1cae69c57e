import { lastValueFrom, toArray } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { Problem } from '../../../src/data/diagnostics';
import { Engine } from '../../../src/engine/engine';
import { pathFromFolder, writeExports } from '../../../src/engine/exports';
import { CATALOGUE } from '../../../src/nodes/catalogue';
import { plainText } from '../../../src/plot/text/mathmode';
import { graphOf, memoryFiles } from '../../support/graphs';
import { expectFaithful, exported, opened } from './exporting';

const FILES = { 'data/a.dat': 'x y\n0 1\n1 2\n', 'data/b.dat': 'x y\n0 3\n1 5\n' };
const data = ['reader', { path: 'data/a.dat' }];
const resampled = ['resample', {}, 'data'];

/** Every export of a graph, into the folder `out`. The files in `guarded` refuse to be written. */
async function writeAll(description, guarded = []) {
  const engine = new Engine({ catalogue: CATALOGUE, files: memoryFiles(FILES) });
  engine.setGraph(graphOf(CATALOGUE, description));
  const ids = Object.keys(description).filter((id) => description[id][0].endsWith('-export'));
  const written = {};
  const write = async (name, { text }) => {
    if (guarded.includes(name)) throw new Problem('This is an input.');
    written[name] = text;
  };
  const outcomes = await lastValueFrom(
    writeExports(engine, await engine.settle(ids), write, pathFromFolder('out')).pipe(toArray()),
  );
  engine.dispose();
  return { written, failed: outcomes.filter(({ error }) => error).map(({ name }) => name) };
}

describe('the files of an export', () => {
  it('are a set for a series, in which each .pmi names its own column file', async () => {
    const made = await exported(
      { data: ['reader', { path: 'data/*.dat' }], resampled, plot: ['line-plot', {}, 'resampled'] },
      FILES,
    );
    expect(made.names.toSorted()).toEqual([
      'plot_a.1.dat',
      'plot_a.pmi',
      'plot_b.1.dat',
      'plot_b.pmi',
    ]);
    await expectFaithful(made);
  });

  it('name data from the folder that the .pmi is in', async () => {
    const { written } = await writeAll({
      data,
      resampled,
      plot: ['line-plot', {}, 'data', 'resampled'],
      pmi: ['pmi-export', { name: 'deep/{name}' }, 'plot'],
    });
    expect(Object.keys(written)).toEqual(['deep/a.1.dat', 'deep/a.pmi']);
    expect(written['deep/a.pmi'].match(/(?<=DATAFILE = ).*/g)).toEqual([
      '../../data/a.dat',
      'a.1.dat',
    ]);
  });

  it('never replace those of another export', async () => {
    const { written, failed } = await writeAll({
      data,
      resampled,
      one: ['line-plot', { title: 'First' }, 'resampled'],
      two: ['line-plot', { title: 'Second' }, 'resampled'],
      a: ['pmi-export', { name: 'plot' }, 'one'],
      b: ['pmi-export', { name: 'PLOT' }, 'two'],
    });
    expect(Object.keys(written)).toEqual(['plot.1.dat', 'plot.pmi']);
    expect(written['plot.pmi']).toContain('TITLE First');
    expect(failed).toEqual(['PLOT.pmi']);
  });

  it('leave out a .pmi whose column file would replace an input', async () => {
    const description = {
      data,
      resampled,
      plot: ['line-plot', {}, 'resampled'],
      p: ['pmi-export', {}, 'plot'],
    };
    expect(await writeAll(description, ['p.1.dat'])).toEqual({ written: {}, failed: ['p.1.dat'] });
  });

  it('keep the page settings of an Image export, or list them', async () => {
    const { written } = await writeAll({
      data,
      plot: ['line-plot', {}, 'data'],
      image: [
        'image-export',
        { format: 'ps', colours: 'monochrome', orientation: 'portrait', width: 333 },
        'plot',
      ],
      p: ['pmi-export', {}, 'image'],
    });
    expect(written['p.pmi']).toContain(
      '  HARDCOPY_DEVICE = postscript\n  HC_ORIENTATION = PORTRAIT\n',
    );
    expect(written['p.pmi']).toContain('"image": Width (333)');
  });
});

const HOSTILE = [
  'a; DATAFILE = other.dat',
  "it's 'quoted'; COLOR = red",
  "'",
  '! no comment',
  '= 3',
  'CURVE',
  '"double" # \\; \\\\; x',
  'µm ≤ 5 Å',
];

describe("users' text stays text", () => {
  it.each(HOSTILE)('in titles, labels and annotations: %s', async (text) => {
    const { paths, files, figures } = await exported(
      {
        data,
        style: ['curve-style', { label: text }, 'data'],
        plot: [
          'line-plot',
          {
            title: text,
            xLabel: text,
            yUnit: text,
            annotations: [`text x=0.5 y=0.5 label="${text.replaceAll('"', '')}"`],
          },
          'style',
        ],
      },
      FILES,
    );
    const { figure, warnings } = await opened(paths[0], files);
    const words = ({ title, x, y, traces, annotations }) => [
      title,
      x.label,
      y.label,
      ...[...traces, ...annotations].map(({ label }) => label),
    ];
    expect(words(figure)).toEqual(words(figures[0]));
    expect(figure.title).toBe(text);
    expect(warnings).toEqual([]);
  });

  it('when it holds a line break, in a label or in a note', async () => {
    const text = 'a\nCURVE\rDATAFILE = data/b.dat';
    const made = await exported(
      {
        data,
        style: ['curve-style', { label: text }, 'data'],
        plot: ['line-plot', { y2Label: text }, 'style'],
      },
      FILES,
    );
    expect(made.notes.join()).toContain(text);
    await expectFaithful(made);
  });

  it("in a data file's name", async () => {
    const path = "my data/it's; a!.dat";
    const description = { data: ['reader', { path }], plot: ['line-plot', {}, 'data'] };
    await expectFaithful(await exported(description, { [path]: FILES['data/a.dat'] }));
  });

  it("in a column file's labels and headings", async () => {
    const labels = [
      'two words',
      'a,b',
      'a;b',
      'k=1',
      '=SUM(A1)',
      '#3',
      '!x',
      '.OFF',
      'C',
      '12',
      'x"y',
      '{a}',
      'a|b',
    ];
    const quoted = labels.map(
      (label, at) => `${label.includes('"') ? label : `"${label}"`},${at}\n`,
    );
    const { paths, files, figures } = await exported(
      {
        data: ['reader', { path: 'bars.csv', labelColumn: 1 }],
        sorted: ['sort', { by: 'col2', order: 'falling' }, 'data'],
        plot: ['bar-chart', {}, 'sorted'],
      },
      { 'bars.csv': `"=lot","=1+1"\n${quoted.join('')}` },
    );
    expect(figures[0].x.categories).toEqual(labels.toReversed());
    const { figure } = await opened(paths[0], files);
    expect(figure.x.categories.map((label) => plainText(label).trim())).toEqual(
      labels.toReversed(),
    );
    expect([...figure.traces[0].y]).toEqual([...labels.keys()].toReversed());
    expect(files['out/figures/plot.1.dat']).not.toMatch(/(^|\t)"?[=+@]/m);
  });
});
