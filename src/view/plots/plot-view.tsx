import { createEffect, createMemo, createSignal, onCleanup, Show, type JSX } from 'solid-js';
import type { Figure } from '../../data/figure';
import { layoutFigure } from '../../plot/layout';
import type { Box, Frame, Scene } from '../../plot/scene';
import { withStamp } from '../../plot/text/stamp';
import { currentStamp } from '../state/stamp';
import { createGestures } from './plot-gestures';
import { Crosshairs, MarkTable, SampleTip } from './plot-marks';
import { PlotTools } from './plot-tools';
import { describePoint } from './readings';
import { SceneCanvas } from './scene-canvas';
import type { Viewing } from './viewing';
import { roundedData } from './zoom';

interface Props {
  readonly figure: Figure;
  readonly view: Viewing;
  readonly onPoint: (point: string | undefined) => void;
  /** SVG that lies within the frame, such as cutlines. */
  readonly inFrame?: (frame: () => Frame) => JSX.Element;
  /** What lies over the whole page, such as annotations. */
  readonly onPage?: (scene: () => Scene) => JSX.Element;
}

const placed = ({ left, top, width, height }: Box): JSX.CSSProperties => ({
  left: `${left}px`,
  top: `${top}px`,
  width: `${width}px`,
  height: `${height}px`,
});

/** A figure at the size of its box, with the means to look at it closely. */
export function PlotView(props: Props): JSX.Element {
  const { view } = props;
  const [size, setSize] = createSignal<{ width: number; height: number }>();
  const observer = new ResizeObserver(([entry]) => {
    const { width, height } = entry!.contentRect;
    if (width > 0 && height > 0) setSize({ width: Math.round(width), height: Math.round(height) });
  });
  onCleanup(() => observer.disconnect());
  const figure = (): Figure => view.shown() ?? props.figure;
  const scene = createMemo(
    () => size() && layoutFigure(withStamp(figure(), currentStamp()), size()!),
  );
  const flatFrame = (): Frame | undefined =>
    figure().type === 'surface' ? undefined : scene()?.frame;
  const gestures = createGestures(view, () => props.figure, scene);
  createEffect(() => {
    const [pixel, frame] = [gestures.hover(), flatFrame()];
    props.onPoint(pixel && frame && describePoint(frame, roundedData(frame, pixel)));
  });

  return (
    <>
      <div
        class="plot-view"
        classList={{ 'over-legend': gestures.overLegend() }}
        data-type={props.figure.type}
        data-tool={view.tool()}
        ref={(element) => observer.observe(element)}
        tabIndex={0}
        role="group"
        aria-label={
          props.figure.type === 'surface'
            ? 'Plot. Arrows turn it, 0 resets.'
            : 'Plot. Arrows pan, plus and minus zoom, 0 resets, A and B set markers.'
        }
        on:wheel={{ handleEvent: gestures.onWheel, passive: false }}
        on:pointerdown={gestures.onPointerDown}
        on:pointermove={gestures.onPointerMove}
        on:pointerleave={gestures.onPointerLeave}
        on:dblclick={gestures.onDoubleClick}
        on:keydown={gestures.onKeyDown}
      >
        <Show when={scene()}>{(shown) => <SceneCanvas scene={shown()} />}</Show>
        <Show when={flatFrame()}>
          {(frame) => (
            <>
              <svg
                class="overlay"
                viewBox={`${frame().left} ${frame().top} ${frame().width} ${frame().height}`}
                style={placed(frame())}
              >
                <Crosshairs figure={figure()} frame={frame()} marks={view.marks()} />
                {props.inFrame?.(frame)}
              </svg>
              <Show when={gestures.band()}>
                {(box) => <div class="zoom-box" style={placed(box())} />}
              </Show>
              <Show when={gestures.hover()}>
                {(pointer) => <SampleTip figure={figure()} frame={frame()} pointer={pointer()} />}
              </Show>
              <PlotTools view={view} zoomBy={gestures.zoomBy} />
            </>
          )}
        </Show>
        <Show when={scene()}>{(shown) => props.onPage?.(shown)}</Show>
      </div>
      <Show when={(view.tool() === 'mark' || (view.marks().A ?? view.marks().B)) && flatFrame()}>
        {(frame) => (
          <MarkTable
            figure={figure()}
            frame={frame()}
            marks={view.marks()}
            onClear={() => void (view.setMarks({}), view.setTool('pan'))}
          />
        )}
      </Show>
    </>
  );
}
