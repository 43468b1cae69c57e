import { createMemo, createSignal, For, onCleanup, Show, type JSX } from 'solid-js';
import type { Point } from '../../data/dataset';
import type { Figure } from '../../data/figure';
import type { Summary } from '../../data/summary';
import type { Tags } from '../../data/values';
import { layoutFigure } from '../../plot/layout';
import type { Frame } from '../../plot/scene';
import { arrowStep, followPointer } from '../shell/dragging';
import { graph } from '../state/document';
import { CutlineHandle } from './cutline-handle';
import { cutlinesOn, followsInterface } from './cutlines';
import { InterfaceTrace } from './interface-trace';
import { SceneCanvas } from './scene-canvas';
import { magnify, pan, roundedData, zoomed, type Zoom } from './zoom';

interface Props {
  readonly id: string;
  readonly figure: Figure;
  readonly tags: Tags;
  /** Of the data behind a map. */
  readonly extent: Summary['extent'];
  readonly zoom: Zoom | undefined;
  readonly onZoom: (zoom: Zoom | undefined) => void;
  readonly onPoint: (point: Point | undefined) => void;
}

const WHEEL_PIXELS_PER_DOUBLING = 350;
const PIXELS_PER_WHEEL_LINE = 30;
/** How far outside the frame its tick labels reach. */
const AXIS_BAND = 45;
const ZOOM_KEYS = new Map(Object.entries({ '+': 1.25, '=': 1.25, '-': 0.8 }));

/** Where a pixel is: over the data, over one axis's labels, or neither. */
function zoneOf(
  { left, top, width, height }: Frame,
  { x, y }: Point,
): 'data' | 'x' | 'y' | undefined {
  const [across, down] = [x >= left && x <= left + width, y >= top && y <= top + height];
  if (across && down) return 'data';
  if (across && y > top + height && y < top + height + AXIS_BAND) return 'x';
  return down && x < left && x > left - AXIS_BAND ? 'y' : undefined;
}

/** A figure at the size of its box, with zoom, pan and the cutlines that cross it. */
export function PlotView(props: Props): JSX.Element {
  const [size, setSize] = createSignal<{ width: number; height: number }>();
  const observer = new ResizeObserver(([entry]) => {
    const { width, height } = entry!.contentRect;
    if (width > 0 && height > 0) setSize({ width: Math.round(width), height: Math.round(height) });
  });
  onCleanup(() => observer.disconnect());
  const scene = createMemo(() => size() && layoutFigure(zoomed(props.figure, props.zoom), size()!));
  const cutlines = () => (props.figure.type === 'contour' ? cutlinesOn(graph(), props.id) : []);

  function pixelOf(event: MouseEvent): Point {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  function zoomBy(frame: Frame, about: Point, factor: number, only?: 'x' | 'y'): void {
    const next = magnify(props.figure, frame, about, {
      x: only === 'y' ? 1 : factor,
      y: only === 'x' ? 1 : factor,
    });
    if (next) props.onZoom(next);
  }

  function onWheel(event: WheelEvent): void {
    const frame = scene()?.frame;
    const zone = frame && zoneOf(frame, pixelOf(event));
    if (!frame || !zone) return;
    event.preventDefault();
    const pixels =
      event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    zoomBy(
      frame,
      pixelOf(event),
      2 ** (-pixels / WHEEL_PIXELS_PER_DOUBLING),
      zone === 'data' ? undefined : zone,
    );
  }

  function onPointerDown(event: PointerEvent): void {
    const frame = scene()?.frame;
    if (event.button !== 0 || !frame || zoneOf(frame, pixelOf(event)) !== 'data') return;
    followPointer(event, (by) => (by.x !== 0 || by.y !== 0) && props.onZoom(pan(frame, by)));
  }

  function onPointerMove(event: PointerEvent): void {
    const frame = scene()?.frame;
    props.onPoint(
      frame && zoneOf(frame, pixelOf(event)) === 'data'
        ? roundedData(frame, pixelOf(event))
        : undefined,
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const frame = scene()?.frame;
    if (!frame || event.ctrlKey || event.metaKey) return;
    const step = arrowStep(event, -20);
    const factor = ZOOM_KEYS.get(event.key);
    if (step) props.onZoom(pan(frame, step));
    else if (factor)
      zoomBy(frame, { x: frame.left + frame.width / 2, y: frame.top + frame.height / 2 }, factor);
    else if (event.key === '0') props.onZoom(undefined);
  }

  return (
    <div
      class="plot-view"
      ref={(element) => observer.observe(element)}
      tabIndex={0}
      role="group"
      aria-label="Plot. Arrows pan, plus and minus zoom, 0 resets."
      on:wheel={{ handleEvent: onWheel, passive: false }}
      on:pointerdown={onPointerDown}
      on:pointermove={onPointerMove}
      on:pointerleave={() => props.onPoint(undefined)}
      on:dblclick={() => props.onZoom(undefined)}
      on:keydown={onKeyDown}
    >
      <Show when={scene()}>
        {(shown) => {
          const frame = (): Frame => shown().frame;
          return (
            <>
              <SceneCanvas scene={shown()} />
              <svg
                class="overlay"
                viewBox={`${frame().left} ${frame().top} ${frame().width} ${frame().height}`}
                style={{
                  left: `${frame().left}px`,
                  top: `${frame().top}px`,
                  width: `${frame().width}px`,
                  height: `${frame().height}px`,
                }}
              >
                <For each={cutlines()}>
                  {(id) => (
                    <Show
                      when={!followsInterface(graph(), id)}
                      fallback={<InterfaceTrace id={id} frame={frame()} tags={props.tags} />}
                    >
                      <CutlineHandle
                        id={id}
                        frame={frame()}
                        extent={{
                          x: props.extent?.x ?? props.figure.x,
                          y: props.extent?.y ?? props.figure.y,
                        }}
                      />
                    </Show>
                  )}
                </For>
              </svg>
            </>
          );
        }}
      </Show>
    </div>
  );
}
