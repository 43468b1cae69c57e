import type { Axis } from '../../data/figure';
import type { LineType } from '../../data/styles';
import { axisOn, isAcross, projection, SIDES, type Side } from '../axis';
import { INK } from '../colours';
import type { Frame, SceneItem, Stroke } from '../scene';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel } from '../text/typeset';
import { planAxis, tickLengths, type AxesStyle, type AxisPlan } from './axis-room';
import { drawCategories } from './categories';
import { inLineType } from './dashes';
import { bottomOf, joined, path, rectangle, rightOf, type Size, type Style } from './style';

export { axisDepth, xLabelOverhang, xTicks, yTicks, type AxesStyle } from './axis-room';

const GRID_COLOURS = { major: '#c4c4c4', minor: '#c8c8c8' };

/** One side of the frame, with the means to draw on it without knowing which. */
interface Edge extends AxisPlan {
  readonly side: Side;
  readonly axis: Axis;
  readonly stroke: Stroke;
  /** It only repeats the ticks of the side opposite. */
  readonly isMirror: boolean;
  /** The pixel of a value along the side. */
  readonly along: (value: number) => number;
  /** The pixel across the side at some distance outside the frame. */
  readonly outside: (distance: number) => number;
}

function edgesOf(frame: Frame, style: AxesStyle, namesDepth: number): Edge[] {
  const places = { x: bottomOf(frame), y: frame.left, x2: frame.top, y2: rightOf(frame) };
  const plan = (side: Side): AxisPlan =>
    planAxis(
      axisOn(frame, side),
      side,
      isAcross(side) ? frame.width : frame.height,
      style,
      side === 'x' ? namesDepth : 0,
    );
  const [x, y] = [plan('x'), plan('y')];
  const plans = { x, y, x2: frame.x2 ? plan('x2') : x, y2: frame.y2 ? plan('y2') : y };
  return SIDES.map((side) => {
    const axis = axisOn(frame, side);
    const { colour = INK, thickness = 1 } = axis.look ?? {};
    const sign = side === 'x' || side === 'y2' ? 1 : -1;
    return {
      ...plans[side],
      side,
      axis,
      stroke: { colour: style.monochrome ? INK : colour, width: style.rule * thickness },
      isMirror: !frame[side],
      along: projection(frame, side),
      outside: (distance) => places[side] + sign * distance,
    };
  });
}

/** Grids, the frame, ticks, numbers and labels. `namesDepth` is the room for upright names below. */
export function drawAxes(frame: Frame, page: Size, style: AxesStyle, namesDepth = 0): SceneItem[] {
  const edges = edgesOf(frame, style, namesDepth);
  const own = edges.filter(({ isMirror }) => !isMirror);
  const shown = edges.filter(({ axis }) => !axis.look?.omitted);
  const worded = shown.filter(({ isMirror }) => !isMirror);
  return [
    ...own.flatMap((edge) => drawGrid(edge, 'minor', edge.axis.look?.minorGrid, frame, style)),
    ...own.flatMap((edge) => drawGrid(edge, 'major', edge.axis.look?.majorGrid, frame, style)),
    ...(style.outward ? worded : shown).flatMap((edge) => drawTicks(edge, style)),
    ...drawOutline(shown, frame),
    ...worded.flatMap((edge) => drawNumbers(edge, frame, page, style, namesDepth)),
    ...worded.flatMap((edge) => drawLabel(edge, frame, page, style)),
  ];
}

const valuesOf = ({ ticks }: Edge, rank: 'major' | 'minor'): readonly number[] =>
  rank === 'major' ? ticks.major.map(({ value }) => value) : ticks.minor;

/** A line at right angles to a side, for each value. */
const crossLines = (edge: Edge, values: readonly number[], from: number, to: number): number[] =>
  joined(
    values
      .map(edge.along)
      .map((at) => (isAcross(edge.side) ? [at, from, at, to] : [from, at, to, at])),
  );

