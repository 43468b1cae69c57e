import { describe, expect, test, vi } from 'vitest';
import { rig } from './rig';

const DIAMOND = {
  top: ['constant', { value: 1 }],
  left: ['add', { n: 10 }, 'top'],
  right: ['add', { n: 100 }, 'top'],
  bottom: ['sum', {}, 'left', 'right'],
};
const SLOW = { top: ['constant', { value: 1 }], slow: ['slow', { n: 0 }, 'top'] };
const untilHeld = (held, length) =>
  vi.waitFor(() => expect(held).toHaveLength(length), { timeout: 10_000, interval: 5 });

describe('what runs', () => {
  test('only what feeds a watched node', async () => {
    const { engine, values, takeRuns } = rig(DIAMOND);
    await engine.settle([]);
    expect(takeRuns()).toEqual([]);
    expect(await values('left')).toEqual([11]);
    expect(takeRuns()).toEqual(['top', 'left']);
  });

  test('after an edit, only what lies downstream', async () => {
    const { values, takeRuns, set } = rig(DIAMOND);
    await values('bottom');
    takeRuns();
    set('left', { n: 20 });
    expect(await values('bottom')).toEqual([122]);
    expect(takeRuns()).toEqual(['left', 'bottom']);
  });

  test('a burst of edits is one pass', async () => {
    const { values, takeRuns, set, listen } = rig(DIAMOND);
    listen('left');
    for (let value = 2; value <= 50; value++) set('top', { value });
    expect(await values('left')).toEqual([60]);
    expect(takeRuns()).toEqual(['top', 'left']);
  });

  test('each node of a diamond runs once', async () => {
    const { values, takeRuns } = rig(DIAMOND);
    expect(await values('bottom')).toEqual([112]);
    expect(takeRuns()).toEqual(['top', 'left', 'right', 'bottom']);
  });

  test('going back to earlier settings runs nothing', async () => {
    const { values, takeRuns, set } = rig(DIAMOND);
    await values('bottom');
    set('top', { value: 2 });
    await values('bottom');
    takeRuns();
    set('top', { value: 1 });
    expect(await values('bottom')).toEqual([112]);
    expect(takeRuns()).toEqual([]);
  });

  test('a node that an edit does not reach says nothing', async () => {
    const { values, set, listen } = rig(DIAMOND);
    const heard = listen('right');
    await values('bottom');
    set('left', { n: 0 });
    await values('bottom');
    expect(heard).toEqual(['pending', '101']);
  });
});

describe('work in flight', () => {
  test('a diamond with one slow side never shows old with new', async () => {
    const { held, set, listen, values } = rig({ ...DIAMOND, right: ['slow', { n: 100 }, 'top'] });
    const [bottom, left] = [listen('bottom'), listen('left')];
    await untilHeld(held, 1);
    held[0].deliver();
    await values('bottom');
    set('top', { value: 2 });
    expect(bottom.at(-1)).toBe('pending');
    await untilHeld(held, 2);
    expect([left.at(-1), bottom.at(-1)]).toEqual(['12', 'pending']);
    held[1].deliver();
    await values('bottom');
    expect(bottom).toEqual(['pending', '112', 'pending', '114']);
  });

  test.each([
    ['before', [0, 1]],
    ['after', [1, 0]],
  ])('an outdated result that arrives %s the latest is dropped', async (_, order) => {
    const { held, set, listen, values } = rig(SLOW);
    const heard = listen('slow');
    await untilHeld(held, 1);
    set('slow', { n: 5 });
    await untilHeld(held, 2);
    for (const run of order) {
      held[run].deliver();
      await new Promise((resolve) => setTimeout(resolve));
    }
    expect(await values('slow')).toEqual([6]);
    expect(heard).toEqual(['pending', '6']);
  });

  test('an outdated error is dropped too', async () => {
    const { held, set, listen, values } = rig(SLOW);
    const heard = listen('slow');
    await untilHeld(held, 1);
    set('slow', { n: 5 });
    await untilHeld(held, 2);
    held[0].reject(new Error('late'));
    held[1].deliver();
    await values('slow');
    expect(heard).toEqual(['pending', '6']);
  });

  test('an edit cancels the run that it outdates, and only that', async () => {
    const { held, set, listen } = rig({ ...SLOW, other: ['slow', { n: 9 }, 'top'] });
    listen('slow');
    const other = listen('other');
    await untilHeld(held, 2);
    set('slow', { n: 5 });
    await vi.waitFor(() =>
      expect(held.map(({ signal }) => signal.aborted)).toEqual([true, false, false]),
    );
    held[1].deliver();
    await vi.waitFor(() => expect(other.at(-1)).toBe('10'));
  });

  test('a run is cancelled when nothing watches it any more', async () => {
    const { held, listen } = rig(SLOW);
    const heard = listen('slow');
    await untilHeld(held, 1);
    heard.stop();
    await vi.waitFor(() => expect(held[0].signal.aborted).toBe(true));
  });

  test('a lost run fails its node and is tried again on the next pass', async () => {
    const { engine, held, listen, entries, values } = rig(SLOW);
    listen('slow');
    await untilHeld(held, 1);
    held[0].reject(new Error('out of memory'));
    expect((await entries('slow'))[0].error.cause).toContain('out of memory');
    engine.refreshFiles();
    await untilHeld(held, 2);
    held[1].deliver();
    expect(await values('slow')).toEqual([1]);
  });
});

describe('a broken node', () => {
  test.each([
    ['an unknown type', ['addd', {}, 'top'], /no node type "addd".*Did you mean add/s],
    ['an unknown setting', ['add', { m: 1 }, 'top'], /no setting "m".*Choose from: n/s],
    ['a bad setting', ['add', { n: 'ten' }, 'top'], /cannot be .*ten.*takes a number/s],
    ['no wire', ['add', { n: 1 }], /Nothing is wired/],
    ['a wire from itself', ['add', { n: 1 }, 'left'], /depends on its own output/],
    ['a bug of ours', ['buggy', {}, 'top'], /Unexpected failure/],
  ])('with %s fails alone and blocks what it feeds', async (_, left, message) => {
    const { entries, values } = rig({ ...DIAMOND, left, after: ['add', { n: 1 }, 'left'] });
    const [{ status, error }] = await entries('left');
    expect(status).toBe('failed');
    expect(`${error.cause} ${error.remedy}`).toMatch(message);
    expect(await entries('after')).toMatchObject([{ status: 'blocked', origin: 'left' }]);
    expect(await values('right')).toEqual([101]);
  });

  test('is left out by a gathering node, which says so', async () => {
    const { entries, values } = rig({ ...DIAMOND, left: ['buggy', {}, 'top'] });
    expect(await values('bottom')).toEqual([101]);
    expect((await entries('bottom'))[0].warnings[0].cause).toContain(
      '1 item that failed at "left"',
    );
  });
});
