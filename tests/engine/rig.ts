import { firstValueFrom } from 'rxjs';
import { onTestFinished } from 'vitest';
import { Problem } from '../../src/data/diagnostics';
import { Engine } from '../../src/engine/engine';
import { runNode } from '../../src/engine/run-node';
import { catalogueOf, defineNode } from '../../src/graph/definition';
import { setParams } from '../../src/graph/edits';
import { graphOf, memoryFiles } from '../support/graphs';

const number = (value, ballast = 0) => ({
  kind: 'result',
  name: '',
  unit: '',
  values: [value],
  ballast: new Uint8Array(ballast),
});
const valueOf = (item) => item.value.values[0];
const port = { label: 'In', accepts: ['result'] };
const node = (type, inputs, params, run, rest = {}) =>
  defineNode({ type, inputs, params, run, output: { name: 'out', gives: ['result'] }, ...rest });

/** Arithmetic, so that the engine's behaviour shows without any physics. */
const CATALOGUE = catalogueOf([
  node('constant', {}, { value: { kind: 'number' } }, (_, { value }) => number(value)),
  node(
    'read',
    {},
    { path: { kind: 'files' }, ballast: { kind: 'number' } },
    (_, { ballast }, { file, warn }) => {
      const steps = String(file.bytes).split(' ').map(Number);
      if (steps.some(Number.isNaN)) throw new Problem('Not a number.');
      if (steps[0] < 0) warn({ cause: 'Negative.' });
      if (steps.length === 1) return number(steps[0], ballast);
      return steps.map((value, step) => ({ tags: { step: String(step) }, value: number(value) }));
    },
  ),
  node('add', { a: port }, { n: { kind: 'number' } }, ({ a }, { n }) => number(valueOf(a) + n)),
  node('slow', { a: port }, { n: { kind: 'number' } }, ({ a }, { n }) => number(valueOf(a) + n), {
    heavy: true,
  }),
  node('buggy', { a: port }, {}, ({ a }) => a.missing.value),
  node('minus', { a: port, b: port }, {}, ({ a, b }) => number(valueOf(a) - valueOf(b))),
  node('plus', { a: port, b: { ...port, optional: true } }, {}, ({ a, b }) =>
    number(valueOf(a) + (b ? valueOf(b) : 0)),
  ),
  node('only', { a: port }, { name: { kind: 'text' } }, ({ a }) => a.value, {
    selects: (tags, { name }) => tags.name === name,
  }),
  node(
    'noted',
    { all: { ...port, gathers: true }, notes: { ...port, gathers: true, optional: true } },
    { split: { kind: 'tag', default: 'file' } },
    ({ all, notes }) =>
      number([...all, ...notes].reduce((total, item) => total + valueOf(item), 0)),
    { splitBy: 'split' },
  ),
  node(
    'sum',
    { all: { ...port, gathers: true } },
    { split: { kind: 'tag', default: 'none' } },
    ({ all }) => number(all.reduce((total, item) => total + valueOf(item), 0)),
    { splitBy: 'split' },
  ),
]);

/** An engine on a small graph. Heavy runs wait in `held` until the test delivers them. */
export function rig(description, texts = {}, options = {}) {
  const held = [];
  const heavy = (request, signal) =>
    new Promise((resolve, reject) =>
      held.push({ signal, reject, deliver: () => resolve(runNode(CATALOGUE, request)) }),
    );
  const engine = new Engine({ catalogue: CATALOGUE, files: memoryFiles(texts), heavy, ...options });
  onTestFinished(() => engine.dispose());
  let graph = graphOf(CATALOGUE, description);
  engine.setGraph(graph);
  const runs = [];
  engine.runs$.subscribe(({ nodeId }) => runs.push(nodeId));
  const entries = async (id) => (await engine.settle([id])).get(id);
  return {
    engine,
    held,
    entries,
    /** The nodes that have run since the last call. */
    takeRuns: () => runs.splice(0),
    set: (id, params) => engine.setGraph((graph = setParams(graph, id, params))),
    /** Keeps watching, and gives the live list of what was heard. */
    listen: (id, heard = []) => {
      const subscription = engine.watch(id).subscribe((state) => {
        const said =
          state.entries?.map((entry) => entry.summary?.line ?? entry.status).join() ?? 'pending';
        heard.push(said);
      });
      return Object.defineProperty(heard, 'stop', { value: () => subscription.unsubscribe() });
    },
    values: async (id) => {
      const load = async (entry) =>
        entry.status === 'ready'
          ? (await firstValueFrom(engine.load(entry))).values[0]
          : entry.status;
      return Promise.all((await entries(id)).map(load));
    },
  };
}
