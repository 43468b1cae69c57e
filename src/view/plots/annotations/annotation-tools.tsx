import { For, onCleanup, type JSX } from 'solid-js';
import { ANNOTATION_KINDS, type AnnotationKind } from '../../../data/annotation';
import { arrowStep } from '../../shell/dragging';
import { KIND_NAMES, KindIcon } from './kinds';
import { setTool, tool } from './store';

/** A button with a menu of what can be drawn on a plot. */
export function AnnotationTools(props: { id: string }): JSX.Element {
  const armed = (): AnnotationKind | undefined =>
    tool()?.plot === props.id ? tool()?.kind : undefined;
  onCleanup(() => armed() && setTool());

  function arm(kind: AnnotationKind): void {
    menu.hidePopover();
    setTool({ plot: props.id, kind });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = Math.sign(arrowStep(event, 1)?.y ?? 0);
    const items = [...menu.querySelectorAll('button')];
    const at = items.findIndex((item) => item === document.activeElement);
    if (step) items.at((at + step) % items.length)?.focus();
  }

  const menu = (
    <div class="annotation-menu" popover="auto" role="menu" on:keydown={onKeyDown}>
      <For each={ANNOTATION_KINDS}>
        {(kind, at) => (
          <button class="quiet" role="menuitem" autofocus={at() === 0} onClick={() => arm(kind)}>
            <KindIcon kind={kind} />
            {KIND_NAMES[kind]}
          </button>
        )}
      </For>
    </div>
  ) as HTMLElement;

  function placeMenu(button: HTMLElement): void {
    setTool();
    const { right, top, bottom } = button.getBoundingClientRect();
    const opensUp = bottom > innerHeight * 0.7;
    Object.assign(menu.style, {
      right: `${innerWidth - right}px`,
      top: opensUp ? 'auto' : `${bottom + 2}px`,
      bottom: opensUp ? `${innerHeight - top + 2}px` : 'auto',
    });
  }

  return (
    <>
      <button
        ref={(button) => (button.popoverTargetElement = menu)}
        class="quiet square annotate"
        classList={{ armed: armed() !== undefined }}
        title="Annotate"
        aria-label="Annotate"
        aria-haspopup="menu"
        on:click={(event) => placeMenu(event.currentTarget)}
      >
        <KindIcon kind={armed() ?? 'pencil'} />
      </button>
      {menu}
    </>
  );
}
