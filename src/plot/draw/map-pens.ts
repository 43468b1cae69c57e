import type { MapLayer, Polylines } from '../../data/figure';
import { LINE_TYPES } from '../../data/styles';
import { INK, PAPER } from '../colours';
import type { PathItem } from '../scene';
import { inLineType } from './dashes';
import type { Style } from './style';

/** Draws lines that are in pixels already. The map and its key share each of these. */
export type Pen = (lines: Polylines) => PathItem[];

const JUNCTION_TYPE = 'dashed';

const stroked = (lines: Polylines, colour: string, width: number): PathItem[] =>
  lines.length > 0 ? [{ type: 'path', lines, stroke: { colour, width } }] : [];

export function structurePens({ rule }: Style) {
  /** Dark on a pale casing, so that it shows on every band and differs from an outline. */
  const cased = (lines: Polylines, core: Polylines, width: number, colour = INK): PathItem[] => [
    ...stroked(lines, PAPER, width + rule * 1.5),
    ...stroked(core, colour, width),
  ];
  return {
    mesh: (lines) => stroked(lines, '#707070', rule * 0.4),
    outline: (lines) => stroked(lines, '#000000', rule * 0.9),
    junction: (lines) => cased(lines, lines, rule * 1.3),
    dashedJunction: (lines) =>
      cased(lines, inLineType(lines, JUNCTION_TYPE, rule * 1.3), rule * 1.3),
    contact: (lines) => stroked(lines, INK, rule * 3.6),
    cut: (lines) => cased(lines, inLineType(lines, 'dash_dot', rule * 1.3), rule * 1.3),
  } satisfies Record<string, Pen>;
}

export const isOneColour = ({ contours }: MapLayer): boolean =>
  contours.every(({ colour }) => colour === contours[0]!.colour);

/** Without colour, line types tell apart the layers of an overlay, or else the levels. */
export function contourPen(
  layers: readonly MapLayer[],
  layer: MapLayer,
  level: number,
  style: Style,
): Pen {
  const { pen, filled, contours } = layer;
  const lined = layers.filter((each) => each.contours.length > 0);
  const isKeyedByLayer = filled || (layers.length > 1 && isOneColour(layer));
  const turn = isKeyedByLayer ? lined.indexOf(layer) : level;
  const hasJunctions = layers.some(({ junctions }) => junctions.length > 0);
  const spare = LINE_TYPES.filter((each) => !hasJunctions || each !== JUNCTION_TYPE);
  const type = pen.type ?? spare[style.monochrome ? turn % spare.length : 0]!;
  const isOverFill = layers.some((each) => each.filled);
  const width = style.rule * pen.width * (filled ? 0.6 : isOverFill ? 0.9 : 1.2);
  const colour = style.monochrome ? INK : contours[level]!.colour;
  return (lines) => stroked(inLineType(lines, type, width), colour, width);
}
