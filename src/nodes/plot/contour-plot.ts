import { restyled } from '../../data/map-style';
import { defineNode } from '../../graph/definition';
import { contourFigure } from '../../plot/contour-figure';
import { quantityParam, titleParam } from '../common-params';
import { barFormatParam } from './colour-params';
import {
  changedSettings,
  cutsPort,
  finishMap,
  mapOptions,
  mapParams,
  mapStyleParams,
} from './map-params';

export const contourPlot = defineNode({
  type: 'contour-plot',
  title: 'Contour plot',
  category: 'Plot',
  help: 'Draws a contour map of a 2D field, filled or as lines, one figure for each item. Wired cuts are drawn on it.',
  inputs: { field: { label: 'Field', accepts: ['field'] }, cuts: cutsPort },
  output: { name: 'figure', label: 'Figure', gives: ['figure'] },
  params: {
    quantity: quantityParam,
    title: titleParam,
    ...mapStyleParams,
    barFormat: barFormatParam,
    ...mapParams,
  },
  heavy: true,
  caption: ({ quantity, title }) => title || quantity,
  run({ field, cuts }, settings, { warn }) {
    const style = restyled(field.value.mapStyle, changedSettings(mapStyleParams, settings));
    const { quantity, title } = settings;
    const options = { ...style, ...mapOptions(settings, cuts), quantity, title };
    return finishMap(contourFigure(field, options, warn), settings, warn);
  },
});
