import type { Point } from '../../data/dataset';
import { INK } from '../colours';
import { tickLengths } from '../draw/axis-room';
import { joined, path, type Style } from '../draw/style';
import type { SceneItem } from '../scene';
import { plainText } from '../text/mathmode';
import { axisTicks, type Ticks } from '../ticks';
import { AXES, moved, otherAxes, pixelOf, type BoxView } from './box';
import type { Place } from './camera';
import { placeOn } from './relief';
import { across, direction, dot, overlap, reachOf, stepped, type Words } from './words';

/** The three axes of the box, ready to draw. */
export interface Rulers {
  readonly ticks: readonly Ticks[];
  readonly lines: readonly SceneItem[];
  readonly words: readonly Words[];
}

/** An edge on the outline of the box, so that nothing is in front of it or beyond it. */
interface Edge {
  readonly axis: number;
  readonly origin: Place;
  readonly from: Point;
  readonly to: Point;
  readonly middle: Point;
  readonly length: number;
  /** At right angles to it on the page, away from the box. */
  readonly outward: Point;
}

const LEVEL: Point = { x: 1, y: 0 };
/** In ems. An axis seen more nearly end on than this goes unnamed. */
const SHORTEST = 2.2;

function outlineEdges(view: BoxView, axis: number): Edge[] {
  const [u, v] = otherAxes(axis);
  const { camera, lens } = view;
  return [0, 1, 2, 3].flatMap((corner) => {
    if (camera.faces(u!, corner & 1) === camera.faces(v!, corner >> 1)) return [];
    const origin = moved(moved([0, 0, 0], u!, corner & 1), v!, corner >> 1);
    const [from, to] = [pixelOf(view, origin), pixelOf(view, moved(origin, axis, 1))];
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    const normal = across(direction(from, to));
    const sign = Math.sign(dot(normal, direction(lens.centre, middle)));
    const outward = { x: normal.x * sign, y: normal.y * sign };
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    return [{ axis, origin, from, to, middle, length, outward }];
  });
}

/** z stands at the left. x and y lie as low as they can, or else opposite z. */
function chooseEdge(view: BoxView, axis: number, style: Style): Edge | undefined {
  const aside = outlineEdges(view, 2).some(({ length }) => length >= SHORTEST * style.font);
  const merit = ({ middle }: Edge): number =>
    axis === 2 ? -middle.x : middle.y + middle.x * (aside ? 0.01 : -0.01);
  const best = outlineEdges(view, axis).sort((a, b) => merit(b) - merit(a))[0];
  return best && best.length >= SHORTEST * style.font ? best : undefined;
}

function ticksAlong(view: BoxView, axis: number, edge: Edge | undefined, style: Style): Ticks {
  const { font } = style;
  if (!edge) {
    return axisTicks(view.axes[axis]!, { length: font * 8, spacing: font * 2, extentOf: () => 0 });
  }
  // Perspective crowds the far end, so that is where the numbers must fit.
  const at = (share: number): Point => pixelOf(view, moved(edge.origin, axis, share));
  const span = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
  const length = 5 * Math.min(span(at(0), at(0.2)), span(at(0.8), at(1)));
  const way = direction(edge.from, edge.to);
  const extentOf = (text: string): number =>
    Math.min(
      (style.typeset(text, font).width + font * 0.9) / Math.abs(way.x),
      (font * 1.26) / Math.abs(way.y),
    );
  return axisTicks(view.axes[axis]!, {
    length,
    spacing: font * (axis === 2 ? 1.6 : 2.8),
    extentOf,
  });
}

/** A tick continues the floor's grid line, unless that runs too nearly along the edge. */
function tickWay(view: BoxView, edge: Edge, place: Place): Point {
  if (edge.axis === 2) return edge.outward;
  const other = 1 - edge.axis;
  const way = direction(pixelOf(view, moved(place, other, 0.5)), pixelOf(view, place));
  return dot(way, edge.outward) > 0.6 ? way : edge.outward;
}

