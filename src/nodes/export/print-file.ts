import { pickQuantity } from '../../data/names';
import { defineNode } from '../../graph/definition';
import { quantityParam } from '../common-params';
import { namesByQuantity, optionalFileNameParam } from './file-names-by-quantity';
import { printText } from './printed-text';

export const printFile = defineNode({
  type: 'print-file',
  title: 'PRINT file',
  category: 'Export',
  help: 'Saves one quantity over the whole device as text, with its coordinates, when you export.',
  inputs: { data: { label: 'Data', accepts: ['curve', 'field', 'volume'] } },
  output: { name: 'file', label: 'File', gives: ['file'] },
  params: {
    name: optionalFileNameParam,
    quantity: quantityParam,
    layout: {
      kind: 'choice',
      label: 'Grid as',
      help: 'A `list` has x, y and the value in each row, and reads back as a field. Other data is always a list.',
      choices: ['array', 'list'],
    },
  },
  heavy: true,
  caption: ({ quantity }) => quantity,
  run({ data: { value: dataset, tags } }, settings) {
    const quantity = pickQuantity(dataset, settings.quantity);
    return {
      kind: 'file',
      ...namesByQuantity(settings.name, quantity, tags),
      content: {
        format: 'text',
        text: printText(dataset, quantity, tags, settings.layout === 'list'),
      },
    };
  },
});
