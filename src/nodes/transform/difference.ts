import { pickQuantity } from '../../data/names';
import { defineNode } from '../../graph/definition';
import { compare } from '../../math/difference';
import { captionOf, quantityParam } from '../common-params';

const FORMULAS = { difference: 'A − B', ratio: 'A / B', relative: '(A − B) / B' };

export const difference = defineNode({
  type: 'difference',
  title: 'Difference',
  category: 'Transform',
  help: 'Compares two curves or two fields, which may have different meshes and units. Outside either is missing.',
  inputs: {
    a: { label: 'A', accepts: ['curve', 'field'] },
    b: { label: 'B', accepts: ['curve', 'field'] },
  },
  output: { name: 'result', label: 'Data', gives: ['curve', 'field'], like: 'a' },
  params: {
    mode: {
      kind: 'choice',
      label: 'Compute',
      help: 'A − B, A / B, or (A − B) / B. The new quantity takes this name.',
      choices: ['difference', 'ratio', 'relative'],
    },
    quantity: quantityParam,
    quantityB: {
      ...quantityParam,
      label: 'Quantity of B',
      help: 'Empty takes the name given above, or else the one chosen upstream of B.',
      placeholder: 'as above',
    },
    anyMaterial: {
      kind: 'flag',
      label: 'Across materials',
      help: 'Also compare where the two are in different materials.',
      default: false,
    },
  },
  heavy: true,
  caption: ({ mode, quantity }) => captionOf(FORMULAS[mode], quantity && `of ${quantity}`),
  run({ a, b }, settings, { warn }) {
    const { quantity, quantityB } = settings;
    const ofA = pickQuantity(a.value, quantity);
    const ofB = pickQuantity(b.value, quantityB || quantity);
    // Two files can default to different quantities in one unit, which would pass unnoticed.
    if (!quantity && !quantityB && ofA.name !== ofB.name) {
      warn({
        cause: `This compares ${ofA.name} of A with ${ofB.name} of B.`,
        remedy: 'Name the quantities to confirm that, or to choose others.',
      });
    }
    return compare(
      { data: a.value, quantity: ofA },
      { data: b.value, quantity: ofB },
      settings,
      warn,
    );
  },
});
