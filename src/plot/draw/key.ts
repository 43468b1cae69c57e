import { INK, SOFT_INK } from '../colours';
import type { Box, SceneItem } from '../scene';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel } from '../text/typeset';
import { crisp, rectangle, type Style } from './style';

export interface KeyEntry {
  /** Mathmode text. */
  readonly label: string;
  /** A line needs a longer sample than a colour, to show its dashes. */
  readonly isLine?: boolean;
  readonly sample: (box: Box) => SceneItem[];
}

export const swatch =
  (fill: string, style: Style): KeyEntry['sample'] =>
  (box) => [rectangle(box, { fill, stroke: { colour: SOFT_INK, width: style.rule * 0.6 } })];

export const keyRowHeight = (style: Style): number => style.smallFont * 1.45;

/** Small samples with their names, in as many centred rows as the width calls for. */
export function makeKey(
  entries: readonly KeyEntry[],
  room: number,
  style: Style,
): { height: number; width: number; draw(centre: number, bottom: number): SceneItem[] } {
  const size = style.smallFont;
  const [sampleHeight, gap] = [Math.round(size * 0.75), size];
  const widths: number[] = [];
  const cells = entries.map(({ label, isLine, sample }) => {
    const sampleWidth = Math.round(size * (isLine ? 1.7 : 1.2));
    const lead = sampleWidth + size * 0.4;
    const text = style.typeset(label, size, room - lead);
    const fits = widths.length > 0 && widths.at(-1)! + gap + lead + text.width <= room;
    const offset = fits ? widths.pop()! + gap : 0;
    widths.push(offset + lead + text.width);
    return { text, sample, sampleWidth, lead, offset, row: widths.length - 1 };
  });

  const draw = (centre: number, bottom: number): SceneItem[] =>
    cells.flatMap(({ text, sample, sampleWidth, lead, offset, row }) => {
      const left = crisp(centre - widths[row]! / 2 + offset);
      const top = crisp(
        bottom - (widths.length - row - 0.42) * keyRowHeight(style) - sampleHeight / 2,
      );
      const baseline = top + (sampleHeight + size * CAP_HEIGHT) / 2;
      return [
        ...sample({ left, top, width: sampleWidth, height: sampleHeight }),
        ...placeLabel(text, { x: left + lead, y: baseline, colour: INK }),
      ];
    });
  return { height: widths.length * keyRowHeight(style), width: Math.max(0, ...widths), draw };
}
