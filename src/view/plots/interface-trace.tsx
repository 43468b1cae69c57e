import { createMemo, type JSX } from 'solid-js';
import type { Tags } from '../../data/values';
import { isReady } from '../../engine/entries';
import { statusOf } from '../state/evaluation';
import { createLoadedValue } from '../state/loaded-value';
import { isSelected, select } from '../state/selection';
import { pathThrough, pixelOf, type MapFrame } from './cutline-shapes';

/** Where a cut along an interface took its samples. The device decides that, so it cannot be dragged. */
export function InterfaceTrace(props: { id: string; frame: MapFrame; tags: Tags }): JSX.Element {
  const { id } = props;
  const cut = createLoadedValue(() =>
    statusOf(id)
      .entries()
      .filter(isReady)
      .find(({ tags }) => Object.keys(tags).every((tag) => tags[tag] === props.tags[tag])),
  );
  const path = createMemo(() => {
    const curve = cut();
    const [x, y] = ['path_x', 'path_y'].map((place) =>
      curve?.kind === 'curve' ? curve.quantities.find(({ name }) => name === place) : undefined,
    );
    if (!x || !y) return '';
    return pathThrough(
      Array.from(x.values, (at, row) => pixelOf(props.frame, { x: at, y: y.values[row]! })),
    );
  });
  return (
    <g class="cutline fixed" classList={{ selected: isSelected(id) }} data-cutline={id}>
      <title>{id}</title>
      <path class="halo" d={path()} />
      <path class="line" d={path()} />
      <path class="grip" d={path()} on:pointerdown={() => select(id)} />
    </g>
  );
}
