import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { firstValueFrom } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { diskStore } from '../../src/cli/disk/store';
import { describe as describeDiagnostic } from '../../src/data/diagnostics';
import { Engine } from '../../src/engine/engine';
import { FileIndex } from '../../src/engine/file-index';
import { CATALOGUE } from '../../src/nodes/catalogue';
import { pairFiles } from '../../src/nodes/input/pairing';
import { starterGraph } from '../../src/nodes/starter';
import { SAMPLES } from '../formats/dfise/sample';
import { corpusReader } from '../formats/through-reader';
import { CORPUS, example, hasCorpus } from '../support/files';
import { memoryFiles } from '../support/graphs';
import { evaluateOn } from './evaluate';

/** The starter graph of a file, run: its node types, its errors and its figures by node. */
async function start(reader, files = diskStore()) {
  const { values, tags } = await evaluateOn(files, { input: ['reader', reader] });
  const graph = starterGraph(
    reader,
    values.map((value, at) => ({ value, tags: tags[at] })),
  );
  const engine = new Engine({ catalogue: CATALOGUE, files });
  engine.setGraph(graph);
  const settled = await engine.settle(graph.nodes.map(({ id }) => id));
  const figures = {};
  for (const [id, [entry]] of settled) {
    if (entry.summary?.kind === 'figure') figures[id] = await firstValueFrom(engine.load(entry));
  }
  engine.dispose();
  const errors = [...settled.values()]
    .flat()
    .flatMap(({ error }) => (error ? describeDiagnostic(error) : []));
  return { graph, figures, errors };
}

describe('a starter graph', () => {
  test('maps the potential of a solution and cuts it', async () => {
    const { figures } = await start({ path: example('pisces/nmos_vg1.sol') });
    expect([figures.map.colourScale.label, figures.profile.y.label]).toEqual([
      'Potential (V)',
      'Potential (V)',
    ]);
  });

  test('is a Bode plot for an AC run', async () => {
    const { gain, phase } = (await start({ path: example('ngspice/amplifier.raw') })).figures;
    expect([gain.x.scale, phase.x.scale]).toEqual(['log', 'log']);
    expect(Math.max(...gain.traces[0].y)).toBeCloseTo(20 * Math.log10(47.702), 3);
    expect(Math.max(...phase.traces[0].y)).toBeGreaterThan(170);
  });

  test('draws a family against its swept column', async () => {
    const rows = [1, 2, 3].flatMap((vg) =>
      [0, 0.5, 1, 1.5, 2].map((vd) => `${vg},${vd},${vg * vd}\n`),
    );
    const files = memoryFiles({ 'iv.csv': `Vg (V),Vd (V),Id (A)\n${rows.join('')}` });
    const { plot } = (await start({ path: 'iv.csv' }, files)).figures;
    expect([plot.x.label, plot.y.label]).toEqual(['Vd (V)', 'Id (A)']);
    expect(plot.traces.map(({ label }) => label)).toEqual(['Vg = 1 V', 'Vg = 2 V', 'Vg = 3 V']);
  });

  test('cuts a volume where its quantity varies', async () => {
    const rows = [0, 1, 2].flatMap((z) =>
      [0, 1].flatMap((y) => [0, 1].map((x) => `${x} ${y} ${z} ${z * z}\n`)),
    );
    const files = memoryFiles({ 'layers.dat': rows.join('') });
    const { figures } = await start({ path: 'layers.dat', volume: true }, files);
    expect(figures.map.title).toBe('layers.dat, col2 = 0.5');
  });

  test('draws the materials of a mesh that has no quantities', async () => {
    const grid = SAMPLES.flatMap(({ files }) => Object.entries(files)).find(([name]) =>
      name.endsWith('.grd'),
    );
    const { figures, errors } = await start({ path: grid[0] }, memoryFiles({ [grid[0]]: grid[1] }));
    expect([Object.keys(figures), errors, figures.map.colourScale.colours]).toEqual([
      ['map'],
      [],
      [],
    ]);
    expect(figures.map.solids.length).toBeGreaterThan(0);
  });

  test('gives unlike datasets a plot each, and no two nodes one place', async () => {
    const both = Buffer.concat(
      ['inverter', 'amplifier'].map((name) => readFileSync(example(`ngspice/${name}.raw`))),
    );
    const { graph, figures, errors } = await start(
      { path: 'both.raw' },
      memoryFiles({ 'both.raw': both }),
    );
    expect([Object.keys(figures), errors]).toEqual([['plot', 'gain', 'phase'], []]);
    expect(new Set(graph.nodes.map(({ position }) => JSON.stringify(position))).size).toBe(
      graph.nodes.length,
    );
  });
});

describe('files opened together', () => {
  const [mesh, solution] = ['nmos.msh', 'nmos_vg1.sol'].map((name) =>
    readFileSync(example(`pisces/${name}`)),
  );
  const pair = (given, files) => pairFiles(given, new FileIndex(memoryFiles(files)));

  test('leave a mesh to its solutions', async () => {
    const files = { 'a.msh': mesh, 'one.sol': solution, 'two.sol': solution };
    expect(await pair(Object.keys(files), files)).toEqual({
      paths: ['one.sol', 'two.sol'],
      named: [],
    });
  });

  test('name the mesh when another beside it would fit too', async () => {
    const files = { 'a.msh': mesh, 'b.msh': mesh, 'one.sol': solution };
    expect(await pair(['b.msh', 'one.sol'], files)).toEqual({
      paths: ['one.sol'],
      named: ['b.msh'],
    });
  });
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  const files = (hasCorpus ? readdirSync(join(CORPUS), { recursive: true }) : []).flatMap(
    (name) => /^(.*)\.expected\.json$/.exec(name.replaceAll('\\', '/'))?.[1] ?? [],
  );

  test.each(files)('%s gets a figure and no error', async (file) => {
    const { figures, errors } = await start(corpusReader(file));
    expect(errors).toEqual([]);
    expect(Object.keys(figures).length).toBeGreaterThan(0);
  });
});
