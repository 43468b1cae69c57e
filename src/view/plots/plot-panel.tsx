import { createMemo, createSignal, For, Show, type JSX } from 'solid-js';
import { CATALOGUE } from '../../nodes/catalogue';
import { graph } from '../state/document';
import { PinnedTile, pins } from './pinned-tile';
import { PlotTile } from './plot-tile';

/** Every plot node and snapshot as a tile, or one of them alone. */
export function PlotPanel(): JSX.Element {
  const ids = createMemo(() =>
    graph()
      .nodes.filter(({ type }) => CATALOGUE.get(type)?.output.gives.includes('figure'))
      .map(({ id }) => id),
  );
  const [chosen, setChosen] = createSignal<string>();
  const names = createMemo(() => [...ids(), ...pins().map(({ name }) => name)]);
  const alone = (): string | undefined => names().find((id) => id === chosen());
  return (
    <section class="plots" aria-label="Plots">
      <Show when={names().length > 1}>
        <nav>
          <For each={[undefined, ...names()]}>
            {(id) => (
              <button aria-pressed={alone() === id} onClick={() => setChosen(id)}>
                {id ?? 'All plots'}
              </button>
            )}
          </For>
        </nav>
      </Show>
      <div class="tiles">
        <For
          each={alone() ? [alone()!] : names()}
          fallback={<p class="empty">Add a plot node, and its figure appears here.</p>}
        >
          {(name) => {
            const pinned = pins().find((each) => each.name === name);
            return pinned ? <PinnedTile pin={pinned} /> : <PlotTile id={name} />;
          }}
        </For>
      </div>
    </section>
  );
}
