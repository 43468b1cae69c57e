import { onMount, type JSX } from 'solid-js';
import type { Point } from '../../../data/dataset';

interface Props {
  readonly label: string;
  readonly at: Point;
  readonly room: Point;
  readonly onInput: (label: string) => void;
  /** With no label if the edit was called off. */
  readonly onDone: (label: string | undefined) => void;
}

const [WIDTH, HEIGHT, GAP] = [190, 26, 10];

/** A field for a label's mathmode, just clear of the text so that both can be seen. */
export function LabelEditor(props: Props): JSX.Element {
  let isDone = false;
  function finish(label: string | undefined): void {
    if (isDone) return;
    isDone = true;
    props.onDone(label);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (!event.ctrlKey && !event.metaKey) event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === 'Enter') finish(field.value.trim());
    else if (event.key === 'Escape') finish(undefined);
  }
  function place(): JSX.CSSProperties {
    const { at, room } = props;
    const top = at.y + GAP + HEIGHT < room.y ? at.y + GAP : at.y - 2 * HEIGHT;
    const left = Math.min(at.x - 8, room.x - WIDTH - 2);
    return { left: `${Math.max(2, left)}px`, top: `${Math.max(2, top)}px`, width: `${WIDTH}px` };
  }
  const field = (
    <input
      class="annotation-label"
      aria-label="Annotation text"
      placeholder="Text, such as n^{+} drain"
      spellcheck={false}
      data-typing="true"
      style={place()}
      on:input={({ currentTarget }) => props.onInput(currentTarget.value)}
      on:keydown={onKeyDown}
      on:blur={({ currentTarget }) => finish(currentTarget.value.trim())}
    />
  ) as HTMLInputElement;
  field.value = props.label;
  onMount(() => {
    field.focus();
    field.select();
  });
  return field;
}
