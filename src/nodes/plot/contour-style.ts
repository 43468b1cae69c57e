import { restyled } from '../../data/map-style';
import { pickQuantity } from '../../data/names';
import { defineNode } from '../../graph/definition';
import { parseColour } from '../../plot/colour-names';
import { parseLevels } from '../../plot/figure/level-notation';
import { captionOf, pmiKeptParam, quantityParam } from '../common-params';
import { changedSettings, mapStyleParams } from './map-params';

const layerParams = {
  name: {
    kind: 'text',
    label: 'Name',
    help: 'Stands for the layer in the key of an overlay.',
    placeholder: 'automatic',
  },
  ...mapStyleParams,
  hidden: { kind: 'flag', label: 'Hide', help: 'Leave it out of an overlay.', default: false },
} as const;

export const contourStyle = defineNode({
  type: 'contour-style',
  title: 'Contour style',
  category: 'Plot',
  help: 'Gives a field its own quantity, levels, colours and lines, for an Overlay plot or a Contour plot.',
  inputs: { field: { label: 'Field', accepts: ['field'] } },
  output: { name: 'styled', label: 'Field', gives: ['field'] },
  params: { quantity: quantityParam, ...layerParams, pmiKept: pmiKeptParam },
  heavy: false,
  caption: ({ quantity, name, draw, hidden }) =>
    captionOf(name || quantity, draw !== 'auto' && draw, hidden && '(hidden)'),
  run({ field: { value } }, settings) {
    // A typing error is shown on the node where it can be put right.
    parseLevels(settings.values);
    if (settings.lineColour) parseColour(settings.lineColour, 'map');
    return {
      ...value,
      current: settings.quantity ? pickQuantity(value, settings.quantity).name : value.current,
      mapStyle: restyled(value.mapStyle, changedSettings(layerParams, settings)),
    };
  },
});
