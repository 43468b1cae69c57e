import type { Point } from '../../../data/dataset';
import { followPointer } from '../../shell/dragging';

/** A press that moves less than this is a click. */
const SLACK = 3;

/** Follows a press. `onEnd` comes when it is let go, unless Escape has called it off. */
export function followDrag(
  start: PointerEvent,
  listeners: {
    onMove: (by: Point, shift: boolean) => void;
    onEnd: () => void;
    onCancel: () => void;
  },
): void {
  const following = new AbortController();
  const options = { signal: following.signal, capture: true };
  let shift = start.shiftKey;
  let by: Point | undefined;
  function onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    shift = event.shiftKey;
    if (event.key === 'Escape') cancel();
    else if (by) listeners.onMove(by, shift);
  }
  function cancel(): void {
    following.abort();
    listeners.onCancel();
  }
  window.addEventListener('keydown', onKey, options);
  window.addEventListener('keyup', onKey, options);
  window.addEventListener('pointermove', (event) => void (shift = event.shiftKey), options);
  window.addEventListener('pointercancel', cancel, options);
  followPointer(
    start,
    (moved) => {
      if (by || Math.hypot(moved.x, moved.y) >= SLACK) by = moved;
      if (by && !options.signal.aborted) listeners.onMove(by, shift);
    },
    () => {
      if (options.signal.aborted) return;
      following.abort();
      listeners.onEnd();
    },
  );
}
