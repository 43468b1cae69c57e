import type { ContourFigure } from '../../data/figure';
import { materialColours } from '../colours';
import type { Frame, SceneItem } from '../scene';
import { sharedExponent } from '../tick-labels';
import { drawAxes } from './axes';
import { makeColourBar, type ColourBar } from './colour-bar';
import { drawTitle, fitFrame, pageMargin } from './frame';
import { makeKey } from './key';
import { makeLineKey } from './line-key';
import { fieldItem } from './map-fills';
import { mapKeyEntries } from './map-key';
import { drawMapLines, layersOf } from './map-lines';
import { contourPen } from './map-pens';
import { rightOf, type Size, type Style } from './style';

export function drawContourPlot(
  figure: ContourFigure,
  page: Size,
  pageStyle: Style,
): { frame: Frame; items: SceneItem[] } {
  const style = { ...pageStyle, outward: true };
  const layers = layersOf(figure);
  const solids = layers.flatMap((layer) => layer.solids);
  const fills = materialColours(solids.map(({ material }) => material));
  const margin = pageMargin(style);
  const room = page.width - 2 * margin;
  // Room is kept for the whole key, so that the frame holds still while the view moves.
  const above = makeKey(mapKeyEntries(figure, fills, style), room, style).height;
  const bar = sideKey(figure, style);
  const gap = style.font * 1.1;
  const frame = fitFrame(inOneUnit(figure), page, { above, right: gap + bar.width }, style);
  const { left, top, width, height } = frame;

  const lines = drawMapLines(figure, frame, style);
  const key = makeKey(mapKeyEntries(figure, fills, style, lines), room, style);
  const map: SceneItem[] = [
    ...solids.map(({ material, surface }) =>
      fieldItem(surface, { levels: [], colours: [fills.get(material)!] }, frame),
    ),
    ...layers
      .filter(({ filled }) => filled)
      .map(({ surface, colourScale }) => fieldItem(surface, colourScale, frame)),
    ...lines.inside,
  ];

  // Beside a flat frame the bar runs on downward, past the x axis, to keep its labels.
  const isFlat = height < style.font * 9;
  const barHeight = isFlat
    ? Math.max(height, Math.min(style.font * 12, page.height - margin - top))
    : height;
  const barLeft = rightOf(frame) + gap;
  const keyCentre = Math.min(
    Math.max(left + width / 2, margin + key.width / 2),
    page.width - margin - key.width / 2,
  );
  const items: SceneItem[] = [
    { type: 'clip', box: { left, top, width, height }, items: map },
    ...drawAxes(frame, isFlat ? { ...page, width: barLeft } : page, style),
    ...lines.over,
    ...bar.draw(barLeft, top, barHeight, page),
    ...key.draw(keyCentre, top),
    ...drawTitle(figure.title, frame, top - above, page, style),
  ];
  return { frame, items };
}

function sideKey(figure: ContourFigure, style: Style): ColourBar {
  const { hidesBar, filled, contours, colourScale } = figure;
  if (hidesBar) return { width: 0, draw: () => [] };
  if (filled || colourScale.colours.length === 0) return makeColourBar(colourScale, style);
  const layers = layersOf(figure);
  return makeLineKey(
    colourScale,
    (level, lines) => (contours[level] ? contourPen(layers, figure, level, style)(lines) : []),
    style,
  );
}

/** At true aspect, one axis must not read in µm and the other in nm. */
function inOneUnit(figure: ContourFigure): ContourFigure {
  const { x, y, trueAspect } = figure;
  const exponents = [x, y].map(sharedExponent);
  const isFree = [x, y].every(({ look }) => look?.exponent === undefined && !look?.format);
  if (!trueAspect || !isFree || x.unit !== y.unit || exponents[0] === exponents[1]) return figure;
  const exponent = Math.max(...exponents);
  return {
    ...figure,
    x: { ...x, look: { ...x.look, exponent } },
    y: { ...y, look: { ...y.look, exponent } },
  };
}
