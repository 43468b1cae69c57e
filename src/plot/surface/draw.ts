import type { Point } from '../../data/dataset';
import type { SurfaceFigure } from '../../data/figure';
import { makeColourBar } from '../draw/colour-bar';
import { drawTitle, pageMargin, titleHeight } from '../draw/frame';
import { bottomOf, rightOf, type Size, type Style } from '../draw/style';
import type { Box, Frame, SceneItem } from '../scene';
import { CORNERS, drawPanes, pixelOf, type BoxView } from './box';
import { Camera } from './camera';
import { paintRelief } from './paint';
import { layoutRulers } from './rulers';
import { boundsOf, drawWords } from './words';

const MOST_FITTINGS = 24;
const SMALLEST_SCALE = 4;
/** The shapes that the box and its words can make use of. */
const [WIDEST, TALLEST] = [1.6, 1.1];

export function drawSurfacePlot(
  figure: SurfaceFigure,
  page: Size,
  style: Style,
): { frame: Frame; items: SceneItem[] } {
  const margin = pageMargin(style);
  const hasBar = figure.shows.colours && !style.monochrome;
  const bar = hasBar ? makeColourBar(figure.colourScale, style) : undefined;
  const beside = bar ? bar.width + style.font : 0;
  const heading = margin + titleHeight(figure.title, style);
  const free = { width: page.width - 2 * margin - beside, height: page.height - heading - margin };
  // On a long page the title and the bar stay near the box. They hold still in an orbit.
  const width = Math.max(Math.min(free.width, free.height * WIDEST), 1);
  const height = Math.max(Math.min(free.height, free.width * TALLEST), 1);
  const top = heading + Math.max(free.height - height, 0) / 2;
  const room = { left: margin + Math.max(free.width - width, 0) / 2, top, width, height };
  const view = fitted(figure, room, style);
  const { ticks, lines, words } = layoutRulers(view, style);
  const box = boxAround(cornersOf(view));
  const barHeight = Math.min(height - style.font, Math.max(height * 0.7, style.font * 14));
  const items = [
    ...drawPanes(view, ticks, style),
    paintRelief(figure, view, style),
    ...lines,
    ...words.flatMap(drawWords),
    ...(bar?.draw(rightOf(room) + style.font, top + (height - barHeight) / 2, barHeight, page) ??
      []),
    ...drawTitle(figure.title, box, top, page, style),
  ];
  return { frame: { ...box, x: figure.x, y: figure.y }, items };
}

const cornersOf = (view: BoxView): Point[] =>
  CORNERS.map(([x, y, z]) => pixelOf(view, [x!, y!, z!]));

function boxAround(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

/** The largest view whose box and words stay in the room, in the middle of it. */
function fitted({ eye, x, y, z }: SurfaceFigure, room: Box, style: Style): BoxView {
  const camera = new Camera(eye);
  const viewAt = (scale: number, centre: Point = { x: 0, y: 0 }): BoxView => ({
    camera,
    lens: { scale, centre },
    axes: [x, y, z],
  });
  const unit = boxAround(cornersOf(viewAt(1)));
  let scale = Math.min(room.width / unit.width, room.height / unit.height);
  for (let round = 1; ; round++) {
    const view = viewAt(scale);
    const words = layoutRulers(view, style).words.flatMap(boundsOf);
    const all = boxAround([...cornersOf(view), ...words]);
    const excess = Math.max(
      (all.width - room.width) / unit.width,
      (all.height - room.height) / unit.height,
    );
    if (excess <= 0 || scale <= SMALLEST_SCALE || round === MOST_FITTINGS) {
      return viewAt(scale, {
        x: (room.left + rightOf(room) - all.left - rightOf(all)) / 2,
        y: (room.top + bottomOf(room) - all.top - bottomOf(all)) / 2,
      });
    }
    // Another size has other ticks, so it must be measured again.
    scale = Math.max(scale - excess - round / 2, SMALLEST_SCALE);
  }
}