export function layoutRulers(view: BoxView, style: Style): Rulers {
  const edges = AXES.map((axis) => chooseEdge(view, axis, style));
  const ticks = edges.map((edge, axis) => ticksAlong(view, axis, edge, style));
  const drawn = edges
    .filter((edge) => edge !== undefined)
    .filter(({ axis }) => !view.axes[axis]!.look?.omitted)
    .map((edge) => ({ edge, ...marksOf(view, edge, ticks[edge.axis]!, style) }));

  const words: Words[] = [];
  const isFree = (one: Words): boolean => !words.some((other) => overlap(one, other));
  // Where two axes meet, only one can have a number.
  for (const { numbers } of drawn) for (const one of numbers) if (isFree(one)) words.push(one);
  for (const { edge, depth, colour } of drawn) {
    const { title } = ticks[edge.axis]!;
    if (plainText(title).trim() === '') continue;
    const room = Math.max(edge.length * 1.15, Math.min(view.lens.scale, style.font * 14));
    const label = style.typesetWithin(title, style.font, Math.max(room, style.font * 6));
    // A turned x would read as a cross.
    const along = label.width < style.font * 1.2 ? LEVEL : readingWay(edge);
    const distance = depth + style.font * 0.5 + reachOf({ label, along }, edge.outward);
    let name: Words = {
      label,
      centre: stepped(edge.middle, edge.outward, distance),
      along,
      colour,
    };
    while (!isFree(name)) {
      name = { ...name, centre: stepped(name.centre, edge.outward, style.font / 4) };
    }
    words.push(name);
  }
  return { ticks, lines: drawn.flatMap(({ lines }) => lines), words };
}

/** To the right, or upward where the edge is about upright. */
function readingWay({ from, to }: Edge): Point {
  const way = direction(from, to);
  const isUpright = Math.abs(way.x) < 0.35;
  return (isUpright ? way.y < 0 : way.x > 0) ? way : direction(to, from);
}

function marksOf(view: BoxView, edge: Edge, ticks: Ticks, style: Style) {
  const axis = view.axes[edge.axis]!;
  const { unnumbered, thickness = 1 } = axis.look ?? {};
  const colour = style.monochrome ? INK : (axis.look?.colour ?? INK);
  const lengths = tickLengths(axis, style);
  const footOf = (value: number): { at: Point; way: Point } => {
    const place = moved(edge.origin, edge.axis, placeOn(axis, value));
    return { at: pixelOf(view, place), way: tickWay(view, edge, place) };
  };
  const mark = (value: number, length: number): number[] => {
    const { at, way } = footOf(value);
    const end = stepped(at, way, length);
    return [at.x, at.y, end.x, end.y];
  };
  const stroke = (lines: number[][], weight: number): SceneItem[] =>
    lines.length > 0
      ? [path(joined(lines), { stroke: { colour, width: style.rule * thickness * weight } })]
      : [];

  const labelled = unnumbered ? [] : ticks.major.filter(({ label }) => label !== '');
  const numbers = labelled.map(({ value, label: text }): Words => {
    const { at, way } = footOf(value);
    const shape = { label: style.typeset(text, style.font), along: LEVEL };
    // The tick points at the near end of a number beside the axis, and at the middle of one below it.
    const aside = Math.min(Math.max(edge.outward.x * 1.5, -1), 1);
    const anchor = stepped(at, LEVEL, aside * Math.max(shape.label.width - style.font, 0) * 0.5);
    const lacking =
      reachOf(shape, edge.outward) + dot(at, edge.outward) - dot(anchor, edge.outward);
    const distance = lengths.major + style.font * 0.1 + lacking / dot(way, edge.outward);
    return { ...shape, centre: stepped(anchor, way, distance), colour };
  });
  const depthOf = (one: Words): number =>
    dot(one.centre, edge.outward) - dot(edge.middle, edge.outward) + reachOf(one, edge.outward);
  const spine = [edge.from.x, edge.from.y, edge.to.x, edge.to.y];
  const minor = ticks.minor.map((value) => mark(value, lengths.minor));
  const major = ticks.major.map(({ value }) => mark(value, lengths.major));
  return {
    lines: [...stroke(minor, 0.6), ...stroke([spine, ...major], 1)],
    numbers,
    depth: Math.max(lengths.major, ...numbers.map(depthOf)),
    colour,
  };
}
