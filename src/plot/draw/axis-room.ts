import type { Axis } from '../../data/figure';
import { isAcross, type Side } from '../axis';
import type { Frame } from '../scene';
import { plainText } from '../text/mathmode';
import { widest } from '../text/typeset';
import { axisTicks, type Ticks } from '../ticks';
import { categoryTicks } from './categories';
import type { Style } from './style';

export interface AxesStyle extends Style {
  /** Ticks point away from the frame, where a filled map cannot hide them. */
  readonly outward: boolean;
}

/** The ticks of one side, and how far from the frame its parts lie. */
export interface AxisPlan {
  readonly ticks: Ticks;
  readonly numbersStart: number;
  readonly numbersEnd: number;
  /** Where the label ends, and with it the axis. */
  readonly depth: number;
}

export function tickLengths({ look }: Axis, style: Style): { major: number; minor: number } {
  const usual = Math.round(style.font * 0.4);
  const size = look?.minorTickSize;
  const minor = size === undefined ? usual * 0.55 : size * style.percent;
  return { minor, major: minor * (look?.majorTickFactor ?? 1 / 0.55) };
}

export function xTicks(axis: Axis, length: number, style: Style): Ticks {
  if (axis.categories) return categoryTicks(axis, length, style);
  const { font } = style;
  return axisTicks(axis, {
    length,
    spacing: font * 4,
    extentOf: (label) => style.typeset(label, font).width + font * 0.9,
  });
}

export const yTicks = (axis: Axis, length: number, { font }: Style): Ticks =>
  axisTicks(axis, { length, spacing: font * 2.6, extentOf: () => font * 1.5 });

const widestNumber = ({ major }: Ticks, style: Style): number =>
  widest(major.map(({ label }) => style.typeset(label, style.font)));

const hasPowers = ({ major }: Ticks): boolean => major.some(({ label }) => label.includes('^{'));

/** `namesDepth` is the room for upright names on the x axis, if it has such. */
export function planAxis(
  axis: Axis,
  side: Side,
  length: number,
  style: AxesStyle,
  namesDepth = 0,
): AxisPlan {
  const { font } = style;
  const { omitted, unnumbered, thickness = 1 } = axis.look ?? {};
  const ticks = (isAcross(side) ? xTicks : yTicks)(axis, length, style);
  if (omitted) return { ticks, numbersStart: 0, numbersEnd: 0, depth: 0 };
  const reach = style.outward ? Math.max(...Object.values(tickLengths(axis, style))) : 0;
  const numbersStart = font * 0.4 + reach + Math.max(style.rule * thickness - font / 7, 0) / 2;
  // In whole steps, so that the frame holds still while most zooms change the labels.
  const numbers = isAcross(side)
    ? Math.max(namesDepth, font * (side === 'x2' ? 1.3 : hasPowers(ticks) ? 1.1 : 0.9))
    : Math.max(1.5, Math.ceil((widestNumber(ticks, style) / font) * 2) / 2) * font;
  const numbersEnd = numbersStart + (unnumbered ? -font * 0.3 : numbers);
  const label = plainText(ticks.title).trim() === '' ? 0 : font * 1.7;
  return { ticks, numbersStart, numbersEnd, depth: numbersEnd + label };
}

/**
 * How far a frame's axis reaches from it; 0 for a side that has none. What is drawn above the frame
 * or to its right, such as a title or a legend, starts beyond that of `x2` or `y2`.
 */
export function axisDepth(frame: Frame, side: Side, style: AxesStyle, namesDepth = 0): number {
  const axis = frame[side];
  const length = isAcross(side) ? frame.width : frame.height;
  return axis ? planAxis(axis, side, length, style, namesDepth).depth : 0;
}

/** How far a number at the end of an x axis may reach past the frame, in whole steps. */
export function xLabelOverhang(axis: Axis, length: number, style: Style): number {
  if (axis.look?.omitted || axis.look?.unnumbered) return 0;
  if (axis.categories) return style.font;
  const half = widestNumber(xTicks(axis, length, style), style) / 2;
  return Math.max(1, Math.round(half / style.font)) * style.font;
}
