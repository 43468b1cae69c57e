import type { Point } from '../../data/dataset';

/** What the sidebar puts on a drag. */
export const DRAGGED_NODE = 'application/x-postmini-node';
export const DRAGGED_PATH = 'application/x-postmini-path';

/** Follows the pointer that went down in `start` until it is let go. */
export function followPointer(
  start: PointerEvent,
  onMove: (moved: Point) => void,
  onEnd?: () => void,
): void {
  const target = start.currentTarget as Element;
  const following = new AbortController();
  const { signal } = following;
  const end = (): void => {
    following.abort();
    onEnd?.();
  };
  target.setPointerCapture(start.pointerId);
  window.addEventListener(
    'pointermove',
    ({ clientX, clientY }) => onMove({ x: clientX - start.clientX, y: clientY - start.clientY }),
    { signal },
  );
  window.addEventListener('pointerup', end, { signal });
  window.addEventListener('pointercancel', end, { signal });
}

const ARROWS = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

/** The keyboard's stand-in for a drag: how far an arrow key moves. It takes the key. */
export function arrowStep(event: KeyboardEvent, pixels: number): Point | undefined {
  const arrow = ARROWS.get(event.key);
  if (!arrow) return undefined;
  event.preventDefault();
  event.stopPropagation();
  const length = event.shiftKey ? pixels * 5 : pixels;
  return { x: arrow.x * length, y: arrow.y * length };
}
