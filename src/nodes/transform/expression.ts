import { withQuantity } from '../../data/dataset';

import { normalUnit } from '../../data/units';
import { defineNode } from '../../graph/definition';
import { evaluateExpression } from '../../math/expression';

export const expression = defineNode({
  type: 'expression',
  title: 'Expression',
  category: 'Transform',
  help: 'Adds a quantity computed from the others, point by point, and makes it the current one.',
  inputs: { data: { label: 'Data', accepts: ['curve', 'field'] } },
  output: { name: 'result', label: 'Data', gives: ['curve', 'field'], like: 'data' },
  params: {
    expression: {
      kind: 'expression',
      label: 'Expression',
      help: 'Such as `abs(AS - B)`. `value` is the current quantity.',
      default: 'value',
    },
    name: {
      kind: 'text',
      label: 'Name',
      help: 'The name of the new quantity.',
      placeholder: 'the expression',
    },
    unit: {
      kind: 'text',
      label: 'Unit',
      help: 'The unit that the result is in, such as `cm^-3`. It does not change the numbers.',
      placeholder: 'inferred',
    },
  },
  heavy: true,
  caption: ({ expression: text, name }) => (name ? `${name} = ${text}` : text),
  run({ data: { value } }, { expression: text, name, unit }, { warn }) {
    const computed = evaluateExpression(value, text, warn);

    return withQuantity(value, {
      ...computed,

      ...(name ? { name, label: undefined, aliases: [], namedByFormula: false } : {}),
      ...(unit ? { unit: normalUnit(unit) } : {}),
    });
  },
});
