import { For, type JSX } from 'solid-js';
import { NO_COLOUR, type Annotation } from '../../../data/annotation';
import { drawAnnotation } from '../../../plot/annotations/draw';
import type { Page } from '../../../plot/annotations/place';
import type { Style } from '../../../plot/draw/style';
import type { PathItem, SceneItem } from '../../../plot/scene';
import { pathData } from '../../../plot/svg-path';
import { textElement } from '../../../plot/svg-text';
import { fontsAreReady } from '../fonts';

const COLOUR = '#0b4fc4';

const Path = ({ lines, fill, stroke }: PathItem): JSX.Element => (
  <path
    d={pathData(lines, fill !== undefined)}
    fill={fill ?? 'none'}
    stroke={stroke?.colour}
    stroke-width={stroke?.width}
  />
);

/** Where an annotation will be, shown at once. The node runs only when the gesture ends. */
export function Ghost(props: { annotation: Annotation; page: Page; style: Style }): JSX.Element {
  function items(): SceneItem[] {
    const outlined = { ...props.annotation, colour: COLOUR, fill: NO_COLOUR };
    const drawn = drawAnnotation(outlined, props.page, props.style)?.items ?? [];
    return fontsAreReady(drawn) ? drawn : [];
  }
  return (
    <g class="ghost">
      <For each={items()}>
        {(item) =>
          item.type === 'text' ? (
            <g innerHTML={textElement(item)} />
          ) : (
            item.type === 'path' && Path(item)
          )
        }
      </For>
    </g>
  );
}
