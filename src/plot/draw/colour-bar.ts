import type { ColourScale } from '../../data/figure';
import { INK } from '../colours';
import type { Box, SceneItem } from '../scene';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel, widest, type Label } from '../text/typeset';
import { uprightRoom } from './axes';
import { levelLabels } from './level-labels';
import { crisp, joined, path, type Size, type Style } from './style';

export interface ColourBar {
  readonly width: number;
  draw(left: number, top: number, height: number, page: Size): SceneItem[];
}

/** Bands of equal height. The end bands are pointed, since they have no outer bound. */
export function makeColourBar(scale: ColourScale, style: Style): ColourBar {
  const { label, levels, colours } = scale;
  if (colours.length === 0) return { width: 0, draw: () => [] };
  const { font } = style;
  const [thickness, tick, gap] = [Math.round(font * 1.1), font * 0.3, font * 0.25];
  const numbers = levelLabels(scale).map((text) => style.typeset(text, font));
  const numbersEnd = thickness + (levels.length > 0 ? tick + gap + widest(numbers) : 0);

  const draw = (start: number, top: number, height: number, page: Size): SceneItem[] => {
    const left = crisp(start);
    const [centre, right, bottom] = [left + thickness / 2, left + thickness, top + height];
    const tip = levels.length > 1 ? Math.min(height / colours.length, thickness * 1.5) : height / 2;
    const pitch = levels.length > 1 ? (height - 2 * tip) / (levels.length - 1) : height;
    const yOf = (level: number): number => bottom - tip - level * pitch;
    const cap =
      levels.length > 1
        ? [right, top + tip, centre, top, left, top + tip]
        : [right, top, left, top];
    const foot =
      levels.length > 1
        ? [left, bottom - tip, centre, bottom, right, bottom - tip]
        : [left, bottom, right, bottom];
    // Each band is painted up to the top and then covered by the next, which leaves no seams.
    const bands = colours.map((fill, band) =>
      path([...(band === 0 ? foot : [left, yOf(band - 1), right, yOf(band - 1)]), ...cap], {
        fill,
      }),
    );
    const shown = labelledLevels(levels, Math.ceil((font * 1.35) / pitch));
    const ticks = levels.map((_, at) => {
      const length = shown.includes(at) ? tick : tick * 0.5;
      return [right, yOf(at), right + length, yOf(at)];
    });
    const number = (text: Label, at: number): SceneItem[] =>
      placeLabel(text, {
        x: right + tick + gap,
        y: yOf(at) + (font * CAP_HEIGHT) / 2,
        colour: INK,
      });
    return [
      ...bands,
      path(joined([[...foot, ...cap, ...foot.slice(0, 2)], ...ticks]), {
        stroke: { colour: INK, width: style.rule * 0.8 },
      }),
      ...shown.flatMap((at) => number(numbers[at]!, at)),
      ...barTitle(label, { left: left + numbersEnd, top, height }, page, style),
    ];
  };
  return { width: numbersEnd + font * 1.6, draw };
}

/** It reads upward, beside numbers that end at `left`. */
export function barTitle(
  label: string,
  { left, top, height }: Omit<Box, 'width'>,
  page: Size,
  style: Style,
): SceneItem[] {
  const text = style.typesetWithin(label, style.font, uprightRoom(top, height, page, style));
  const place = { x: left + style.font * 1.35, y: top + height / 2 };
  return placeLabel(text, { ...place, align: 0.5, angle: 90, colour: INK });
}

/** Every `stride`-th level, counted from zero or else from a power of ten. */
export function labelledLevels(levels: readonly number[], stride: number): number[] {
  const isDecade = (level: number): boolean => /^-?1e/.test(level.toExponential());
  const anchor = levels.includes(0) ? levels.indexOf(0) : Math.max(levels.findIndex(isDecade), 0);
  return levels.map((_, at) => at).filter((at) => (at - anchor) % stride === 0);
}
