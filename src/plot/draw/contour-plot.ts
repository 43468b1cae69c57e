import type { ContourFigure, Polylines, Surface } from '../../data/figure';
import { pixelEnds, projection } from '../axis';
import { INK, materialColours, PAPER } from '../colours';
import type { FieldItem, Frame, PathItem, SceneItem, Stroke } from '../scene';
import { escapeMathmode } from '../text/mathmode';
import { drawAxes } from './axes';
import { LineClipper, LineCollector } from './clip';
import { makeColourBar } from './colour-bar';
import { drawTitle, fitFrame, pageMargin } from './frame';
import { makeKey, swatch, type KeyEntry } from './key';
import { grown, rightOf, type Size, type Style } from './style';

export function drawContourPlot(
  figure: ContourFigure,
  page: Size,
  pageStyle: Style,
): { frame: Frame; items: SceneItem[] } {
  const style = { ...pageStyle, outward: true };
  const fills = materialColours(figure.solids.map(({ material }) => material));
  const entries: KeyEntry[] = [...fills].map(([material, fill]) => ({
    label: escapeMathmode(material),
    sample: swatch(fill, style),
  }));
  if (figure.junctions.length > 0) {
    entries.push({
      label: 'junction',
      sample: ({ left, top, width, height }) =>
        junctionPaths(
          Float64Array.of(left, top + height / 2, left + width, top + height / 2),
          style,
        ),
    });
  }
  const margin = pageMargin(style);
  const key = makeKey(entries, page.width - 2 * margin, style);
  const bar = makeColourBar(figure.colourScale, style);
  const gap = style.font * 1.1;
  const frame = fitFrame(figure, page, { above: key.height, right: gap + bar.width }, style);
  const { left, top, width, height } = frame;

  const transform = fieldTransform(frame);
  const field = (
    surface: Surface,
    bands: readonly string[],
    borders: readonly number[] = [],
  ): FieldItem => ({ type: 'field', surface, transform, levels: borders, colours: bands });
  const line = (lines: Polylines, stroke: Stroke): PathItem[] =>
    lines.length > 0 ? [{ type: 'path', lines: project(lines, frame), stroke }] : [];

  const { colours, levels } = figure.colourScale;
  const map: SceneItem[] = [
    ...figure.solids.map(({ material, surface }) => field(surface, [fills.get(material)!])),
    ...(colours.length > 0 ? [field(figure.surface, colours, levels)] : []),
    ...line(figure.mesh, { colour: '#707070', width: style.rule * 0.4 }),

    ...line(figure.outlines, { colour: '#000000', width: style.rule * 0.9 }),
    ...(figure.junctions.length > 0 ? junctionPaths(project(figure.junctions, frame), style) : []),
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
    ...bar.draw(barLeft, top, barHeight, page),
    ...key.draw(keyCentre, top),
    ...drawTitle(figure.title, frame, top - key.height, page, style),
  ];
  return { frame, items };
}

/** Dark on a pale casing, so that it shows on every band and differs from an outline. */
const junctionPaths = (lines: Polylines, style: Style): PathItem[] => [
  { type: 'path', lines, stroke: { colour: PAPER, width: style.rule * 2.8 } },
  { type: 'path', lines, stroke: { colour: INK, width: style.rule * 1.3 } },
];

function fieldTransform(frame: Frame): FieldItem['transform'] {
  const linear = (name: 'x' | 'y'): [number, number] => {
    const [from, to] = pixelEnds(frame, name);
    const scale = (to - from) / (frame[name].max - frame[name].min);
    return [scale, from - frame[name].min * scale];
  };
  const [[scaleX, offsetX], [scaleY, offsetY]] = [linear('x'), linear('y')];
  return { scaleX, scaleY, offsetX, offsetY };
}

function project(lines: Polylines, frame: Frame): Polylines {
  const [across, up] = [projection(frame, 'x'), projection(frame, 'y')];
  const collector = new LineCollector();
  const clipper = new LineClipper(grown(frame, 4), collector);
  for (let at = 0; at < lines.length; at += 2) clipper.add(across(lines[at]!), up(lines[at + 1]!));
  return collector.finish();
}
