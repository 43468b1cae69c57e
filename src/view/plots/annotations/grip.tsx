import { Index, Show, type JSX } from 'solid-js';
import { hasOnePoint, NO_COLOUR, type Annotation } from '../../../data/annotation';
import { outlineOf } from '../../../plot/annotations/draw';
import { pixelsOf, type Page } from '../../../plot/annotations/place';
import { boxOutline } from '../../../plot/annotations/shapes';
import { bottomOf, grown, rightOf } from '../../../plot/draw/style';
import type { Box } from '../../../plot/scene';
import { KIND_NAMES } from './kinds';
import { handlePixel, handlesOf, type Handle } from './reshape';

interface Props {
  readonly annotation: Annotation;
  readonly box: Box;
  readonly page: Page;
  /** The id of a path around the axes. */
  readonly frameClip: string;
  readonly selected: boolean;
  readonly onSelect: () => void;
  readonly onPress: (event: PointerEvent, handle?: Handle) => void;
  readonly onOpen: () => void;
}

/** What the pointer and the Tab key find of an annotation. An open shape is held by its line only. */
export function Grip(props: Props): JSX.Element {
  const pixels = () => pixelsOf(props.page, props.annotation);
  const isSmall = (): boolean => hasOnePoint(props.annotation.kind);
  function outline(): string {
    const box = grown(props.box, 3);
    const points = isSmall()
      ? boxOutline({ x: box.left, y: box.top }, { x: rightOf(box), y: bottomOf(box) })
      : outlineOf(props.annotation, pixels());
    return `M${points.join(' ')}`;
  }
  return (
    <g
      class="annotation"
      classList={{ selected: props.selected, small: isSmall() }}
      data-annotation={props.annotation.kind}
      tabIndex={0}
      role="button"
      aria-label={`${KIND_NAMES[props.annotation.kind]} annotation ${props.annotation.label}`.trim()}
      on:focus={() => props.onSelect()}
      on:dblclick={() => props.onOpen()}
    >
      <path
        class="grip"
        classList={{ solid: isSmall() || props.annotation.fill !== NO_COLOUR }}
        d={outline()}
        clip-path={props.annotation.clip ? `url(#${props.frameClip})` : undefined}
        on:pointerdown={(event) => props.onPress(event)}
      />
      <Show when={props.selected}>
        <Index each={handlesOf(props.annotation)}>
          {(handle) => (
            <circle
              classList={{ cut: handle().x === 2 }}
              r="4"
              cx={handlePixel(pixels(), handle()).x}
              cy={handlePixel(pixels(), handle()).y}
              on:pointerdown={(event) => props.onPress(event, handle())}
            />
          )}
        </Index>
      </Show>
    </g>
  );
}
