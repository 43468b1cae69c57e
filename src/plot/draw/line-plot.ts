import { NO_COLOUR } from '../../data/annotation';
import type { LineFigure } from '../../data/figure';
import { drawAnnotation } from '../annotations/draw';
import type { Page } from '../annotations/place';
import { projection } from '../axis';
import { INK } from '../colours';
import type { Box, Frame, PathItem, Scene, SceneItem } from '../scene';
import { frameOf } from '../trace-frame';
import { axisDepth, drawAxes, type AxesStyle } from './axes';
import { drawBars } from './bars';
import { uprightDepth } from './categories';
import { drawTitle, fitFrame, pageMargin } from './frame';
import { keyRowHeight } from './key';
import { listedTraces, makeLegend, type Legend } from './legend';
import { legendInside, legendOutside, type Obstacles } from './legend-place';
import { drawOverlays } from './overlays';
import { pensOf, type Pen } from './pens';
import { drawSpans } from './spans';
import { path, rightOf, type Size, type Style } from './style';
import { drawTrace, type DrawnTrace } from './traces';
import { withTwinAxes } from './twin-axes';

export function drawLinePlot(
  given: LineFigure,
  page: Size,
  pageStyle: Style,
): Pick<Scene, 'frame' | 'items' | 'targets'> {
  const style = { ...pageStyle, outward: given.bars !== undefined };
  const pens = pensOf(given, style);
  const figure = withTwinAxes(given, pens);
  const { legend: place = 'auto' } = figure;
  const plotIn = (room: Size, right: number) => {
    const fitted = arrange(figure, room, right, style);
    return { ...fitted, ...drawData(figure, pens, fitted.frame, style) };
  };

  let plot = plotIn(page, 0);
  let legend: ReturnType<Legend['draw']> = { items: [], targets: [] };
  const listed = listedTraces(figure);
  if (place !== 'none' && listed.length > 0) {
    const make = (room: Size, columns?: number) =>
      makeLegend(figure, listed, pens, room, style, columns);
    const obstacles = withAnnotated(plot.obstacles, figure, { ...page, frame: plot.frame }, style);
    const inside = legendInside(make, place, plot.frame, obstacles, style);
    if (inside) legend = inside.legend.draw(inside.corner);
    else {
      const { legend: outer, side } = legendOutside(make, place, page, plot.frame, style);
      const [margin, gap] = [pageMargin(style), style.font * 0.7];
      if (side === 'beside') {
        plot = plotIn(page, gap + outer.width);
        const x = rightOf(plot.frame) + axisDepth(plot.frame, 'y2', style) + gap;
        legend = outer.draw({ x, y: plot.frame.top });
      } else {
        plot = plotIn({ ...page, height: page.height - outer.height - margin }, 0);
        const centred = plot.frame.left + (plot.frame.width - outer.width) / 2;
        const x = Math.max(Math.min(centred, page.width - margin - outer.width), margin);
        legend = outer.draw({ x, y: page.height - margin - outer.height });
      }
    }
  }

  const { frame, above, namesDepth, clipped, whole } = plot;
  const { left, top, width, height } = frame;
  const heading = top - axisDepth(frame, 'x2', style);
  const { bands, names } = drawSpans(figure.spans, frame, style, heading);
  const zero = zeroLine(figure, frame, style);
  const items: SceneItem[] = [
    ...bands,
    ...(figure.bars ? [] : zero),
    ...drawAxes(frame, page, style, namesDepth),
    { type: 'clip', box: { left, top, width, height }, items: clipped },
    ...(figure.bars ? zero : []),
    ...whole,
    ...names,
    ...legend.items,
    ...drawTitle(figure.title, frame, heading - above, page, style),
  ];
  return { frame, items, targets: legend.targets };
}

/** The frame, with room above it for the names of materials and below it for upright names. */
function arrange(figure: LineFigure, page: Size, right: number, style: AxesStyle) {
  const oneRow = figure.spans.length > 0 ? keyRowHeight(style) : 0;
  const first = fitFrame(figure, page, { above: oneRow, right }, style);
  const above = Math.max(oneRow, drawSpans(figure.spans, first, style).namesHeight);
  const namesDepth = uprightDepth(figure.x, first.width, page, style);
  const needsMore = above > oneRow || namesDepth > 0;
  const frame = needsMore ? fitFrame(figure, page, { above, right, namesDepth }, style) : first;
  return { frame, above, namesDepth };
}

function drawData(figure: LineFigure, pens: readonly Pen[], frame: Frame, style: Style) {
  const all = figure.traces.map((trace, index): DrawnTrace & { solids?: Box[] } =>
    figure.bars
      ? drawBars(figure, index, pens[index]!, frameOf(frame, trace), style)
      : drawTrace(trace, pens[index]!, frameOf(frame, trace), style),
  );
  const shown = all.filter((_, index) => !figure.traces[index]!.hidden);
  // Hidden traces count too, so that the legend stays under the pointer that hid them.
  const paths = all.flatMap(({ lines, dots }) => [...lines, ...dots]);
  const zero = zeroLine(figure, frame, style);
  const overlays = drawOverlays(figure, pens, frame, [...paths, ...zero], style);
  return {
    clipped: [...shown.flatMap(({ lines }) => lines), ...overlays.lines],
    whole: [...shown.flatMap(({ dots }) => dots), ...overlays.labels, ...overlays.dots],
    obstacles: {
      paths: [...paths, ...overlays.lines, ...overlays.dots],
      boxes: [...all.flatMap(({ solids = [] }) => solids), ...overlays.labelBoxes],
    },
  };
}

/** Text and fills keep the legend from their whole box; other shapes, only from their lines. */
function withAnnotated(own: Obstacles, figure: LineFigure, page: Page, style: Style): Obstacles {
  const [paths, boxes] = [[...own.paths], [...own.boxes]];
  for (const annotation of figure.annotations ?? []) {
    const drawn = drawAnnotation(annotation, page, style);
    if (!drawn) continue;
    if (annotation.kind === 'text' || annotation.fill !== NO_COLOUR) boxes.push(drawn.box);
    else paths.push(...drawn.items.filter((item) => item.type === 'path'));
  }
  return { paths, boxes };
}

/** Shows where a signed log axis changes sign, and what bars stand on. */
function zeroLine({ bars }: LineFigure, frame: Frame, style: Style): PathItem[] {
  const { scale, min, max } = frame.y;
  if ((!bars && scale !== 'signed-log') || min >= 0 || max <= 0) return [];
  const y = projection(frame, 'y')(0);
  const colour = bars || style.monochrome ? INK : '#a8a8a8';
  const stroke = { colour, width: style.rule * (bars ? 1 : 0.7) };
  return [path([frame.left, y, rightOf(frame), y], { stroke })];
}
