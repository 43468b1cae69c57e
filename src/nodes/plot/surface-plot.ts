import type { AxisName } from '../../data/figure';
import { USUAL_EYE } from '../../data/relief';
import { defineNode } from '../../graph/definition';
import { surfaceFigure } from '../../plot/surface/figure';
import {
  axisLimitParams,
  leadingPair,
  optionalNumber,
  quantityParam,
  scaleParam,
  titleParam,
} from '../common-params';
import { axisParams } from './axis-params';
import { barFormatParam, colourParams } from './colour-params';
import { finishFigure, finishParams } from './finish';

const flag = (label: string, help: string, on: boolean) =>
  ({ kind: 'flag', label, help, default: on }) as const;

/** Without a grid on the panes, a height is hard to read, so here it starts on. */
const gridOn = (group: `${AxisName} axis`) =>
  ({ ...flag('Major grid', 'Draw a line on the panes at each major tick.', true), group }) as const;

// The colours follow the z scale.
const { scale: _, min, max, levels, values, ...colourMapParams } = colourParams;
const group = 'Colours';

export const surfacePlot = defineNode({
  type: 'surface-plot',
  title: 'Surface plot',
  category: 'Plot',
  help: 'Draws a 2D field as a 3D surface in perspective, one figure for each item.',
  inputs: { field: { label: 'Field', accepts: ['field'] } },
  output: { name: 'figure', label: 'Figure', gives: ['figure'] },
  params: {
    quantity: quantityParam,
    title: titleParam,
    style: {
      kind: 'choice',
      label: 'Style',
      help: 'Bands of colour by height, or the mesh alone with its hidden lines removed.',
      choices: ['colour', 'wireframe'],
      leadsPair: true,
    },
    zScale: scaleParam('z scale'),
    zMin: leadingPair(optionalNumber('z min', 'The surface is cut off below this.')),
    zMax: optionalNumber('z max', 'The surface is cut off above this.'),
    ...axisLimitParams,
    azimuth: {
      kind: 'number',
      label: 'Azimuth',
      help: 'Degrees that the eye stands anticlockwise around the plot. At -90, x runs to the right.',
      default: USUAL_EYE.azimuth,
      min: -360,
      max: 360,
      leadsPair: true,
    },
    polar: {
      kind: 'number',
      label: 'Polar angle',
      help: 'Degrees down from straight above: 90 is level, and more looks from below.',
      default: USUAL_EYE.polar,
      min: 0,
      max: 180,
    },
    radius: {
      kind: 'number',
      label: 'Eye distance',
      help: 'In half widths of the box. A nearer eye gives a stronger perspective.',
      default: USUAL_EYE.radius,
      min: 0.1,
      max: 1000,
    },
    histogram: flag('Histogram', 'Draw a box around each point, in place of a surface.', false),
    mesh: flag('Mesh', 'Draw the edges of the cells over the colours.', false),
    shading: flag('Shading', 'Darken slopes a little, to show their shape.', true),
    outlines: flag(
      'Outlines',
      'Draw the boundary, the interfaces and the cuts at the limits.',
      true,
    ),
    gridLines: {
      kind: 'number',
      label: 'Most grid lines',
      help: 'A finer grid has only every second, third or so of its lines drawn, each way.',
      default: 81,
      min: 2,
      whole: true,
      group: 'Text and lines',
    },
    ...colourMapParams,
    min: { ...min, group },
    max: { ...max, group },
    levels: { ...levels, group },
    values: { ...values, group },
    barFormat: barFormatParam,
    ...axisParams('x', ['Scale', 'Min', 'Max', 'Abs', 'LogTicks']),
    xMajorGrid: gridOn('x axis'),
    ...axisParams('y', ['Scale', 'Min', 'Max', 'Abs', 'LogTicks']),
    yMajorGrid: gridOn('y axis'),
    ...axisParams('z', ['Scale', 'Min', 'Max']),
    zMajorGrid: gridOn('z axis'),
    ...finishParams,
  },
  heavy: true,
  caption: ({ quantity, title }) => title || quantity,
  run: ({ field }, options, { warn }) =>
    finishFigure(surfaceFigure(field, options, warn), options, warn),
});
