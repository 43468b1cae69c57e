import { createEffect, createMemo, createSignal, on, Show, type JSX } from 'solid-js';
import { describe } from '../../data/diagnostics';
import type { Figure } from '../../data/figure';
import { describeTags } from '../../data/values';
import { isReady } from '../../engine/entries';
import type { FailedEntry, ReadyEntry } from '../../engine/types';
import { setParams } from '../../graph/edits';
import { Icon, IconButton } from '../shell/icon';
import { edit } from '../state/document';
import { statusOf } from '../state/evaluation';
import { createLoadedValue } from '../state/loaded-value';
import { isSelected, select } from '../state/selection';
import { AnnotationLayer } from './annotations/annotation-layer';
import { AnnotationTools } from './annotations/annotation-tools';
import { MapCutlines } from './map-cutlines';
import { pin } from './pinned-tile';
import { PlotView } from './plot-view';
import { Downloads, Readout, ResetView } from './tile-controls';
import { createViewing, settingsOf } from './viewing';
import { AXIS_NAMES } from './zoom';

/** A change to one of these is a new view. */
const VIEW_SETTINGS = [
  'azimuth',
  'polar',
  'radius',
  ...AXIS_NAMES.flatMap((axis) => [`${axis}Min`, `${axis}Max`]),
];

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

  const view = createViewing(figure);
  const [point, setPoint] = createSignal<string>();
  // A view outlasts new data, but not a change in what the axes mean or in the node's own limits.
  const meaning = createMemo<string | undefined>((last) => {
    const shown = figure();
    return shown
      ? AXIS_NAMES.map((name) => `${shown[name]?.label} ${shown[name]?.scale}`).join()
      : last;
  });
  const ownView = createMemo<string | undefined>((last) =>
    ready() ? VIEW_SETTINGS.map((name) => ready()!.job.params[name]).join() : last,
  );
  createEffect(on([meaning, ownView], view.reset));
  createEffect(on(meaning, () => view.setMarks({})));

  const map = () => {
    const shown = figure();
    return shown?.type === 'contour' && ready() ? shown : undefined;
  };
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
        <Readout point={point()} />
        <Show when={view.isMoved()}>
          <button
            class="quiet"
            title="Store this view in the node, so that it is saved and exported"
            onClick={() => edit((old) => setParams(old, id, settingsOf(view)))}
          >
            Keep view
          </button>
        </Show>
        <ResetView view={view} />
        <AnnotationTools id={id} />
        <IconButton
          icon="pin"
          label="Pin a snapshot"
          disabled={!figure() || isPending()}
          onClick={() => pin(id, view.shown()!)}
        />
        <Downloads
          stem={[id, ready()?.tags.name].filter(Boolean).join('_')}
          view={view}
          entry={ready()}
          disabled={!figure() || isPending()}
        />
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
            figure={shown()}
            view={view}
            onPoint={setPoint}
            inFrame={(frame) => (
              <Show when={map()}>
                {(own) => <MapCutlines id={id} entry={ready()!} figure={own()} frame={frame()} />}
              </Show>
            )}
            onPage={(scene) => <AnnotationLayer id={id} scene={scene()} />}
          />
        )}
      </Show>
    </article>
  );
}
