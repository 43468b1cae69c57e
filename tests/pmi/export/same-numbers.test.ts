import { describe, it } from 'vitest';
import { parseGraph } from '../../../src/graph/file';
import { CATALOGUE } from '../../../src/nodes/catalogue';
import { EXAMPLES, expectFaithful, exported, exportPlot, plotsOf } from './exporting';

const SHOWCASE = Object.values(
  import.meta.glob('../../plot/showcase/*.ts', { eager: true }),
).flatMap(({ CASES }) => Object.entries(CASES));
const PLOTS = Object.keys(EXAMPLES)
  .filter((path) => path.endsWith('.graph.json'))
  .flatMap((path) => {
    const graph = parseGraph(String(EXAMPLES[path]), path, CATALOGUE);
    return plotsOf(graph).map((plot) => [path, plot, graph]);
  });

describe('the exported .pmi plots the same numbers', () => {
  it.each(PLOTS)('as %s does in %s', async (_, plot, graph) =>
    expectFaithful(await exportPlot(graph, plot)),
  );

  it.each(SHOWCASE)('as the showcase does in %s', async (_, description) =>
    expectFaithful(await exported(description)),
  );
});