function drawGrid(
  edge: Edge,
  rank: 'major' | 'minor',
  type: LineType | undefined,
  frame: Frame,
  style: Style,
): SceneItem[] {
  const values = valuesOf(edge, rank);
  if (!type || values.length === 0) return [];
  const far = -(isAcross(edge.side) ? frame.height : frame.width);
  const lines = Float64Array.from(crossLines(edge, values, edge.outside(0), edge.outside(far)));
  const width = style.rule * (rank === 'major' ? 0.7 : 0.6);
  const stroke = { colour: GRID_COLOURS[rank], width };
  return [{ type: 'path', lines: inLineType(lines, type, width), stroke }];
}

function drawTicks(edge: Edge, style: AxesStyle): SceneItem[] {
  const lengths = tickLengths(edge.axis, style);
  return (['minor', 'major'] as const).flatMap((rank) => {
    const values = valuesOf(edge, rank);
    if (values.length === 0 || lengths[rank] === 0) return [];
    const end = edge.outside(style.outward ? lengths[rank] : -lengths[rank]);
    const width = edge.stroke.width * (rank === 'minor' ? 0.7 : 1);
    return path(crossLines(edge, values, edge.outside(0), end), {
      stroke: { ...edge.stroke, width },
    });
  });
}

function drawOutline(edges: readonly Edge[], frame: Frame): SceneItem[] {
  const stroke = edges[0]?.stroke;
  const alike = edges.filter(
    (edge) => edge.stroke.colour === stroke?.colour && edge.stroke.width === stroke.width,
  );
  if (alike.length === SIDES.length) return [rectangle(frame, { stroke })];
  return edges.map((edge) => {
    const at = edge.outside(0);
    const line = isAcross(edge.side)
      ? [frame.left, at, rightOf(frame), at]
      : [at, frame.top, at, bottomOf(frame)];
    return path(line, { stroke: edge.stroke });
  });
}

function drawNumbers(
  edge: Edge,
  frame: Frame,
  page: Size,
  style: Style,
  namesDepth: number,
): SceneItem[] {
  const { side, axis, ticks, along, outside, numbersStart, numbersEnd } = edge;
  const { font } = style;
  const { colour } = edge.stroke;
  if (axis.look?.unnumbered) return [];
  if (axis.categories) {
    const [top, depth] =
      side === 'x' ? [outside(numbersStart), namesDepth] : [outside(numbersEnd), 0];
    return drawCategories(ticks.major, { ...frame, x: axis }, { top, depth, colour }, style);
  }
  return ticks.major.flatMap(({ value, label }) => {
    const text = style.typeset(label, font);
    const at = along(value);
    if (!isAcross(side)) {
      const y = at + (font * CAP_HEIGHT) / 2;
      return placeLabel(text, { x: outside(numbersStart), y, align: Number(side === 'y'), colour });
    }
    const y = outside(side === 'x' ? numbersEnd : numbersStart + font * 0.4);
    const onPage = at - text.width / 2 >= 0 && at + text.width / 2 <= page.width;
    return onPage ? placeLabel(text, { x: at, y, align: 0.5, colour }) : [];
  });
}

function drawLabel(edge: Edge, frame: Frame, page: Size, style: Style): SceneItem[] {
  const { side, ticks, outside, numbersEnd } = edge;
  const { font } = style;
  const placement = { align: 0.5, colour: edge.stroke.colour };
  // The baseline is on the far side of the text below the frame and to its right.
  const baseline = outside(numbersEnd + font * (side === 'x' || side === 'y2' ? 1.45 : 0.65));
  if (isAcross(side)) {
    const x = frame.left + frame.width / 2;
    const text = style.typesetWithin(ticks.title, font, roomAround(x, page.width));
    return placeLabel(text, { ...placement, x, y: baseline });
  }
  const room = uprightRoom(frame.top, frame.height, page, style);
  const y = frame.top + frame.height / 2;
  const text = style.typesetWithin(ticks.title, font, room);
  return placeLabel(text, { ...placement, x: baseline, y, angle: 90 });
}

/** How long upright text beside a frame can be. It stays clear of the title unless the frame is flat. */
export const uprightRoom = (top: number, height: number, page: Size, { font }: Style): number =>
  Math.min(roomAround(top + height / 2, page.height), Math.max(height + font, 10 * font));

/** How long text centred on a position can be and stay on the page. */
const roomAround = (position: number, pageLength: number): number =>
  2 * Math.min(position, pageLength - position) - 4;
