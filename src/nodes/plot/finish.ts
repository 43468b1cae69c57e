import type { Warn } from '../../data/diagnostics';
import type { Figure } from '../../data/figure';
import { FONTS, USUAL_FONT } from '../../data/styles';
import type { ValuesOf } from '../../graph/params';

const GROUP = 'Text and lines';

const factor = (label: string, help: string) =>
  ({ kind: 'number', label, help, default: 1, min: 0.1, max: 10, group: GROUP }) as const;

/** The settings that every plot node ends with. */
export const finishParams = {
  font: {
    kind: 'choice',
    label: 'Font',
    help: 'For all text that does not choose its own.',
    choices: [USUAL_FONT, ...FONTS.filter((font) => font !== USUAL_FONT)],
    group: GROUP,
  },
  textScale: factor('Text size', 'Multiplies the size of all text.'),
  lineScale: factor('Line width', 'Multiplies the width of all lines.'),
} as const;

/** Applies what all kinds of plot have in common. */
export function finishFigure<F extends Figure>(
  figure: F,
  { font, textScale, lineScale }: ValuesOf<typeof finishParams>,
  _warn: Warn,
): F {
  return { ...figure, look: { font, textScale, lineScale } };
}
