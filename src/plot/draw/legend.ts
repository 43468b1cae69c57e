import type { Point } from '../../data/dataset';
import type { LineFigure } from '../../data/figure';
import { INK, PAPER, SOFT_INK } from '../colours';
import type { Box, PathItem, SceneItem } from '../scene';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel, widest } from '../text/typeset';
import { enters } from './clip';
import { bottomOf, grown, rectangle, rightOf, type Size, type Style } from './style';
import { traceSample } from './traces';

export interface Legend extends Size {
  /** Every trace is listed, with its whole label. */
  readonly complete: boolean;
  draw(corner: Point): SceneItem[];
}

/** Places to try, as shares of the free width and height: corners first. */
const SPOTS = [
  [1, 0, 0, 0, 1, 1, 0, 1],
  [1, 0.5, 0, 0.5, 0.5, 0, 0.5, 1],
  [1, 0.25, 1, 0.75, 0, 0.25, 0, 0.75, 0.75, 0, 0.25, 0, 0.75, 1, 0.25, 1],
].flat();

/** When the traces outnumber the rows, lists an even sample from the first to the last. */
export function makeLegend(figure: LineFigure, room: Size, style: Style): Legend {
  const { traces } = figure;
  const size = style.smallFont;
  const [pad, sample, gap, pitch] = [size * 0.45, size * 1.6, size * 0.45, size * 1.35];
  const capacity = Math.max(Math.floor((room.height - 2 * pad) / pitch), 3);
  const indices = sampleOf(traces.length, traces.length <= capacity ? capacity : capacity - 1);
  const listed = indices.length;
  const textRoom = room.width - 2 * pad - sample - gap;
  const labels = indices.map((index) => style.typeset(traces[index]!.label, size, textRoom));
  const notes =
    listed < traces.length
      ? [style.typeset(`${listed} of ${traces.length} listed`, size, room.width - 2 * pad)]
      : [];
  const width = 2 * pad + Math.max(sample + gap + widest(labels), widest(notes));
  const height = 2 * pad + (listed + notes.length) * pitch;

  const draw = ({ x, y }: Point): SceneItem[] => {
    const middle = (row: number): number => y + pad + (row + 0.5) * pitch;
    const baseline = (row: number): number => middle(row) + (size * CAP_HEIGHT) / 2;
    return [
      rectangle(
        { left: x, top: y, width, height },
        { fill: PAPER, stroke: { colour: '#cccccc', width: style.rule * 0.75 } },
      ),
      ...indices.flatMap((index, row) => [
        ...traceSample(figure, index, style, [x + pad, x + pad + sample, middle(row)]),
        ...placeLabel(labels[row]!, { x: x + pad + sample + gap, y: baseline(row), colour: INK }),
      ]),
      ...notes.flatMap((note) =>
        placeLabel(note, { x: x + pad, y: baseline(listed), colour: SOFT_INK }),
      ),
    ];
  };
  const complete =
    notes.length === 0 && traces.every(({ label }) => style.typeset(label, size).width <= textRoom);
  return { width, height, complete, draw };
}

/** At most `most` indices in even strides, and always the last. */
function sampleOf(count: number, most: number): number[] {
  const stride = Math.max(Math.ceil((count - 1) / (most - 1)), 1);
  const length = Math.ceil((count - 1) / stride) + 1;
  return Array.from({ length }, (_, row) => Math.min(row * stride, count - 1));
}

/** A corner for the legend at which it covers none of the drawn data, if there is one. */
export function freeSpot(
  legend: Size,
  frame: Box,
  drawn: readonly PathItem[],
  style: Style,
): Point | undefined {
  const inner = grown(frame, -style.font * 0.75);
  for (let at = 0; at < SPOTS.length; at += 2) {
    const left = inner.left + (rightOf(inner) - legend.width - inner.left) * SPOTS[at]!;
    const top = inner.top + (bottomOf(inner) - legend.height - inner.top) * SPOTS[at + 1]!;
    const box = grown({ left, top, width: legend.width, height: legend.height }, style.font * 0.3);
    if (!drawn.some((item) => enters(item, box))) return { x: left, y: top };
  }
  return undefined;
}
