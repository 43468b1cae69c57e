import { readFileSync } from 'node:fs';
import { firstValueFrom } from 'rxjs';
import { describe } from '../../src/data/diagnostics';
import { Engine } from '../../src/engine/engine';
import { FileIndex } from '../../src/engine/file-index';
import { CATALOGUE } from '../../src/nodes/catalogue';
import { importPmi } from '../../src/pmi/import';
import { example } from '../support/files';
import { memoryFiles } from '../support/graphs';

const rows = (list) => list.map((row) => `${row.join(' ')}\n`).join('');
const lattice = (...axes) =>
  axes.reduce((points, axis) => axis.flatMap((at) => points.map((point) => [...point, at])), [[]]);
const STEPS = [0, 1, 2];

const raw = (name, factor) =>
  [
    `Title: test\nDate: now\nPlotname: ${name}\nFlags: real\nNo. Variables: 3\nNo. Points: 3`,
    'Variables:\n\t0\ttime\ttime\n\t1\tv(x)\tvoltage\n\t2\tv(out)\tvoltage\nValues:',
    ...STEPS.map((time) => ` ${time}\t${time}\n\t${2 * time + 1}\n\t${factor * time * time}`),
    '',
  ].join('\n');

export const FILES = {
  'nmos.str': readFileSync(example('nmos.str')),
  'npn.str': readFileSync(example('npn_1d.str')),
  'table.dat': rows([
    [3, -9, 0.3, 30, 1],
    [-1, 1, -0.4, 10, 2],
    [2, 4, 0.2, 20, 3],
    [4, 16, 0.1, 40, 4],
  ]),
  'rising.dat': rows([1, 2, 3, 4, 5, 6].map((x) => [x, 10 ** x, x, -x])),
  'sweeps.dat': rows([1, 2].flatMap((gain) => STEPS.map((x) => [x, gain * x]))),
  'iv.csv': 'Vg (V),Id (A),dId (A)\n0,1e-6,1e-7\n1,2e-6,1e-7\n2,4e-6,2e-7\n',
  'bars.dat': 'V_{th} 1\nI_{on} 2\n\\mu_{n} 3\n',
  'numbered.dat': '90 1\n65 2\n45 3\n',
  'grid.dat': rows(lattice(STEPS, STEPS).map(([x, y]) => [x, y, 2 * x + 3 * y, x * y, y + 5])),
  'cube.dat': rows(
    lattice(STEPS, STEPS, STEPS).map(([x, y, z]) => [x, y, z, x + 10 * y + 100 * z]),
  ),
  'runs.raw': raw('Transient Analysis', 1) + raw('Transient Analysis', 5),
};

export const importOnly = (text, { files = FILES, around, ...options } = {}) =>
  importPmi(text, {
    file: 'test.pmi',
    around: Object.assign(new FileIndex(memoryFiles(files)), around),
    ...options,
  });

/** Imports a command file and runs its graph as far as the image. */
export async function imported(text, options = {}) {
  const { graph, warnings } = await importOnly(text, options);
  const engine = new Engine({ catalogue: CATALOGUE, files: memoryFiles(options.files ?? FILES) });
  engine.setGraph(graph);
  const entries = await engine.settle(graph.nodes.map(({ id }) => id));
  const all = [...entries.values()].flat();
  const [last] = entries.get('image');
  const file = last.status === 'ready' ? await firstValueFrom(engine.load(last)) : undefined;
  engine.dispose();
  const figure = file?.content.figure;
  return {
    graph,
    image: file?.content,
    figure,
    curves: figure?.traces?.map(({ given: { x, y } }) => ({ x: [...x], y: [...y] })),
    warnings: [...warnings, ...all.flatMap((entry) => entry.warnings ?? [])].map(describe),
    errors: all.flatMap(({ error }) => (error ? describe(error) : [])),
  };
}

/** Every line of what a faulty file is refused with. */
export const faultsOf = (text, options) =>
  importOnly(text, options).then(
    () => [],
    (error) => {
      if (!error.all) throw error;
      return error.all.map(describe);
    },
  );
