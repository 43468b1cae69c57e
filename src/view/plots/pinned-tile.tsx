import { createSignal, type JSX } from 'solid-js';
import type { Figure } from '../../data/figure';
import { IconButton } from '../shell/icon';
import { PlotView } from './plot-view';
import { Downloads, Readout, ResetView } from './tile-controls';
import { createViewing } from './viewing';

/** A figure as it was. It lasts until the page is closed, whatever happens to the graph. */
export interface Pin {
  readonly name: string;
  readonly figure: Figure;
}

const [pins, setPins] = createSignal<readonly Pin[]>([]);
export { pins };
let pinned = 0;

/** A node's name cannot hold "#", so a pin's is never taken. */
export const pin = (nodeId: string, figure: Figure): void =>
  void setPins((old) => [...old, { name: `${nodeId} #${++pinned}`, figure }]);

export function PinnedTile(props: { pin: Pin }): JSX.Element {
  const { name, figure } = props.pin;
  const view = createViewing(() => figure);
  const [point, setPoint] = createSignal<string>();
  return (
    <article
      class="plot-tile pinned"
      data-plot={name}
      ref={(tile) => queueMicrotask(() => tile.scrollIntoView({ block: 'nearest' }))}
    >
      <header>
        <span class="name">{name}</span>
        <span class="hint">snapshot</span>
        <Readout point={point()} />
        <ResetView view={view} />
        <Downloads stem={name.replace(' #', '_')} view={view} />
        <IconButton
          icon="close"
          label="Remove the snapshot"
          onClick={() => setPins((old) => old.filter((each) => each !== props.pin))}
        />
      </header>
      <PlotView figure={figure} view={view} onPoint={setPoint} />
    </article>
  );
}
