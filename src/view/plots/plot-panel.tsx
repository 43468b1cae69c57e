import { createMemo, createSignal, For, Show, type JSX } from 'solid-js';
import { CATALOGUE } from '../../nodes/catalogue';
import { graph } from '../state/document';
import { PlotTile } from './plot-tile';

/** Every plot node as a tile, or one of them alone. */
export function PlotPanel(): JSX.Element {
  const ids = createMemo(() =>
    graph()
      .nodes.filter(({ type }) => CATALOGUE.get(type)?.output.gives.includes('figure'))
      .map(({ id }) => id),
  );
  const [chosen, setChosen] = createSignal<string>();
  const alone = (): string | undefined => ids().find((id) => id === chosen());
  return (
    <section class="plots" aria-label="Plots">
      <Show when={ids().length > 1}>
        <nav>
          <For each={[undefined, ...ids()]}>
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
          each={alone() ? [alone()!] : ids()}
          fallback={
            <p class="empty">
              Add a Line plot or a Contour plot node, and its figure appears here.
            </p>
          }
        >
          {(id) => <PlotTile id={id} />}
        </For>
      </div>
    </section>
  );
}
