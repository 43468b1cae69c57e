import { Problem, type Warn } from '../../data/diagnostics';
import type { Figure } from '../../data/figure';
import { FONTS, USUAL_FONT } from '../../data/styles';
import type { ValuesOf } from '../../graph/params';
import { annotate } from '../../plot/annotations/annotate';
import { SIDES } from '../../plot/axis';
import { applyAxis, type AxisOptions } from '../../plot/figure/axis-settings';
import { withBarFormat, withBarNumbers } from '../../plot/figure/bar-numbers';
import { pmiKeptParam } from '../common-params';

const GROUP = 'Text and lines';
const MOST_TITLES = 5;

const factor = (label: string, help: string) =>
  ({ kind: 'number', label, help, default: 1, min: 0.1, max: 10, group: GROUP }) as const;

/** The settings that every plot node ends with. */
export const finishParams = {
  subtitles: {
    kind: 'lines',
    label: 'More titles',
    help: 'Up to four lines below the title.',
    group: GROUP,
  },
  unitDelimiters: {
    kind: 'text',
    label: 'Around units',
    help: 'Two characters, such as `[]`; or one, such as `/`, to stand before each unit.',
    placeholder: '()',
    group: GROUP,
  },
  font: {
    kind: 'choice',
    label: 'Font',
    help: 'For all text that does not choose its own.',
    choices: [USUAL_FONT, ...FONTS.filter((font) => font !== USUAL_FONT)],
    group: GROUP,
  },
  textScale: factor('Text size', 'Multiplies the size of all text.'),
  lineScale: factor('Line width', 'Multiplies the width of all lines.'),
  annotations: {
    kind: 'lines',
    label: 'Annotations',
    help: 'Text, lines, arrows, boxes, markers and arcs, one a line. The pencil above a plot draws them.',
    placeholder: 'text x=0.2 y=0.8 label="n^{+} drain"',
    group: 'Annotations',
  },
  pmiKept: pmiKeptParam,
} as const;

/** Applies what all kinds of plot have in common. */
export function finishFigure<F extends Figure>(
  figure: F,
  options: ValuesOf<typeof finishParams> &
    AxisOptions & { readonly barExponent?: number; readonly barFormat?: string },
  warn: Warn,
): F {
  const { font, textScale, lineScale, subtitles } = options;
  const axes = SIDES.flatMap((side) => {
    const axis = figure[side];
    return axis ? [[side, applyAxis(axis, options, side, warn)] as const] : [];
  });
  const finished = {
    ...figure,
    ...Object.fromEntries(axes),
    title: joinTitles(figure.title, subtitles),
    look: { font, textScale, lineScale },
  };
  return annotate(
    withBarNumbers(
      withBarFormat(finished, options.barFormat, warn),
      options,
      finished.x.look?.delimiters,
    ),
    options.annotations,
    warn,
  );
}

function joinTitles(title: string, subtitles: readonly string[]): string {
  const titles = [title, ...subtitles].filter(Boolean).flatMap((text) => text.split('\n'));
  if (titles.length <= MOST_TITLES) return titles.join('\n');
  throw new Problem(
    `A plot takes ${MOST_TITLES} titles, and this one has ${titles.length}.`,
    'Join some, or write the rest as annotations.',
  );
}
