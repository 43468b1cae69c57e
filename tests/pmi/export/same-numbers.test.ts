import { describe, it } from 'vitest';
import { folderOf, joinPath } from '../../../src/data/paths';
import { mapFilePaths } from '../../../src/graph/edits';
import { parseGraph } from '../../../src/graph/file';
import { CATALOGUE } from '../../../src/nodes/catalogue';
import { evaluate } from '../../nodes/evaluate';
import { EXAMPLES, expectFaithful, exported, exportPlot, plotsOf } from './exporting';

const SHOWCASE = Object.values(
  import.meta.glob('../../plot/showcase/*.ts', { eager: true }),
).flatMap(({ CASES }) => Object.entries(CASES));
const SAMPLES = Object.values(
  import.meta.glob('../../formats/*/sample.ts', { eager: true }),
).flatMap(({ SAMPLES }) => SAMPLES);
const PLOTS = Object.keys(EXAMPLES)
  .filter((path) => path.endsWith('.graph.json'))
  .flatMap((path) => {
    const saved = parseGraph(String(EXAMPLES[path]), path, CATALOGUE);
    const graph = mapFilePaths(saved, CATALOGUE, (data) => joinPath(folderOf(path), data));
    return plotsOf(graph).map((plot) => [path, plot, graph]);
  });

describe('the exported .pmi plots the same numbers', () => {
  it.each(PLOTS)('as %s does in %s', async (_, plot, graph) =>
    expectFaithful(await exportPlot(graph, plot)),
  );

  it.each(SAMPLES)('as a $format file, $open', async ({ files, open }) => {
    const data = ['reader', { path: open }];
    const { value } = await evaluate({ data }, files);
    const curves =
      value.kind === 'curve'
        ? { cut: ['pick', {}, 'data'] }
        : { plane: ['cut-plane', {}, 'data'], cut: ['cutline', {}, 'plane'] };
    await expectFaithful(
      await exported({ data, ...curves, plot: ['line-plot', { split: 'none' }, 'cut'] }, files),
    );
  });

  it.each(SHOWCASE)('as the showcase does in %s', async (_, description) =>
    expectFaithful(await exported(description)),
  );
});
