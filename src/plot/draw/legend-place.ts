import type { Point } from '../../data/dataset';
import type { LegendPlace } from '../../data/figure';
import type { Box, PathItem } from '../scene';
import { enters, overlap } from './clip';
import type { Legend } from './legend';
import { grown, type Size, type Style } from './style';

/** What a legend must not cover. */
export interface Obstacles {
  readonly paths: readonly PathItem[];
  readonly boxes: readonly Box[];
}

type Maker = (room: Size, columns?: number) => Legend;

/** As shares of the free width and height. */
const CORNERS: Partial<Record<LegendPlace, readonly [number, number]>> = {
  'top-right': [1, 0],
  'top-left': [0, 0],
  'bottom-right': [1, 1],
  'bottom-left': [0, 1],
};
const ALONG_SIDES = [0.5, 0.25, 0.75, 0.125, 0.875].flatMap((share) => [
  [1, share] as const,
  [0, share] as const,
  [share, 0] as const,
  [share, 1] as const,
]);
const SPOTS = [...Object.values(CORNERS), ...ALONG_SIDES];
const MOST_COLUMNS = 6;
/** A legend that takes no more than this share of the frame's width stands beside it. */
const CHEAP = 0.25;

/** In the corner asked for; else where it is whole and covers nothing, if there is such a place. */
export function legendInside(
  make: Maker,
  place: LegendPlace,
  frame: Box,
  { paths, boxes }: Obstacles,
  style: Style,
): { legend: Legend; corner: Point } | undefined {
  const inner = grown(frame, -style.font * 0.75);
  const at = (legend: Legend, [across, down]: readonly [number, number]) => ({
    legend,
    corner: {
      x: inner.left + (inner.width - legend.width) * across,
      y: inner.top + (inner.height - legend.height) * down,
    },
  });
  const asked = CORNERS[place];
  if (asked) {
    const legend = [1, 2, 3].map((columns) => make(inner, columns)).find((one) => one.complete);
    return at(legend ?? make(inner), asked);
  }
  if (place !== 'auto') return undefined;
  for (const columns of [1, 2, 3]) {
    const legend = make({ width: inner.width, height: frame.height * 0.6 }, columns);
    if (!legend.complete) continue;
    const free = SPOTS.map((spot) => at(legend, spot)).find(({ corner }) => {
      const { width, height } = legend;
      const box = grown({ left: corner.x, top: corner.y, width, height }, style.font * 0.3);
      return !boxes.some((solid) => overlap(solid, box)) && !paths.some((one) => enters(one, box));
    });
    if (free) return free;
  }
  return undefined;
}

/** Beside or below the frame: where it is whole, and then where it costs the frame least. */
export function legendOutside(
  make: Maker,
  place: LegendPlace,
  page: Size,
  frame: Box,
  style: Style,
): { legend: Legend; side: 'beside' | 'below' } {
  const beside = make({ width: page.width * 0.36, height: frame.height });
  if (place === 'beside') return { legend: beside, side: 'beside' };
  const room = { width: page.width - style.font * 1.2, height: page.height * 0.33 };
  const whole = Array.from({ length: MOST_COLUMNS }, (_, at) => make(room, at + 1)).filter(
    ({ complete }) => complete,
  );
  const [below] = whole.sort((a, b) => a.height - b.height);
  if (place === 'below') return { legend: below ?? make(room), side: 'below' };
  const cost = beside.complete ? beside.width / frame.width : Infinity;
  const isBetter = below && cost > Math.max(CHEAP, below.height / frame.height);
  return isBetter ? { legend: below, side: 'below' } : { legend: beside, side: 'beside' };
}
