import { firstValueFrom, type Observable } from 'rxjs';
import type { Value } from '../data/values';
import type { Lineage } from '../graph/lineage';
import type { Job, ReadyEntry } from './types';

interface Loader {
  load(entry: ReadyEntry): Observable<Value>;
}

/** What a node with one single-item input was given. */
export const inputOf = ({ inputs }: Job): ReadyEntry => Object.values(inputs)[0]![0]!;

/** How an entry was made. `loader` is usually the engine. */
export function lineageOf(root: ReadyEntry, loader: Loader): Promise<Lineage> {
  // Branches that part and meet again would otherwise double the work at each meeting.
  const known = new Map<string, Lineage>();

  async function trace(entry: ReadyEntry, withValue: boolean): Promise<Lineage> {
    const { job, tags, summary } = entry;
    const key = `${job.nodeId} ${entry.key} ${withValue}`;
    if (known.has(key)) return known.get(key)!;
    const inputs: Record<string, Lineage[]> = {};
    for (const [port, entries] of Object.entries(job.inputs)) {
      inputs[port] = [];
      for (const input of entries) {
        const isAlike = ['figure', 'file', input.summary.kind].includes(summary.kind);
        inputs[port].push(await trace(input, withValue && isAlike));
      }
    }
    const lineage = {
      node: job.nodeId,
      type: job.definition.type,
      params: job.params,
      tags,
      summary,
      value: withValue ? await firstValueFrom(loader.load(entry)) : undefined,
      file: job.file?.path,
      inputs,
    };
    known.set(key, lineage);
    return lineage;
  }
  return trace(root, true);
}
