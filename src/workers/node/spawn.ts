import { Worker } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import type { Spawn } from '../pool';

export const nodeSpawner =
  (script: URL): Spawn =>
  (onDeath) => {
    const worker = new Worker(script);
    worker.on('error', (error) => onDeath(error.message));
    worker.on('exit', (code) => onDeath(`it exited with code ${code}`));
    return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
  };
