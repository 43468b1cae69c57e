import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rig } from './rig';

const SIZE = 6;
const setting = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 0, max: 3 }) },
  { weight: 1, arbitrary: fc.constant('broken') },
);
const shapes = fc.array(
  fc.tuple(fc.constantFrom('add', 'minus', 'sum'), fc.nat(), fc.nat(), setting),
  { minLength: SIZE, maxLength: SIZE },
);
const actions = fc.array(
  fc.tuple(fc.constantFrom('set', 'write', 'remove'), fc.nat(SIZE - 1), setting, fc.boolean()),
  { maxLength: 8 },
);

function describeGraph(nodes) {
  const rest = nodes.map(([type, a, b, n], at) => {
    const [first, second] = [a, b].map((pick) => `n${pick % (at + 1)}`);
    if (type === 'add') return [type, { n }, first];
    return type === 'sum' ? [type, {}, ...new Set([first, second])] : [type, {}, first, second];
  });
  return Object.fromEntries(
    [['read', { path: '*.txt' }], ...rest].map((node, at) => [`n${at}`, node]),
  );
}

test('after any edits and file changes, every node shows what a fresh engine computes', async () => {
  await fc.assert(
    fc.asyncProperty(
      shapes,
      actions,
      fc.constantFrom(1, 1e6),
      async (nodes, steps, memoryBudget) => {
        const texts = { '0.txt': '1', '1.txt': '2' };
        const live = rig(describeGraph(nodes), texts, { memoryBudget });
        const ids = Object.keys(describeGraph(nodes));
        const heard = ids.map((id) => live.listen(id));
        const edited = structuredClone(nodes);
        for (const [action, at, value, pause] of steps) {
          if (action === 'write') texts[`${at % 3}.txt`] = String(value);
          if (action === 'remove') delete texts[`${at % 3}.txt`];
          if (action !== 'set') live.engine.refreshFiles([`${at % 3}.txt`]);
          else if (edited[at][0] === 'add') live.set(`n${at + 1}`, { n: (edited[at][3] = value) });
          if (pause) await live.engine.settle([]);
        }
        await live.engine.settle([]);
        const fresh = rig(describeGraph(edited), texts);
        const expected = ids.map((id) => fresh.listen(id));
        await fresh.engine.settle([]);
        expect(heard.map((said) => said.at(-1))).toEqual(expected.map((said) => said.at(-1)));
        expect(heard.map((said) => said.at(-1))).not.toContain('pending');
      },
    ),
    { seed: 7, numRuns: 100 },
  );
});
