import { firstValueFrom } from 'rxjs';
import { Problem } from '../../data/diagnostics';
import type { Dataset } from '../../data/dataset';
import { isReady } from '../../engine/entries';
import { storedPaths, type Params } from '../../graph/params';
import { looksLikeField } from '../../math/table-shape';
import { Chain } from '../../nodes/chain';
import { newEngine } from '../state/evaluation';

/** Reads the first file that can be read, to learn which starter graph suits. Throws if none can. */
export async function inspectFiles(
  paths: readonly string[],
): Promise<{ kind: Dataset['kind']; settings: Params }> {
  const engine = newEngine();
  let failure: Problem | undefined;
  try {
    for (const path of paths) {
      const chain = new Chain();
      const id = chain.add('input', 'reader', { path: storedPaths([path]) });
      engine.setGraph(chain.graph);
      const entry = (await engine.settle([id])).get(id)![0]!;
      if (!isReady(entry)) {
        failure ??= new Problem(entry.error.cause, entry.error.remedy, entry.error);
        continue;
      }
      const dataset = (await firstValueFrom(engine.load(entry))) as Dataset;
      return dataset.kind === 'curve' && looksLikeField(dataset)
        ? { kind: 'field', settings: { xyz: true } }
        : { kind: dataset.kind, settings: {} };
    }
  } finally {
    engine.dispose();
  }
  throw failure ?? new Problem('No file is chosen.');
}
