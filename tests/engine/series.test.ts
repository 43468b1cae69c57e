import { describe, expect, test } from 'vitest';
import { memoryFiles } from '../support/graphs';
import { rig } from './rig';

const PIPELINE = {
  read: ['read', { path: '*.txt' }],
  plus: ['add', { n: 10 }, 'read'],
  total: ['sum', {}, 'plus'],
};
const numbered = (amount) =>
  Object.fromEntries(Array.from({ length: amount }, (_, n) => [`f${n}.txt`, String(n)]));

describe('files', () => {
  test('a pattern gives tagged items in natural order', async () => {
    const { entries, values } = rig(PIPELINE, {
      'f10.txt': '3',
      'f2.txt': '2',
      'f.txt': '1',
      'g.dat': '9',
    });
    expect(await values('plus')).toEqual([11, 12, 13]);
    expect((await entries('plus'))[2].tags).toEqual({ file: 'f10.txt', name: 'f10' });
  });

  test('one more file computes one more item', async () => {
    const texts = numbered(5);
    const { engine, values, takeRuns } = rig(PIPELINE, texts);
    await values('total');
    takeRuns();
    texts['a.txt'] = '100';
    engine.refreshFiles(['a.txt']);
    expect(await values('total')).toEqual([170]);
    expect(takeRuns()).toEqual(['read', 'plus', 'total']);
  });

  test('a key follows the content: a touch runs nothing, a change of equal length reruns', async () => {
    const texts = numbered(3);
    const { engine, values, takeRuns, listen } = rig(PIPELINE, texts);
    const heard = listen('total');
    await values('total');
    takeRuns();
    engine.refreshFiles();
    await values('total');
    expect(takeRuns()).toEqual([]);
    texts['f1.txt'] = '7';
    engine.refreshFiles(['f1.txt']);
    await values('total');
    expect(takeRuns()).toEqual(['read', 'plus', 'total']);
    expect(heard).toEqual(['pending', '33', 'pending', '39']);
  });

  test('content that changes between hashing and reading is not cached under the old key', async () => {
    const texts = { 'f.txt': '1' };
    const store = memoryFiles(texts);
    let interfere = true;
    const read = (path) => {
      if (interfere) [texts[path], interfere] = ['2', false];
      return store.read(path);
    };
    const { engine, values } = rig(PIPELINE, texts, { files: { ...store, read } });
    expect(await values('plus')).toEqual([12]);
    texts['f.txt'] = '1';
    engine.refreshFiles();
    expect(await values('plus')).toEqual([11]);
  });

  test('an error belongs to one item, and a warning travels with its own', async () => {
    const { entries, values } = rig(PIPELINE, { 'a.txt': '-1', 'b.txt': 'junk', 'c.txt': '3' });
    expect(await values('plus')).toEqual([9, 'blocked', 13]);
    expect(await entries('read')).toMatchObject([
      { warnings: [{ file: 'a.txt', cause: 'Negative.' }] },
      { status: 'failed', error: { file: 'b.txt', cause: 'Not a number.' } },
      { warnings: [] },
    ]);
  });

  test.each([
    ['nmso.txt', 'There is no such file.'],
    ['*.str', 'No file matches this pattern.'],
  ])('%s names nothing, and the message lists what is there', async (path, cause) => {
    const { entries } = rig({ read: ['read', { path }] }, { 'nmos.txt': '1' });
    expect((await entries('read'))[0].error).toEqual({
      file: path,
      cause,
      remedy: expect.stringContaining('nmos.txt'),
    });
  });

  test('1,000 files flow through one by one, within the memory budget, each read once', async () => {
    const [ballast, memoryBudget, lanes] = [1e5, 1e6, 4];
    const { engine, entries, takeRuns } = rig(
      { ...PIPELINE, read: ['read', { path: '*.txt', ballast }] },
      numbered(1000),
      { memoryBudget, lanes },
    );
    let [unfinished, mostUnfinished, mostBytes] = [0, 0, 0];
    engine.runs$.subscribe(({ nodeId }) => {
      unfinished += nodeId === 'read' ? 1 : -1;
      mostUnfinished = Math.max(mostUnfinished, unfinished);
      mostBytes = Math.max(mostBytes, engine.cachedBytes);
    });
    expect((await entries('plus')).map(({ summary }) => Number(summary.line))).toEqual(
      Array.from({ length: 1000 }, (_, n) => n + 10),
    );
    expect(takeRuns()).toHaveLength(2000);
    expect(mostUnfinished).toBeLessThanOrEqual(lanes);
    expect(mostBytes).toBeGreaterThan(memoryBudget / 2);
    expect(mostBytes).toBeLessThanOrEqual(memoryBudget);
  });

  test('a value that has left the cache is computed again', async () => {
    const { values, takeRuns } = rig(PIPELINE, numbered(3), { memoryBudget: 1 });
    expect(await values('total')).toEqual([33]);
    expect(takeRuns().filter((id) => id === 'read').length).toBeGreaterThan(3);
  });

  test('a broken node behind a reader keeps its error while the files change', async () => {
    const texts = numbered(1);
    const { engine, values, listen } = rig(
      { ...PIPELINE, plus: ['add', { n: 'x' }, 'read'] },
      texts,
    );
    const heard = listen('plus');
    expect(await values('total')).toEqual(['blocked']);
    texts['f0.txt'] = '5';
    engine.refreshFiles();
    expect(await values('total')).toEqual(['blocked']);
    expect(heard).toEqual(['pending', 'failed']);
  });

  test('progress counts the items', async () => {
    const { engine, values } = rig(PIPELINE, numbered(3));
    const done = [];
    engine
      .watch('plus')
      .subscribe((state) => state.total && done.push(`${state.done}/${state.total}`));
    await values('plus');
    expect(done).toEqual(['1/3', '2/3']);
  });
});

