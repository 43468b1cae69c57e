import { createEffect, createUniqueId, Index, onCleanup, Show, type JSX } from 'solid-js';
import type { Annotation, AnnotationKind } from '../../../data/annotation';
import type { Point } from '../../../data/dataset';
import { pixelsOf } from '../../../plot/annotations/place';
import { grown } from '../../../plot/draw/style';
import type { Box, Scene } from '../../../plot/scene';
import { arrowStep } from '../../shell/dragging';
import { AnnotationBar } from './annotation-bar';
import { createEditing } from './editing';
import { Ghost } from './ghost';
import { Grip } from './grip';
import { LabelEditor } from './label-editor';
import { isPageOnly, setTool, tool } from './store';

const asRect = ({ left, top, width, height }: Box) => ({ x: left, y: top, width, height });
const keepToItself = (event: Event): void => event.stopPropagation();

/** Lies over a whole plot, and takes the pointer only on annotations or while a tool is armed. */
export function AnnotationLayer(props: { id: string; scene: Scene }): JSX.Element {
  let layer: HTMLElement | undefined;
  // With the focus on the page's body, Delete would remove the selected node.
  const takeFocus = (): void => layer?.focus({ preventScroll: true });
  const hasFocus = (): boolean => layer?.contains(document.activeElement) ?? false;
  const editing = createEditing(props, takeFocus);
  const frameClip = createUniqueId();
  const frame = (): Box => props.scene.frame;
  const armed = (): AnnotationKind | undefined =>
    tool()?.plot === props.id ? tool()?.kind : undefined;
  createEffect(() => armed() && (editing.select(), takeFocus()));

  /** With its box, if it shows. Only the scene knows how long a stamped label is. */
  function shown(index = -1): { annotation: Annotation; box: Box; index: number } | undefined {
    const annotation = editing.annotations()[index];
    const own = annotation && editing.boxOf(annotation);
    if (!own) return undefined;
    const drawn = /\\(date|time|user)/.test(annotation.label)
      ? props.scene.targets?.find((each) => each.kind === 'annotation' && each.index === index)
      : undefined;
    return { annotation, box: drawn?.box ?? own, index };
  }

  function pixelOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top } = layer!.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [kind, index] = [armed(), shown(editing.selected())?.index];
    const inBar = (event.target as Element).closest('.annotation-bar') !== null;
    if (event.ctrlKey || event.metaKey || (!kind && index === undefined)) return;
    if (event.key === 'Escape') {
      takeFocus();
      setTool();
      editing.select();
    } else if (index !== undefined && /^(Delete|Backspace)$/.test(event.key)) {
      editing.change(index, undefined);
    } else if (inBar) {
      return event.stopPropagation();
    } else if (event.key === 'Enter') {
      const { left, top, width, height } = frame();
      if (kind) editing.placeAt(kind, { x: left + width / 2, y: top + height / 2 });
      else editing.openLabel(index!);
    } else {
      const step = index !== undefined && arrowStep(event, 2);
      return step ? editing.nudge(index, step) : undefined;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  function onFocusOut({ relatedTarget }: FocusEvent): void {
    if (relatedTarget instanceof Node && layer!.contains(relatedTarget)) return;
    // Later, since the focus may only be passing from an element that has gone to the layer.
    setTimeout(() => hasFocus() || editing.select());
  }

  /** Hands the focus to the layer if what has it is about to go, as after an undo. */
  function guardFocus(selector: string): void {
    onCleanup(() => hasFocus() && document.activeElement?.closest(selector) && takeFocus());
  }

  return (
    <div
      class="annotation-layer"
      ref={(element) => (layer = element)}
      tabIndex={-1}
      on:keydown={onKeyDown}
      on:focusout={onFocusOut}
      on:pointerdown={keepToItself}
      on:dblclick={keepToItself}
    >
      <svg width={props.scene.width} height={props.scene.height}>
        <clipPath id={frameClip}>
          <rect {...asRect(frame())} />
        </clipPath>
        <Index each={editing.annotations()}>
          {(_, index) => (
            <Show when={shown(index)}>
              {(each) => {
                guardFocus('.annotation');
                return (
                  <Grip
                    annotation={each().annotation}
                    box={each().box}
                    page={props.scene}
                    frameClip={frameClip}
                    selected={editing.selected() === index}
                    onSelect={() => editing.select(index)}
                    onPress={(event, handle) => editing.drag(event, index, handle)}
                    onOpen={() => editing.openLabel(index)}
                  />
                );
              }}
            </Show>
          )}
        </Index>
        <Show when={editing.draft()?.isTyping && shown(editing.draft()?.index)}>
          {(old) => <rect class="cover" {...asRect(grown(old().box, 4))} />}
        </Show>
        <Show when={editing.draft()}>
          {(draft) => (
            <Ghost annotation={draft().annotation} page={props.scene} style={editing.style()} />
          )}
        </Show>
        <Show when={armed()}>
          {(kind) => (
            <rect
              class="sheet"
              width="100%"
              height="100%"
              on:pointerdown={(event) =>
                event.button === 0 && editing.dragOut(event, kind(), pixelOf(event))
              }
            />
          )}
        </Show>
      </svg>
      <Show when={!editing.draft() && shown(editing.selected())}>
        {(each) => {
          guardFocus('.annotation-bar');
          return (
            <AnnotationBar
              annotation={each().annotation}
              box={each().box}
              page={props.scene}
              pageOnly={isPageOnly(props.id)}
              onChange={(changed) => editing.change(each().index, changed)}
            />
          );
        }}
      </Show>
      <Show when={editing.draft()?.isTyping && editing.draft()}>
        {(draft) => (
          <LabelEditor
            label={draft().annotation.label}
            at={pixelsOf(props.scene, draft().annotation)[0]!}
            room={{ x: props.scene.width, y: props.scene.height }}
            onInput={editing.typeLabel}
            onDone={(label) => {
              if (hasFocus()) takeFocus();
              editing.closeLabel(label);
            }}
          />
        )}
      </Show>
    </div>
  );
}
