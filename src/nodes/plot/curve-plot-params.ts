import { LEGEND_PLACES } from '../../data/figure';
import { quantityParam, titleParam } from '../common-params';

/** What the plots of curves start with. */
export const curvePlotParams = {
  quantity: { ...quantityParam, help: 'One name, or several with commas between them.' },
  split: {
    kind: 'tag',
    label: 'One figure per',
    help: 'A tag such as `file` or `dataset`; `none` puts every curve in one figure.',
    default: 'file',
  },
  title: titleParam,
  convertUnits: {
    kind: 'flag',
    label: 'Convert units',
    help: 'Bring the curves on an axis to the unit of the first. Off draws their numbers as they are.',
    default: true,
    group: 'Text and lines',
  },
  mathNames: {
    kind: 'flag',
    label: 'Mathmode names',
    help: 'Words on the x axis are mathmode, as in `V_{th}`.',
    default: false,
    group: 'Text and lines',
  },
} as const;

export const axisLabelParam = (axis: string) =>
  ({
    kind: 'text',
    label: `${axis} label`,
    help: `Text beside the ${axis} axis.`,
    placeholder: 'automatic',
  }) as const;

export const legendParam = {
  kind: 'choice',
  label: 'Legend',
  help: '`auto` takes a place that the data leaves free, or else one outside the frame.',
  choices: LEGEND_PLACES,
} as const;
