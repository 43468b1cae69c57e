import { createEffect, createMemo, createSignal, For, on, Show, type JSX } from 'solid-js';
import type { Point } from '../../data/dataset';
import { describe } from '../../data/diagnostics';
import type { Figure } from '../../data/figure';
import { sharedDigits, shortNumber, TYPED_DIGITS } from '../../data/text';
import type { ImageFormat } from '../../data/images';
import { describeTags } from '../../data/values';
import { isReady } from '../../engine/entries';
import type { FailedEntry, ReadyEntry } from '../../engine/types';
import { setParams } from '../../graph/edits';
import { IMAGE_SIZE } from '../../nodes/export/image-export';
import { download } from '../files/transfer';
import { Icon, IconButton } from '../shell/icon';
import { edit } from '../state/document';
import { statusOf, workforce } from '../state/evaluation';
import { createLoadedValue } from '../state/loaded-value';
import { attempt, inform } from '../state/notices';
import { isSelected, select } from '../state/selection';
import { PlotView } from './plot-view';
import { zoomed, type Zoom } from './zoom';

/** As many digits as it takes to keep the two limits apart, and a few more. */
function tidyLimits({ min, max }: Zoom['x']): [number, number] {
  const digits = 5 + sharedDigits({ min, max });
  return [Number(min.toPrecision(digits)), Number(max.toPrecision(digits))];
}

/** The item last stepped to. Every tile that has it follows, so a map and its profile stay together. */
const [steppedTo, setSteppedTo] = createSignal<string>();

/** One plot node: the figure that it made, or one of its series. */
export function PlotTile(props: { id: string }): JSX.Element {
  const { id } = props;
  const entries = () => statusOf(id).entries();
  const [wanted, setWanted] = createSignal(0);
  const index = createMemo(() => {
    const followed = entries().findIndex(({ tags }) => describeTags(tags) === steppedTo());
    return followed >= 0 ? followed : Math.min(wanted(), entries().length - 1);
  });
  function step(by: number): void {
    const next = index() + by;
    setWanted(next);
    setSteppedTo(describeTags(entries()[next]!.tags));
  }
  const ready = (): ReadyEntry | undefined =>
    entries()
      .slice(index(), index() + 1)
      .find(isReady);
  const stopped = (): FailedEntry | undefined =>
    entries()
      .slice(index(), index() + 1)
      .find((entry) => !isReady(entry));
  const value = createLoadedValue(ready);
  const figure = (): Figure | undefined => {
    const loaded = value();
    return loaded?.kind === 'figure' ? loaded : undefined;
  };

  const [zoom, setZoom] = createSignal<Zoom>();
  const [point, setPoint] = createSignal<Point>();
  // A zoom outlasts new data, but not a change in what the axes mean or in the node's own limits.
  const axes = createMemo<string | undefined>((last) => {
    const shown = figure();
    const { xMin, xMax, yMin, yMax } = ready()?.job.params ?? {};
    return shown
      ? JSON.stringify([
          [shown.x, shown.y].map(({ label, scale }) => [label, scale]),
          xMin,
          xMax,
          yMin,
          yMax,
        ])
      : last;
  });
  createEffect(on(axes, () => setZoom()));

  function keepZoom({ x, y }: Zoom): void {
    const [[xMin, xMax], [yMin, yMax]] = [tidyLimits(x), tidyLimits(y)];
    edit((old) => setParams(old, id, { xMin, xMax, yMin, yMax }));
  }

  async function saveImage(format: ImageFormat): Promise<void> {
    const name = `${[id, ready()?.tags.name].filter(Boolean).join('_')}.${format}`;
    download(
      name,
      await workforce.render({ format, figure: zoomed(figure()!, zoom()), ...IMAGE_SIZE }),
    );
    inform(`Downloaded ${name}.`);
  }

  const isPending = (): boolean => statusOf(id).state().status === 'pending';
  return (
    <article
      ref={(tile) =>
        createEffect(() => isSelected(id) && tile.scrollIntoView({ block: 'nearest' }))
      }
      class="plot-tile"
      classList={{ selected: isSelected(id) }}
      data-plot={id}
      aria-busy={isPending()}
    >
      <header>
        <button class="quiet name" title="Show its settings" onClick={() => select(id)}>
          {id}
        </button>
        <Show when={ready()?.warnings.length}>
          <button
            class="quiet square warning"
            aria-label="Warnings"
            title={ready()?.warnings.map(describe).join('\n')}
            onClick={() => select(id)}
          >
            <Icon name="warning" />
          </button>
        </Show>
        <Show when={entries().length > 1}>
          <IconButton
            icon="previous"
            label="Previous figure"
            disabled={index() === 0}
            onClick={() => step(-1)}
          />
          <span class="hint" title={describeTags(entries()[index()]?.tags ?? {})}>
            {index() + 1} of {entries().length}
          </span>
          <IconButton
            icon="next"
            label="Next figure"
            disabled={index() === entries().length - 1}
            onClick={() => step(1)}
          />
        </Show>
        <output aria-live="off">
          {point() &&
            `${shortNumber(point()!.x, TYPED_DIGITS)}, ${shortNumber(point()!.y, TYPED_DIGITS)}`}
        </output>
        <Show when={zoom()}>
          <button
            class="quiet"
            title="Make this view the node's limits, so that it is saved and exported"
            onClick={() => keepZoom(zoom()!)}
          >
            Keep view
          </button>
          <IconButton icon="fit" label="Reset zoom" onClick={() => setZoom()} />
        </Show>
        <For each={['png', 'svg'] as const}>
          {(format) => (
            <button
              class="quiet"
              title="Download this view"
              disabled={!figure() || isPending()}
              onClick={() => void attempt(() => saveImage(format))}
            >
              {format.toUpperCase()}
            </button>
          )}
        </For>
      </header>
      <Show
        when={figure()}
        fallback={
          <p class="empty">
            {stopped() ? `${stopped()!.origin}: ${describe(stopped()!.error)}` : 'Computing…'}
          </p>
        }
      >
        {(shown) => (
          <PlotView
            id={id}
            figure={shown()}
            tags={ready()?.tags ?? {}}
            extent={Object.values(ready()?.job.inputs ?? {})[0]?.[0]?.summary.extent}
            zoom={zoom()}
            onZoom={setZoom}
            onPoint={setPoint}
          />
        )}
      </Show>
    </article>
  );
}
