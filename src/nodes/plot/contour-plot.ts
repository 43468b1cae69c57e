import { defineNode } from '../../graph/definition';
import { contourFigure } from '../../plot/contour-figure';
import {
  axisLimitParams,
  leadingPair,
  optionalNumber,
  quantityParam,
  scaleParam,
  titleParam,
} from '../common-params';
import { axisParams } from './axis-params';
import { finishFigure, finishParams } from './finish';

const flag = (label: string, help: string, on: boolean) =>
  ({ kind: 'flag', label, help, default: on }) as const;

export const contourPlot = defineNode({
  type: 'contour-plot',
  title: 'Contour plot',
  category: 'Plot',
  help: 'Draws a filled contour map of a 2D field, one figure for each item.',
  inputs: { field: { label: 'Field', accepts: ['field'] } },
  output: { name: 'figure', label: 'Figure', gives: ['figure'] },
  params: {
    quantity: quantityParam,
    title: titleParam,
    scale: scaleParam('Colour scale'),
    min: leadingPair(optionalNumber('Bottom level', 'The bottom of the colour scale.')),
    max: optionalNumber('Top level', 'The top of the colour scale.'),
    levels: {
      ...optionalNumber('Levels', 'At most this many; exactly so many if both ends are set.'),
      min: 2,
      max: 64,
      whole: true,
    },
    ...axisLimitParams,
    aspect: {
      kind: 'choice',
      label: 'Aspect',
      help: '`true` draws x and y to one scale; `fill` stretches the map to the frame.',
      choices: ['auto', 'true', 'fill'],
    },
    outlines: flag('Outlines', 'Draw the boundaries of the materials.', true),
    junctions: flag('Junctions', 'Draw where the net doping is zero in a semiconductor.', true),
    mesh: flag('Mesh', 'Draw the edges of the cells.', false),
    ...axisParams('x', ['Scale', 'Min', 'Max', 'Abs', 'LogTicks']),
    ...axisParams('y', ['Scale', 'Min', 'Max', 'Abs', 'LogTicks']),
    ...finishParams,
  },
  heavy: true,
  caption: ({ quantity, title }) => title || quantity,
  run: ({ field }, { aspect, ...options }, { warn }) =>
    finishFigure(
      contourFigure(
        field,
        { ...options, trueAspect: aspect === 'auto' ? undefined : aspect === 'true' },
        warn,
      ),
      options,
      warn,
    ),
});
