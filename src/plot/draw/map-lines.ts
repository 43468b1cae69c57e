import { rangeOf } from '../../data/columns';
import type { ContourFigure, MapLayer, NamedLines, Polylines } from '../../data/figure';
import { projection } from '../axis';
import { brightness, darkEnough, INK, mix, PAPER } from '../colours';
import type { Frame, SceneItem } from '../scene';
import { LineClipper, LineCollector } from './clip';
import { LabelBoard } from './label-board';
import { levelLabels } from './level-labels';
import { drawPlate, labelAlong, labelBeside } from './map-labels';
import { contourPen, structurePens, type Pen } from './map-pens';
import { grown, type Style } from './style';

/** Above this, dark text reads better than white. */
const PALE = 0.47;

export const layersOf = (figure: ContourFigure): MapLayer[] => [
  ...(figure.below ?? []),
  figure,
  ...(figure.above ?? []),
];

/** Among contour lines, a solid junction would pass for one of them. */
export function junctionPen(layers: readonly MapLayer[], style: Style): Pen {
  const pens = structurePens(style);
  return layers.some(({ contours }) => contours.length > 0) ? pens.dashedJunction : pens.junction;
}

/** All that lies over the fills. Contacts often lie on the frame, so they must not be clipped to it. */
export function drawMapLines(
  figure: ContourFigure,
  frame: Frame,
  style: Style,
): { inside: SceneItem[]; over: SceneItem[]; hasJunctions: boolean; hasContacts: boolean } {
  const layers = layersOf(figure);
  const pens = structurePens(style);
  const inPixels = (lines: Polylines): Polylines => project(lines, frame, 4);
  const named = (all: readonly NamedLines[]): NamedLines[] =>
    all
      .map(({ name, lines }) => ({ name, lines: project(lines, frame, 0.01) }))
      .filter(({ lines }) => lines.length > 0);
  const outlines = layers.map((layer) => inPixels(layer.outlines));
  const junctions = layers.map((layer) => inPixels(layer.junctions));
  const contacts = distinct(named(layers.flatMap((layer) => layer.contacts)));
  const cuts = named(figure.cuts ?? []);
  const filled = layers.filter((layer) => layer.filled);
  const captions = (filled.length > 1 && !figure.hidesKey ? filled : []).map((layer) => ({
    name: layer.name,
    lines: lowerEdge(project(layer.outlines, frame, 0.01)),
  }));
  const contours = layers.flatMap((layer) => {
    const texts = layer.contours.length > 0 ? levelLabels(layer.colourScale) : [];
    return layer.contours.map(({ lines }, level) => ({
      layer,
      level,
      name: texts[level]!,
      lines: inPixels(lines),
    }));
  });

  const board = new LabelBoard(frame, style.smallFont / 6);
  if (contours.length + contacts.length + cuts.length + captions.length > 0) {
    for (const lines of [...outlines, ...junctions]) board.addLines(lines);
    for (const { lines } of [...contacts, ...cuts]) board.addLines(lines);
    contours.forEach(({ lines }, at) => board.addLines(lines, at + 1));
  }
  const names = [contacts, cuts, captions].flatMap((kind) =>
    kind.flatMap(({ name, lines }) => {
      const label = style.typeset(name, style.smallFont);
      const rivals = kind.map((other) => other.lines).filter((other) => other !== lines);
      const plate = labelBeside(lines, rivals, label, board);
      return plate ? drawPlate(plate, label, INK, true) : [];
    }),
  );

  const numbers: SceneItem[] = [];
  const strokes = contours.flatMap(({ layer, level, name, lines }, at) => {
    const pen = contourPen(layers, layer, level, style);
    if (!layer.pen.labels || lines.length === 0) return pen(lines);
    const label = style.typeset(name, style.smallFont * 0.92);
    const placed = labelAlong(lines, label, board, at + 1);
    const { colour, backed } = labelInk(layers, layer, level, style);
    for (const plate of placed.plates) numbers.push(...drawPlate(plate, label, colour, backed));
    return pen(placed.lines);
  });
  return {
    inside: [
      ...layers.flatMap((layer) => pens.mesh(inPixels(layer.mesh))),
      ...strokes,
      ...outlines.flatMap(pens.outline),
      ...junctions.flatMap(junctionPen(layers, style)),
      ...cuts.flatMap(({ lines }) => pens.cut(lines)),
    ],
    over: [...contacts.flatMap(({ lines }) => pens.contact(lines)), ...numbers, ...names],
    hasJunctions: junctions.some((lines) => lines.length > 0),
    hasContacts: contacts.length > 0,
  };
}

/** Of the box around some lines. */
function lowerEdge(lines: Polylines): Polylines {
  const [x, y] = [0, 1].map((axis) => rangeOf(lines.filter((_, at) => at % 2 === axis)));
  return x && y ? Float64Array.of(x.min, y.max, x.max, y.max) : new Float64Array();
}

/** Layers of one device each bring the same contacts. */
const distinct = (all: readonly NamedLines[]): NamedLines[] => [
  ...new Map(all.map((one) => [[one.name, ...one.lines.slice(0, 2)].join(), one])).values(),
];

function labelInk(
  layers: readonly MapLayer[],
  layer: MapLayer,
  level: number,
  { monochrome }: Style,
): { colour: string; backed: boolean } {
  const own = monochrome ? INK : darkEnough(layer.contours[level]!.colour);
  const isOverUnknown = layers.some(
    (other) => other.mesh.length > 0 || (other.filled && other !== layer),
  );
  const isOverHatching = monochrome && (layer.filled || layer.solids.length > 0);
  if (isOverUnknown || isOverHatching) return { colour: own, backed: true };
  if (!layer.filled) return { colour: mix(own, INK, 0.25), backed: false };
  const { colours } = layer.colourScale;
  const isPale = brightness(mix(colours[level]!, colours[level + 1]!, 0.5)) > PALE;
  return { colour: isPale ? INK : PAPER, backed: false };
}

function project(lines: Polylines, frame: Frame, margin: number): Polylines {
  const [across, up] = [projection(frame, 'x'), projection(frame, 'y')];
  const collector = new LineCollector();
  const clipper = new LineClipper(grown(frame, margin), collector);
  for (let at = 0; at < lines.length; at += 2) clipper.add(across(lines[at]!), up(lines[at + 1]!));
  return collector.finish();
}
