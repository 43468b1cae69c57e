import type { Axis, LineFigure } from '../../data/figure';
import { INK, mix } from '../colours';
import { colourOf, type Pen } from './pens';

/** The paler curve colours are too faint for small text. */
const DARKER = 0.15;

/**
 * Of two opposite axes, one whose curves have a colour to themselves takes that colour, and one
 * with no curve only repeats the other's ticks.
 */
export function withTwinAxes(figure: LineFigure, pens: readonly Pen[]): LineFigure {
  const pair = (near: Axis, far: Axis | undefined, isFar: readonly boolean[]) => {
    if (!far) return [near, far] as const;
    if (isFar.every(Boolean)) {
      const look = { ...far.look, unnumbered: true, exponent: 0 };
      return [{ ...far, label: '', unit: undefined, look }, far] as const;
    }
    const coloursOn = (side: boolean) => pens.filter((_, at) => isFar[at] === side).map(colourOf);
    const tinted = (axis: Axis, side: boolean): Axis => {
      const [colour, ...others] = new Set(coloursOn(side));
      if (!colour || others.length > 0 || coloursOn(!side).includes(colour)) return axis;
      return {
        ...axis,
        look: { ...axis.look, colour: axis.look?.colour ?? mix(colour, INK, DARKER) },
      };
    };
    return [tinted(near, false), tinted(far, true)] as const;
  };
  const { traces } = figure;
  const [x, x2] = pair(
    figure.x,
    figure.x2,
    traces.map(({ xAxis }) => xAxis === 'top'),
  );
  const [y, y2] = pair(
    figure.y,
    figure.y2,
    traces.map(({ yAxis }) => yAxis === 'right'),
  );
  return { ...figure, x, y, x2, y2 };
}
