import { createEffect, createMemo, createSignal, Index, on, Show, type JSX } from 'solid-js';
import type { Point } from '../../data/dataset';
import { shortNumber, TYPED_DIGITS } from '../../data/text';
import { setParams } from '../../graph/edits';
import { nodeNamed } from '../../graph/graph';
import { resolveParams, type Params } from '../../graph/params';
import { cutline, type CutlineSettings } from '../../nodes/transform/cutline';
import { arrowStep, followPointer } from '../shell/dragging';
import { edit, graph } from '../state/document';
import { isBusy } from '../state/evaluation';
import { isSelected, select } from '../state/selection';
import {
  moved,
  pathThrough,
  pixelsOf,
  shapeOf,
  withCorner,
  withoutCorner,
  type Extent,
  type Grip,
  type MapFrame,
} from './cutline-shapes';

/** A cutline node, drawn on a map where it can be dragged. */
export function CutlineHandle(props: { id: string; frame: MapFrame; extent: Extent }): JSX.Element {
  const { id } = props;
  // The line follows the pointer at once, but the graph only when the last cut is done:
  // otherwise each move would cancel the one before, and the profile would wait for the drag to end.
  const [dragged, setDragged] = createSignal<Params>();
  let gesture = Symbol('cutline move');
  const apply = (): void => {
    const params = dragged();
    if (params) edit((old) => setParams(old, id, params), gesture);
  };
  createEffect(on([dragged, isBusy], () => queueMicrotask(() => isBusy() || apply())));

  const line = createMemo(() => {
    try {
      const settings = resolveParams(
        cutline.params,
        { ...nodeNamed(graph(), id).params, ...dragged() },
        id,
      );
      const shape = shapeOf(settings as CutlineSettings, props.extent);
      return shape?.axis || shape?.corners.length ? shape : undefined;
    } catch {
      // A bad setting is shown on the node.
      return undefined;
    }
  });

  function drag(event: PointerEvent, grip: Grip): void {
    if (event.button !== 0) return;
    event.stopPropagation();
    select(id);
    gesture = Symbol('cutline move');
    const start = line()!;
    followPointer(
      event,
      (by) =>
        (by.x !== 0 || by.y !== 0 || dragged()) &&
        setDragged(moved(start, grip, by, props.frame, props.extent)),
      () => (apply(), setDragged(), (gesture = Symbol('cutline move'))),
    );
  }

  function nudge(event: KeyboardEvent): void {
    const step = arrowStep(event, 2);
    if (step)
      edit(
        (old) => setParams(old, id, moved(line()!, 'line', step, props.frame, props.extent)),
        gesture,
      );
  }

  /** A double click bends a polyline there, or takes a corner out. */
  function bend(event: MouseEvent, grip: Grip): void {
    const shape = line();
    if (!shape || shape.axis || !shape.bends) return;
    event.stopPropagation();
    const { left, top } = (event.target as Element).closest('.plot-view')!.getBoundingClientRect();
    const pixel = { x: event.clientX - left, y: event.clientY - top };
    const params =
      grip === 'line'
        ? withCorner(shape.corners, pixel, props.frame)
        : withoutCorner(shape.corners, grip);
    edit((old) => setParams(old, id, params));
  }

  return (
    <Show when={line()}>
      {(shown) => {
        const pixels = createMemo(() => pixelsOf(shown(), props.frame));
        const path = (): string => pathThrough(pixels());
        /** The page's axis that the line holds fixed. */
        const axis = () =>
          shown().axis && ((shown().axis === 'x') === !props.frame.swapped ? 'x' : 'y');
        const label = (): string => {
          const shape = shown();
          return shape.axis ? `${shape.axis} = ${shortNumber(shape.at, TYPED_DIGITS)}` : id;
        };
        const labelAt = (): Point => {
          const [from, to] = pixels() as [Point, Point];
          return axis() === 'x'
            ? { x: from.x, y: Math.max(from.y, to.y) - 8 }
            : { x: from.x, y: from.y - 8 };
        };
        const onRight = (): boolean => labelAt().x > props.frame.left + props.frame.width / 2;
        return (
          <g
            class="cutline"
            classList={{ selected: isSelected(id) }}
            data-cutline={id}
            data-axis={axis()}
            tabIndex={0}
            aria-label={`Cutline ${id}, ${label()}`}
            on:keydown={nudge}
          >
            <path class="halo" d={path()} />
            <path class="line" d={path()} />
            <path
              class="grip"
              d={path()}
              on:pointerdown={(event) => drag(event, 'line')}
              on:dblclick={(event) => bend(event, 'line')}
            />
            <text
              x={labelAt().x + (onRight() ? -7 : 7)}
              y={labelAt().y}
              text-anchor={onRight() ? 'end' : 'start'}
            >
              {label()}
            </text>
            <Index each={axis() ? [] : pixels()}>
              {(pixel, corner) => (
                <circle
                  r="6"
                  cx={pixel().x}
                  cy={pixel().y}
                  on:pointerdown={(event) => drag(event, corner)}
                  on:dblclick={(event) => bend(event, corner)}
                />
              )}
            </Index>
          </g>
        );
      }}
    </Show>
  );
}
