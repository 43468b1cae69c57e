import type { Axis } from '../../data/figure';
import { projection } from '../axis';
import type { Frame, SceneItem } from '../scene';
import { axisTitle } from '../text/axis-title';
import { escapeMathmode } from '../text/mathmode';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel, widest } from '../text/typeset';
import type { Tick, Ticks } from '../ticks';
import type { Size, Style } from './style';

/** The share of the page's height that upright names may take. */
const DEEPEST = 0.3;

/** A tick for each name in view, or for an even sample if even upright names would touch. */
export function categoryTicks(axis: Axis, length: number, { smallFont }: Style): Ticks {
  const stride = Math.ceil((smallFont * 1.15 * (axis.max - axis.min)) / length);
  const major = (axis.categories ?? []).flatMap((name, at) =>
    at % stride === 0 && at + 1 >= axis.min && at + 1 <= axis.max
      ? { value: at + 1, label: axis.mathNames ? name : escapeMathmode(name) }
      : [],
  );
  return { major, minor: [], title: axisTitle(axis, 0), exponent: 0, unformatted: false };
}

/** How far below the axis its names reach when upright; 0 if they fit side by side. */
export function uprightDepth(axis: Axis, length: number, page: Size, style: Style): number {
  const { major } = categoryTicks(axis, length, style);
  const width = widest(major.map(({ label }) => style.typeset(label, style.smallFont)));
  const fits = width + style.smallFont * 0.6 <= length / (axis.max - axis.min);
  return fits || major.length === 0 ? 0 : Math.min(Math.ceil(width), page.height * DEEPEST);
}

export function drawCategories(
  ticks: readonly Tick[],
  frame: Frame,
  { top, depth, colour }: { top: number; depth: number; colour: string },
  style: Style,
): SceneItem[] {
  const size = style.smallFont;
  const across = projection(frame, 'x');
  const slot = frame.width / (frame.x.max - frame.x.min);
  return ticks.flatMap(({ value, label }) =>
    placeLabel(style.typeset(label, size, depth || slot), {
      colour,
      ...(depth > 0
        ? { x: across(value) + (size * CAP_HEIGHT) / 2, y: top, align: 1, angle: 90 }
        : { x: across(value), y: top + size * 0.9, align: 0.5 }),
    }),
  );
}
