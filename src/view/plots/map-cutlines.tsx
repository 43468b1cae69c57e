import { For, Show, type JSX } from 'solid-js';
import type { ContourFigure } from '../../data/figure';
import type { ReadyEntry } from '../../engine/types';
import type { Frame } from '../../plot/scene';
import { graph } from '../state/document';
import { CutlineHandle } from './cutline-handle';
import type { Extent, MapFrame } from './cutline-shapes';
import { cutlinesOn, followsInterface } from './cutlines';
import { InterfaceTrace } from './interface-trace';

/** The cutline nodes that cross the data of a map. */
export function MapCutlines(props: {
  id: string;
  entry: ReadyEntry;
  figure: ContourFigure;
  frame: Frame;
}): JSX.Element {
  const frame = (): MapFrame => ({ ...props.frame, swapped: props.figure.swapped });
  function extent(): Extent {
    const { x = props.figure.x, y = props.figure.y } =
      Object.values(props.entry.job.inputs)[0]?.[0]?.summary.extent ?? {};
    return { x, y };
  }
  return (
    <For each={cutlinesOn(graph(), props.id)}>
      {(id) => (
        <Show
          when={!followsInterface(graph(), id)}
          fallback={<InterfaceTrace id={id} frame={frame()} tags={props.entry.tags} />}
        >
          <CutlineHandle id={id} frame={frame()} extent={extent()} />
        </Show>
      )}
    </For>
  );
}
