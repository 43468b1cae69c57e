import type { Figure } from '../../data/figure';
import { INK } from '../colours';
import type { Frame, SceneItem } from '../scene';
import { placeLabel } from '../text/typeset';
import { xAxisHeight, yAxisWidth, type AxesStyle } from './axes';
import { crisp, type Size, type Style } from './style';

/** What the figure needs beside the frame, apart from its axes and title. */
export interface Reserved {
  readonly above: number;
  readonly right: number;
  /** For upright names on the x axis. */
  readonly namesDepth?: number;
}

const SMALLEST_FRAME = 2;
export const pageMargin = (style: Style): number => style.font * 0.6;
const titleSize = (style: Style): number => Math.round(style.font * 1.1);

/** The largest frame that leaves room for the rest. One of true shape is centred in that space. */
export function fitFrame(figure: Figure, page: Size, reserved: Reserved, style: AxesStyle): Frame {
  const { x, y } = figure;
  const margin = pageMargin(style);
  const heading = reserved.above + (figure.title ? titleSize(style) * 1.6 : 0);
  const top = margin + Math.max(heading, style.font * 0.5);
  const fullHeight = Math.max(
    page.height - top - xAxisHeight(style, reserved.namesDepth) - margin,
    SMALLEST_FRAME,
  );
  const shape =
    figure.type === 'contour' && figure.trueAspect ? (x.max - x.min) / (y.max - y.min) : undefined;

  const fit = (axisWidth: number): Frame => {
    const left = margin + axisWidth;
    const fullWidth = Math.max(page.width - left - reserved.right - margin, SMALLEST_FRAME);
    const size = { width: Math.floor(fullWidth), height: Math.floor(fullHeight) };
    const width = shape ? Math.min(size.width, size.height * shape) : size.width;
    const height = shape ? Math.min(size.height, size.width / shape) : size.height;
    return {
      left: crisp(left + (size.width - width) / 2),
      top: crisp(top + (size.height - height) / 2),
      width: Math.max(width, SMALLEST_FRAME),
      height: Math.max(height, SMALLEST_FRAME),
      x,
      y,
    };
  };
  // A shorter frame has other tick labels, which may be wider.
  const firstGuess = yAxisWidth(y, Math.floor(fullHeight), style);
  return fit(Math.max(firstGuess, yAxisWidth(y, fit(firstGuess).height, style)));
}

/** Centred over the frame where it can be, with `bottom` as its lower edge. */
export function drawTitle(
  title: string,
  frame: Frame,
  bottom: number,
  page: Size,
  style: Style,
): SceneItem[] {
  const margin = pageMargin(style);
  const label = style.typesetWithin(title, titleSize(style), page.width - 2 * margin);
  const centred = frame.left + (frame.width - label.width) / 2;
  const x = Math.max(margin, Math.min(centred, page.width - margin - label.width));
  return placeLabel(label, { x, y: bottom - titleSize(style) * 0.7, colour: INK });
}
