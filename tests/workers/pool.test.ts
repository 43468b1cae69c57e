import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { newColumn } from '../../src/data/columns';
import { Engine } from '../../src/engine/engine';
import { CATALOGUE } from '../../src/nodes/catalogue';
import { nodeSpawner } from '../../src/workers/node/spawn';
import { WorkerPool } from '../../src/workers/pool';
import { pooledWorkforce } from '../../src/workers/workforce';
import { example, ROOT } from '../support/files';
import { graphOf, memoryFiles } from '../support/graphs';

function poolOf(size) {
  const pool = new WorkerPool(nodeSpawner(new URL('test-worker.js', import.meta.url)), size);
  onTestFinished(() => pool.dispose());
  return (method, argument, signal) => pool.call((worker) => worker[method](argument), signal);
}

test('calls spread over no more workers than the size', async () => {
  const call = poolOf(2);
  const ids = await Promise.all(Array.from({ length: 10 }, () => call('id')));
  expect(new Set(ids).size).toBe(2);
});

test('a column reaches a worker without a copy', async () => {
  const column = newColumn(1);
  await poolOf(1)('mark', column);
  expect(column[0]).toBe(42);
});

test.each([
  ['exit', /ended early: it exited with code 3/],
  ['crash', /ended early: .*crash/],
])('a worker that dies by %s fails its one call and is replaced', async (death, message) => {
  const call = poolOf(1);
  const [before, dying, after] = await Promise.allSettled([call('id'), call(death), call('id')]);
  expect(dying.reason.message).toMatch(message);
  expect(after.value).toBeGreaterThan(before.value);
});

test('a call that throws leaves its worker in service', async () => {
  const call = poolOf(1);
  const [before, failing, after] = await Promise.allSettled([call('id'), call('fail'), call('id')]);
  expect(failing.status).toBe('rejected');
  expect(after).toEqual(before);
});

test('a cancelled call never starts if it is waiting, and is stopped if it hangs', async () => {
  const call = poolOf(1);
  const [column, controller] = [newColumn(1), new AbortController()];
  const calls = Promise.allSettled([
    call('hang', 0, controller.signal),
    call('mark', column, controller.signal),
    call('id'),
  ]);
  controller.abort();
  expect((await calls).map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
  expect(column[0]).toBe(0);
});

test('killing a real worker under the engine costs one item until the next pass', async () => {
  const spawn = nodeSpawner(pathToFileURL(join(ROOT, 'dist/cli/worker.js')));
  let spawned = 0;
  const workforce = pooledWorkforce((onDeath) => {
    const thread = spawn(onDeath);
    if (++spawned === 1) thread.terminate();
    return thread;
  }, 1);
  const files = memoryFiles({
    'a.str': readFileSync(example('nmos.str')),
    'b.str': readFileSync(example('nmos_as2e14.str')),
  });
  const engine = new Engine({ catalogue: CATALOGUE, files, heavy: workforce.execute, lanes: 1 });
  onTestFinished(() => (engine.dispose(), workforce.dispose()));
  engine.setGraph(
    graphOf(CATALOGUE, {
      input: ['reader', { path: '*.str' }],
      cut: ['cutline', { x: 0.9 }, 'input'],
      dose: ['integrate', { quantity: 'AS_CHEM', material: 'si' }, 'cut'],
    }),
  );
  const doses = async () =>
    (await engine.settle(['dose']))
      .get('dose')
      .map(({ summary, error }) => summary?.line ?? error.cause);
  expect(await doses()).toEqual([expect.stringContaining('ended early'), '1.9997e14 cm⁻²']);
  expect(await doses()).toEqual(['3.9995e15 cm⁻²', '1.9997e14 cm⁻²']);
  expect(spawned).toBe(2);
});
