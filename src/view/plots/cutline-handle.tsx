import { createEffect, createMemo, createSignal, For, on, Show, type JSX } from 'solid-js';
import type { Range } from '../../data/columns';
import type { Point } from '../../data/dataset';
import { shortNumber, TYPED_DIGITS } from '../../data/text';
import { setParams } from '../../graph/edits';
import { nodeNamed } from '../../graph/graph';
import { resolveParams, type Params } from '../../graph/params';
import type { CutLine } from '../../math/cut';
import { cutline, lineOf, type CutlineSettings } from '../../nodes/transform/cutline';
import { toPixel } from '../../plot/axis';
import type { Frame } from '../../plot/scene';
import { arrowStep, followPointer } from '../shell/dragging';
import { edit, graph } from '../state/document';
import { isBusy } from '../state/evaluation';
import { isSelected, select } from '../state/selection';
import { roundedData } from './zoom';

type Grip = 'line' | 'from' | 'to';
type Extent = { readonly x: Range; readonly y: Range };

const within = (value: number, { min, max }: Range): number => Math.min(Math.max(value, min), max);

/** The settings of a line after one of its grips has moved by some pixels. */
function moved(line: CutLine, grip: Grip, by: Point, frame: Frame, extent: Extent): Params {
  const shifted = (point: Point): Point => {
    const { x, y } = toPixel(frame, point);
    return roundedData(frame, { x: x + by.x, y: y + by.y });
  };
  if ('x' in line) return { x: within(shifted({ x: line.x, y: frame.y.min }).x, extent.x) };
  if ('y' in line) return { y: within(shifted({ x: frame.x.min, y: line.y }).y, extent.y) };
  const from = grip === 'to' ? line.from : shifted(line.from);
  const to = grip === 'from' ? line.to : shifted(line.to);
  return { x1: from.x, y1: from.y, x2: to.x, y2: to.y };
}

function endsOf(line: CutLine, frame: Frame): { from: Point; to: Point } {
  const { x, y } = frame;
  if ('x' in line)
    return {
      from: toPixel(frame, { x: line.x, y: y.min }),
      to: toPixel(frame, { x: line.x, y: y.max }),
    };
  if ('y' in line)
    return {
      from: toPixel(frame, { x: x.min, y: line.y }),
      to: toPixel(frame, { x: x.max, y: line.y }),
    };
  return { from: toPixel(frame, line.from), to: toPixel(frame, line.to) };
}

/** A cutline node, drawn on a map where it can be dragged. */
export function CutlineHandle(props: { id: string; frame: Frame; extent: Extent }): JSX.Element {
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
      return lineOf(settings as CutlineSettings, props.extent.x, props.extent.y);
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

  return (
    <Show when={line()}>
      {(shown) => {
        const ends = createMemo(() => endsOf(shown(), props.frame));
        const path = (): string =>
          `M${ends().from.x} ${ends().from.y}L${ends().to.x} ${ends().to.y}`;
        const axis = () => (['x', 'y'] as const).find((name) => name in shown());
        const label = (): string =>
          axis()
            ? `${axis()} = ${shortNumber(Object.values(shown())[0] as number, TYPED_DIGITS)}`
            : id;
        const labelAt = (): Point => {
          const { from, to } = ends();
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
            <path class="grip" d={path()} on:pointerdown={(event) => drag(event, 'line')} />
            <text
              x={labelAt().x + (onRight() ? -7 : 7)}
              y={labelAt().y}
              text-anchor={onRight() ? 'end' : 'start'}
            >
              {label()}
            </text>
            <For each={axis() ? [] : (['from', 'to'] as const)}>
              {(end) => (
                <circle
                  r="6"
                  cx={ends()[end].x}
                  cy={ends()[end].y}
                  on:pointerdown={(event) => drag(event, end)}
                />
              )}
            </For>
          </g>
        );
      }}
    </Show>
  );
}
