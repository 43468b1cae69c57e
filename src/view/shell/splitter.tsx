import type { JSX } from 'solid-js';
import { arrowStep, followPointer } from './dragging';

const SMALLEST_PANE = 120;

/** Resizes the pane that follows it. */
export function Splitter(props: { axis: 'x' | 'y'; label: string }): JSX.Element {
  function resizer(bar: HTMLElement): (moved: number) => void {
    const pane = bar.nextElementSibling as HTMLElement;
    const sizeOf = (element: Element): number =>
      props.axis === 'x' ? element.clientWidth : element.clientHeight;
    const size = sizeOf(pane);
    const most = size + sizeOf(bar.previousElementSibling!) - SMALLEST_PANE;
    return (moved) => {
      const wanted = Math.min(Math.max(size - moved, SMALLEST_PANE), most);
      pane.style.flexBasis = `${(100 * wanted) / sizeOf(bar.parentElement!)}%`;
    };
  }
  return (
    <div
      class={`splitter along-${props.axis}`}
      role="separator"
      tabIndex={0}
      aria-label={props.label}
      aria-orientation={props.axis === 'x' ? 'vertical' : 'horizontal'}
      on:pointerdown={(event) => {
        const resize = resizer(event.currentTarget);
        followPointer(event, (moved) => resize(moved[props.axis]));
      }}
      on:keydown={(event) => {
        const step = arrowStep(event, 20);
        if (step) resizer(event.currentTarget)(step[props.axis]);
      }}
    />
  );
}
