import type { Figure } from '../../data/figure';
import type { ImageContent, Sheet } from '../../data/images';
import { flatten, type Drawing, type FlatItem } from '../flatten';
import { layoutFigure } from '../layout';
import type { Box, Scene } from '../scene';
import { inGray, withGrayBands } from './gray';
import { inMonochrome } from './monochrome';

export interface Page extends Drawing {
  /** Where the figure lies. */
  readonly figure: Box;
}

/** Lays the figure out, in its colours and at its place on the sheet. */
export function pageOf(content: ImageContent): Page {
  const { width, height, sheet } = content;
  const { description, items } = inColours(content);
  const box = { left: 0, top: 0, width, height };
  if (!sheet) return { width, height, description, items, figure: box };
  return {
    width: sheet.width,
    height: sheet.height,
    description,
    items: [placed({ type: 'clip', box, items }, sheet)],
    figure: placedBox(box, sheet),
  };
}

function inColours({ figure, width, height, colours = 'colour' }: ImageContent): Drawing {
  const layout = (shown: Figure, monochrome: boolean): Scene =>
    layoutFigure(shown, { width, height, monochrome });
  if (colours === 'colour' || colours === 'monochrome') {
    const scene = layout(figure, colours === 'monochrome');
    return { ...scene, items: colours === 'colour' ? flatten(scene) : inMonochrome(scene) };
  }
  // Grays can part areas, but lines need their types.
  const scene = layout(withGrayBands(figure, colours === 'inverse_gray'), hasColouredLines(figure));
  return { ...scene, items: inGray(flatten(scene)) };
}

const hasColouredLines = (figure: Figure): boolean =>
  figure.type === 'line' ||
  (figure.type === 'contour' &&
    [figure, ...(figure.below ?? []), ...(figure.above ?? [])].some(({ filled }) => !filled));

const placedBox = (box: Box, { left, top, scale }: Sheet): Box => ({
  left: left + box.left * scale,
  top: top + box.top * scale,
  width: box.width * scale,
  height: box.height * scale,
});

function placed(item: FlatItem, sheet: Sheet): FlatItem {
  const { left, top, scale } = sheet;
  switch (item.type) {
    case 'clip':
      return {
        ...item,
        box: placedBox(item.box, sheet),
        items: item.items.map((inner) => placed(inner, sheet)),
      };
    case 'path':
      return {
        ...item,
        lines: item.lines.map((value, at) => (at % 2 ? top : left) + value * scale),
        stroke: item.stroke && { ...item.stroke, width: item.stroke.width * scale },
      };
    case 'text':
      return {
        ...item,
        x: left + item.x * scale,
        y: top + item.y * scale,
        runs: item.runs.map((run) => ({
          ...run,
          size: run.size * scale,
          dx: run.dx * scale,
          dy: run.dy * scale,
        })),
      };
  }
}
