import type { Point } from '../../data/dataset';
import { INK, mix, PAPER } from '../colours';
import type { Box, PathItem, SceneItem } from '../scene';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel } from '../text/typeset';
import { enters, overlap } from './clip';
import { bottomOf, grown, holds, path, rectangle, rightOf, type Size, type Style } from './style';

/** Text that belongs to a pixel. */
export interface Callout {
  readonly anchor: Point;
  /** Mathmode text. */
  readonly text: string;
  readonly colour: string;
}

/** More values than this would bury the curves, and belong in a table. */
const MOST_CALLOUTS = 16;
/** Sides of the anchor to try, as x and y in turn. */
const SIDES = [1, 0, -1, 0, 1, 1, -1, -1, 1, -1, -1, 1, 0, -1, 0, 1];
/** In text sizes. From the third on, a thin line leads from the text to its anchor. */
const DISTANCES = [0.6, 1, 1.8, 2.8, 4, 5.5, 7.5];

/** Near before far. */
function boxesAround({ x, y }: Point, { width, height }: Size, size: number): Box[] {
  return DISTANCES.flatMap((distance) =>
    Array.from({ length: SIDES.length / 2 }, (_, side) => {
      const [dx, dy] = [SIDES[2 * side]!, SIDES[2 * side + 1]!];
      const reach = (distance * size) / Math.hypot(dx, dy);
      const [left, top] = [x + ((dx - 1) * width) / 2, y + ((dy - 1) * height) / 2];
      return { left: left + dx * reach, top: top + dy * reach, width, height };
    }),
  );
}

function leader({ anchor, colour }: Callout, box: Box, style: Style): PathItem[] {
  const x = Math.min(Math.max(anchor.x, box.left), rightOf(box));
  const y = Math.min(Math.max(anchor.y, box.top), bottomOf(box));
  const length = Math.hypot(x - anchor.x, y - anchor.y);
  if (length < 1.4 * style.smallFont) return [];
  const clear = (style.smallFont * 0.4) / length;
  const start = [anchor.x + (x - anchor.x) * clear, anchor.y + (y - anchor.y) * clear];
  return [path([...start, x, y], { stroke: { colour, width: style.rule * 0.6 } })];
}

/** Puts each text where it covers nothing, or else on a patch of paper, but never over another. */
export function placeCallouts(
  callouts: readonly Callout[],
  frame: Box,
  drawn: readonly PathItem[],
  style: Style,
): { items: SceneItem[]; boxes: Box[] } {
  const size = style.smallFont;
  const inner = grown(frame, -size * 0.4);
  const [items, boxes, leaders]: [SceneItem[], Box[], PathItem[]] = [[], [], []];
  for (const callout of callouts.length > MOST_CALLOUTS ? [] : callouts) {
    const label = style.typeset(callout.text, size);
    const room = { width: label.width + size * 0.3, height: size * 1.3 };
    const possible = boxesAround(callout.anchor, room, size).filter(
      (box) =>
        holds(inner, { x: box.left, y: box.top }) &&
        holds(inner, { x: rightOf(box), y: bottomOf(box) }) &&
        !boxes.some((taken) => overlap(taken, box)) &&
        !leaders.some((line) => enters(line, box)) &&
        !leader(callout, box, style).some((line) => boxes.some((taken) => enters(line, taken))),
    );
    const free = possible.find((box) => !drawn.some((item) => enters(item, box)));
    const box = free ?? possible[0];
    if (!box) continue;
    boxes.push(box);
    leaders.push(...leader(callout, box, style));
    items.push(
      ...(free ? [] : [rectangle(box, { fill: PAPER })]),
      ...placeLabel(label, {
        x: box.left + box.width / 2,
        y: box.top + (box.height + size * CAP_HEIGHT) / 2,
        align: 0.5,
        // The paler curve colours are too faint for small text.
        colour: mix(callout.colour, INK, 0.25),
      }),
    );
  }
  return { items: [...leaders, ...items], boxes };
}
