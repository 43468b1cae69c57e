import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { postmini, scratchFolder } from '../support/command';
import { ROOT } from '../support/files';

const run = async (graph) => (await postmini(`run ${graph} --json`, scratchFolder())).json();
const valuesOf = (results, id) =>
  results.filter(({ node }) => node === id).flatMap(({ values }) => values);

test.each(
  readdirSync(join(ROOT, 'examples'), { recursive: true }).filter((name) =>
    name.endsWith('.graph.json'),
  ),
)('%s runs with no error or warning', async (graph) => {
  const { files, errors, warnings } = await run(graph);
  expect([errors, warnings]).toEqual([[], []]);
  expect(files.length).toBeGreaterThan(0);
});

test('the MOSFET model gives back the swing and the barrier lowering of its formula', async () => {
  const { results } = await run('mosfet_model.graph.json');
  const swing = (1000 * Math.LN10 * 0.0695) / 2;
  for (const measured of valuesOf(results, 'swing')) expect(measured / swing).toBeCloseTo(1, 2);
  // The formula's 40 mV/V, and a little for the low bias that does not yet saturate.
  expect(valuesOf(results, 'dibl')).toEqual([expect.toSatisfy((dibl) => dibl > 40 && dibl < 42)]);
});

test('an image set is named by the tags that tell its figures apart, and no others', async () => {
  const { files } = await run('nmos_pisces.graph.json');
  expect(files).toEqual([1, 2, 3].map((gate) => `exports/nmos_vg${gate}_electrons.png`));
  const { stdout } = await postmini(
    'run mosfet_model.graph.json --set transfer.split=p --set image.format=svg',
    scratchFolder(),
  );
  expect(stdout.match(/transfer\S*/g)).toEqual(['transfer_p=0.1V.svg', 'transfer_p=1.1V.svg']);
});
