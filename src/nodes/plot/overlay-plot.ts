import { defineNode } from '../../graph/definition';
import { overlayFigure } from '../../plot/overlay-figure';
import { optionalNumber, titleParam } from '../common-params';
import { barFormatParam, colourParams } from './colour-params';
import { changedSettings, cutsPort, finishMap, mapOptions, mapParams } from './map-params';

export const overlayPlot = defineNode({
  type: 'overlay-plot',
  title: 'Overlay plot',
  category: 'Plot',
  help: 'Draws several 2D fields on one pair of axes, over or beside each other, each in its own Contour style.',
  inputs: { fields: { label: 'Fields', accepts: ['field'], gathers: true }, cuts: cutsPort },
  output: { name: 'figure', label: 'Figure', gives: ['figure'] },
  params: {
    split: {
      kind: 'tag',
      label: 'One figure per',
      help: 'A tag such as `file` or `dataset`; `none` puts every field in one figure.',
      default: 'none',
    },
    title: titleParam,
    main: {
      ...optionalNumber(
        'Main layer',
        'The layer that gives the colour bar and the samples, counted in the order of the wires.',
        'the first',
      ),
      min: 1,
      whole: true,
      leadsPair: true,
    },
    share: {
      kind: 'choice',
      label: 'Layer levels',
      help: '`auto` shares levels that are set here, and those of layers that show one quantity and set none.',
      choices: ['auto', 'shared', 'own'],
    },
    ...colourParams,
    barFormat: barFormatParam,
    ...mapParams,
  },
  heavy: true,
  splitBy: 'split',
  caption: ({ title }) => title,
  run({ fields, cuts }, settings, { warn }) {
    const { title, main, share } = settings;
    const colouring = changedSettings(colourParams, settings);
    const options = { ...mapOptions(settings, cuts), title, main, share, colouring };
    return finishMap(overlayFigure(fields, options, warn), settings, warn);
  },
});
