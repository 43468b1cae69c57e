import type { LineFigure } from '../../data/figure';
import { projection } from '../axis';
import type { Frame, PathItem, SceneItem } from '../scene';
import { drawAxes, xLabelOverhang } from './axes';
import { uprightDepth } from './categories';
import { drawTitle, fitFrame } from './frame';
import { keyRowHeight } from './key';
import { freeSpot, makeLegend } from './legend';
import { drawOverlays } from './overlays';
import { drawSpans } from './spans';
import { path, rectangle, rightOf, type Size, type Style } from './style';
import { drawTraces } from './traces';

export function drawLinePlot(
  figure: LineFigure,
  page: Size,
  pageStyle: Style,
): { frame: Frame; items: SceneItem[] } {
  const style = { ...pageStyle, outward: false };
  const arrange = (right: number): { frame: Frame; above: number; namesDepth: number } => {
    const oneRow = figure.spans.length > 0 ? keyRowHeight(style) : 0;
    const first = fitFrame(figure, page, { above: oneRow, right }, style);
    const above = Math.max(oneRow, drawSpans(figure.spans, first, style).namesHeight);
    const namesDepth = uprightDepth(figure.x, first.width, page, style);
    const needsMore = above > oneRow || namesDepth > 0;
    const frame = needsMore ? fitFrame(figure, page, { above, right, namesDepth }, style) : first;
    return { frame, above, namesDepth };
  };

  let { frame, above, namesDepth } = arrange(xLabelOverhang(figure.x, page.width * 0.8, style));
  let traces = drawTraces(figure, frame, style);
  let overlays = drawOverlays(figure, frame, [...traces, ...zeroLine(frame, style)], style);
  let legend: SceneItem[] = [];
  if (figure.traces.some(({ label }) => label !== '')) {
    const room = { width: frame.width * 0.7, height: frame.height * 0.6 };
    const inside = makeLegend(figure, room, style);
    const fits = inside.complete && inside.height <= room.height;
    const labels = overlays.labelBoxes.map((box) => rectangle(box, {}));
    const drawn = [...traces, ...overlays.lines, ...overlays.dots, ...labels];
    const spot = fits ? freeSpot(inside, frame, drawn, style) : undefined;
    if (spot) legend = inside.draw(spot);
    else {
      const gap = style.font * 0.8;
      const beside = makeLegend(figure, { width: page.width * 0.36, height: frame.height }, style);
      ({ frame, above, namesDepth } = arrange(gap + beside.width));
      traces = drawTraces(figure, frame, style);
      overlays = drawOverlays(figure, frame, [...traces, ...zeroLine(frame, style)], style);
      legend = beside.draw({ x: rightOf(frame) + gap, y: frame.top });
    }
  }

  const { bands, names } = drawSpans(figure.spans, frame, style);
  const { left, top, width, height } = frame;
  const items: SceneItem[] = [
    ...bands,
    ...zeroLine(frame, style),
    ...drawAxes(frame, page, style, namesDepth),
    { type: 'clip', box: { left, top, width, height }, items: [...traces, ...overlays.lines] },
    ...overlays.labels,
    ...overlays.dots,
    ...names,
    ...legend,
    ...drawTitle(figure.title, frame, top - above, page, style),
  ];
  return { frame, items };
}

/** Shows where a signed log axis changes sign. */
function zeroLine(frame: Frame, style: Style): PathItem[] {
  if (frame.y.scale !== 'signed-log' || frame.y.min >= 0 || frame.y.max <= 0) return [];
  const y = projection(frame, 'y')(0);
  const stroke = { colour: '#a8a8a8', width: style.rule * 0.7 };
  return [path([frame.left, y, rightOf(frame), y], { stroke })];
}
