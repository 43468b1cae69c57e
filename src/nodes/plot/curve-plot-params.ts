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
