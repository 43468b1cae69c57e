import { createMemo, For, Show, type JSX } from 'solid-js';
import type { Point } from '../../data/dataset';
import type { Figure } from '../../data/figure';
import type { Frame } from '../../plot/scene';
import { IconButton } from '../shell/icon';
import { describeMarks, describeSample, markAt, pixelOfMark } from './readings';
import type { Marks } from './viewing';

interface Props {
  readonly figure: Figure;
  readonly frame: Frame;
}

/** Markers A and B, inside the frame's SVG. */
export const Crosshairs = (props: Props & { marks: Marks }): JSX.Element => (
  <For each={['A', 'B'] as const}>
    {(name) => (
      <Show when={props.marks[name]}>
        {(mark) => {
          const at = createMemo(() => pixelOfMark(props.figure, props.frame, mark()));
          const path = (): string => {
            const { left, top, width, height } = props.frame;
            return `M${left} ${at().y}h${width}M${at().x} ${top}v${height}`;
          };
          return (
            <g class="crosshair" data-mark={name}>
              <path class="halo" d={path()} />
              <path d={path()} />
              <text x={at().x + 5} y={at().y - 5}>
                {name}
              </text>
            </g>
          );
        }}
      </Show>
    )}
  </For>
);

export const MarkTable = (props: Props & { marks: Marks; onClear: () => void }): JSX.Element => (
  <footer class="marks" aria-label="Markers">
    <For each={describeMarks(props.figure, props.frame, props.marks)}>
      {([name, text]) => (
        <p data-mark={name}>
          <b>{name}</b> {text}
        </p>
      )}
    </For>
    <IconButton icon="close" label="Clear the markers" onClick={props.onClear} />
  </footer>
);

/** The value under the pointer, beside it. */
export function SampleTip(props: Props & { pointer: Point }): JSX.Element {
  const mark = createMemo(() => markAt(props.figure, props.frame, props.pointer));
  const at = (): Point =>
    mark().trace === undefined ? props.pointer : pixelOfMark(props.figure, props.frame, mark());
  return (
    <Show when={describeSample(props.figure, props.frame, mark())}>
      {(text) => (
        <div
          class="sample"
          classList={{
            snapped: mark().trace !== undefined,
            leftward: at().x > props.frame.left + props.frame.width / 2,
          }}
          style={{ left: `${at().x}px`, top: `${at().y}px` }}
        >
          <span>{text()}</span>
        </div>
      )}
    </Show>
  );
}
