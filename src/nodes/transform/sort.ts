import { defineNode } from '../../graph/definition';
import { columnNamed } from '../../math/rows';
import { sortRows } from '../../math/sort';
import { captionOf } from '../common-params';

export const sort = defineNode({
  type: 'sort',
  title: 'Sort',
  category: 'Transform',
  help: 'Puts the rows of a curve in order of one column. Equal values keep their order.',
  inputs: { data: { label: 'Curve', accepts: ['curve'] } },
  output: { name: 'result', label: 'Curve', gives: ['curve'] },
  params: {
    by: {
      kind: 'quantity',
      label: 'By',
      help: 'The column to sort by.',
      placeholder: 'the abscissa',
    },
    order: {
      kind: 'choice',
      label: 'Order',
      help: 'Rows with a missing value go last in either order.',
      choices: ['rising', 'falling'],
    },
  },
  heavy: true,
  caption: ({ by, order }) => captionOf(by, order),
  run: ({ data: { value } }, { by, order }, { warn }) =>
    sortRows(value, columnNamed(value, by), order === 'falling', warn),
});