describe('two series', () => {
  const FILES = { 'a.txt': '1', 'b.txt': '20', 'c.txt': '300', 'x.txt': '4', 'y.txt': '5' };
  const difference = (left, right) =>
    rig(
      {
        left: ['read', { path: left }],
        right: ['read', { path: right }],
        out: ['minus', {}, 'left', 'right'],
      },
      FILES,
    );

  test('a single item pairs with each of a longer series, which keeps its tags', async () => {
    const { values, entries } = difference('{a,b,c}.txt', 'x.txt');
    expect(await values('out')).toEqual([-3, 16, 296]);
    expect((await entries('out')).map(({ tags }) => tags.file)).toEqual([
      'a.txt',
      'b.txt',
      'c.txt',
    ]);
  });

  test('pair by shared tags, whatever their order', async () => {
    expect(await difference(['a.txt', 'b.txt'], ['b.txt', 'a.txt']).values('out')).toEqual([0, 0]);
  });

  test('else by position', async () => {
    expect(await difference('{a,b}.txt', '{x,y}.txt').values('out')).toEqual([-3, 15]);
  });

  test.each([
    ['{a,b,c}.txt', '{x,y}.txt', /2 items cannot be paired with one of 3/],
    ['{a,b}.txt', '{b,c}.txt', /a.txt.* does not have exactly one partner/],
  ])('else it is an error: %s and %s', async (left, right, cause) => {
    expect((await difference(left, right).entries('out'))[0].error.cause).toMatch(cause);
  });
});

describe('gathering', () => {
  const STEPPED = { 'a.txt': '1 2', 'b.txt': '10 20', 'ref.dat': '100' };
  const gathered = (split, ...sources) =>
    rig(
      {
        read: PIPELINE.read,
        reference: ['read', { path: 'ref.dat' }],
        total: ['sum', { split }, ...sources],
      },
      STEPPED,
    );

  test.each([
    ['none', [33]],
    ['file', [3, 30]],
    ['step', [11, 22]],
    ['file, step', [1, 2, 10, 20]],
  ])('split by %s', async (split, sums) => {
    expect(await gathered(split, 'read').values('total')).toEqual(sums);
  });

  test('a wire with one file joins the group of every file', async () => {
    const { values, entries } = gathered('file', 'read', 'reference');
    expect(await values('total')).toEqual([103, 130]);
    expect((await entries('total'))[1].tags).toEqual({ file: 'b.txt', name: 'b' });
  });

  test('an unknown tag is an error that lists the tags', async () => {
    expect((await gathered('bias', 'read').entries('total'))[0].error.remedy).toContain(
      'file, name, step, none',
    );
  });
});

describe('ports and selections', () => {
  test('an optional port may stay unwired, and pairs like any other when it is wired', async () => {
    const { values } = rig(
      {
        read: PIPELINE.read,
        ten: ['constant', { value: 10 }],
        alone: ['plus', {}, 'read'],
        both: ['plus', {}, 'read', 'ten'],
      },
      numbered(3),
    );
    expect([await values('alone'), await values('both')]).toEqual([
      [0, 1, 2],
      [10, 11, 12],
    ]);
  });

  test('a failure on an optional port blocks the node instead of counting as unwired', async () => {
    const { values } = rig({
      ten: ['constant', { value: 10 }],
      bad: ['buggy', {}, 'ten'],
      both: ['plus', {}, 'ten', 'bad'],
    });
    expect(await values('both')).toEqual(['blocked']);
  });

  test('an optional gathering port joins the runs that its items belong to, and stops none', async () => {
    const { values, entries } = rig(
      {
        read: PIPELINE.read,
        some: ['read', { path: ['f1.txt', 'f2.txt'] }],
        hundred: ['constant', { value: 100 }],
        bad: ['buggy', {}, 'hundred'],
        noted: ['noted', {}, 'read', 'some', 'hundred', 'bad'],
      },
      numbered(4),
    );
    expect(await values('noted')).toEqual([100, 102, 104, 103]);
    expect((await entries('noted'))[0].warnings[0].cause).toContain('failed at "bad"');
  });

  test('a node runs only for the items that it selects, and says when there are none', async () => {
    const { values, entries, set, takeRuns } = rig(
      { read: PIPELINE.read, one: ['only', { name: 'f2' }, 'read'] },
      { ...numbered(4), 'broken.txt': 'x' },
    );
    expect(await values('one')).toEqual([2]);
    expect(takeRuns().filter((id) => id === 'one')).toHaveLength(1);
    set('one', { name: 'f9' });
    expect((await entries('one'))[0].error.cause).toBe('No item is selected.');
  });
});
