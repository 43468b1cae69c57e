import { firstValueFrom } from 'rxjs';
import { Problem } from '../../data/diagnostics';
import type { Engine } from '../../engine/engine';
import { isReady } from '../../engine/entries';
import type { ReadyEntry } from '../../engine/types';
import { storedPaths } from '../../graph/params';
import { Chain } from '../../nodes/chain';
import type { Pairing } from '../../nodes/input/pairing';
import { withStarterPlots } from '../../nodes/starter';
import type { DataItem } from '../../nodes/starter/analyses';
import { withNewNodeDefaults } from '../state/defaults';
import { announceArrival, edit } from '../state/document';
import { engine as liveEngine, newEngine, statusOf } from '../state/evaluation';

const itemsOf = (source: Engine, entries: readonly ReadyEntry[]): Promise<DataItem[]> =>
  Promise.all(
    entries.map(
      async (entry) =>
        ({ tags: entry.tags, value: await firstValueFrom(source.load(entry)) }) as DataItem,
    ),
  );

/** For a reader that feeds nothing yet. */
export async function addStarterPlots(readerId: string): Promise<void> {
  const ready = statusOf(readerId).entries().filter(isReady);
  const items = await itemsOf(
    liveEngine,
    ready.filter(({ tags }) => tags.file === ready[0]?.tags.file),
  );
  edit((old) => withNewNodeDefaults(withStarterPlots(old, readerId, items), old));
  announceArrival();
}

/** The datasets of the first file that can be read, or else why the first cannot. */
export async function inspectFiles(
  { paths, named }: Pairing,
  type?: string,
): Promise<DataItem[] | Problem> {
  const engine = newEngine();
  let failure: Problem | undefined;
  try {
    for (const path of paths) {
      const chain = new Chain();
      const id = chain.add('input', 'reader', {
        path: storedPaths([path]),
        type,
        with: named.length > 0 ? storedPaths(named) : undefined,
      });
      engine.setGraph(chain.graph);
      const entries = (await engine.settle([id])).get(id)!;
      const [first] = entries;
      if (first && !isReady(first)) {
        failure ??= new Problem(first.error.cause, first.error.remedy, first.error);
        continue;
      }
      return await itemsOf(engine, entries.filter(isReady));
    }
  } finally {
    engine.dispose();
  }
  return failure ?? new Problem('No file is chosen.');
}
