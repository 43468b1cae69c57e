import type { Figure } from '../../data/figure';
import { SIDES, type Side } from '../axis';
import { INK } from '../colours';
import type { Frame, SceneItem } from '../scene';
import { placeLabel } from '../text/typeset';
import { axisDepth, xLabelOverhang, type AxesStyle } from './axis-room';
import { crisp, type Size, type Style } from './style';

/** What the figure needs beside the frame, beyond its axes and apart from its titles. */
export interface Reserved {
  readonly above: number;
  readonly right: number;
  /** For upright names on the x axis. */
  readonly namesDepth?: number;
}

const SMALLEST_FRAME = 2;
const MOST_FITTINGS = 4;
const TITLE_PITCH = 1.35;
export const pageMargin = (style: Style): number => style.font * 0.6;

/** The first title is larger than the rest. */
const titleLines = (title: string, { font }: Style): { text: string; size: number }[] =>
  (title ? title.split('\n') : []).map((text, at) => ({
    text,
    size: at === 0 ? Math.round(font * 1.1) : font,
  }));

/** The room that `drawTitle` takes. */
export const titleHeight = (title: string, style: Style): number =>
  titleLines(title, style).reduce((sum, { size }, at) => sum + size * (at ? TITLE_PITCH : 1.78), 0);

/** The largest frame that leaves room for the rest. One of true shape is centred in that space. */
export function fitFrame(figure: Figure, page: Size, reserved: Reserved, style: AxesStyle): Frame {
  const { x, y, x2, y2 } = figure;
  const axes = { x, y, ...(x2 && { x2 }), ...(y2 && { y2 }) };
  const margin = pageMargin(style);
  const heading = reserved.above + titleHeight(figure.title, style);
  const shape =
    figure.type === 'contour' && figure.trueAspect ? (x.max - x.min) / (y.max - y.min) : undefined;

  const fit = (depths: Record<Side, number>, overhang: number): Frame => {
    const left = margin + Math.max(depths.y, overhang);
    const right = margin + Math.max(depths.y2 + reserved.right, overhang);
    const top = margin + Math.max(depths.x2 + heading, style.font * 0.5);
    const fullWidth = Math.floor(Math.max(page.width - left - right, SMALLEST_FRAME));
    const fullHeight = Math.floor(Math.max(page.height - top - depths.x - margin, SMALLEST_FRAME));
    const width = shape ? Math.min(fullWidth, fullHeight * shape) : fullWidth;
    const height = shape ? Math.min(fullHeight, fullWidth / shape) : fullHeight;
    return {
      left: crisp(left + (fullWidth - width) / 2),
      top: crisp(top + (fullHeight - height) / 2),
      width: Math.max(width, SMALLEST_FRAME),
      height: Math.max(height, SMALLEST_FRAME),
      ...axes,
    };
  };

  // Another size of frame has other numbers, which may need more room again.
  const depths = { x: style.font * 0.2, y: 0, x2: 0, y2: 0 };
  let overhang = 0;
  let frame: Frame = {
    left: 0,
    top: 0,
    width: page.width * 0.8,
    height: page.height * 0.75,
    ...axes,
  };
  for (let round = 0; round < MOST_FITTINGS; round++) {
    const before = frame;
    for (const side of SIDES) {
      const namesDepth = side === 'x' ? reserved.namesDepth : 0;
      depths[side] = Math.max(depths[side], axisDepth(frame, side, style, namesDepth));
    }
    for (const axis of x2 ? [x, x2] : [x]) {
      overhang = Math.max(overhang, xLabelOverhang(axis, frame.width, style));
    }
    frame = fit(depths, overhang);
    if (frame.width === before.width && frame.height === before.height) break;
  }
  return frame;
}

/** Each line centred over the frame where it can be, with `bottom` as the lower edge of the last. */
export function drawTitle(
  title: string,
  frame: Pick<Frame, 'left' | 'width'>,
  bottom: number,
  page: Size,
  style: Style,
): SceneItem[] {
  const margin = pageMargin(style);
  let y = bottom - titleHeight(title, style);
  return titleLines(title, style).flatMap(({ text, size }, at) => {
    const label = style.typesetWithin(text, size, page.width - 2 * margin);
    const centred = frame.left + (frame.width - label.width) / 2;
    const x = Math.max(margin, Math.min(centred, page.width - margin - label.width));
    y += size * (at ? TITLE_PITCH : 0.9);
    return placeLabel(label, { x, y, colour: INK });
  });
}
