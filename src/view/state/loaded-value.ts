import { createEffect, createMemo, createSignal, onCleanup, untrack } from 'solid-js';
import type { Value } from '../../data/values';
import type { ReadyEntry } from '../../engine/types';
import { engine } from './evaluation';

/** The value behind an entry. Undefined while it is computed again, so it never belongs to another entry. */
export function createLoadedValue(entry: () => ReadyEntry | undefined): () => Value | undefined {
  const [value, setValue] = createSignal<Value>();
  const current = createMemo(entry, undefined, { equals: (a, b) => a?.key === b?.key });
  createEffect(() => {
    const wanted = current();
    setValue();
    if (!wanted) return;
    // A failure here means that the file has changed, and the engine is already on its way.
    const loading = untrack(() =>
      engine.load(wanted).subscribe({ next: setValue, error: () => setValue() }),
    );
    onCleanup(() => loading.unsubscribe());
  });
  return value;
}
