import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import { defineNode } from '../../graph/definition';
import { travelOf, warnOfShape } from '../../math/table-shape';
import { withoutRetraces } from '../../plot/figure/retrace';
import { lineFigure } from '../../plot/line-figure';
import { axisLimitParams, leadingPair, scaleParam } from '../common-params';
import { axisParams } from './axis-params';
import { axisLabelParam, curvePlotParams, legendParam } from './curve-plot-params';
import { finishFigure, finishParams } from './finish';

/** Such a line cannot be thinned, and would take minutes to draw. */
const MOST_SWEEPS = 5000;

export const linePlot = defineNode({
  type: 'line-plot',
  title: 'Line plot',
  category: 'Plot',
  help: 'Draws any number of curves on up to four axes, and over them how any wired results were measured.',
  inputs: {
    curves: { label: 'Curves', accepts: ['curve'], gathers: true },
    results: { label: 'Results', accepts: ['result'], gathers: true, optional: true },
  },
  output: { name: 'figure', label: 'Figure', gives: ['figure'] },
  params: {
    ...curvePlotParams,
    xScale: leadingPair(scaleParam('x scale')),
    yScale: scaleParam('y scale'),
    ...axisLimitParams,
    xLabel: axisLabelParam('x'),
    yLabel: axisLabelParam('y'),
    markers: { kind: 'flag', label: 'Markers', help: 'Mark each sample.', default: false },
    legend: legendParam,
    materials: {
      kind: 'flag',
      label: 'Materials',
      help: 'Shade and name the layers that a cut passes through.',
      default: true,
    },
    ...axisParams('x', ['Scale', 'Min', 'Max', 'Label']),
    ...axisParams('y', ['Scale', 'Min', 'Max', 'Label']),
    ...axisParams('x2'),
    ...axisParams('y2'),
    ...finishParams,
  },
  heavy: false,
  splitBy: 'split',
  caption: ({ quantity, title }) => title || quantity,
  run({ curves: given, results }, options, { warn }) {
    const curves = given.map((item) =>
      item.value.style?.sweeps ? { ...item, value: withoutRetraces(item.value) } : item,
    );
    for (const { tags, value } of curves) {
      // With no line, the order of the rows does not show.
      if (value.style?.line === 'none' || value.style?.omitted) continue;
      if (travelOf(value.x.values) > MOST_SWEEPS) {
        throw new Problem(
          `${value.x.name} runs to and fro more than ${count(MOST_SWEEPS, 'time')}, so a line through the rows would be a solid block.`,
          'For scattered points, turn on "X-Y-Z table" in the reader (--xyz); else choose another x column.',
          { file: tags.file },
        );
      }
      warnOfShape(value, (doubt) => warn({ ...doubt, file: tags.file }));
    }
    return finishFigure(lineFigure(curves, options, warn, results), options, warn);
  },
});
