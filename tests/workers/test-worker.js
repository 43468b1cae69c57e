import { parentPort, threadId } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';

expose(
  {
    id: () => threadId,
    exit: () => process.exit(3),
    crash: () => new Promise(() => setTimeout(() => JSON.parse('crash'))),
    fail: () => JSON.parse('fail'),
    mark: (column) => void (column[0] = 42),
    hang: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0),
  },
  nodeEndpoint(parentPort),
);
