import { pickQuantity } from '../../data/names';
import { defineNode } from '../../graph/definition';
import { quantityParam } from '../common-params';
import { cutCode, namesByQuantity, optionalFileNameParam } from './file-names-by-quantity';
import { lineText } from './printed-text';

export const lineFile = defineNode({
  type: 'line-file',
  title: 'LINE file',
  category: 'Export',
  help: 'Saves a cut as two columns of text, named after its position and quantity, when you export.',
  inputs: { curve: { label: 'Curve', accepts: ['curve'] } },
  output: { name: 'file', label: 'File', gives: ['file'] },
  params: { name: optionalFileNameParam, quantity: quantityParam },
  heavy: true,
  caption: ({ quantity }) => quantity,
  run({ curve: { value: curve, tags } }, settings) {
    const quantity = pickQuantity(curve, settings.quantity);
    return {
      kind: 'file',
      ...namesByQuantity(settings.name, quantity, tags, cutCode(curve.along)),
      content: { format: 'text', text: lineText(curve, quantity, tags) },
    };
  },
});
