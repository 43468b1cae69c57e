import { warnOfAssumedUnit } from '../../data/assumed-unit';
import { withQuantity, type Dataset, type Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { pickQuantity } from '../../data/names';
import { defineNode } from '../../graph/definition';
import { curveGradient, fieldGradient } from '../../math/gradient';
import { captionOf, quantityParam } from '../common-params';

/** Replacing a quantity would hide the simulator's own, or part a table from its abscissa. */
function withNew(dataset: Dataset, added: readonly Quantity[], current: string): Dataset {
  const taken = added.find(({ name }) => dataset.quantities.some((old) => old.name === name));
  if (taken) {
    throw new Problem(`There is a quantity "${taken.name}" already.`, 'Give another "Name".');
  }
  return { ...added.reduce<Dataset>(withQuantity, dataset), current };
}

export const gradient = defineNode({
  type: 'gradient',
  title: 'Gradient',
  category: 'Transform',
  help: "Adds a curve's slope, or the components and magnitude of a field's gradient. Lengths count in cm.",
  inputs: { data: { label: 'Data', accepts: ['curve', 'field'] } },
  output: { name: 'result', label: 'Data', gives: ['curve', 'field'], like: 'data' },
  params: {
    quantity: quantityParam,
    component: {
      kind: 'choice',
      label: 'Component',
      help: 'Which of the three new quantities of a field becomes the current one.',
      choices: ['magnitude', 'x', 'y'],
      onlyFor: 'field',
    },
    negate: {
      kind: 'flag',
      label: 'Negate',
      help: 'Change the sign, so that a potential gives the electric field.',
      default: false,
    },
    name: {
      kind: 'text',
      label: 'Name',
      help: '`E` gives `E`, and on a field also `E_x` and `E_y`.',
      placeholder: 'grad_ and the quantity',
    },
  },
  heavy: true,
  caption: ({ quantity, component, negate, name }) =>
    captionOf(
      name && `${name} =`,
      negate ? '−grad' : 'grad',
      quantity,
      component !== 'magnitude' && `along ${component}`,
    ),
  run({ data: { value } }, settings, { warn }) {
    const quantity = pickQuantity(value, settings.quantity);
    warnOfAssumedUnit(value, warn);
    if (value.kind === 'curve') {
      if (settings.component !== 'magnitude') {
        throw new Problem(
          'A curve has only the slope along it, and no components.',
          'Clear "component", or take the gradient before the cut.',
        );
      }
      const slope = curveGradient(value, quantity, settings, warn);
      return withNew(value, [slope], slope.name);
    }
    const components = fieldGradient(value, quantity, settings, warn);
    const chosen = components[settings.component];
    if (chosen) return withNew(value, Object.values(components), chosen.name);
    throw new Problem(
      `${value.x.name} and ${value.y.name} are not in units of one kind, so the gradient has no magnitude.`,
      'Choose the component x or y.',
    );
  },
});
