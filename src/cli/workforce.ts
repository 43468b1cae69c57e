import { availableParallelism } from 'node:os';
import { byteSize } from '../data/columns';
import { inlineExecutor } from '../engine/run-node';
import { CATALOGUE } from '../nodes/catalogue';
import { renderFile } from '../plot/render';
import { nodePress } from '../workers/node/press';
import { nodeSpawner } from '../workers/node/spawn';
import { pooledWorkforce, stamping, type Workforce } from '../workers/workforce';
import { currentStamp } from './stamp';

const WORKER_SCRIPT = new URL(/* @vite-ignore */ 'worker.js', import.meta.url);
/** About as much work as starting a worker costs. */
const SMALL_JOB_BYTES = 16e6;
/** Drawing a file takes about as long as a node does on this much data. */
const BYTES_PER_DRAWING = 3e6;
const MOST_WORKERS = 8;

/** With no count given, work stays on this thread until there has been enough to pay for workers. */
export function commandWorkforce(workers: number | undefined): Workforce {
  const size = workers ?? Math.min(availableParallelism(), MOST_WORKERS);
  const pool = pooledWorkforce(nodeSpawner(WORKER_SCRIPT), size);
  const inline = inlineExecutor(CATALOGUE);
  let bytesSoFar = 0;
  const pooled = (bytes: number): boolean =>
    workers === undefined ? (bytesSoFar += bytes) > SMALL_JOB_BYTES : workers > 0;
  const workforce: Workforce = {
    execute: (request, signal) =>
      (pooled(byteSize(request)) ? pool.execute : inline)(request, signal),
    render: (content) =>
      pooled(BYTES_PER_DRAWING) ? pool.render(content) : renderFile(content, nodePress()),
    dispose: pool.dispose,
  };
  const stamp = currentStamp();
  return stamping(workforce, () => stamp);
}
