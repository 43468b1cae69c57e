import { setParams } from '../../graph/edits';
import { resolveParams } from '../../graph/params';
import type { Chain } from '../../nodes/chain';
import { analysesOf, type DataItem } from '../../nodes/starter/analyses';
import { suggestedShape } from '../../nodes/starter/curves';
import { pick } from '../../nodes/transform/pick';
import type { Evaluation } from '../evaluation';

/** All that the chain gives, and the datasets of its first file. */
export async function firstFileOf(evaluation: Evaluation, { graph, last }: Chain) {
  const all = await evaluation.ready(graph, last!);
  const file = all[0]?.tags.file;
  const items = all
    .filter(({ tags }) => tags.file === file)
    .map(async (entry) => ({ tags: entry.tags, value: await evaluation.load(entry) }) as DataItem);
  return { all, file, items: await Promise.all(items) };
}

async function read(evaluation: Evaluation, chain: Chain) {
  const { all, file, items } = await firstFileOf(evaluation, chain);
  return { all, file, analysis: analysesOf(items)[0] };
}

/**
 * What `plot` draws of the chain's reader. A table gets the shape that its file suggests, if
 * `mayReshape`. Unlike datasets cannot share axes, so unless `eachAlone`, one analysis is picked.
 */
export async function plottedData(
  evaluation: Evaluation,
  chain: Chain,
  { mayReshape, eachAlone }: { readonly mayReshape: boolean; readonly eachAlone: boolean },
) {
  let { all, file, analysis } = await read(evaluation, chain);
  const shape = mayReshape && analysis?.first.kind === 'curve' && suggestedShape(analysis.first);
  if (shape) {
    chain.graph = setParams(chain.graph, chain.last!, shape);
    ({ all, file, analysis } = await read(evaluation, chain));
  }
  if (!analysis?.picked) return { first: analysis?.first, entries: all };
  if (eachAlone) return { entries: all };
  const { first, picked } = analysis;
  evaluation.report('warning', chain.last!, {
    file,
    cause: `The datasets are of different kinds, and only those with ${String(picked.tag)} ${String(picked.value)} are drawn.`,
    remedy: 'Choose another with --dataset N, or put {dataset} in the name after -o.',
  });
  const settings = resolveParams(pick.params, picked, 'pick');
  return { first, picked, entries: all.filter(({ tags }) => pick.selects!(tags, settings)) };
}
