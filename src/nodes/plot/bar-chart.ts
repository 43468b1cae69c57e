import type { Curve } from '../../data/dataset';
import { defineNode } from '../../graph/definition';
import { columnNamed } from '../../math/rows';
import { barFigure } from '../../plot/bar-figure';
import { leadingPair, optionalNumber, scaleParam } from '../common-params';
import { RESULTS_FORMAT } from '../measure/results-table';
import { axisParams } from './axis-params';
import { axisLabelParam, curvePlotParams, legendParam } from './curve-plot-params';
import { finishFigure, finishParams } from './finish';

/** A table that starts with a name for each row has its bars under those names. */
export function withNames(curve: Curve, column: string): Curve {
  if (column) return { ...curve, x: columnNamed(curve, column) };
  const [first] = curve.quantities;
  const namesRows = first?.categories && new Set(first.values).size === first.values.length;
  const isChosen = curve.x.categories || curve.format === RESULTS_FORMAT;
  return namesRows && !isChosen ? { ...curve, x: first } : curve;
}

export const barChart = defineNode({
  type: 'bar-chart',
  title: 'Bar chart',
  category: 'Plot',
  help: 'Draws each row of a table as a bar. The bars of several curves or quantities stand side by side.',
  inputs: { curves: { label: 'Curves', accepts: ['curve'], gathers: true } },
  output: { name: 'figure', label: 'Figure', gives: ['figure'] },
  params: {
    ...curvePlotParams,
    against: {
      kind: 'quantity',
      label: 'x column',
      help: 'The column of words or numbers under the bars.',
      placeholder: 'names of the rows, or x',
    },
    yScale: scaleParam('y scale'),
    yMin: leadingPair(optionalNumber('y min', 'The lowest y shown.')),
    yMax: optionalNumber('y max', 'The highest y shown.'),
    xLabel: axisLabelParam('x'),
    yLabel: axisLabelParam('y'),
    spacing: leadingPair({
      kind: 'choice',
      label: 'Spacing',
      help: 'Where x holds numbers: `even` names each, and `to-scale` stands the bars on an axis.',
      choices: ['auto', 'even', 'to-scale'],
    }),
    barWidth: {
      kind: 'number',
      label: 'Bar width',
      help: 'The share of its room that a group of bars fills.',
      default: 0.8,
      min: 0.05,
      max: 1,
    },
    hatched: {
      kind: 'flag',
      label: 'Hatched',
      help: 'Fill with patterns in colour too, as in monochrome.',
      default: false,
    },
    legend: legendParam,
    ...axisParams('x', ['Label']),
    ...axisParams('y', ['Scale', 'Min', 'Max', 'Label']),
    ...axisParams('y2'),
    ...finishParams,
  },
  heavy: false,
  splitBy: 'split',
  caption: ({ quantity, title }) => title || quantity,
  run({ curves }, options, { warn }) {
    const named = curves.map((item) => ({
      ...item,
      value: withNames(item.value, options.against),
    }));
    return finishFigure(barFigure(named, options, warn), options, warn);
  },
});
