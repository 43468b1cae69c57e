import { pickQuantity } from '../../data/names';
import { defineNode } from '../../graph/definition';
import { quantityParam } from '../common-params';
import { namesByQuantity, optionalFileNameParam } from './file-names-by-quantity';
import { printedText } from './print-file-text';

export const printFile = defineNode({
  type: 'print-file',
  title: 'PRINT file',
  category: 'Export',
  help: 'Saves one quantity over the whole device as text, with its coordinates, when you export.',
  inputs: { data: { label: 'Data', accepts: ['curve', 'field'] } },
  output: { name: 'file', label: 'File', gives: ['file'] },
  params: { name: optionalFileNameParam, quantity: quantityParam },
  heavy: true,
  caption: ({ quantity }) => quantity,
  run({ data: { value: dataset, tags } }, settings) {
    const quantity = pickQuantity(dataset, settings.quantity);
    return {
      kind: 'file',
      ...namesByQuantity(settings.name, quantity, tags),
      content: { format: 'text', text: printedText(dataset, quantity, tags) },
    };
  },
});
