import type { ColourScale, Polylines } from '../../data/figure';
import { INK } from '../colours';
import type { SceneItem } from '../scene';
import { CAP_HEIGHT } from '../text/metrics';
import { placeLabel, widest } from '../text/typeset';
import { barTitle, labelledLevels, type ColourBar } from './colour-bar';
import { levelLabels } from './level-labels';
import { crisp, type Style } from './style';

/** Stands in place of a colour bar: a piece of each level's line, beside its value. */
export function makeLineKey(
  scale: ColourScale,
  stroke: (level: number, lines: Polylines) => SceneItem[],
  style: Style,
): ColourBar {
  const { font } = style;
  const [length, gap] = [font * (style.monochrome ? 3 : 1.6), font * 0.4];
  const numbers = levelLabels(scale).map((text) => style.typeset(text, font));
  const numbersEnd = numbers.length > 0 ? length + gap + widest(numbers) : 0;
  const draw: ColourBar['draw'] = (left, top, height, page) => {
    const pitch = Math.min(height / numbers.length, font * 1.8);
    const yOf = (at: number): number =>
      crisp(top + height / 2 + ((numbers.length - 1) / 2 - at) * pitch);
    return [
      ...numbers.flatMap((_, at) =>
        stroke(at, Float64Array.of(left, yOf(at), left + length, yOf(at))),
      ),
      ...labelledLevels(scale.levels, Math.ceil((font * 1.35) / pitch)).flatMap((at) =>
        placeLabel(numbers[at]!, {
          x: left + length + gap,
          y: yOf(at) + (font * CAP_HEIGHT) / 2,
          colour: INK,
        }),
      ),
      ...barTitle(scale.label, { left: left + numbersEnd, top, height }, page, style),
    ];
  };
  return { width: numbersEnd + font * 1.6, draw };
}
