import { For, Show, type JSX } from 'solid-js';
import { NO_COLOUR, type Annotation } from '../../../data/annotation';
import type { Page } from '../../../plot/annotations/place';
import { parseColour } from '../../../plot/colour-names';
import type { Box } from '../../../plot/scene';
import { IconButton } from '../../shell/icon';
import { retied } from './reshape';

interface Props {
  readonly annotation: Annotation;
  readonly box: Box;
  readonly page: Page;
  readonly pageOnly: boolean;
  /** Undefined removes it. */
  readonly onChange: (annotation: Annotation | undefined) => void;
}

const COLOURS = ['black', 'white', 'red', 'blue'];
const TIES: readonly (Annotation['on'] & { name: string })[] = [
  { name: 'Page', x: 'page', y: 'page' },
  { name: 'Data', x: 'data', y: 'data' },
  { name: 'Data x', x: 'data', y: 'page' },
  { name: 'Data y', x: 'page', y: 'data' },
];
const HEIGHT = 30;
const GAP = 12;

function shownColour(typed: string): string {
  try {
    return parseColour(typed) ?? '#ffffff';
  } catch {
    // A bad colour is shown on the node.
    return '#000000';
  }
}

/** The commonest changes to the selected annotation, floating beside it. */
export function AnnotationBar(props: Props): JSX.Element {
  const change = (part: Partial<Annotation>): void =>
    props.onChange({ ...props.annotation, ...part });
  const isFilled = (): boolean => props.annotation.fill !== NO_COLOUR;
  const paint = (colour: string): void =>
    change(
      props.annotation.fill === props.annotation.colour ? { colour, fill: colour } : { colour },
    );
  const isTied = ({ x, y }: Annotation['on']): boolean =>
    x === props.annotation.on.x && y === props.annotation.on.y;

  function place(): JSX.CSSProperties {
    const { box, page } = props;
    const above = box.top - GAP - HEIGHT;
    const top = above >= 0 ? above : box.top + box.height + GAP;
    const share = Math.min(Math.max((box.left + box.width / 2) / page.width, 0.02), 0.98);
    // The same share of the bar and of the plot lie to the left, so it never sticks out.
    return {
      top: `${Math.max(0, Math.min(top, page.height - HEIGHT))}px`,
      left: `${100 * share}%`,
      translate: `${-100 * share}%`,
    };
  }

  return (
    <div class="annotation-bar" role="toolbar" aria-label="Annotation" style={place()}>
      <For each={COLOURS}>
        {(colour) => (
          <button
            class="colour"
            title={colour}
            aria-label={colour}
            aria-pressed={props.annotation.colour === colour}
            style={{ '--colour': shownColour(colour) }}
            onClick={() => paint(colour)}
          />
        )}
      </For>
      <label class="colour other" title="Other colour">
        <input
          type="color"
          aria-label="Other colour"
          value={shownColour(props.annotation.colour)}
          onChange={({ target }) => paint(target.value)}
        />
      </label>
      <Show when={!props.pageOnly}>
        <select
          aria-label="Tied to"
          title="Tied to the data, it follows the axes. Tied to the page, it stays put."
          onChange={({ target }) => {
            const { x, y } = TIES[target.selectedIndex]!;
            props.onChange(retied(props.annotation, props.page, { x, y }));
          }}
        >
          <For each={TIES}>{(tie) => <option selected={isTied(tie)}>{tie.name}</option>}</For>
        </select>
        <button
          class="quiet"
          title="Draw only what lies inside the axes"
          aria-pressed={props.annotation.clip}
          onClick={() => change({ clip: !props.annotation.clip })}
        >
          Clip
        </button>
      </Show>
      <Show when={props.annotation.kind === 'box'}>
        <button
          class="quiet"
          aria-pressed={isFilled()}
          onClick={() => change({ fill: isFilled() ? NO_COLOUR : props.annotation.colour })}
        >
          Fill
        </button>
      </Show>
      <IconButton
        icon="remove"
        label="Delete annotation"
        onClick={() => props.onChange(undefined)}
      />
    </div>
  );
}
