import type { Point } from '../../data/dataset';
import type { LineFigure, Trace } from '../../data/figure';
import { INK, mix, PAPER, SOFT_INK } from '../colours';
import type { SceneItem, Target } from '../scene';
import { plainText } from '../text/mathmode';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel, widest } from '../text/typeset';
import { paintBars } from './bars';
import type { Pen } from './pens';
import { rectangle, type Size, type Style } from './style';
import { traceSample } from './traces';

export interface Legend extends Size {
  /** Every trace is listed, with its whole label, in the room given. */
  readonly complete: boolean;
  draw(corner: Point): { items: SceneItem[]; targets: Target[] };
}

/** How far the row of a hidden trace fades into the paper. */
const FADED = 0.7;

/** The traces that have a row, by their numbers. */
export const listedTraces = ({ traces }: LineFigure): number[] =>
  [...traces.keys()].filter((index) => plainText(traces[index]!.label).trim() !== '');

/** Names a trace's axes where the figure has curves on both sides. */
function sidesOf({ xAxis, yAxis }: Trace, { traces }: LineFigure): string {
  const sides = [
    xAxis === 'top' && traces.some((other) => other.xAxis !== 'top') && 'top',
    yAxis === 'right' && traces.some((other) => other.yAxis !== 'right') && 'right',
  ].filter(Boolean);
  return sides.length > 0 ? `(${sides.join(', ')})` : '';
}

/** `all` are the traces to list. When they outnumber the rows, lists an even sample from first to last. */
export function makeLegend(
  figure: LineFigure,
  all: readonly number[],
  pens: readonly Pen[],
  room: Size,
  style: Style,
  columns = 1,
): Legend {
  const size = style.smallFont;
  const soft = style.monochrome ? INK : SOFT_INK;
  const isDashed = all.some((index) => !['solid', 'none'].includes(pens[index]!.line));
  const sample = size * (figure.bars ? 1.4 : isDashed ? 2.8 : 1.6);
  const radius = Math.max(...pens.map((pen) => (pen.marker === 'none' ? 0 : pen.radius)));
  const [pad, gap, between] = [size * 0.45, size * 0.45, size];
  const pitch = Math.max(size * 1.35, Math.min(radius * 2.9, size * 3));
  const mostRows = Math.max(Math.floor((room.height - 2 * pad) / pitch), 3);
  const listed = sampleOf(
    all,
    (all.length <= mostRows * columns ? mostRows : mostRows - 1) * columns,
  );
  const rows = Math.ceil(listed.length / columns);
  const textRoom = (room.width - 2 * pad + between) / columns - between - sample - gap;
  const entries = listed.map((index) => {
    const trace = figure.traces[index]!;
    const sides = style.typeset(sidesOf(trace, figure), size);
    const extra = sides.width && sides.width + size * 0.3;
    const text = style.typeset(trace.label, size, textRoom - extra);
    const isWhole = style.typeset(trace.label, size).width <= textRoom - extra;
    return { index, text, sides, isWhole, width: sample + gap + text.width + extra };
  });
  const widths = Array.from({ length: Math.ceil(listed.length / rows) }, (_, column) =>
    Math.max(...entries.slice(column * rows, (column + 1) * rows).map(({ width }) => width)),
  );
  const startOf = (column: number): number =>
    widths.slice(0, column).reduce((sum, own) => sum + own + between, 0);
  const notes =
    listed.length < all.length
      ? [style.typeset(`${listed.length} of ${all.length} listed`, size, room.width - 2 * pad)]
      : [];
  const width = 2 * pad + Math.max(startOf(widths.length) - between, widest(notes));
  const height = 2 * pad + (rows + notes.length) * pitch;

  const sampleAt = (index: number, left: number, y: number): SceneItem[] => {
    const fade = (colour: string): string =>
      figure.traces[index]!.hidden ? mix(colour, PAPER, FADED) : colour;
    const own = pens[index]!;
    const pen = { ...own, colour: fade(own.colour), markerColour: fade(own.markerColour) };
    const box = { left, top: y - size * 0.42, width: sample, height: size * 0.84 };
    return figure.bars
      ? paintBars([box], figure, index, pen, style)
      : traceSample(
          {
            ...pen,
            width: Math.min(pen.width, size / 2),
            radius: Math.min(pen.radius, pitch / 2.9),
          },
          left,
          left + sample,
          y,
        );
  };

  const draw: Legend['draw'] = ({ x, y }) => {
    const baseline = (row: number): number =>
      y + pad + (row + 0.5) * pitch + (size * CAP_HEIGHT) / 2;
    const edge = { colour: style.monochrome ? INK : '#cccccc', width: style.rule * 0.7 };
    const items: SceneItem[] = [
      rectangle({ left: x, top: y, width, height }, { fill: PAPER, stroke: edge }),
      ...notes.flatMap((note) => placeLabel(note, { x: x + pad, y: baseline(rows), colour: soft })),
    ];
    const targets = entries.map(({ index, text, sides, width: end }, at): Target => {
      const [column, row] = [Math.floor(at / rows), at % rows];
      const [left, top] = [x + pad + startOf(column), y + pad + row * pitch];
      const fading = figure.traces[index]!.hidden ? FADED : 0;
      const ink = (colour: string) => ({ y: baseline(row), colour: mix(colour, PAPER, fading) });
      items.push(
        ...sampleAt(index, left, top + pitch / 2),
        ...placeLabel(text, { x: left + sample + gap, ...ink(INK) }),
        ...placeLabel(sides, { x: left + end, align: 1, ...ink(soft) }),
      );
      return { kind: 'trace', index, box: { left, top, width: widths[column]!, height: pitch } };
    });
    return { items, targets };
  };
  const complete =
    notes.length === 0 && height <= room.height && entries.every(({ isWhole }) => isWhole);
  return { width, height, complete, draw };
}

/** At most `most` in even strides, and always the last. */
function sampleOf(all: readonly number[], most: number): number[] {
  const last = all.length - 1;
  const stride = Math.max(Math.ceil(last / (most - 1)), 1);
  const length = Math.ceil(last / stride) + 1;
  return Array.from({ length }, (_, row) => all[Math.min(row * stride, last)]!);
}
