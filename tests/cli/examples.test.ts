import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { postmini, scratchFolder } from '../support/command';
import { ROOT } from '../support/files';

const run = async (graph) => (await postmini(`run ${graph} --json`, scratchFolder())).json();
const valuesOf = (results, id) =>
  results.filter(({ node }) => node === id).flatMap(({ values }) => values);

test.each(readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.graph.json')))(
  '%s runs with no error or warning',
  async (graph) => {
    const { files, errors, warnings } = await run(graph);
    expect([errors, warnings]).toEqual([[], []]);
    expect(files.length).toBeGreaterThan(0);
  },
);

test('the MOSFET model gives back the swing and the barrier lowering of its formula', async () => {
  const { results } = await run('mosfet_model.graph.json');
  const swing = (1000 * Math.LN10 * 0.0695) / 2;
  for (const measured of valuesOf(results, 'swing')) expect(measured / swing).toBeCloseTo(1, 2);
  // The formula's 40 mV/V, and a little for the low bias that does not yet saturate.
  expect(valuesOf(results, 'dibl')).toEqual([expect.toSatisfy((dibl) => dibl > 40 && dibl < 42)]);
});
