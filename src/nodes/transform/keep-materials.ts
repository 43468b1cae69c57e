import { defineNode } from '../../graph/definition';
import { selectMaterials } from '../../math/keep-materials';
import { withTopNoted } from '../../math/wafer-top';
import { materialParam } from '../common-params';

const KINDS = ['curve', 'field', 'volume'] as const;

export const keepMaterials = defineNode({
  type: 'keep-materials',
  title: 'Keep materials',
  category: 'Transform',
  help: 'Keeps or drops the parts of a curve, a field or a volume that lie in some materials.',
  inputs: { data: { label: 'Data', accepts: KINDS } },
  output: { name: 'result', label: 'Data', gives: KINDS, like: 'data' },
  params: {
    action: {
      kind: 'choice',
      label: 'Action',
      help: 'Keep only the listed materials, or all but them.',
      choices: ['keep', 'drop'],
    },
    material: {
      ...materialParam,
      label: 'Materials',
      help: 'One material, several with commas between them, or every `semiconductor`. Empty changes nothing.',
      placeholder: 'no change',
    },
  },
  heavy: true,
  caption: ({ action, material }) => material && `${action} ${material}`,
  run: ({ data: { value } }, { action, material }, { warn }) =>
    selectMaterials(material ? withTopNoted(value) : value, material, action === 'drop', warn),
});
