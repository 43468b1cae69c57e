import { readFileSync } from 'node:fs';
import { firstValueFrom } from 'rxjs';
import { describe } from '../../src/data/diagnostics';
import { pickQuantity } from '../../src/data/names';
import { Engine } from '../../src/engine/engine';
import { CATALOGUE } from '../../src/nodes/catalogue';
import { example } from '../support/files';
import { graphOf, memoryFiles } from '../support/graphs';

const plane = (points) => points.map(([x, y]) => `${x} ${y} ${2 * x + 3 * y}\n`).join('');

export const FILES = {
  'nmos.str': readFileSync(example('nmos.str')),
  'npn.str': readFileSync(example('npn_1d.str')),
  'line.csv': 'depth (um),I (A),V\n0,0,5\n1,-2,6\n2,-4,7\n',
  'runs.dat': 'a b\n0 1\n1 2\n\n\n0 10\n1 20\n',
  'grid.dat': plane([0, 1, 2].flatMap((y) => [0, 1, 2].map((x) => [x, y]))),
  'scattered.dat': plane([
    [0, 0],
    [2, 0],
    [0.7, 1.1],
    [2, 2],
    [1.3, 0.4],
    [0, 2],
  ]),
};

/** Runs a graph and gives what its last node made. A node's type may be given as its definition. */
export const evaluate = (description, files = FILES) => evaluateOn(memoryFiles(files), description);

export async function evaluateOn(files, description) {
  const catalogue = new Map(CATALOGUE);
  const byType = Object.keys(description).map((id) => {
    const [kind, ...rest] = description[id];
    if (kind.type) catalogue.set(kind.type, kind);
    return [id, [kind.type ?? kind, ...rest]];
  });
  const engine = new Engine({ catalogue, files });
  engine.setGraph(graphOf(catalogue, Object.fromEntries(byType)));
  const id = Object.keys(description).at(-1);
  const entries = (await engine.settle([id])).get(id);
  const ready = entries.filter(({ status }) => status === 'ready');
  const values = await Promise.all(ready.map((entry) => firstValueFrom(engine.load(entry))));
  engine.dispose();
  return {
    values,
    value: values[0],
    tags: ready.map(({ tags }) => tags),
    error: entries[0].error && describe(entries[0].error),
    warnings: entries.flatMap(({ warnings }) => warnings.map(describe)),
  };
}

/** A reader, then each step fed by the one before. */
export function pipeline(reader, ...steps) {
  const params = typeof reader === 'string' ? { path: reader } : reader;
  const rest = steps.map(([type, settings = {}], at) => [`n${at + 1}`, [type, settings, `n${at}`]]);
  return evaluate({ n0: ['reader', params], ...Object.fromEntries(rest) });
}

export const current = (dataset) => [...pickQuantity(dataset).values];
