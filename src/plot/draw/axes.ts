import type { Axis } from '../../data/figure';
import { projection } from '../axis';
import { INK } from '../colours';
import type { Frame, SceneItem } from '../scene';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel, widest } from '../text/typeset';
import { axisTicks, type Ticks } from '../ticks';
import { categoryTicks, drawCategories } from './categories';
import { bottomOf, joined, path, rectangle, rightOf, type Size, type Style } from './style';

export interface AxesStyle extends Style {
  /** Ticks point away from the frame, where a filled map cannot hide them. */
  readonly outward: boolean;
}

const tickLength = (style: Style): number => Math.round(style.font * 0.4);
const labelGap = (style: AxesStyle): number =>
  style.font * 0.4 + (style.outward ? tickLength(style) : 0);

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

/** In whole steps, so that the frame holds still while most zooms change the labels. */
function yLabelsWidth(ticks: Ticks, style: Style): number {
  const { font } = style;
  const width = widest(ticks.major.map(({ label }) => style.typeset(label, font)));
  return Math.max(2, Math.ceil((width / font) * 2) / 2) * font;
}

/** The space that the y axis needs to the left of the frame. */
export const yAxisWidth = (axis: Axis, length: number, style: AxesStyle): number =>
  labelGap(style) + yLabelsWidth(yTicks(axis, length, style), style) + style.font * 1.75;

/** How far a label at the end of the x axis may reach past the frame, in whole steps. */
export function xLabelOverhang(axis: Axis, length: number, style: Style): number {
  if (axis.categories) return style.font;
  const labels = xTicks(axis, length, style).major.map(({ label }) =>
    style.typeset(label, style.font),
  );
  return Math.max(1, Math.round(widest(labels) / 2 / style.font)) * style.font;
}

/** The space that the x axis needs below the frame. */
export const xAxisHeight = (style: AxesStyle, namesDepth = 0): number =>
  labelGap(style) + Math.max(namesDepth, style.font * 0.9) + style.font * 1.75;

/** `namesDepth` is the room for upright names on the x axis, if it has such. */
export function drawAxes(frame: Frame, page: Size, style: AxesStyle, namesDepth = 0): SceneItem[] {
  const { font, outward } = style;
  const [left, top, right, bottom] = [frame.left, frame.top, rightOf(frame), bottomOf(frame)];
  const [across, up] = [projection(frame, 'x'), projection(frame, 'y')];
  const [xs, ys] = [xTicks(frame.x, frame.width, style), yTicks(frame.y, frame.height, style)];

  const marks = (x: readonly number[], y: readonly number[], length: number): number[] => {
    const reach = outward ? -length : length;
    const bases = (near: number, far: number): number[][] => [
      [near, near + Math.sign(far - near) * reach],
      ...(outward ? [] : [[far, far - Math.sign(far - near) * reach]]),
    ];
    return joined([
      ...x.map(across).flatMap((at) => bases(bottom, top).map(([a, b]) => [at, a!, at, b!])),
      ...y.map(up).flatMap((at) => bases(left, right).map(([a, b]) => [a!, at, b!, at])),
    ]);
  };
  const values = (ticks: Ticks): number[] => ticks.major.map(({ value }) => value);
  const stroke = { colour: INK, width: style.rule };

  const numbersBaseline = bottom + labelGap(style) + Math.max(namesDepth, font * 0.9);
  const namesRoom = { top: bottom + labelGap(style), depth: namesDepth };
  const xNumbers = frame.x.categories
    ? drawCategories(xs.major, frame, namesRoom, style)
    : xs.major.flatMap(({ value, label }) => {
        const text = style.typeset(label, font);
        const x = across(value);
        const onPage = x - text.width / 2 >= 0 && x + text.width / 2 <= page.width;
        return onPage ? placeLabel(text, { x, y: numbersBaseline, align: 0.5, colour: INK }) : [];
      });
  const yNumbers = ys.major.flatMap(({ value, label }) =>
    placeLabel(style.typeset(label, font), {
      x: left - labelGap(style),
      y: up(value) + (font * CAP_HEIGHT) / 2,
      align: 1,
      colour: INK,
    }),
  );

  const [centre, middle] = [(left + right) / 2, (top + bottom) / 2];
  return [
    path(marks(xs.minor, ys.minor, tickLength(style) * 0.55), {
      stroke: { ...stroke, width: style.rule * 0.7 },
    }),
    path(marks(values(xs), values(ys), tickLength(style)), { stroke }),
    rectangle(frame, { stroke }),
    ...xNumbers,
    ...yNumbers,
    ...placeLabel(style.typesetWithin(frame.x.label, font, roomAround(centre, page.width)), {
      x: centre,
      y: numbersBaseline + font * 1.5,
      align: 0.5,
      colour: INK,
    }),
    ...placeLabel(
      style.typesetWithin(frame.y.label, font, uprightRoom(frame.top, frame.height, page, style)),
      {
        x: left - labelGap(style) - yLabelsWidth(ys, style) - font * 0.7,
        y: middle,
        align: 0.5,
        angle: 90,
        colour: INK,
      },
    ),
  ];
}

/** How long upright text beside a frame can be. It stays clear of the title unless the frame is flat. */
export const uprightRoom = (top: number, height: number, page: Size, { font }: Style): number =>
  Math.min(roomAround(top + height / 2, page.height), Math.max(height + font, 10 * font));

/** How long text centred on a position can be and stay on the page. */
const roomAround = (position: number, pageLength: number): number =>
  2 * Math.min(position, pageLength - position) - 4;
